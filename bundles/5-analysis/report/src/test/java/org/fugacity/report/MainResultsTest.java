package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.Plot;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;

/** The top of the page, for an analysis that the report has never heard of. */
class MainResultsTest {
    private static final Column WIDTH = Column.of("width", "*Γ*", "MeV");

    /** The width is T/10, with a statistical error of 0.3 and a truncation error of 0.4. */
    private static RecordedRun widths() {
        RecordedRun run = new RecordedRun()
                .ensemble("cold", 160)
                .ensemble("hot", 320)
                .ensemble("fine", 200, 6, 0, RecordedRun.statistics(0.5, 8, 50, 0));
        var rows = new TableBuilder(run);
        for (EnsembleResult ensemble : run.ensembles()) {
            double width = ensemble.temperature().orElseThrow() / 10;
            for (double mu : List.of(0.0, 1.0, 2.0)) {
                rows.next(ensemble)
                        .number("mu_baryon", mu)
                        .status(mu < 2 ? Status.OK : Status.NOT_CONVERGED)
                        .estimate(
                                WIDTH,
                                Estimate.given(new Uncertain(width, 0.3), Origin.statistics(ensemble.name()))
                                        .shifted(new Origin(ErrorKind.TRUNCATION, "order"), 0.4));
            }
        }
        Table table = rows.publish("");
        run.show(Figure.of(
                        "widths",
                        new Chapter(200, "Widths"),
                        "The width.",
                        Plot.scanning(table, "mu_baryon").panels("width"))
                .leading());
        Headlines.show(run, table, "width", "mu_baryon", 2);
        return run.reported();
    }

    private static String words(RecordedRun run) {
        return run.text("report.html")
                .replaceAll("(?s)<(svg|nav).*?</\\1>", "")
                .replaceAll("</td>", " ")
                .replaceAll("<[^>]*>", "");
    }

    @Test
    void theHeadlineIsTheSoundRowOfTheFinestLatticeAndSaysWhereItHolds() {
        assertTrue(words(widths()).contains("Γ 20.00(50) MeV T = 200 MeV, μB/T = 1, 12³×6"));
    }

    @Test
    void thePageOpensWithTheNumbersAndTheMainFigureAndThenWhatLimitsThem() {
        String page = words(widths());
        List<Integer> places = Stream.of(
                        "20.00(50)",
                        "Figure 1. The width.",
                        "What limits the results",
                        "Figure 2. What each main",
                        "Rows that are not-converged",
                        "Taylor coefficients")
                .map(page::indexOf)
                .toList();
        assertFalse(places.contains(-1), places.toString());
        assertEquals(places.stream().sorted().toList(), places);
    }

    @Test
    void anErrorIsTakenApartAndItsLargestPartGetsItsRemedy() {
        RecordedRun run = widths();
        Row bar = run.drawn("error-budget", "width").get(0);
        assertEquals(9 / 25.0, bar.number("statistics_share"), 1e-12);
        assertEquals(16 / 25.0, bar.number("truncation_share"), 1e-12);
        assertTrue(words(run)
                .contains("The truncation of the series is the largest part of the error of Γ. A higher order"));
    }

    @Test
    void theAxisHasTheColumnsSymbolAndUnit() {
        assertTrue(new SvgText(widths().text("figures/widths.svg")).texts().contains("Γ [MeV]"));
    }
}
