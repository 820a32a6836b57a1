package org.fugacity.generation.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmUpTest {
    private static final Lattice LATTICE = new Lattice(8, 8, 8, 4);

    private static HistoryRow row(int steps, double deltaH, double plaquette, double phase) {
        return new HistoryRow(
                steps,
                1,
                true,
                deltaH,
                new GaugeLoops(plaquette, 0, 0, 0.2 * Math.cos(phase), 0.2 * Math.sin(phase)),
                0,
                0,
                false,
                0);
    }

    /** Errors of width s and mean s^2/2 are accepted at the rate erfc(s/sqrt 8), which is 0.8 at s = 0.507. */
    @ParameterizedTest
    @CsvSource({"2, 20", "2, 6", "4, 12"})
    void stepsSettleWhereTheAcceptanceIsMet(int order, int ideal) {
        var tuning = new StepTuning(order, 1, 6, 0.8);
        var history = new ArrayList<HistoryRow>();
        for (int n = 0; n < 300; n++) {
            int steps = tuning.steps(LATTICE, history);
            double width = 0.507 * Math.pow((ideal - 0.5) / steps, order);
            history.add(row(steps, width * width / 2 + width * Seed.of(1).gaussian(n), 0, 0));
        }
        assertEquals(ideal, tuning.steps(LATTICE, history), 0.1 * ideal);
    }

    /** A third of the trajectories have a spike that no step removes, so an acceptance of 0.8 is out of reach. */
    @Test
    void spikesDoNotDriveTheStepsUp() {
        var tuning = new StepTuning(2, 1, 6, 0.8);
        double mean = IntStream.range(0, 20)
                .map(seed -> {
                    var history = new ArrayList<HistoryRow>();
                    for (int n = 0; n < 100; n++) {
                        Seed own = Seed.of(seed).derive(n);
                        int steps = tuning.steps(LATTICE, history);
                        double width = 0.507 * Math.pow(10.0 / steps, 2);
                        double spike = own.uniform(1) < 1.0 / 3 ? 3 * own.gaussian(2) : 0;
                        history.add(row(steps, width * width / 2 + width * own.gaussian(0) + spike, 0, 0));
                    }
                    return tuning.steps(LATTICE, history);
                })
                .average()
                .orElseThrow();
        assertEquals(13, mean, 5);
    }

    private static Diagnosis diagnosis(double phase) {
        List<HistoryRow> rows = Collections.nCopies(200, row(6, 0, 0.5, phase));
        return new Diagnosis(rows, 0, Count.AUTO, loops -> CentreSector.isStray(loops, LATTICE, ImaginaryMu.ZERO));
    }

    @Test
    void aStreamThatIsFrozenInAComplexSectorIsRefused() {
        Diagnosis frozen = diagnosis(2 * Math.PI / 3);
        assertTrue(assertThrows(RunException.class, () -> frozen.requireMoving("it", true, Path.of("folder")))
                .problem()
                .contains("Z(3)"));
        diagnosis(0).requireMoving("it", true, Path.of("folder"));
    }

    @Test
    void aU0ThatIsStillOnItsWayIsRefused() {
        DoubleFunction<List<HistoryRow>> tuning = slope -> IntStream.range(0, 80)
                .mapToObj(n -> new HistoryRow(
                        6,
                        0.85 + slope * n + 3e-4 * Seed.of(1).gaussian(n),
                        true,
                        0,
                        new GaugeLoops(0, 0, 0, 0, 0),
                        0,
                        0,
                        false,
                        0))
                .toList();
        new U0Tuning(LATTICE, 80).requireSettled(tuning.apply(0));
        assertThrows(RunException.class, () -> new U0Tuning(LATTICE, 80).requireSettled(tuning.apply(1e-3)));
    }
}
