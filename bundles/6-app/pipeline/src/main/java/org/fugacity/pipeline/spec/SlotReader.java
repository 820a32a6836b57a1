package org.fugacity.pipeline.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;

/** Turns a slot's entries, at the top of a pipeline and in an ensemble, into one checked {@link Choice}. */
final class SlotReader {
    private final Registry registry;
    private final Inputs inputs;
    private final Notices notices;

    SlotReader(Registry registry, Inputs inputs, Notices notices) {
        this.registry = registry;
        this.inputs = inputs;
        this.notices = notices;
    }

    /** A bare name stands for {use: name}. */
    static Node.Mapping expand(Node node, String key) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (node instanceof Node.Sequence) {
            throw node.place()
                    .error(key + " takes one plug-in, not a list", "Write {use: NAME}, with its settings beside it.");
        }
        Node.Mapping empty = Node.map().at(node.place());
        return node.isBlank() ? empty : empty.with(Choice.USE, node);
    }

    /** Checks the keys of a top-level entry, which may be incomplete and which no ensemble need use. */
    void checkShared(Slot slot, Node.Mapping entry) {
        Optional<Node> use = entry.get(Choice.USE);
        List<String> names = use.map(node -> List.of(name(slot, node))).orElseGet(() -> registry.names(slot));
        if (use.map(node -> node.place().isInFile()).orElse(true)) {
            Stream<String> keys = names.stream().flatMap(name -> keys(slot, name, entry.place()).stream());
            RecordShape.checkKeys(
                    entry.only(key -> entry.placeOf(key).isInFile()),
                    Stream.concat(Stream.of(Choice.USE), keys).distinct().toList(),
                    "the " + slot + (use.isPresent() ? " " + names.get(0) : ""));
        }
    }

    /** An ensemble's own settings override the shared ones. Those of another plug-in stay behind, but for a solver's residual. */
    Choice read(Slot slot, String key, Optional<Node.Mapping> shared, Node.Mapping own, Optional<String> defaultName) {
        Optional<Node> sharedUse = shared.flatMap(entry -> entry.get(Choice.USE));
        Optional<Node> use = own.get(Choice.USE).or(() -> sharedUse);
        String name = use.map(node -> name(slot, node))
                .or(() -> defaultName)
                .orElseThrow(() -> own.place()
                        .error(
                                key + " names no plug-in",
                                "Add use: with one of " + String.join(", ", registry.names(slot)) + "."));
        List<String> known = keys(slot, name, own.place());
        boolean same = own.get(Choice.USE).isEmpty()
                || sharedUse.map(node -> name(slot, node)).equals(Optional.of(name));
        Node.Mapping merged = shared.orElse(Node.map())
                .only(setting ->
                        same || (known.contains(setting) && (sharedUse.isEmpty() || setting.equals(Keys.RESIDUAL))))
                .overlaid(own)
                .only(setting -> !setting.equals(Choice.USE));
        boolean replaced = use.filter(node -> !node.place().isInFile()).isPresent();
        var choice = new Choice(
                slot, key, name, replaced ? withoutLeftovers(merged, known, "the " + slot + " " + name) : merged);
        choice.bind(registry.require(slot, name, own.place()), inputs);
        List<String> bundles = registry.bundlesOffering(slot, name);
        if (bundles.size() > 1) {
            notices.note("The " + slot + " " + name + " is taken from the bundle " + bundles.get(0) + ", not from "
                    + String.join(" or ", bundles.subList(1, bundles.size())) + ".");
        }
        return choice;
    }

    /** Where --set names another plug-in, the file's settings for the old one are no mistake. */
    private Node.Mapping withoutLeftovers(Node.Mapping settings, List<String> known, String owner) {
        Node.Mapping leftovers = settings.only(
                key -> !known.contains(key) && settings.placeOf(key).isInFile());
        if (!leftovers.entries().isEmpty()) {
            notices.note("Ignoring " + String.join(", ", leftovers.entries().keySet()) + ", which " + owner
                    + " does not take.");
        }
        return settings.only(key -> leftovers.get(key).isEmpty());
    }

    private String name(Slot slot, Node use) {
        if (!(use instanceof Node.Scalar scalar) || use.isBlank()) {
            throw use.place()
                    .error(
                            "use takes a plug-in's name, not " + use.describe(),
                            "Give one of " + String.join(", ", registry.names(slot)) + ".");
        }
        String name = scalar.text().strip();
        if (slot == Slot.SOURCE && name.matches(".*[/*?].*")) {
            throw use.place()
                    .error(
                            "a source is a plug-in with its settings, not the path " + use.describe(),
                            "Write source: {path: \"" + name + "\"}.");
        }
        registry.require(slot, name, use.place());
        return name;
    }

    private List<String> keys(Slot slot, String name, Place place) {
        return RecordShape.of(registry.require(slot, name, place).settingsType())
                .keys();
    }
}
