package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.run.Slot;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Uncertain;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.spec.EnsembleSettings;
import org.fugacity.pipeline.spec.Keys;
import org.fugacity.pipeline.spec.Until;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.NodeWriter;
import org.fugacity.pipeline.yaml.Place;

/** A pipeline with every default and every value from a trajectory written out. Slots that all ensembles share stand at the top. */
final class ResolvedPipeline {
    private final Study study;
    private final Map<Ensemble, Node.Mapping> slots = new LinkedHashMap<>();
    private final Node.Mapping continuum;
    private final List<Node.Mapping> analyses;

    /** Asks the plug-ins now, since they may be gone by the end of the run. */
    ResolvedPipeline(Study study) {
        this.study = study;
        for (Ensemble ensemble : study.ensembles()) {
            Node.Mapping own = resolved(study.choices(ensemble));
            slots.put(
                    ensemble,
                    ensemble.spec()
                            .partner()
                            .map(partner -> own.with(
                                    Keys.PARTNER, resolved(partner.source()).overlaid(resolved(partner.slots()))))
                            .orElse(own));
        }
        continuum = study.spec()
                .continuum()
                .map(entry -> Node.map().with(Keys.CONTINUUM, resolved(entry.choice())))
                .orElse(Node.map());
        analyses = study.analyses().stream()
                .filter(entry -> !entry.choice().key().equals(Keys.CONTINUUM))
                .map(entry -> resolved(entry.choice()).with(Keys.NAME, entry.name()))
                .toList();
    }

    /** With the parameters as they are now, a tuned u0 among them. */
    Node.Mapping node() {
        Node.Mapping first = slots.values().stream().findFirst().orElse(Node.map());
        Node.Mapping shared = first.only(key -> !key.equals(Slot.SOURCE.toString())
                && !key.equals(Keys.PARTNER)
                && slots.values().stream()
                                .map(own -> own.get(key).map(NodeWriter::json))
                                .distinct()
                                .count()
                        == 1);
        var ensembles = new ArrayList<Node>();
        slots.forEach((ensemble, own) -> ensembles.add(
                parameters(ensemble).overlaid(own.only(key -> shared.get(key).isEmpty()))));
        return study.spec()
                .resolvedSettings()
                .with(Keys.ENSEMBLES, Node.list(ensembles))
                .overlaid(shared)
                .overlaid(continuum)
                .with(Keys.ANALYSES, Node.list(analyses));
    }

    private Node.Mapping resolved(List<Choice> choices) {
        Node.Mapping all = Node.map();
        for (Choice choice : choices) {
            all = all.with(choice.key(), resolved(choice));
        }
        return all;
    }

    private Node.Mapping resolved(Choice choice) {
        return choice.resolved(study.run().plugins().plugin(choice));
    }

    private static Node.Mapping parameters(Ensemble ensemble) {
        Parameters known = ensemble.parameters();
        var keys = new LinkedHashMap<String, Node>();
        keys.put(Keys.NAME, Node.text(ensemble.name()));
        known.beta().ifPresent(value -> keys.put("beta", Node.number(value)));
        known.masses()
                .ifPresent(masses -> keys.put(
                        "masses",
                        Node.map()
                                .with("light", Node.number(masses.light()))
                                .with("heavy", Node.number(masses.heavy()))));
        known.u0().ifPresent(value -> keys.put("u0", Node.number(value)));
        EnsembleSettings typed = ensemble.spec().settings();
        known.temperature().ifPresent(value -> keys.put("temperature", number(value, typed.temperature())));
        known.spacing().ifPresent(value -> keys.put("spacing", number(value, typed.spacing())));
        typed.order().ifPresent(order -> keys.put(Keys.ORDER, Node.number(order)));
        typed.imaginaryMu().ifPresent(given -> {
            Node.Mapping node = Node.map()
                    .with("baryon", Node.number(typed.potential().baryon()))
                    .with("strangeness", Node.number(typed.potential().strangeness()));
            keys.put(
                    "imaginary-mu",
                    given.scan().map(scan -> node.with("scan", scan)).orElse(node));
        });
        known.slopes().ifPresent(slopes -> {
            Node.Mapping node = Node.map()
                    .with("beta", number(slopes.beta()))
                    .with("light", number(slopes.light()))
                    .with("heavy", number(slopes.heavy()));
            keys.put(
                    "slopes", slopes.u0().map(u0 -> node.with("u0", number(u0))).orElse(node));
        });
        ensemble.spec()
                .node()
                .get(Until.KEY)
                .ifPresent(
                        until -> keys.put(Until.KEY, RecordShape.of(Until.class).resolve(until)));
        return new Node.Mapping(keys, Place.BUILT_IN);
    }

    private static Node number(double value, Optional<Uncertain> typed) {
        return typed.filter(given -> given.error() > 0)
                .map(ResolvedPipeline::number)
                .orElse(Node.number(value));
    }

    /** A trajectory's errors stay with it: as typed ones they would lose their correlations. */
    private static Node number(Estimate value) {
        return number(new Uncertain(value.value(), value.measured().error().orElse(0)));
    }

    private static Node number(Uncertain value) {
        return new Node.Scalar(value.toString(), false, Place.BUILT_IN);
    }
}
