package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fugacity.api.Finding;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Test;

class DoubtsTest {
    private static final Statistics SOUND = RecordedRun.statistics(0.5, 8, 50, 0.1);

    /** The page's doubts, each as its title and its cases. */
    private static List<String> doubts(RecordedRun run) {
        return Pattern.compile("<div class=\"doubt\"><p><b>(.*?)\\.</b>.*?<p class=\"cases\">(.*?)</p>")
                .matcher(run.reported().text("report.html"))
                .results()
                .map(match -> match.group(1) + ": " + match.group(2))
                .toList();
    }

    private static RecordedRun with(Statistics statistics) {
        return new RecordedRun().ensemble("good", 160).ensemble("bad", 320, 4, 0.01, statistics);
    }

    @Test
    void aSoundRunHasNone() {
        assertEquals(List.of(), doubts(with(SOUND)));
    }

    @Test
    void eachWeaknessOfTheStatisticsIsNamedWithItsEnsemble() {
        assertEquals(
                List.of("Few jackknife blocks: bad (6 blocks)"), doubts(with(RecordedRun.statistics(0.5, 80, 6, 0))));
        assertEquals(List.of("Noise dominates: bad (c_20)"), doubts(with(RecordedRun.statistics(0.5, 8, 50, 0.8))));
    }

    @Test
    void roughEnsemblesComeFirstWithTheirPartnersAndThenAssumedZeros() {
        RecordedRun run = with(SOUND)
                .table("ensembles", "ensemble,independent,errors", "good,100,sound", "bad,13.8,rough", "bad-T0,,rough");
        run.ensembles().set(0, run.ensembles().get(0).with(new Caveats(Optional.empty(), Optional.of(true))));
        assertEquals(
                List.of("Rough errors: bad (14 independent), bad-T0", "Missing terms taken as zero: good"),
                doubts(run));
    }

    /** Order 4 needs 200 independent configurations, which at tau = 1 are 400. */
    @Test
    void roughOrdersComeWithTheConfigurationsThatTheyNeed() {
        assertEquals(
                List.of("Rough errors at higher orders: bad (from order 4, which needs 400 configurations)"),
                doubts(with(RecordedRun.statistics(1, 4, 50, 0))));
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
    void rowsThatAreNotOkAreCounted() {
        RecordedRun run =
                with(SOUND).table("isentropes", "ensemble,status", "good,ok", "bad,no-root", "bad,not-determined");
        assertEquals(
                List.of(
                        "Rows that are no-root: isentropes.csv (1 of 3)",
                        "Rows that are not-determined: isentropes.csv (1 of 3)"),
                doubts(run));
    }

    @Test
    void aLargeComplexPolyakovLoopIsNamedButNoiseAboutZeroIsNot() {
        RecordedRun run = with(SOUND)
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
    void theRunsOwnFindingsAreGatheredByTitleAndItsWarningsShown() {
        RecordedRun run = with(SOUND);
        run.notices().finding(new Finding("Thin ice", "Step back.", "good"));
        run.notices().finding(new Finding("Thin ice", "Step back.", "bad"));
        run.notices().warn("a < b");
        assertEquals(List.of("Thin ice: good, bad"), doubts(run));
        assertTrue(run.text("report.html").contains("<li>a &lt; b</li>"));
    }
}
