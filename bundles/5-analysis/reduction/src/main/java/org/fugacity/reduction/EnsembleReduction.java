package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GroupNoise;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.recorded.Screening;
import org.fugacity.text.Scratch;
import org.fugacity.text.ScratchColumns;

/** The reduction of one ensemble: it gathers the configurations, finds their slow modes, and averages. */
final class EnsembleReduction {
    /** (2/4)^2, for two light flavours. */
    private static final double DISCONNECTED_FACTOR = 0.25;

    private final Reduction rules;
    private final Reduction.Subject subject;
    private final Notices notices;
    private final Scratch scratch;
    private final ImaginaryMu mu;
    private final SeriesAlgebra quarks;
    private final SeriesAlgebra lightHeavy;
    private final List<Insertion> operators;
    private final KnownOrders known;
    private final EnsembleProducts products;
    private final Streams streams = new Streams();
    private final Histories histories;
    private final Screening screening;
    private final Fluctuations condensate;
    private final Fluctuations polyakov;
    private boolean interaction;

    EnsembleReduction(Reduction rules, Reduction.Subject subject, Notices notices, Scratch scratch) {
        this.scratch = scratch;
        this.rules = rules;
        this.subject = subject;
        this.notices = notices;
        mu = subject.parameters().imaginaryMu();
        quarks = new SeriesAlgebra(Basis.FLAVOURS, subject.order(), mu);
        lightHeavy = new SeriesAlgebra(Basis.LIGHT_HEAVY, subject.order(), mu);
        Optional<Reduction.Lack> lack = rules.lackForInteraction(subject, false, true);
        lack.filter(Reduction.Lack::slope)
                .ifPresent(slope -> warn("there are no b_nm, for lack of " + slope.what() + "."));
        interaction = lack.isEmpty();
        operators = Expansion.operators(
                interaction
                        ? Insertion.actionSlopes(
                                subject.parameters(), subject.gaugeAction().orElseThrow())
                        : List.of());
        known = new KnownOrders(new TraceIndex(subject.order()));
        products = new EnsembleProducts(subject, quarks, lightHeavy, operators, known, scratch);
        condensate = new Fluctuations(scratch);
        polyakov = new Fluctuations(scratch);
        histories = new Histories(subject.order(), mu, scratch);
        screening = new Screening(subject.lattice(), mu, scratch);
    }

    void add(Measurement measurement) {
        if (interaction) {
            boolean usesU0 = measurement.light().value(Observable.TRINV_DU0, 0) != 0;
            boolean hasLoops = measurement
                    .loops()
                    .map(operators.get(Expansion.ACTION).loops()::weigh)
                    .filter(Double::isFinite)
                    .isPresent();
            rules.lackForInteraction(subject, usesU0, hasLoops).ifPresent(lack -> {
                interaction = false;
                // That an ensemble has no loops at all was said before it was measured.
                if (measurement.loops().isPresent() || streams.configurations() > 0) {
                    warn("there are no b_nm, for lack of " + lack.what() + " (at " + measurement.configuration()
                            + ").");
                }
            });
        }
        products.add(measurement, interaction);
        streams.add(measurement.stream());
        histories.add(measurement);
        screening.add(measurement);
        condensate.addCondensate(measurement);
        polyakov.addPolyakov(measurement);
    }

