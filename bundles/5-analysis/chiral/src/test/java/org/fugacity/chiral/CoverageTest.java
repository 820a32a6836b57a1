package org.fugacity.chiral;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.chiral.Lines.Shape;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors of T_pc and kappa_2 cover the truth, from few temperatures or many, and where points scatter beyond their errors. */
class CoverageTest {
    @ParameterizedTest
    @CsvSource({"TANH, 133, 185, 5, 0.065, 1", "SKEWED, 125, 195, 15, 0.1, 1", "SKEWED, 133, 180, 5, 0.02, 5"})
    void theErrorsCoverTheTruth(Shape shape, double from, double to, double step, double error, double scatter) {
        check(shape, from, to, step, error, scatter, 20);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "ARCTAN, 130, 190, 4, 0.2, 1",
        "ARCTAN, 130, 190, 6, 0.01, 1",
        "ARCTAN, 120, 195, 13, 0.05, 1",
        "ARCTAN, 135, 185, 4, 0.03, 4",
        "HUMPED, 150, 245, 8, 0.5, 2",
        "SHARP, 135, 180, 6, 0.05, 1"
    })
    void theyDoSoForAnyShapeAndPrecision(
            Shape shape, double from, double to, double step, double error, double scatter) {
        check(shape, from, to, step, error, scatter, 50);
    }

    private static void check(
            Shape shape, double from, double to, double step, double error, double scatter, int trials) {
        var lines = new Lines();
        var checks = new ArrayList<Executable>();
        for (Definition definition : Definition.values()) {
            var found = new ArrayList<Crossover.Outcome>();
            for (int trial = 0; trial < trials; trial++) {
                found.add(Lines.find(
                        lines.ensembles(shape, lines.shiftedSteps(from, to, step), error, scatter), definition));
            }
            found.removeIf(outcome -> outcome.status() != Status.OK);
            String what = shape + ", step " + step + ", error " + error + ", scatter " + scatter + ", " + definition;
            checks.add(covers(
                    what + ", T_pc",
                    found.stream().map(Crossover.Outcome::temperature).toList(),
                    shape.crossover(definition),
                    trials));
            checks.add(covers(
                    what + ", kappa_2",
                    found.stream()
                            .map(Crossover.Outcome::curvature)
                            .filter(Estimate::isKnown)
                            .toList(),
                    Lines.KAPPA,
                    trials));
        }
        assertAll(checks);
    }

    /** At least 60% within one error and at most 5% beyond three, up to what few trials can tell. */
    private static Executable covers(String what, List<Estimate> results, double truth, int trials) {
        double count = results.size();
        double within =
                results.stream().filter(each -> Lines.pull(each, truth) < 1).count() / count;
        double beyond =
                results.stream().filter(each -> Lines.pull(each, truth) > 3).count() / count;
        String finding = String.format(
                Locale.ROOT,
                "%s: %d of %d, error %.2g, %.2f within one, %.2f beyond three",
                what,
                results.size(),
                trials,
                StatUtils.percentile(
                        results.stream()
                                .mapToDouble(each -> each.error().orElseThrow())
                                .toArray(),
                        50),
                within,
                beyond);
        System.out.println(finding);
        return () -> assertTrue(
                count >= 0.7 * trials
                        && within >= Math.min(0.6, 0.68 - 0.93 / Math.sqrt(count))
                        && beyond <= Math.max(0.05, 2 / count),
                finding);
    }
}
