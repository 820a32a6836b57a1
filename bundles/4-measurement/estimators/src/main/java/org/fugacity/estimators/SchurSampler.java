package org.fugacity.estimators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.lattice.Seed;

/** Measures the {@link SchurPart}s of one configuration. Each part has noise of its own, which the flavours share. */
final class SchurSampler implements Sampler {
    private final ModePairs pairs;
    private final SchurChoices choices;
    private final int order;
    private final Seed seed;
    private final Map<Double, SchurPropagators> byMass = new ConcurrentHashMap<>();

    SchurSampler(ModePairs pairs, SchurChoices choices, int order, Seed seed) {
        this.pairs = pairs;
        this.choices = choices;
        this.order = order;
        this.seed = seed;
    }

    @Override
    public Optional<LowModes> lowModes() {
        return Optional.of(pairs.lowModes()).filter(modes -> modes.size() > 0);
    }

    @Override
    public Traces measure(QuarkMatrix matrix, String name, int batch, Inverter inverter) {
        SchurPart part = SchurPart.named(name);
        return part == SchurPart.LOW_MODES
                ? lowModePart(matrix, batch)
                : new Traces(order, new double[Observable.count(order)], samples(matrix, part, batch, inverter));
    }

    private Traces lowModePart(QuarkMatrix matrix, int block) {
        return new Traces(
                order, new LowModePart(matrix, pairs, rough(matrix).forLowModes(), order).traces(block), List.of());
    }

    private List<double[]> samples(QuarkMatrix matrix, SchurPart part, int batch, Inverter inverter) {
        List<double[]> samples = MuDerivatives.emptyTraces(order);
        for (int piece = 0; piece < sources(part).pieces(matrix.dirac().lattice()); piece++) {
            try (QuarkField eta = noise(matrix, part, batch, piece, Precision.SINGLE)) {
                List<double[]> ofPiece = part == SchurPart.CORRECTION
                        ? correction(matrix, batch, eta, inverter)
                        : withoutModes(matrix, part, eta);
                add(samples, 1, ofPiece, part);
            }
        }
        samples.forEach(sample -> markUnmeasured(sample, part));
        return samples;
    }

    private List<double[]> withoutModes(QuarkMatrix matrix, SchurPart part, QuarkField eta) {
        return part == SchurPart.FIRST_DERIVATIVE
                ? sample(matrix, eta, rough(matrix).forFirstDerivative().withoutModes(), 1)
                : sample(matrix, eta, rough(matrix).forHigherDerivatives().withoutModes(), order + 1);
    }

    /**
     * The plain estimate by the solver, less estimates from the same sources whose means are the other parts. So the sum of
     * all parts is unbiased whatever the modes and the rough solves are like.
     */
    private List<double[]> correction(QuarkMatrix matrix, int batch, QuarkField eta, Inverter inverter) {
        List<double[]> samples;
        try (QuarkField precise = noise(matrix, SchurPart.CORRECTION, batch, 0, Precision.DOUBLE)) {
            samples = sample(matrix, precise, inverter, order + 1);
        }
        if (choices.modes(matrix.mass()) > 0) {
            RoughPropagator fine = rough(matrix).forLowModes();
            add(samples, -1, sample(matrix, eta, fine.whole(), order + 1), SchurPart.LOW_MODES);
            add(samples, 1, sample(matrix, eta, fine.withoutModes(), order + 1), SchurPart.LOW_MODES);
        }
        for (SchurPart part : List.of(SchurPart.HIGHER_DERIVATIVES, SchurPart.FIRST_DERIVATIVE)) {
            add(samples, -1, withoutModes(matrix, part, eta), part);
        }
        return samples;
    }

    /** Adds the observables in which a part has a share. */
    private void add(List<double[]> samples, double sign, List<double[]> others, SchurPart part) {
        for (int source = 0; source < samples.size(); source++) {
            for (Observable observable : Observable.values()) {
                for (int n = observable.lowestOrder(); n <= order; n++) {
                    int index = observable.index(n);
                    samples.get(source)[index] += part.measures(observable, n) ? sign * others.get(source)[index] : 0;
                }
            }
        }
    }

    private NoiseSources sources(SchurPart part) {
        return new NoiseSources(Noise.Z4, Support.EVEN_SITES, part.isDilutedInTime(order), false);
    }

    private QuarkField noise(QuarkMatrix matrix, SchurPart part, int batch, int piece, Precision precision) {
        QuarkField eta = matrix.workspace().takeQuarkField(precision);
        sources(part).fill(eta, matrix.workspace(), seed.derive(part.toString()), batch, piece);
        return eta;
    }

    private List<double[]> sample(QuarkMatrix matrix, QuarkField eta, Inverter propagator, int solves) {
        var derivatives = new MuDerivatives(matrix, propagator, order);
        List<double[]> samples = MuDerivatives.emptyTraces(order);
        derivatives.add(samples, Support.EVEN_SITES, eta, eta, solves);
        return samples;
    }

    /** NaN stands for what a source did not measure, so it must come from nowhere else. */
    private void markUnmeasured(double[] sample, SchurPart part) {
        for (Observable observable : Observable.values()) {
            for (int n = observable.lowestOrder(); n <= order; n++) {
                if (!Double.isFinite(sample[observable.index(n)])) {
                    throw new RunException(
                            "the rough solves overflowed single precision",
                            "Lower the order, or use the estimator stochastic.");
                }
                if (!part.measures(observable, n)) {
                    sample[observable.index(n)] = Double.NaN;
                }
            }
        }
    }

    private SchurPropagators rough(QuarkMatrix matrix) {
        return byMass.computeIfAbsent(
                matrix.mass(),
                mass -> SchurPropagators.of(
                        mass, pairs, choices.modes(mass), choices.settings().roughError(), order));
    }
}
