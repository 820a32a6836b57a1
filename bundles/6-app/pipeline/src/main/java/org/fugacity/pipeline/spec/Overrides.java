package org.fugacity.pipeline.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.settings.Spelling;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;
import org.fugacity.pipeline.yaml.YamlReader;

/** Applies {@code --set KEY=VALUE} to a pipeline's tree, before anything is bound. */
final class Overrides {
    /** The lists in which a comma cannot be a decimal comma or part of a path, and which so need no brackets. */
    private static final List<String> LISTS = List.of(Keys.ANALYSES, "replicas", "devices");

    private Overrides() {}

    static Node.Mapping apply(Node.Mapping root, String assignment) {
        var place = new Place("--set " + assignment, 0);
        String[] sides = assignment.split("=", 2);
        String key = sides[0].strip();
        if (sides.length < 2 || !key.matches("[^.]++(\\.[^.]++){0,15}")) {
            throw place.error("expected KEY=VALUE", "Write it as in --set solver.residual=1e-8.");
        }
        String typed = sides[1].strip();
        Node value = typed.matches("(?s)[\\[{\"'].*")
                ? YamlReader.parse(typed, place)
                : new Node.Scalar(typed, false, place);
        if (LISTS.contains(key) && value instanceof Node.Scalar names && !value.isBlank()) {
            value = Node.list(Stream.of(names.text().split(","))
                            .<Node>map(name -> new Node.Scalar(name.strip(), false, place))
                            .toList())
                    .at(place);
        }
        return assign(root, key, value);
    }

    private static Node.Mapping assign(Node.Mapping root, String key, Node value) {
        String[] parts = key.split("\\.", 2);
        String head = parts[0];
        if (parts.length == 2 && (head.equals(Keys.ENSEMBLES) || head.equals(Keys.ANALYSES))) {
            return setInNamedEntry(root, head, parts[1], value);
        }
        if (Keys.SLOT_NAMES.contains(head)) {
            return eachEntry(set(root, key, value), Keys.ENSEMBLES, entry -> setWhereGiven(entry, head, key, value));
        }
        if (head.equals(Until.KEY) || head.equals(Keys.ORDER)) {
            return eachEntry(
                    set(root, key, value), Keys.ENSEMBLES, entry -> has(entry, key) ? set(entry, key, value) : entry);
        }
        if (Keys.ensemble().contains(head)) {
            return eachEntry(root, Keys.ENSEMBLES, entry -> set(entry, key, value));
        }
        RecordShape.checkKeys(
                Node.map().with(head, value),
                Stream.concat(Keys.top().stream(), Keys.ensemble().stream())
                        .distinct()
                        .toList(),
                "the pipeline");
        return set(root, key, value);
    }

    private static boolean has(Node node, String path) {
        String[] parts = path.split("\\.", 2);
        return node instanceof Node.Mapping mapping
                && mapping.get(parts[0])
                        .filter(inner -> parts.length == 1 || has(inner, parts[1]))
                        .isPresent();
    }

    /** In an ensemble, and in its partner, if they have an entry of their own for the slot. */
    private static Node.Mapping setWhereGiven(Node.Mapping entry, String slot, String key, Node value) {
        Node.Mapping changed = entry.get(slot).isPresent() ? set(entry, key, value) : entry;
        return entry.entries().get(Keys.PARTNER) instanceof Node.Mapping partner
                ? changed.with(Keys.PARTNER, setWhereGiven(partner, slot, key, value))
                : changed;
    }

    /** ensembles.NAME.KEY, where the name may have dots of its own. */
    private static Node.Mapping setInNamedEntry(Node.Mapping root, String list, String path, Node value) {
        List<String> names = entries(root, list).stream()
                .map(Overrides::nameOf)
                .flatMap(Optional::stream)
                .toList();
        String name = names.stream()
                .filter(one -> path.startsWith(one + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> value.place()
                        .error(
                                "expected " + list + ".NAME.KEY with the name of one of the " + list,
                                Spelling.suggest(path.split("\\.")[0], names, "names")));
        return eachEntry(
                root,
                list,
                entry -> nameOf(entry).equals(Optional.of(name))
                        ? set(entry, path.substring(name.length() + 1), value)
                        : entry);
    }

    private static Optional<String> nameOf(Node entry) {
        Optional<Node> name = entry instanceof Node.Mapping mapping
                ? mapping.get(Keys.NAME).or(() -> mapping.get(Choice.USE))
                : Optional.of(entry);
        return name.filter(Node.Scalar.class::isInstance).map(node -> ((Node.Scalar) node).text());
    }

    private static List<Node> entries(Node.Mapping root, String list) {
        return root.entries().get(list) instanceof Node.Sequence sequence ? sequence.items() : List.of();
    }

    private static Node.Mapping eachEntry(Node.Mapping root, String list, UnaryOperator<Node.Mapping> change) {
        if (entries(root, list).isEmpty()) {
            return root;
        }
        List<Node> changed = entries(root, list).stream()
                .map(entry -> list.equals(Keys.ANALYSES) ? SlotReader.expand(entry, list) : entry)
                .map(entry -> entry instanceof Node.Mapping mapping ? change.apply(mapping) : entry)
                .toList();
        return root.with(list, Node.list(changed).at(root.placeOf(list)));
    }

    private static Node.Mapping set(Node.Mapping mapping, String path, Node value) {
        String[] parts = path.split("\\.", 2);
        String key = parts[0];
        boolean slot = Keys.SLOT_NAMES.contains(key) || key.equals(Keys.PARTNER);
        if (parts.length == 1) {
            return slot && value instanceof Node.Scalar
                    ? set(mapping, key + "." + Choice.USE, value)
                    : mapping.with(key, value);
        }
        Node inner = mapping.get(key)
                .map(node -> slot ? SlotReader.expand(node, key) : node)
                .orElse(Node.map().at(value.place()));
        if (!(inner instanceof Node.Mapping nested)) {
            throw value.place()
                    .error(
                            key + " is " + inner.describe() + ", and has no keys of its own",
                            "Set it whole, as in --set " + key + "=VALUE.");
        }
        return mapping.with(key, set(nested, parts[1], value));
    }
}
