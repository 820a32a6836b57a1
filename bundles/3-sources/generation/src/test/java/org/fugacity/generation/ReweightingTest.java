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

/**
 * A stream at imaginary mu against one at zero mu, each of whose fields is weighted by its exact determinants. The box is
 * confined, where the Polyakov loop is quick and the two overlap even at a large potential.
 */
@Tag("long")
class ReweightingTest {
    private static final Masses MASSES = new Masses(0.08, 0.2);
    private static final double U0 = 0.82;
    private static final ImaginaryMu MU = new ImaginaryMu(5.4, 0.8);
    private static final int TRAJECTORIES = 500;

    @TempDir
    Path folder;

    private List<GaugeField> stream(ImaginaryMu mu) {
        Run run = Run.at(folder, 5.6, MASSES.light(), MASSES.heavy(), U0, false);
        return new Run(folder, "test", run.parameters().with(mu), run.operator(), run.kernels(), run.notices())
                .complete(Run.rhmc(30, TRAJECTORIES, 2), Team.SERIAL).configurations().stream()
                        .map(saved -> saved.read(Team.SERIAL))
                        .toList();
    }

    /** The phase is put on the gauge links, and not on the smeared ones as in generation. */
    private static double logWeight(GaugeField links) {
        return MASSES.quarks(MU).stream()
                .mapToDouble(quark -> quark.weight()
                        * (Fixtures.lnDet(
                                        links.withTimePhase(
                                                quark.theta() / links.lattice().nt()),
                                        U0,
                                        quark.mass())
                                - Fixtures.lnDet(links, U0, quark.mass())))
                .sum();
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

    private static void assertAgree(String name, double[] atMu, double[] atZero, double[] weights) {
        double[] expected = reweighted(atZero, weights);
        System.out.printf(
                Locale.ROOT,
                "%s: %s, reweighted %s, at zero mu %s%n",
                name,
                Arrays.toString(average(atMu)),
                Arrays.toString(expected),
                Arrays.toString(average(atZero)));
        assertEquals(0, pull(average(atMu), expected), SIGMAS, name);
    }

    @Test
    void aStreamAtImaginaryMuIsTheReweightedOneAtZero() {
        List<GaugeField> atZero = stream(ImaginaryMu.ZERO);
        List<GaugeField> atMu = stream(MU);
        double[] logsAtZero =
                atZero.stream().mapToDouble(ReweightingTest::logWeight).toArray();
        double[] logsAtMu =
                atMu.stream().mapToDouble(ReweightingTest::logWeight).toArray();
        double[] weights = Arrays.stream(logsAtZero).map(Math::exp).toArray();
        assertAgree("ln weight", logsAtMu, logsAtZero, weights);
        Map.<String, ToDoubleFunction<GaugeLoops>>of(
                        "plaquette", GaugeLoops::plaquette,
                        "Re Polyakov", GaugeLoops::polyakovReal,
                        "Im Polyakov", GaugeLoops::polyakovImag)
                .forEach((name, loop) -> assertAgree(name, series(atMu, loop), series(atZero, loop), weights));
        assertTrue(
                pull(average(logsAtMu), average(logsAtZero)) > SIGMAS,
                "the streams are too short to tell the potential from zero");
    }
}
