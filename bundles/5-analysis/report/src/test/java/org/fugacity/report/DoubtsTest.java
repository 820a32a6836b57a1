package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Test;

class DoubtsTest {
    private static final Statistics SOUND = RecordedRun.statistics(0.5, 2, 50, 0.1);

    /** The page's doubts, each as its title and its cases. */
    private static List<String> doubts(RecordedRun run) {
        return Pattern.compile("<div class=\"doubt\"><p><b>(.*?)\\.</b>.*?<p class=\"cases\">(.*?)</p>")
                .matcher(run.reported().text("report.html"))
                .results()
                .map(match -> match.group(1) + ": " + match.group(2))
                .toList();
    }

    private static RecordedRun with(double c40, Statistics statistics) {
        return new RecordedRun().ensemble("good", 160).ensemble("bad", 320, 4, c40, statistics);
    }

    @Test
    void aSoundRunHasNone() {
        assertEquals(List.of(), doubts(with(0.01, SOUND)));
    }

    @Test
    void eachWeaknessOfTheStatisticsIsNamedWithItsEnsemble() {
        assertEquals(
                List.of("Few jackknife blocks: bad (6 blocks)"),
                doubts(with(0.01, RecordedRun.statistics(0.5, 2, 6, 0))));
        assertEquals(
                List.of("Long autocorrelation: bad (τ = 3.5, blocks of 4)"),
                doubts(with(0.01, RecordedRun.statistics(3.5, 4, 50, 0))));
        assertEquals(
                List.of("Noise dominates: bad (c_20)"), doubts(with(0.01, RecordedRun.statistics(0.5, 2, 50, 0.8))));
    }

    @Test
    void roughEnsemblesComeFirstWithTheirPartnersAndThenAssumedZeros() {
        RecordedRun run = with(0.2, SOUND)
                .table(
                        "ensembles",
                        "ensemble,independent,errors,missing",
                        "good,100,sound,zero",
                        "bad,13.8,rough,unknown",
                        "bad-T0,,rough,");
        assertEquals(
                List.of(
                        "Rough errors: bad (14 independent), bad-T0",
                        "Missing terms taken as zero: good",
                        "Series not converging: bad (20%)"),
                doubts(run));
    }

    @Test
    void unknownTermsAndErrorsAreNamedAndNeverPrintedAsExact() {
        RecordedRun run = new RecordedRun()
                .tabulated(
                        "a",
                        150,
                        Map.of(
                                Powers.of(2, 0),
                                Estimate.withUnknownError(0.25, "a"),
                                Powers.of(0, 2),
                                Estimate.unknown()));
        assertEquals(List.of("Unknown errors: a", "Unknown terms: a"), doubts(run));
        assertTrue(run.text("report.html").contains("<td>0.25(?)</td><td>unknown</td>"));
    }

    @Test
    void aLargeLastOrderIsNamed() {
        assertEquals(List.of("Series not converging: bad (20%)"), doubts(with(0.2, SOUND)));
    }

    @Test
    void rowsThatAreNotOkAreCounted() {
        RecordedRun run = with(0.01, SOUND)
                .table("isentropes", "ensemble,status", "good,ok", "bad,no-root", "bad,not-determined");
        assertEquals(List.of("Points not determined: isentropes.csv (1 no-root, 1 not-determined of 3)"), doubts(run));
    }

    @Test
    void aLargeComplexPolyakovLoopIsNamedButNoiseAboutZeroIsNot() {
        RecordedRun run = with(0.01, SOUND)
                .table(
                        "gauge",
                        "ensemble,polyakov_real,polyakov_imag",
                        "good,0.01,0",
                        "good,-0.02,0.01",
                        "good,0,-0.003",
                        "good,0.03,0.01",
                        "bad,0.2,0",
                        "bad,0.21,0.01",
                        "bad,-0.1,0.17",
                        "bad,-0.1,0.18");
        assertEquals(List.of("Complex Z(3) sectors: bad (2 of 4 configurations)"), doubts(run));
    }

    @Test
    void aBorrowedCurveAndTheRunsOwnWarningsAreShown() {
        RecordedRun run = with(0.01, SOUND);
        run.pipeline = "zero-mu: {use: hotqcd}\n";
        run.notices.warn("a < b");
        assertTrue(doubts(run).get(0).startsWith("Borrowed curve"));
        assertTrue(run.text("report.html").contains("<li>a &lt; b</li>"));
    }
}
