package org.fugacity.continuum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.junit.jupiter.api.Test;

/** What each kind of error in the data becomes in the limit. */
class ErrorsTest {
    private static final Estimate EXACT = Estimate.exact(0);

    private final Random random = new Random(1);

    private static double step(double t) {
        return 0.02 + 0.27 / (1 + Math.exp((165 - t) / 14));
    }

    private static List<Datum> lattice(
            int nt, double step, Estimate scale, BiFunction<Double, Integer, Estimate> value) {
        var data = new ArrayList<Datum>();
        for (double t = 130; t <= 280; t += step) {
            data.add(new Datum(t, scale, nt, value.apply(t, nt)));
        }
        return data;
    }

    private static Extrapolation of(List<List<Datum>> lattices) {
        return Extrapolation.of(lattices.stream().flatMap(List::stream).toList(), OptionalInt.empty(), "")
                .orElseThrow();
    }

    private Estimate noisy(double t, int nt) {
        double y = step(t) * (1 + 3.0 / (nt * nt));
        return Estimate.exact(y * (1 + 0.01 * random.nextGaussian())).shifted(Origin.input(nt + " " + t), 0.01 * y);
    }

    @Test
    void aSparseFinestLatticeDoesNotSpoilTheOthers() {
        List<Datum> six = lattice(6, 10, EXACT, this::noisy);
        List<Datum> eight = lattice(8, 10, EXACT, this::noisy);
        List<Datum> twelve = lattice(12, 50, EXACT, this::noisy);
        Estimate without = of(List.of(six, eight)).limit(140);
        Estimate all = of(List.of(six, eight, twelve)).limit(140);
        Estimate finer = of(List.of(eight, twelve)).limit(140);
        assertEquals(step(140), all.value(), 2 * all.error().orElseThrow());
        assertTrue(all.error().orElseThrow() < without.error().orElseThrow(), all + " against " + without);
        assertEquals(
                step(140),
                finer.value(),
                Math.min(0.1 * step(140), 2 * finer.error().orElseThrow()));
    }

    /** Six lattices with bands of their own would average to less than one band. */
    @Test
    void aBandIsNotAveragedDown() {
        Extrapolation fit = of(List.of(6, 12, 16, 20, 24, 32).stream()
                .map(nt -> lattice(
                        nt,
                        10,
                        EXACT,
                        (t, unused) -> Estimate.exact(step(t)).shifted(Origin.band("of " + nt), 0.03 * step(t))))
                .toList());
        for (double t : new double[] {145, 200, 260}) {
            assertEquals(0.03, fit.limit(t).error(ErrorKind.INPUT).orElseThrow() / step(t), 0.001);
        }
    }

    @Test
    void aSharedErrorOfTheScaleMovesTheLimitAlongItself() {
        Estimate scale = EXACT.shifted(new Origin(ErrorKind.SCALE, "r1"), 0.02);
        Extrapolation fit = of(List.of(6, 8, 12).stream()
                .map(nt -> lattice(nt, 10, scale, this::noisy))
                .toList());
        double slope = 165 * 0.27 / 4 / 14;
        assertEquals(0.02 * slope, fit.limit(165).error(ErrorKind.SCALE).orElseThrow(), 0.002 * slope);
    }

    /** The Naik action's chi_2 at Nt = 4 and 6 is 0.79 and 0.74 of its limit. */
    @Test
    void twoLatticesThatNearlyAgreeAreNoEvidenceForTheForm() {
        Estimate limit = of(List.of(4, 6).stream()
                        .map(nt -> lattice(
                                nt, 10, EXACT, (t, unused) -> Estimate.exact(step(t) * (nt == 4 ? 0.7921 : 0.7387))))
                        .toList())
                .limit(200);
        assertEquals(
                step(200), limit.value(), 3 * limit.error(ErrorKind.CONTINUUM).orElseThrow());
    }
}
