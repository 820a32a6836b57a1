package org.fugacity.recorded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScreeningTest {
    private static final Lattice LATTICE = new Lattice(8, 8, 8, 4);
    private static final double WIDTH = 0.14 / Math.sqrt(LATTICE.volume());
    private static final List<Integer> LENGTHS = List.of(2, 4, 8, 16, 50, 200);

    private final Random random = new Random(1);

    /** What the chain is the history of. */
    private enum Kind {
        PLAQUETTE,
        TRACE,
        ODD_TRACE
    }

    @ParameterizedTest
    @EnumSource(Chains.class)
    void soundEnsemblesAreSeldomRefused(Chains chain) {
        for (Kind kind : Kind.values()) {
            double rate = LENGTHS.stream()
                    .mapToDouble(length -> refused(kind, chain, 1, length, 0, 0, 60))
                    .average()
                    .orElseThrow();
            assertTrue(rate < 0.02, kind + ": " + rate);
        }
    }

    @Test
    void aJumpIsFoundBetweenStreamsWithinOneAndInOneStrayFile() {
        for (int shifted : List.of(1, 4, 10)) {
            assertTrue(refused(Kind.PLAQUETTE, Chains.INDEPENDENT, 1, 20, 9, shifted, 50) > 0.9);
        }
        assertEquals(1, refused(Kind.TRACE, Chains.INDEPENDENT, 1, 40, 16, 20, 50));
        assertTrue(refused(Kind.ODD_TRACE, Chains.INDEPENDENT, 1, 100, 3, 100, 50) > 0.9);
    }

    @Test
    void threeCouplingsDoNotHideEachOtherInWhateverOrder() {
        for (IntUnaryOperator coupling : List.<IntUnaryOperator>of(c -> c / 10, c -> c % 3)) {
            List<Measurement> mixed = IntStream.range(0, 30)
                    .mapToObj(c ->
                            measurement(Kind.PLAQUETTE, "a", c, 9 * coupling.applyAsInt(c) + random.nextGaussian()))
                    .toList();
            assertThrows(InputException.class, () -> Screening.require(LATTICE, ImaginaryMu.ZERO, mixed));
        }
    }

    @Test
    void aQuarkNumberIsSoundInAnotherSectorOfThePolyakovLoop() {
        Function<Double, List<Measurement>> withSecondDerivative = second -> IntStream.range(0, 50)
                .mapToObj(c -> {
                    Traces traces = traces(20 + random.nextGaussian(), second, Double.NaN);
                    return new Measurement("c" + c, "a", Optional.empty(), traces, traces);
                })
                .toList();
        Screening.require(LATTICE, ImaginaryMu.ZERO, withSecondDerivative.apply(-30.0));
        String problem = assertThrows(
                        InputException.class,
                        () -> Screening.require(LATTICE, ImaginaryMu.ZERO, withSecondDerivative.apply(90.0)))
                .problem();
        assertTrue(problem.contains("not made at zero chemical potential"), problem);
    }

    /** Prints the rates of false alarms, and the least shifts that are caught nine times in ten. Plaquettes wider than any seen are only printed. */
    @Test
    @Tag("long")
    void falseAlarmsAndLeastShifts() {
        random.setSeed(2);
        for (Kind kind : Kind.values()) {
            for (Chains chain : Chains.values()) {
                for (double width : kind == Kind.PLAQUETTE ? List.of(1.0, 1.5) : List.of(1.0)) {
                    List<Double> rates = LENGTHS.stream()
                            .map(length -> refused(kind, chain, width, length, 0, 0, 2000))
                            .toList();
                    System.out.println(kind + " " + chain + " x" + width + ": " + rates);
                    assertTrue(width > 1 || Collections.max(rates) < 0.05);
                }
            }
            for (int length : List.of(8, 20, 200)) {
                for (int shifted : kind == Kind.ODD_TRACE ? List.of(length) : List.of(1, length / 2)) {
                    OptionalDouble least = DoubleStream.iterate(0.5, shift -> shift < 40, shift -> shift + 0.5)
                            .filter(shift -> refused(kind, Chains.INDEPENDENT, 1, length, shift, shifted, 100) >= 0.9)
                            .findFirst();
                    System.out.println(kind + ", " + shifted + " of " + length + ": " + least);
                }
            }
        }
    }

    /** The share of ensembles that are refused, if their last few configurations are shifted. Every other one has two streams. */
    private double refused(Kind kind, Chains chain, double width, int length, double shift, int shifted, int trials) {
        int count = 0;
        for (int trial = 0; trial < trials; trial++) {
            int streamLength = trial % 2 == 0 ? length : length / 2;
            var measurements = new ArrayList<Measurement>();
            while (measurements.size() < length) {
                String stream = "s" + measurements.size();
                for (double value : chain.draw(streamLength, random)) {
                    int c = measurements.size();
                    measurements.add(measurement(kind, stream, c, width * value + (c < length - shifted ? 0 : shift)));
                }
            }
            try {
                Screening.require(LATTICE, ImaginaryMu.ZERO, measurements);
            } catch (InputException e) {
                count++;
            }
        }
        return (double) count / trials;
    }

    private static Measurement measurement(Kind kind, String stream, int number, double value) {
        Traces traces = traces(kind == Kind.ODD_TRACE ? value : 0, 1, kind == Kind.TRACE ? value : Double.NaN);
        Optional<GaugeLoops> loops = Optional.of(new GaugeLoops(0.5 + WIDTH * value, 0.3, 0.3, 0.1, 0));
        return new Measurement("c" + number, stream, loops.filter(unused -> kind == Kind.PLAQUETTE), traces, traces);
    }

    private static Traces traces(double first, double second, double condensate) {
        double[] known = new double[Observable.count(2)];
        known[Observable.LNDET.index(1)] = first;
        known[Observable.LNDET.index(2)] = second;
        known[Observable.TRINV.index(0)] = condensate;
        return new Traces(2, known, List.of());
    }
}
