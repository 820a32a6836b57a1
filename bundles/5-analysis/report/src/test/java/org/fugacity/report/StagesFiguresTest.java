package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fugacity.api.Column;
import org.fugacity.thermodynamics.figures.DenseMatterFigures;
import org.junit.jupiter.api.Test;

/** The figures of dense matter. */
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
                        DenseMatterFigures::tPrime,
                        "nt,temperature,mu_baryon,status,n_baryon,n_baryon_error",
                        "8,150,3,ok,0.5,0.1",
                        "Infinity,150,3,ok,0.6,0.1",
                        "Infinity,160,3,ok,0.7,0.1",
                        "Infinity,170,3,outside,,")
                .reported();
        assertEquals(
                List.of("mu_baryon=3 continuum 0.6", "mu_baryon=3 continuum 0.7"),
                drawn(run, "t-prime", "n_baryon", "series", "value"));
    }

    @Test
    void theTrustedRegionSpansItsDecadesAndSaysWhereItComesFrom() {
        RecordedRun run = new RecordedRun()
                .table(
                        "hydro-table",
                        (context, table) -> DenseMatterFigures.hydro(
                                context, table.with(Column.named("status"), row -> row.cell("status"))),
                        "energy,n_baryon,status,temperature,mu_baryon_mev",
                        "0.0003,0,hadron-gas,30,0",
                        "0.001,0.0005,hadron-gas,40,600",
                        "1,0.3,ok,170,420",
                        "1000,30,extrapolated,800,2000")
                .reported();
        assertEquals(
                List.of("from the hadron gas 0.001", "from the data 1", "from the approach to the ideal gas 1000"),
                drawn(run, "hydro-table", "n_baryon", "series", "energy"));
        assertTrue(
                new SvgText(run.text("figures/hydro-table.svg")).texts().containsAll(List.of("0.001", "0.1", "1000")));
    }
}
