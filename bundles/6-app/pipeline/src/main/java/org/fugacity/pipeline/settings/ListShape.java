package org.fugacity.pipeline.settings;

import java.util.List;
import org.fugacity.pipeline.yaml.Node;

/** A list, for which a single value may stand. */
record ListShape(Shape item) implements Shape {
    @Override
    public Object bind(Node node, String key, Inputs inputs) {
        if (node instanceof Node.Sequence list && list.decimalCommas() && !item.equals(ScalarShape.INT)) {
            throw node.place()
                    .error(
                            key + " seems to have decimal commas, but a comma ends a number here",
                            "Write decimal points, or a space after every comma.");
        }
        return items(node).stream().map(one -> item.bind(one, key, inputs)).toList();
    }

    @Override
    public Node resolve(Node node) {
        return Node.list(items(node).stream().map(item::resolve).toList()).at(node.place());
    }

    @Override
    public Node.Mapping schema() {
        return Node.map()
                .with(
                        "anyOf",
                        Node.list(List.of(
                                item.schema(), Node.map().with("type", "array").with("items", item.schema()))));
    }

    @Override
    public String words() {
        return "list of " + item.words();
    }

    private static List<Node> items(Node node) {
        return node instanceof Node.Sequence list ? list.items() : List.of(node);
    }
}
