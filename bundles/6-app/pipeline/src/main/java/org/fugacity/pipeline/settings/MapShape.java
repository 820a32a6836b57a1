package org.fugacity.pipeline.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import org.fugacity.pipeline.yaml.Node;

/** A mapping whose keys the user chooses. */
record MapShape(Shape value) implements Shape {
    @Override
    public Object bind(Node node, String key, Inputs inputs) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.place()
                    .error(key + " takes keys and values, not " + node.describe(), "Write {key: value, ...}.");
        }
        var values = new LinkedHashMap<String, Object>();
        mapping.entries().forEach((name, entry) -> values.put(name, value.bind(entry, key + "." + name, inputs)));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public Node resolve(Node node) {
        var entries = new LinkedHashMap<>(((Node.Mapping) node).entries());
        entries.replaceAll((name, entry) -> value.resolve(entry));
        return new Node.Mapping(entries, node.place());
    }

    @Override
    public Node.Mapping schema() {
        return Node.map().with("type", "object").with("additionalProperties", value.schema());
    }

    @Override
    public String words() {
        return "{key: " + value.words() + ", ...}";
    }
}
