package org.fugacity.pipeline.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;
import org.fugacity.pipeline.yaml.YamlReader;

/** Reads a pipeline's file and checks every key and value, against the plug-ins that are installed. */
public final class SpecReader {
    private static final int MAX_ENSEMBLES = 1000;

    private final Node.Mapping root;
    private final Inputs inputs;
    private final SlotReader slots;
    private final DefaultEstimator defaultEstimator;

    /** The estimators of the entries that name none. */
    private final Set<String> defaulted = new LinkedHashSet<>();

    private SpecReader(Node.Mapping root, Inputs inputs, SlotReader slots, DefaultEstimator defaultEstimator) {
        this.defaultEstimator = defaultEstimator;
        this.root = root;
        this.inputs = inputs;
        this.slots = slots;
    }

    /**
     * A fault is an {@link InputException} with the file, the line and a remedy.
     *
     * @param overrides each KEY=VALUE
     * @param begun the estimator that the output folder began with
     */
    public static PipelineSpec read(
            Path file, List<String> overrides, Optional<String> begun, Registry registry, Notices notices) {
        Node document = YamlReader.read(file);
        if (!(document instanceof Node.Mapping given)) {
            throw document.place()
                    .error(
                            document.isBlank()
                                    ? "the pipeline is empty"
                                    : "a pipeline has keys and values, not " + document.describe(),
                            "Begin it with 'ensembles:'; 'fugacity init' writes one for gauge files.");
        }
        Node.Mapping root = withListOfAnalyses(given.only(key -> !key.startsWith(Keys.EXTENSION)));
        for (String assignment : overrides) {
            root = withListOfAnalyses(Overrides.apply(root, assignment));
        }
        var inputs = new Inputs(file);
        return new SpecReader(
                        root,
                        inputs,
                        new SlotReader(registry, inputs, notices),
                        new DefaultEstimator(begun, registry, notices))
                .pipeline();
    }

    /** One analysis stands for a list of one, as a value does in any setting. */
    private static Node.Mapping withListOfAnalyses(Node.Mapping root) {
        return root.get(Keys.ANALYSES)
                .filter(node -> !(node instanceof Node.Sequence) && !node.isBlank())
                .map(one -> root.with(Keys.ANALYSES, Node.list(List.of(one)).at(one.place())))
                .orElse(root);
    }

    private PipelineSpec pipeline() {
        for (String key : root.entries().keySet()) {
            if (key.matches("defaults?|common|base|shared|anchors|templates?|[._].*")) {
                throw root.placeOf(key)
                        .error(
                                "unknown key '" + key + "' in the pipeline",
                                "A key that only holds anchors must begin with " + Keys.EXTENSION
                                        + ", as in x-common.");
            }
        }
        checkKeys(root, Keys.top(), "the pipeline", Keys.ensemble(), "Indent it under an entry of ensembles.");
        var shape = RecordShape.of(RunSettings.class);
        Node.Mapping own = root.only(shape.keys()::contains);
        RunSettings settings = shape.bind(own, "", inputs);
        for (Slot slot : Keys.SLOTS) {
            entry(root, slot.toString()).ifPresent(entry -> slots.checkShared(slot, entry));
        }
        List<Node> entries = list(Keys.ENSEMBLES)
                .orElseThrow(() -> root.place()
                        .error(
                                "the key 'ensembles' is missing",
                                "List at least one ensemble, or write ensembles: [] for analyses that need none."));
        if (entries.size() > MAX_ENSEMBLES) {
            throw root.placeOf(Keys.ENSEMBLES)
                    .error(
                            entries.size() + " ensembles are more than the limit of " + MAX_ENSEMBLES,
                            "Split the pipeline; a source takes any number of files.");
        }
        var ensembles = new ArrayList<EnsembleSpec>();
        var names = new HashMap<String, Place>();
        for (int i = 0; i < entries.size(); i++) {
            ensembles.addAll(ensemble(entries.get(i), i + 1, settings.until()).atEachPotential());
        }
        for (EnsembleSpec ensemble : ensembles) {
            claim(names, ensemble.name(), ensemble.node().placeOf(Keys.NAME), "ensemble");
            ensemble.partner()
                    .ifPresent(partner -> claim(
                            names, ensemble.partnerName(), partner.source().place(), "ensemble"));
        }
        return new PipelineSpec(
                settings,
                shape.resolve(own),
                ensembles,
                root.get(Keys.CONTINUUM).map(this::continuum),
                list(Keys.ANALYSES).map(this::analyses),
                folderEstimator(ensembles),
                inputs);
    }

    /** In a new folder, that of the first ensemble, unless others rely on the default and would then change theirs. */
    private String folderEstimator(List<EnsembleSpec> ensembles) {
        return defaultEstimator
                .begun()
                .orElse(
                        defaulted.contains(DefaultEstimator.ADVISED) || ensembles.isEmpty()
                                ? DefaultEstimator.ADVISED
                                : ensembles.get(0).choice(Slot.ESTIMATOR).name());
    }

