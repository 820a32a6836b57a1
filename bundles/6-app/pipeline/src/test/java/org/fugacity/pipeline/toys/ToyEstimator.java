package org.fugacity.pipeline.toys;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.fugacity.api.Count;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/** Every trace of source j is (1 + eta_j)/am with Gaussian eta, from one solve. */
record ToyEstimator(String definition, Settings settings) implements Estimator {
    enum Noise {
        GAUSSIAN,
        Z4
    }

    record Settings(
            @Setting(value = "how many", orElse = "32") Count sources,
            @Setting(value = "of what kind", orElse = "z4") Noise noise,
            @Setting(value = "the cap", orElse = "1024") int maxSources) {}

    /** Those of the toy schur. */
    record SchurSettings(
            @Setting(value = "how many", orElse = "32") Count sources,
            @Setting(value = "of a solve", orElse = "0.03") double roughError) {}

    @Override
    public List<Part> parts(int order) {
        OptionalInt fixed = settings.sources.fixed();
        var sources = new Sources(fixed.orElse(HalfField.SOURCES), fixed.orElse(settings.maxSources), 0.1);
        return List.of(new Part(Traces.MAIN, Optional.of(sources), 1));
    }

    @Override
    public int batches(Lattice lattice, Part part, Flavour flavour, int sources) {
        return (sources + HalfField.SOURCES - 1) / HalfField.SOURCES;
    }

    @Override
    public int blockSolves(Lattice lattice, int order) {
        return 1;
    }

    @Override
    public Footprint footprint(Lattice lattice, int order) {
        return new Footprint(0, Precision.DOUBLE.halfFieldBytes(lattice));
    }

    @Override
    public Sampler prepare(Dirac dirac, int order, Seed seed, Team team, Checkpoint checkpoint) {
        return new Sampler() {
            @Override
            public Optional<LowModes> lowModes() {
                return Optional.empty();
            }

            @Override
            public Traces measure(QuarkMatrix matrix, String part, int batch, Inverter inverter) {
                QuarkField b = matrix.workspace().takeQuarkField();
                QuarkField x = matrix.workspace().takeQuarkField();
                double[] values = new double[HalfField.SOURCES];
                Arrays.setAll(values, s -> 1 + seed.gaussian((long) HalfField.SOURCES * batch + s));
                b.even().write(0, values);
                inverter.solve(matrix, b, x);
                x.even().read(0, values);
                int length = Observable.count(order);
                return new Traces(
                        order,
                        new double[length],
                        Arrays.stream(values)
                                .mapToObj(value -> DoubleStream.generate(() -> value)
                                        .limit(length)
                                        .toArray())
                                .toList());
            }
        };
    }
}
