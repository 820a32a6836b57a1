package org.fugacity.generation;

import static org.fugacity.generation.MilcAverages.SIGMAS;
import static org.fugacity.generation.MilcAverages.average;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.generation.dynamics.Fixtures;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Team;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stream at imaginary mu against one at zero mu, each of whose fields is weighted by its exact determinants. */
@Tag("long")
class ReweightingTest {
    private static final Masses MASSES = new Masses(0.1, 0.25);
    private static final double U0 = 0.8616;
    private static final ImaginaryMu MU = new ImaginaryMu(2.4, 0.5);
    private static final int TRAJECTORIES = 600;

    @TempDir
    Path folder;

    private List<GaugeField> stream(ImaginaryMu mu) {
        Run run = Run.at(folder, 6.4, MASSES.light(), MASSES.heavy(), U0, false);
        return new Run(folder, "test", run.parameters().with(mu), run.operator(), run.kernels(), run.notices())
                .complete(Run.rhmc(30, TRAJECTORIES, 2), Team.SERIAL).configurations().stream()
                        .map(saved -> saved.read(Team.SERIAL))
                        .toList();
    }

    /** The phase is put on the gauge links, and not on the smeared ones as in generation. */
    private static double weight(GaugeField links) {
        return Math.exp(MASSES.quarks(MU).stream()
                .mapToDouble(quark -> quark.weight()
                        * (Fixtures.lnDet(
                                        links.withTimePhase(
                                                quark.theta() / links.lattice().nt()),
                                        U0,
                                        quark.mass())
                                - Fixtures.lnDet(links, U0, quark.mass())))
                .sum());
    }

    private static double[] series(List<GaugeField> fields, ToDoubleFunction<GaugeLoops> loop) {
        return fields.stream()
                .map(links -> GaugeLoops.of(links, Team.SERIAL))
                .mapToDouble(loop)
                .toArray();
    }

    /** The weighted mean and its error, to first order in the fluctuations. */
    private static double[] reweighted(double[] series, double[] weights) {
        double sum = Arrays.stream(weights).sum();
        double mean = IntStream.range(0, series.length)
                        .mapToDouble(i -> weights[i] * series[i])
                        .sum()
                / sum;
        return average(IntStream.range(0, series.length)
                .mapToDouble(i -> mean + weights[i] * (series[i] - mean) * series.length / sum)
                .toArray());
    }

    private static double pull(double[] one, double[] other) {
        return (one[0] - other[0]) / Math.hypot(one[1], other[1]);
    }

    @Test
    void aStreamAtImaginaryMuIsTheReweightedOneAtZero() {
        List<GaugeField> atZero = stream(ImaginaryMu.ZERO);
        List<GaugeField> atMu = stream(MU);
        double[] weights = atZero.stream().mapToDouble(ReweightingTest::weight).toArray();
        Map.<String, ToDoubleFunction<GaugeLoops>>of(
                        "plaquette", GaugeLoops::plaquette,
                        "Re Polyakov", GaugeLoops::polyakovReal,
                        "Im Polyakov", GaugeLoops::polyakovImag)
                .forEach((name, loop) -> {
                    double[] direct = average(series(atMu, loop));
                    double[] expected = reweighted(series(atZero, loop), weights);
                    System.out.printf(
                            Locale.ROOT,
                            "%s: %s, reweighted %s, at zero mu %s%n",
                            name,
                            Arrays.toString(direct),
                            Arrays.toString(expected),
                            Arrays.toString(average(series(atZero, loop))));
                    assertEquals(0, pull(direct, expected), SIGMAS, name);
                });
        // At zero mu it vanishes, so a stream that ignored the potential would fail.
        assertTrue(pull(reweighted(series(atZero, GaugeLoops::polyakovImag), weights), new double[2]) < -SIGMAS);
    }
}
