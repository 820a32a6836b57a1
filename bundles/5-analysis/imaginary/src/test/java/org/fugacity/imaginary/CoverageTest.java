package org.fugacity.imaginary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Errors mean what they say, on models that no constant was chosen on. */
class CoverageTest {
    private static final double[] EIGHT = Model.potentials(8, 0, Math.PI / 8);

    /** Precise and stated; noisy with 12 blocks; without zero mu; and between these with 40 blocks. */
    private static final List<BiFunction<Model, Random, List<Datum>>> SCANS = List.of(
            (model, random) -> model.stated(EIGHT, 1, random),
            (model, random) -> model.measured(Model.potentials(5, 0, 0.65), 100, 12, random),
            (model, random) -> model.stated(Model.potentials(6, 0.5, 0.45), 10, random),
            (model, random) -> model.measured(Model.potentials(6, 0, 0.5), 10, 40, random));

    @Test
    void theFitCovers() {
        fits(List.of(Model.Kind.values()), 8, "all models");
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theFitCoversOnEachModel(Model.Kind kind) {
        fits(List.of(kind), 75, kind.name());
    }

    @Tag("long")
    @Test
    void theSingularityIsCovered() {
        var random = new Random(3);
        for (Model.Kind kind : EnumSet.complementOf(EnumSet.of(Model.Kind.VIRIAL))) {
            var pulls = new Pulls();
            for (int trial = 0; trial < 60; trial++) {
                Model model = kind.draw(random);
                List<Datum> data =
                        trial % 2 == 0 ? model.stated(EIGHT, 1, random) : model.measured(EIGHT, 0.2, 40, random);
                MultiPointPade.Result found = MultiPointPade.of(JointFit.of("c", data, 4), "c");
                if (found.status() == Status.OK) {
                    pulls.add(found.real(), model.singularity().getReal());
                    pulls.add(found.imaginary(), model.singularity().getImaginary());
                }
            }
            assertTrue(pulls.count() >= 40, kind + " gave only " + pulls.count() / 2);
            pulls.assertCovered("the singularity of " + kind);
        }
    }

    @Test
    void aGasHasNoSingularity() {
        gases(20);
    }

    @Tag("long")
    @Test
    void noNoiseGivesAGasOne() {
        gases(400);
    }

    private static void gases(int trials) {
        var random = new Random(2);
        for (int trial = 0; trial < trials; trial++) {
            List<Datum> data = SCANS.get(trial % SCANS.size()).apply(Model.gas(random.nextDouble(0.03, 0.12)), random);
            assertEquals(
                    Status.NO_ROOT,
                    MultiPointPade.of(JointFit.of("c", data, 4), "c").status(),
                    "trial " + trial);
        }
    }

    private static void fits(List<Model.Kind> kinds, int trials, String what) {
        var random = new Random(1);
        var pulls = new TreeMap<Integer, Pulls>();
        for (Model.Kind kind : kinds) {
            for (int trial = 0; trial < trials * SCANS.size(); trial++) {
                Model model = kind.draw(random);
                Series series = JointFit.of("c", SCANS.get(trial % SCANS.size()).apply(model, random), 4)
                        .series();
                for (int n = 2; n <= 6; n += 2) {
                    pulls.computeIfAbsent(n, unused -> new Pulls())
                            .add(series.cumulant(Powers.of(n, 0, 0)), model.cumulant(0, n));
                }
            }
        }
        pulls.forEach((n, own) -> own.assertCovered("chi_" + n + " of " + what));
    }
}
