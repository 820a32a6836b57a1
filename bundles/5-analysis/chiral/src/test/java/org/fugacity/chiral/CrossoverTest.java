package org.fugacity.chiral;

import static org.fugacity.chiral.Lines.DEFAULTS;
import static org.fugacity.chiral.Lines.KAPPA;
import static org.fugacity.chiral.Lines.T_PC;
import static org.fugacity.chiral.Lines.find;
import static org.fugacity.chiral.Lines.pull;
import static org.fugacity.chiral.Lines.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.chiral.Lines.Shape;
import org.fugacity.lines.Status;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CrossoverTest {
    private final Lines lines = new Lines();

    private List<EnsembleResult> tanh(double from, double to, double step, double error) {
        return lines.ensembles(Shape.TANH, steps(from, to, step), error, 1);
    }

    /** A line for the equation of state goes on to a few hot points, which lie far apart and have small errors. */
    @ParameterizedTest
    @EnumSource(Definition.class)
    void farHotPointsLeaveTheTemperatureAlone(Definition definition) {
        List<EnsembleResult> near = tanh(130, 190, 7, 0.2);
        List<EnsembleResult> all = Stream.concat(
                        near.stream(), lines.ensembles(Shape.TANH, DoubleStream.of(280, 470), 1e-3, 1).stream())
                .toList();
        assertEquals(
                find(near, definition).temperature().value(),
                find(all, definition).temperature().value(),
                1e-9);
        assertEquals(T_PC, find(all, definition).temperature().value(), 3);
    }

    @ParameterizedTest
    @EnumSource(Definition.class)
    void aLineWithoutACrossoverSaysWhy(Definition definition) {
        assertEquals(
                Status.TOO_FEW_TEMPERATURES,
                find(tanh(150, 165, 10, 0.01), definition).status());
        assertEquals(
                Status.BEYOND_RANGE, find(tanh(165, 200, 5, 0.01), definition).status());
        assertEquals(
                Status.BEYOND_RANGE, find(tanh(120, 150, 5, 0.01), definition).status());
        // Noise alone looks like a peak now and then.
        long undetermined = Stream.generate(
                        () -> find(tanh(154, 159, 1, 1), definition).status())
                .limit(40)
                .filter(Status.NOT_DETERMINED::equals)
                .count();
        assertTrue(undetermined >= 36, undetermined + " of 40");
    }

    @ParameterizedTest
    @EnumSource(Definition.class)
    void exactValuesAtVeryManyTemperaturesGiveTheExactResult(Definition definition) {
        Crossover.Outcome found = find(tanh(130, 185, 0.25, 0), definition);
        assertEquals(T_PC, found.temperature().value(), 0.02);
        assertEquals(KAPPA, found.curvature().value(), 1e-5);
    }

    @Test
    void fourTemperaturesLeaveAnErrorOfInterpolation() {
        Estimate found = find(
                        lines.ensembles(Shape.SKEWED, DoubleStream.of(140, 155, 175, 190), 0.1, 1),
                        Definition.INFLECTION)
                .temperature();
        assertTrue(pull(found, Shape.SKEWED.crossover(Definition.INFLECTION)) < 1, found.toString());
        assertTrue(found.error(ErrorKind.INTERPOLATION).orElseThrow()
                > found.measured().error().orElseThrow());
    }

    /** The truth is 158 MeV. The points have errors of 0.02, and scatter by 0.1. */
    @Test
    void pointsThatScatterMoreThanTheirErrorsWidenTheResult() {
        double[] temperatures = {135, 140, 145, 151, 157, 162, 166, 171, 176};
        double[] values = {21.1723, 20.1803, 18.7711, 16.1605, 13.0942, 10.3861, 8.2074, 6.3417, 4.6972};
        Estimate found = find(
                        IntStream.range(0, values.length)
                                .mapToObj(i -> Lines.at(
                                        temperatures[i],
                                        32,
                                        new ScaledChiral(
                                                Estimate.exact(values[i]).shifted(Origin.input("row " + i), 0.02),
                                                Optional.empty(),
                                                Optional.empty(),
                                                true)))
                                .toList(),
                        Definition.INFLECTION)
                .temperature();
        assertTrue(pull(found, 158) < 1 && found.error().orElseThrow() < 2, found.toString());
    }

    @ParameterizedTest
    @EnumSource(Definition.class)
    void anErrorOfTheScaleMovesTheTemperatureAndNotTheCurvature(Definition definition) {
        var scale = new Scale(
                Optional.of("r1"),
                OptionalDouble.empty(),
                Estimate.exact(0).shifted(new Origin(ErrorKind.SCALE, "r1"), 0.01));
        Crossover.Outcome found = find(
                tanh(135, 180, 9, 0.05).stream()
                        .map(one -> one.with(Lineage.UNKNOWN.withScale(scale)))
                        .toList(),
                definition);
        assertEquals(
                0.01 * found.temperature().value(),
                found.temperature().error(ErrorKind.SCALE).orElseThrow(),
                1e-3);
        assertEquals(0, found.curvature().error(ErrorKind.SCALE).orElseThrow(), 1e-10);
    }

    @Test
    void twoVolumesHaveACrossoverEach() {
        Stream<EnsembleResult> small = tanh(140, 180, 5, 0.05).stream()
                .map(one -> Lines.at(
                        one.temperature().orElseThrow() - 4,
                        16,
                        one.scaledChiral().orElseThrow()));
        List<Row> rows = Lines.crossover(
                Stream.concat(small, tanh(140, 180, 5, 0.1).stream()).toList(), DEFAULTS);
        assertEquals(
                List.of("32x32x32", "32x32x32", "16x16x16", "16x16x16"),
                rows.stream().map(row -> row.text("line")).toList());
        rows.forEach(row -> assertEquals(
                row.text("line").startsWith("16") ? T_PC - 4 : T_PC,
                row.number("t_pc"),
                Math.min(2, 3 * row.error("t_pc")),
                row.toString()));
    }

    @Test
    void twoMassRatiosGiveTogetherWhatEachGivesAlone() {
        List<EnsembleResult> physical = withRatio(tanh(135, 180, 7, 0.1), 27);
        List<EnsembleResult> lighter = withRatio(lines.ensembles(Shape.SKEWED, steps(138, 183, 7), 0.1, 1), 80);
        List<Row> apart = Stream.of(physical, lighter)
                .flatMap(line -> Lines.crossover(line, DEFAULTS).stream())
                .toList();
        List<Row> together = Lines.crossover(
                Stream.concat(physical.stream(), lighter.stream()).toList(), DEFAULTS);
        assertEquals(4, together.size());
        for (int k = 0; k < 4; k++) {
            assertEquals(apart.get(k).number("kappa_2"), together.get(k).number("kappa_2"), 1e-12);
            assertEquals(
                    KAPPA,
                    together.get(k).number("kappa_2"),
                    3 * together.get(k).error("kappa_2"));
        }
    }

    private static List<EnsembleResult> withRatio(List<EnsembleResult> line, double ratio) {
        var lineage = new Lineage(
                Optional.empty(),
                OptionalInt.empty(),
                OptionalDouble.of(ratio),
                Optional.empty(),
                Optional.empty(),
                Scale.UNKNOWN);
        return line.stream().map(one -> one.with(lineage)).toList();
    }
}
