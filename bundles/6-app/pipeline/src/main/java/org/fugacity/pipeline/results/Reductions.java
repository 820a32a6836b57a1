package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.ImaginaryCumulants;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Scan;
import org.fugacity.pipeline.study.Study;

/** Reduces every ensemble, fits every scan, and gives each its c_00 and b_00. */
final class Reductions {
    private final Study study;
    private final Plugins plugins;
    private final Map<Ensemble, EnsembleResult> results = new LinkedHashMap<>();
    private final Map<Ensemble, Estimate> actionSlopes = new HashMap<>();
    /** The joint fits of measured scans, by their leads. */
    private final Map<Ensemble, EnsembleResult> fits = new LinkedHashMap<>();

    private final List<EnsembleResult> derived = new ArrayList<>();

    private final Map<String, Iterable<Measurement>> traced = new LinkedHashMap<>();
    private final Map<String, Reweighting> reweightings = new HashMap<>();

    Reductions(Study study, Map<Ensemble, Demand> demands) {
        this.study = study;
        this.plugins = study.run().plugins();
        for (Ensemble ensemble : study.withPartners()) {
            results.put(ensemble, reduce(ensemble, Optional.ofNullable(demands.get(ensemble))));
        }
        Scan.among(study.ensembles()).forEach(scan -> fits.put(scan.lead(), JointFits.of(scan, this::result)));
        of(study.ensembles())
                .forEach(result -> result.jointFit()
                        .ifPresent(fit ->
                                JointFits.tell(result.name(), fit, study.run().notices())));
        warnOfRoughErrors();
        study.groups(Slot.ZERO_MU).forEach(this::addZeroMu);
    }

    /** The results of these ensembles, a joint fit before its lead, and then the derived ones. */
    List<EnsembleResult> of(List<Ensemble> ensembles) {
        return Stream.concat(
                        ensembles.stream()
                                .flatMap(ensemble -> Stream.concat(
                                        Stream.ofNullable(fits.get(ensemble)), Stream.of(result(ensemble)))),
                        derived.stream())
                .toList();
    }

    void addDerived(EnsembleResult ensemble) {
        derived.add(ensemble);
    }

    Map<String, Iterable<Measurement>> measurements() {
        return Collections.unmodifiableMap(traced);
    }

    Optional<Reweighting> reweighting(String ensemble) {
        return Optional.ofNullable(reweightings.get(ensemble));
    }

    private void warnOfRoughErrors() {
        List<String> rough = Stream.concat(results.values().stream(), fits.values().stream())
                .filter(result -> result.caveats().isRough())
                .map(EnsembleResult::name)
                .toList();
        boolean hasTargets = study.ensembles().stream()
                .anyMatch(ensemble -> !ensemble.targets().isEmpty());
        if (!rough.isEmpty()) {
            study.run()
                    .notices()
                    .warn("The errors of " + String.join(", ", rough) + " are rough: with fewer than "
                            + ErrorQuality.FEWEST_INDEPENDENT
                            + " independent configurations, or too short a fixed block, an error is itself uncertain. The report says what more configurations would cost"
                            + (hasTargets ? "." : ", and the key until extends generated streams to a target."));
        }
    }

    private EnsembleResult reduce(Ensemble ensemble, Optional<Demand> demand) {
        if (ensemble.supply() instanceof CoefficientSupply table) {
            return table.result().at(ensemble);
        }
        Iterable<Measurement> measurements = ensemble.supply() instanceof TraceSupply log
                ? log.measurements()
                : demand.orElseThrow().measurements(study.store());
        traced.put(ensemble.name(), measurements);
        Reduction.Reduced reduced = study.reduce(
                ensemble,
                demand.map(Demand::configurations).orElse(List.of()),
                measurements,
                study.run().notices());
        EnsembleResult result = EnsembleResult.of(
                        ensemble.name(), ensemble.parameters(), ensemble.lattice(), Coefficients.NONE)
                .with(ensemble.lineage())
                .with(reduced.statistics());
        Coefficients terms = reduced.coefficients();
        if (!ensemble.isAtZeroMu()) {
            return result.with(new ImaginaryCumulants(terms.flavourPressure(), terms.flavourInteraction()));
        }
        reduced.reweighting().ifPresent(reweighting -> reweightings.put(ensemble.name(), reweighting));
        reduced.actionSlope().ifPresent(slope -> actionSlopes.put(ensemble, slope));
        return reduced.chiral().map(result::with).orElse(result).with(terms);
    }

    private void addZeroMu(List<Ensemble> group) {
        ZeroMu zeroMu = plugins.make(group.get(0).spec().choice(Slot.ZERO_MU), ZeroMu.class);
        List<ZeroMu.Values> values = zeroMu.evaluate(
                group.stream().map(this::point).toList(), study.run().notices());
        for (int i = 0; i < group.size(); i++) {
            EnsembleResult bare = result(group.get(i));
            boolean rough = zeroMu.needsPartners()
                    && partner(group.get(i))
                            .map(cold -> result(cold).caveats().isRough())
                            .orElse(bare.caveats().roughPartner());
            ZeroMu.Values own = values.get(i);
            UnaryOperator<EnsembleResult> completed =
                    result -> result.with(result.coefficients().withZeroMu(own))
                            .with(result.caveats().withRoughPartner(rough));
            fits.computeIfPresent(group.get(i), (lead, fit) -> completed.apply(fit));
            if (bare.isAtZeroMu()) {
                results.put(group.get(i), completed.apply(bare));
            }
        }
    }

    private Optional<Ensemble> partner(Ensemble ensemble) {
        return study.withPartners().stream()
                .filter(other -> other.parent().equals(Optional.of(ensemble)))
                .findAny();
    }

    private ZeroMu.Point point(Ensemble ensemble) {
        Optional<ZeroMu.Partner> partner = partner(ensemble)
                .flatMap(cold -> actionSlope(cold)
                        .map(slope -> new ZeroMu.Partner(cold.lattice().orElseThrow(), slope)));
        EnsembleResult result = result(ensemble);
        return new ZeroMu.Point(
                ensemble.name(),
                result.parameters(),
                result.lattice(),
                result.lineage(),
                actionSlope(ensemble),
                partner,
                Optional.ofNullable(result.coefficients().interaction().get(Powers.of(0, 0))));
    }

    private Optional<Estimate> actionSlope(Ensemble ensemble) {
        return Optional.ofNullable(actionSlopes.get(ensemble));
    }

    EnsembleResult result(Ensemble ensemble) {
        return Objects.requireNonNull(results.get(ensemble));
    }
}