    private EnsembleSpec ensemble(Node entry, int number, Optional<Until> until) {
        if (!(entry instanceof Node.Mapping node)) {
            throw entry.place()
                    .error(
                            "an ensemble has keys and values, not " + entry.describe(),
                            "Give it a name, a source, masses and u0.");
        }
        checkKeys(
                node,
                Keys.ensemble(),
                "an ensemble",
                Keys.top(),
                "Move it to the top of the pipeline; it holds for all ensembles.");
        var shape = RecordShape.of(EnsembleSettings.class);
        EnsembleSettings settings =
                shape.bind(node.only(shape.keys()::contains), "", inputs).below(until);
        String name = settings.name().orElse("ensemble-" + number);
        var choices = new EnumMap<Slot, Choice>(Slot.class);
        for (Slot slot : Keys.SLOTS) {
            Optional<Node.Mapping> shared = entry(root, slot.toString());
            entry(node, slot.toString())
                    .or(() -> shared.map(top -> Node.map().at(top.place())))
                    .or(() -> slot == Slot.ESTIMATOR ? Optional.of(Node.map().at(node.place())) : Optional.empty())
                    .ifPresent(own -> choices.put(slot, choice(slot, shared, own)));
        }
        if (!choices.containsKey(Slot.SOURCE)) {
            throw node.place()
                    .error("ensemble " + name + " has no source", "Add one, such as source: {path: \"data/*\"}.");
        }
        return new EnsembleSpec(
                name, settings, node, choices, entry(node, Keys.PARTNER).map(own -> partner(own, node, choices)));
    }

    private Choice choice(Slot slot, Optional<Node.Mapping> shared, Node.Mapping own) {
        Optional<String> unnamed = Choice.defaultName(slot);
        Node.Mapping merged = shared.orElse(Node.map()).overlaid(own);
        if (slot == Slot.ESTIMATOR && merged.get(Choice.USE).isEmpty()) {
            unnamed = Optional.of(defaultEstimator.forKeys(merged.entries().keySet()));
            defaulted.add(unnamed.get());
        }
        return slots.read(slot, slot.toString(), shared, own, unnamed);
    }

    /** Its slots override its ensemble's as those do the top level's. */
    private EnsembleSpec.Partner partner(Node.Mapping node, Node.Mapping ensemble, Map<Slot, Choice> ofEnsemble) {
        var choices = new ArrayList<Choice>();
        for (Slot slot : Keys.PARTNER_SLOTS) {
            entry(node, slot.toString()).ifPresent(own -> {
                boolean named = Stream.of(node, ensemble, root)
                        .flatMap(level -> entry(level, slot.toString()).stream())
                        .anyMatch(entry -> entry.get(Choice.USE).isPresent());
                Optional<Node.Mapping> inherited = Optional.ofNullable(ofEnsemble.get(slot))
                        .map(choice -> named
                                ? choice.settings().with(Choice.USE, new Node.Scalar(choice.name(), false, own.place()))
                                : choice.settings());
                choices.add(choice(slot, inherited, own));
            });
        }
        Node.Mapping source = node.only(
                key -> choices.stream().noneMatch(choice -> choice.key().equals(key)));
        return new EnsembleSpec.Partner(
                slots.read(Slot.SOURCE, Keys.PARTNER, Optional.empty(), source, Choice.defaultName(Slot.SOURCE)),
                choices);
    }

    private AnalysisSpec continuum(Node entry) {
        if (!(entry instanceof Node.Mapping) && !entry.isBlank()) {
            throw entry.place()
                    .error(
                            "continuum takes its settings, not " + entry.describe(),
                            "Write continuum: {} for the defaults, or leave the key out for no limit.");
        }
        Node.Mapping own = SlotReader.expand(entry, Keys.CONTINUUM);
        return new AnalysisSpec(
                Keys.CONTINUUM,
                slots.read(Slot.ANALYSIS, Keys.CONTINUUM, Optional.empty(), own, Optional.of(Keys.CONTINUUM)));
    }

    private List<AnalysisSpec> analyses(List<Node> entries) {
        var analyses = new ArrayList<AnalysisSpec>();
        var names = new HashMap<String, Place>();
        root.get(Keys.CONTINUUM).ifPresent(node -> names.put(Keys.CONTINUUM, node.place()));
        for (Node entry : entries) {
            Node.Mapping node = SlotReader.expand(entry, "an entry of analyses");
            Choice choice = slots.read(
                    Slot.ANALYSIS,
                    "analysis",
                    Optional.empty(),
                    node.only(key -> !key.equals(Keys.NAME)),
                    Optional.empty());
            String name = node.get(Keys.NAME).map(SpecReader::fileName).orElse(choice.name());
            claim(names, name, node.placeOf(Keys.NAME), "analysis");
            analyses.add(new AnalysisSpec(name, choice));
        }
        return analyses;
    }

    private static String fileName(Node name) {
        if (name instanceof Node.Scalar scalar
                && scalar.text().matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .,=+()-]{0,59}")) {
            return scalar.text();
        }
        throw name.place()
                .error(
                        "an analysis's name becomes a file name, and cannot be " + name.describe(),
                        "Use up to 60 letters, digits, blanks and _.,=+()- and begin with a letter or digit.");
    }

    /** Names that differ only in case would share a file on some systems. */
    private static void claim(Map<String, Place> taken, String name, Place place, String what) {
        Place earlier = taken.put(name.toLowerCase(Locale.ROOT), place);
        if (earlier != null) {
            throw place.error(
                    "the name '" + name + "' is that of the " + what + " at " + earlier + " too",
                    "Give each a name of its own with the key 'name'.");
        }
    }

    private static void checkKeys(
            Node.Mapping node, List<String> valid, String owner, List<String> validElsewhere, String move) {
        for (String key : node.entries().keySet()) {
            if (!valid.contains(key) && validElsewhere.contains(key)) {
                throw node.placeOf(key).error("unknown key '" + key + "' in " + owner, move);
            }
        }
        RecordShape.checkKeys(node, valid, owner);
    }

    private Optional<List<Node>> list(String key) {
        return root.get(key).map(node -> {
            if (node instanceof Node.Sequence sequence) {
                return sequence.items();
            }
            throw node.place()
                    .error(
                            key + " takes a list, not " + node.describe(),
                            "Begin each entry with '- ', or write " + key + ": [] for none.");
        });
    }

    private static Optional<Node.Mapping> entry(Node.Mapping parent, String key) {
        return parent.get(key).map(node -> SlotReader.expand(node, key));
    }
}
