package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The figures of the continuum limit, the chiral crossover and dense matter. */
class StagesFiguresTest {
    private static List<String> drawn(RecordedRun run, String figure, String quantity, String... columns) {
        return run.drawn(figure, quantity).stream()
                .map(row -> String.join(
                        " ", List.of(columns).stream().map(row::text).toList()))
                .toList();
    }

    @Test
    void aScanShowsTheContinuumAloneAndEndsWhereTPrimeLeavesTheData() {
        RecordedRun run = new RecordedRun()
                .table(
                        "t-prime",
                        "nt,temperature,mu_baryon,status,n_baryon,n_baryon_error",
                        "8,150,3,ok,0.5,0.1",
                        "inf,150,3,ok,0.6,0.1",
                        "inf,160,3,ok,0.7,0.1",
                        "inf,170,3,outside,,")
                .reported();
        assertEquals(
                List.of("mu_baryon=3 continuum 0.6", "mu_baryon=3 continuum 0.7"),
                drawn(run, "t-prime", "n_baryon", "series", "value"));
    }

    @Test
    void theCrossoverIsDrawnAgainstTheInverseSquareOfNt() {
        RecordedRun run = new RecordedRun()
                .table(
                        "crossover",
                        "nt,definition,status,t_pc,t_pc_error",
                        "8,inflection,ok,162,1",
                        "inf,inflection,ok,156,2",
                        "4,inflection,not-determined,,")
                .reported();
        assertEquals(List.of("0 156", "0.015625 162"), drawn(run, "crossover", "t_pc", "inverse_nt2", "value"));
    }

    @Test
    void theTrustedRegionSpansItsDecadesAndSaysWhereItComesFrom() {
        RecordedRun run = new RecordedRun()
                .table(
                        "hydro-table",
                        "energy,n_baryon,status,temperature,mu_baryon_mev",
                        "0.0003,0,hadron-gas,30,0",
                        "0.001,0.0005,hadron-gas,40,600",
                        "1,0.3,ok,170,420",
                        "1000,30,extrapolated,800,2000")
                .reported();
        assertEquals(
                List.of("hadron-gas 0.001", "ok 1", "extrapolated 1000"),
                drawn(run, "hydro-table", "n_baryon", "series", "energy"));
        assertTrue(
                new SvgText(run.text("figures/hydro-table.svg")).texts().containsAll(List.of("0.001", "0.1", "1000")));
    }
}