    /** The measurements are those that were added, for whoever goes on to reweight them. */
    Reduction.Reduced finish(Count setting, List<StreamHistory> generated, Iterable<Measurement> measurements) {
        if (streams.configurations() == 0) {
            throw new InputException(
                    subject.name() + ": there is no configuration to reduce.", "Check the ensemble's source.");
        }
        if (generated.isEmpty()) {
            screening.require(subject.name() + ": ");
        } else {
            screening.requireStreamsAlike(subject.name() + ": ");
        }
        screening.doubt().ifPresent(this::warn);
        warnOfLackingTraces();
        var effects = new Effects(lightHeavy, Terms.mean(products.products()).map(quarks::toLightHeavy));
        SlowModes slow = slowModes(effects, generated);
        int block = streams.block(setting, slow.time(), this::warn);
        List<Integer> blocks = setting.isAuto() ? streams.fewBlocks(block) : streams.blocks(block);
        var jackknife = new Jackknife(blocks, setting.isAuto() ? slow.modes(blocks) : List.of());

        Jackknife.Replicas averages = jackknife.of(products.products(), products::averages);
        var three = new Expansion(subject, quarks, operators, known, averages);
        var two = new Expansion(
                subject, lightHeavy, operators, known, averages.map(terms -> terms.map(quarks::toLightHeavy)));

        var coefficients = new Coefficients(
                two.pressure(),
                interaction ? two.interaction() : Series.empty(Basis.LIGHT_HEAVY),
                three.pressure(),
                interaction ? three.interaction() : Series.empty(Basis.FLAVOURS));
        Optional<Estimate> actionSlope = Optional.of(Powers.of(0, 0))
                .filter(constant -> mu.isZero() && interaction && two.hasAction(constant))
                .map(constant -> two.action(constant, 1.0 / subject.lattice().volume()));

        GroupNoise noise = shares("", products.noise(), effects, two, coefficients);
        var groups = new ArrayList<GroupNoise>();
        products.groupNoise().forEach((group, each) -> groups.add(shares(group, each, effects, two, coefficients)));
        groups.removeIf(group -> group.pressure().isEmpty());
        var statistics = new Statistics(
                streams.names().size(),
                streams.configurations(),
                products.sources(),
                slow.time(),
                block,
                blocks.size(),
                noise.pressure(),
                noise.interaction());
        return new Reduction.Reduced(
                coefficients,
                actionSlope,
                mu.isZero() ? Optional.of(chiral(two, three, jackknife)) : Optional.empty(),
                statistics,
                groups,
                mu.isZero()
                        ? Optional.of(EnsembleReweighting.of(subject, known, measurements, jackknife))
                        : Optional.empty());
    }

    /** Beside the traces, it watches each configuration's effect on every c_nm and b_nm. */
    private SlowModes slowModes(Effects effects, List<StreamHistory> generated) {
        var slow = new SlowModes(streams, scratch);
        histories.offerTo(slow, generated);
        List<Powers> terms = lightHeavy.surviving();
        var packing = new Packing(lightHeavy, operators.size(), interaction ? List.of(Expansion.ACTION) : List.of());
        var each = new ScratchColumns(scratch);
        products.products().forEach(one -> each.add(packing.pack(effects.of(one.map(quarks::toLightHeavy)))));
        for (int term = 0; term < terms.size(); term++) {
            for (int column = term; column < packing.length(); column += terms.size()) {
                slow.offer(each.column(column), terms.get(term).order() <= 2);
            }
        }
        return slow;
    }

    private GroupNoise shares(
            String group, NoiseShares noise, Effects effects, Expansion expansion, Coefficients coefficients) {
        int count = streams.configurations();
        Map<Powers, Double> pressure =
                noise.of(coefficients.pressure(), subject.name(), count, effects, expansion::pressure);
        return new GroupNoise(
                group,
                products.sources(group),
                pressure,
                noise.of(coefficients.interaction(), subject.name(), count, effects, expansion::interaction));
    }

    private ChiralMoments chiral(Expansion expansion, Expansion flavours, Jackknife jackknife) {
        var upDown = new EnumMap<Flavour, Estimate>(Flavour.class);
        for (Flavour flavour : Flavour.values()) {
            upDown.put(flavour, flavours.condensate(flavour).term(Powers.of(1, 1, 0)));
        }
        upDown.values().removeIf(term -> !term.isKnown());
        return new ChiralMoments(
                expansion.condensate(Flavour.LIGHT),
                expansion.condensate(Flavour.HEAVY),
                upDown,
                condensate.variance(
                        jackknife,
                        subject.name(),
                        DISCONNECTED_FACTOR / subject.lattice().volume()),
                polyakov.mean(jackknife, subject.name()),
                polyakov.variance(jackknife, subject.name(), subject.lattice().spatialVolume()));
    }

    private void warnOfLackingTraces() {
        known.firstLacking(List.of(Observable.LNDET))
                .ifPresent(lack ->
                        warn(lack + ", so the terms that need it are not given. Measure it, or lower the order."));
        if (interaction) {
            boolean u0 = operators.stream().anyMatch(operator -> operator.u0() != 0);
            known.firstLacking(u0 ? List.of(Observable.TRINV, Observable.TRINV_DU0) : List.of(Observable.TRINV))
                    .ifPresent(lack -> warn(lack + ", so the b_nm that need it are not given."));
        }
    }

    private void warn(String message) {
        notices.warn(subject.name() + ": " + message);
    }
}
