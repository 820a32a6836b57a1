package org.fugacity.pipeline.settings;

import java.util.List;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.yaml.Node;

/** Four extents, as [6, 6, 6, 4] or 6x6x6x4. */
record LatticeShape() implements Shape {
    @Override
    public Object bind(Node node, String key, Inputs inputs) {
        String remedy = "Give the extents x, y, z and t, as [6, 6, 6, 4] or 6x6x6x4.";
        try {
            if (node instanceof Node.Scalar scalar) {
                return Lattice.parse(scalar.text().replace('\u00D7', 'x'));
            }
            if (node instanceof Node.Sequence list && list.items().size() == 4) {
                int[] n = list.items().stream()
                        .mapToInt(item -> (Integer) ScalarShape.INT.bind(item, key, inputs))
                        .toArray();
                return new Lattice(n[0], n[1], n[2], n[3]);
            }
        } catch (IllegalArgumentException e) {
            throw node.place().error(key + ": " + e.getMessage(), remedy, e);
        }
        throw node.place().error(key + " needs four extents", remedy);
    }

    @Override
    public Node resolve(Node node) {
        return node;
    }

    @Override
    public Node.Mapping schema() {
        Node.Mapping list = Node.map()
                .with("type", "array")
                .with("items", ScalarShape.INT.schema())
                .with("minItems", Node.number(4))
                .with("maxItems", Node.number(4));
        return Node.map()
                .with(
                        "anyOf",
                        Node.list(List.of(
                                list, Node.map().with("type", "string").with("pattern", "^\\d+([xX]\\d+){3}$"))));
    }

    @Override
    public String words() {
        return "four extents";
    }
}
