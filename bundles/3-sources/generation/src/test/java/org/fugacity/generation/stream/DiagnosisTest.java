package org.fugacity.generation.stream;

import static org.fugacity.generation.stream.SyntheticStream.diagnosis;
import static org.fugacity.generation.stream.SyntheticStream.exact;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.api.source.StreamHealth.Status;
import org.fugacity.generation.stream.SyntheticStream.Noise;
import org.fugacity.generation.stream.SyntheticStream.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thresholds were chosen on normal noise with exponential and linear offsets. Each case prints what it finds. */
class DiagnosisTest {
    private static final int STREAMS = 200;
    private static final SyntheticStream SOUND = new SyntheticStream(200, 2, n -> 0, Noise.NORMAL);

    private static Outcome judge(String name, SyntheticStream stream) {
        Outcome outcome = stream.judge(STREAMS);
        System.out.println(name + ", " + stream.length() + " at tau_int " + stream.time() + ": " + outcome);
        return outcome;
    }

    @ParameterizedTest
    @CsvSource({"200, 3, NORMAL", "200, 3, HEAVY", "800, 6, HEAVY"})
    void aSoundStreamIsSeldomDoubtedAndLosesLittle(int length, double time, Noise noise) {
        Outcome outcome = judge("sound, " + noise, new SyntheticStream(length, time, n -> 0, noise));
        assertTrue(outcome.drifting() < 0.04 && outcome.tooShort() < 0.05 && outcome.skipped() < 0.04, "" + outcome);
    }

    /** Uncut, these would bias the mean by 1.0, 3.0 and 4.1 errors. */
    @ParameterizedTest
    @CsvSource({"200, 3, 3", "200, 3, 10", "800, 6, 40"})
    void aTransientIsCutUntilItsBiasIsWithinTheError(int length, double time, double decay) {
        Outcome outcome = judge(
                "decay in " + decay, new SyntheticStream(length, time, n -> 10 * Math.exp(-n / decay), Noise.HEAVY));
        assertEquals(0, outcome.bias(), 0.5);
        assertTrue(outcome.fooled() < 0.02 && outcome.drifting() + outcome.tooShort() < 0.15, "" + outcome);
    }

    /** As when a stream stays in the wrong phase for a while. Uncut, the bias would be 4.9 errors. */
    @Test
    void aMetastableStartIsCut() {
        Outcome outcome = judge("step", new SyntheticStream(400, 3, n -> n < 60 ? 4 : 0, Noise.HEAVY));
        assertEquals(0, outcome.bias(), 0.5);
        assertTrue(outcome.fooled() < 0.02 && outcome.drifting() + outcome.tooShort() < 0.15, "" + outcome);
    }

    @ParameterizedTest
    @CsvSource({"200, 3, 5", "800, 6, 3"})
    void aDriftThatDoesNotEndIsNotCalledThermalised(int length, double time, double size) {
        Outcome outcome = judge(
                "line of " + size, new SyntheticStream(length, time, n -> size * (length - n) / length, Noise.HEAVY));
        assertTrue(outcome.drifting() > 0.8 && outcome.fooled() < 0.05, "" + outcome);
    }

    @Test
    void theErrorOfADriftingStreamCoversWhatIsLeftOfTheDrift() {
        var stream = new SyntheticStream(800, 6, n -> 3.0 * (800 - n) / 800, Noise.HEAVY);
        double[] pulls = IntStream.range(0, STREAMS / 2)
                .mapToObj(seed -> stream.rows(seed, exact(0.5)))
                .flatMapToDouble(rows -> {
                    Diagnosis diagnosis = diagnosis(rows, Count.AUTO);
                    var rest = new Bins(List.of(rows.subList(diagnosis.skipped(), 800)), HistoryRow::observables);
                    double error = rest.error(0) * Math.sqrt(rest.time(0, diagnosis.excess(0)) / rest.time(0));
                    return diagnosis.health("").status() == Status.DRIFTING
                            ? DoubleStream.of(Math.abs(rest.mean(0)) / error)
                            : DoubleStream.empty();
                })
                .sorted()
                .toArray();
        System.out.println("median bias of drifting streams, in widened errors: " + pulls[pulls.length / 2]);
        assertEquals(1, pulls[pulls.length / 2], 0.4);
    }

    @Test
    void aStreamOfFewAutocorrelationTimesIsTooShort() {
        assertEquals(
                Status.TOO_SHORT,
                health(SOUND.rows(0, exact(0.5)).subList(0, 19)).status());
        assertEquals(Status.TOO_SHORT, health(List.of()).status());
        Outcome outcome = judge("slow", new SyntheticStream(200, 40, n -> 0, Noise.NORMAL));
        assertTrue(outcome.tooShort() + outcome.drifting() > 0.9, "" + outcome);
    }

    private static StreamHealth health(List<HistoryRow> rows) {
        return diagnosis(rows, Count.AUTO).health("");
    }

    @Test
    void aCutByHandIsTakenAsItIsAndStillJudged() {
        List<HistoryRow> rows = new SyntheticStream(400, 1, n -> n < 60 ? 6 : 0, Noise.NORMAL).rows(0, exact(0.5));
        Diagnosis early = diagnosis(rows, Count.of(10));
        assertEquals(10, early.skipped());
        assertEquals(Status.DRIFTING, early.health("").status());
        assertTrue(early.warnings().get(0).contains("raise skip"));
        assertEquals(
                Status.THERMALISED, diagnosis(rows, Count.of(60)).health("").status());
    }

    /** Normal errors of width s are accepted at the rate erfc(s/sqrt 8). Each tolerance is four errors. */
    @Test
    void aLongStreamIsJudgedInBins() {
        StreamHealth health = health(new SyntheticStream(100_000, 8, n -> 0, Noise.NORMAL).rows(0, exact(0.507)));
        assertEquals(8, health.tauInt(), 1.6);
        assertEquals(0.8, health.acceptance(), 0.005);
        double error = Math.sqrt(Math.expm1(0.507 * 0.507) / (100_000 - health.skipped()));
        assertEquals(error, health.expMinusDeltaHError(), 0.15 * error);
        assertEquals(1, health.expMinusDeltaH(), 4 * error);
    }

    private static double warnedOfEnergy(ToDoubleFunction<SplittableRandom> deltaH) {
        double share = IntStream.range(0, STREAMS)
                        .mapToObj(seed -> diagnosis(SOUND.rows(seed, deltaH), Count.of(0)))
                        .filter(one -> one.warnings().stream().anyMatch(warning -> warning.contains("exp(-dH)")))
                        .count()
                / (double) STREAMS;
        System.out.println("warned of <exp(-dH)>: " + share);
        return share;
    }

    /** A spike's mirror image has the weight e^-30, and is never seen. */
    @Test
    void energyErrorsOfAnExactAlgorithmPassWithSpikesToo() {
        assertTrue(warnedOfEnergy(exact(0.5)) < 0.015);
        assertTrue(warnedOfEnergy(exact(1.5)) < 0.015);
        assertTrue(warnedOfEnergy(
                        random -> random.nextDouble() < 0.2 ? 30 : exact(0.5).applyAsDouble(random))
                < 0.015);
    }

    /** Here the mean of exp(-dH) is 0.78 or 1.28, which is six errors from 1. */
    @ParameterizedTest
    @CsvSource({"0.25", "-0.25"})
    void energyErrorsThatAreOutOfBalanceAreWarnedOf(double shift) {
        assertTrue(warnedOfEnergy(random -> shift + exact(0.5).applyAsDouble(random)) > 0.95);
    }
}
