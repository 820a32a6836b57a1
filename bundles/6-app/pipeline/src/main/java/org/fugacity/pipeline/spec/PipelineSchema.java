package org.fugacity.pipeline.spec;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.NodeWriter;

/** The JSON Schema of a pipeline, made from the settings records of the installed plug-ins. */
final class PipelineSchema {
    private static final Node.Mapping ANALYSIS_NAME = Node.map()
            .with(
                    Keys.NAME,
                    Node.map()
                            .with("description", "names its files; by default the plug-in's name")
                            .with("type", Node.texts(List.of("string", "number"))));

    private PipelineSchema() {}

    static String of(Registry registry) {
        Node.Mapping definitions = Node.map();
        for (Slot slot : Slot.values()) {
            definitions = definitions.with(
                    slot.toString(), slot(slot, slot == Slot.ANALYSIS ? ANALYSIS_NAME : Node.map(), registry));
        }
        Node.Mapping slots = references(Keys.SLOTS);
        Node.Mapping ensemble = RecordShape.objectSchema(RecordShape.of(EnsembleSettings.class)
                .properties()
                .overlaid(slots)
                .with(Keys.PARTNER, slot(Slot.SOURCE, references(Keys.PARTNER_SLOTS), registry)));
        Node.Mapping top = RecordShape.of(RunSettings.class)
                .properties()
                .with(Keys.ENSEMBLES, listOf(ensemble))
                .overlaid(slots)
                .with(Keys.CONTINUUM, continuum(registry))
                .with(
                        Keys.ANALYSES,
                        Node.map()
                                .with(
                                        "anyOf",
                                        Node.list(
                                                List.of(listOf(reference(Slot.ANALYSIS)), reference(Slot.ANALYSIS)))));
        return NodeWriter.json(Node.map()
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Fugacity pipeline")
                .overlaid(RecordShape.objectSchema(top))
                .with("patternProperties", Node.map().with("^" + Keys.EXTENSION, Node.map()))
                .with("required", Node.texts(List.of(Keys.ENSEMBLES)))
                .with("definitions", definitions));
    }

    private static Node continuum(Registry registry) {
        return registry.plugin(Slot.ANALYSIS, Keys.CONTINUUM)
                .<Node>map(plugin -> RecordShape.objectSchema(Node.map()
                        .with(Choice.USE, Node.map().with("type", "string"))
                        .overlaid(RecordShape.of(plugin.settingsType()).properties())))
                .orElse(Node.truth(false));
    }

    /** Any of a slot's plug-ins, with these keys beside its settings. */
    private static Node slot(Slot slot, Node.Mapping beside, Registry registry) {
        var forms = new ArrayList<Node>();
        for (String name : registry.names(slot)) {
            registry.plugin(slot, name).ifPresent(plugin -> {
                Node.Mapping use = Node.map().with("const", name).with("description", plugin.description());
                Node.Mapping keys = Node.map().with(Choice.USE, use).overlaid(beside);
                forms.add(RecordShape.objectSchema(
                        keys.overlaid(RecordShape.of(plugin.settingsType()).properties())));
                forms.add(use);
            });
        }
        return forms.isEmpty() ? Node.truth(false) : Node.map().with("anyOf", Node.list(forms));
    }

    private static Node.Mapping references(List<Slot> slots) {
        Node.Mapping references = Node.map();
        for (Slot slot : slots) {
            references = references.with(slot.toString(), reference(slot));
        }
        return references;
    }

    private static Node.Mapping reference(Slot slot) {
        return Node.map().with("$ref", "#/definitions/" + slot);
    }

    private static Node.Mapping listOf(Node item) {
        return Node.map().with("type", "array").with("items", item);
    }
}
