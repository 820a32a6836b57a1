package org.fugacity.pipeline.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workspace;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.store.Definition;
import org.fugacity.pipeline.study.MeasuringPlugins;

/**
 * What a dry run measures on a gauge field without solving on it. Times are core-seconds, or a device's seconds.
 *
 * @param field its name, for the user
 * @param loading reading, smearing and laying out the links
 */
record FieldSurvey(
        String field, Lattice lattice, double loading, double application, double product, Spectrum spectrum) {
    /** Enough of a basis to leave the caches as a real one does. */
    private static final int BASIS_BLOCKS = 4;

    private static final int TIMINGS = 5;
    private static final double SECONDS_A_TIMING = 0.05;

    /** The bytes that a survey takes, on the heap and on any device together. */
    static long memory(Kernels kernels, Lattice lattice) {
        return kernels.memory(lattice)
                + kernels.deviceMemory(lattice)
                + (BASIS_BLOCKS + 3) * Precision.SINGLE.halfFieldBytes(lattice);
    }

    /** All that is timed runs on one thread or device; the spectrum is found on so many threads. Each step is announced. */
    static FieldSurvey of(
            Configuration configuration,
            MeasuringPlugins plugins,
            Optional<Device> device,
            Definition quark,
            Eigensolver eigensolver,
            int threads,
            Consumer<String> announce) {
        announce.accept("reading and smearing");
        var start = Stopwatch.start();
        try (Dirac dirac = plugins.load(smeared(configuration, plugins, quark), Team.SERIAL, device)) {
            double loading = start.seconds();
            announce.accept("surveying the spectrum of");
            Spectrum spectrum;
            try (var team = new Team(threads)) {
                spectrum = eigensolver.survey(dirac, 1, team);
            }
            announce.accept("timing the kernels on");
            Workspace workspace = dirac.workspace(Team.SERIAL);
            List<HalfField> basis =
                    Stream.generate(() -> zero(workspace)).limit(BASIS_BLOCKS).toList();
            HalfField even = zero(workspace);
            HalfField odd = zero(workspace);
            double application = seconds(device, () -> {
                dirac.hop(Parity.ODD, odd, 1, even, 0, odd);
                dirac.hop(Parity.EVEN, even, -1, odd, 1, basis.get(0));
            });
            double product = seconds(device, () -> even.addProduct(basis, even.overlaps(basis))) / (2 * BASIS_BLOCKS);
            return new FieldSurvey(configuration.name(), dirac.lattice(), loading, application, product, spectrum);
        }
    }

    private static QuarkLinks smeared(Configuration configuration, MeasuringPlugins plugins, Definition quark) {
        GaugeField gauge = configuration.read(Team.SERIAL);
        // A run computes these two as well.
        gauge.hash();
        GaugeLoops.of(gauge, Team.SERIAL);
        return plugins.operator()
                .worker()
                .links(gauge, quark.u0().orElse(1), Team.SERIAL)
                .at(quark.theta());
    }

    private static HalfField zero(Workspace workspace) {
        HalfField field = workspace.take(Precision.SINGLE);
        field.clear();
        return field;
    }

    /** The median, since the first timings may be those of code that is not yet compiled. */
    private static double seconds(Optional<Device> device, Runnable operation) {
        double[] timings = new double[TIMINGS];
        for (int timing = 0; timing < TIMINGS; timing++) {
            var start = Stopwatch.start(device);
            int count = 0;
            do {
                operation.run();
                count++;
            } while (start.seconds() < SECONDS_A_TIMING);
            timings[timing] = start.seconds() / count;
        }
        Arrays.sort(timings);
        return timings[TIMINGS / 2];
    }

    double seconds(Cost cost) {
        return cost.applications() * application + cost.products() * product;
    }

    /** As it would be on another lattice, with the same time for each site and the same density of eigenvalues. */
    FieldSurvey scaledTo(Lattice other) {
        double volumes = (double) other.volume() / lattice.volume();
        return new FieldSurvey(
                field,
                other,
                volumes * loading,
                volumes * application,
                volumes * product,
                new Scaled(spectrum, volumes));
    }

    private record Scaled(Spectrum surveyed, double volumes) implements Spectrum {
        @Override
        public double largest() {
            return surveyed.largest();
        }

        /** Between whole numbers of modes, the square root is interpolated. */
        @Override
        public double quantile(int modes) {
            int below = (int) (modes / volumes);
            double share = modes / volumes - below;
            return Math.pow(
                    (1 - share) * Math.sqrt(surveyed.quantile(below)) + share * Math.sqrt(surveyed.quantile(below + 1)),
                    2);
        }
    }
}
