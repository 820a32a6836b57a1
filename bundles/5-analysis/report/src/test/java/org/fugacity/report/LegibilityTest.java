package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.source.CurveReader;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.figures.EosFigures;
import org.junit.jupiter.api.Test;

/** What a reader may conclude from a figure is so. */
class LegibilityTest {
    private static final String BLUE = "rgb(0,114,178)";
    private static final String PALE_BLUE = "rgb(128,185,217)";
    private static final String ORANGE = "rgb(213,94,0)";

    /** A table of c_11 from 130 MeV in steps of 2. */
    private static RecordedRun scan(int temperatures, DoubleUnaryOperator c11, double error) {
        var run = new RecordedRun();
        for (int t = 130; t < 130 + 2 * temperatures; t += 2) {
            run.tabulated(
                    "d-" + t,
                    t,
                    Map.of(
                            Powers.of(1, 1),
                            Estimate.given(new Uncertain(c11.applyAsDouble(t), error), Origin.input("d" + t))));
        }
        return run;
    }

    private static SvgText mixed(RecordedRun run) {
        return new SvgText(run.reported().text("figures/c-mixed.svg"));
    }

    private static long slantedLines(SvgText svg) {
        return svg.inColour("line", BLUE).stream()
                .filter(line -> SvgText.number(line, "x1") != SvgText.number(line, "x2")
                        && SvgText.number(line, "y1") != SvgText.number(line, "y2"))
                .count();
    }

    @Test
    void linesJoinATrendButNotNoise() {
        assertEquals(7, slantedLines(mixed(scan(8, t -> t, 0.5))));
        assertEquals(0, slantedLines(mixed(scan(8, t -> t % 4, 1))));
    }

    @Test
    void aHundredSmoothPointsMakeABandAndNoisyOnesStayPoints() {
        SvgText smooth = mixed(scan(100, t -> t, 5));
        assertEquals(List.of(), smooth.inColour("line", BLUE));
        assertEquals(1, smooth.bands(BLUE));
        var random = new Random(1);
        SvgText noisy = mixed(scan(100, t -> random.nextGaussian(), 1));
        assertEquals(0, slantedLines(noisy));
        assertEquals(100, noisy.circles(BLUE));
    }

    @Test
    void aWildPointIsAnArrowAtTheFrame() {
        SvgText svg = mixed(scan(8, t -> t == 134 ? 1000 : t / 100, 0.01));
        assertTrue(svg.texts().contains("1.0"), svg.texts().toString());
        assertEquals(1, svg.inColour("path", BLUE).size() - svg.circles(BLUE));
    }

    @Test
    void aValueWithAnUnknownErrorIsPaleAndTheLegendSaysSo() {
        RecordedRun run = scan(3, t -> t, 1)
                .tabulated("d-140", 140, Map.of(Powers.of(1, 1), Estimate.withUnknownError(135, "one")));
        SvgText svg = mixed(run);
        assertEquals(1, svg.circles(PALE_BLUE));
        assertTrue(svg.texts().contains("pale: the error is unknown"));
        assertEquals("", run.drawn("c-mixed", "c11").get(3).text("error"));
        assertFalse(mixed(scan(3, t -> t, 0)).texts().contains("pale: the error is unknown"));
    }

    @Test
    void anUnstablePointIsNotDrawn() {
        RecordedRun run = scan(2, t -> t, 1)
                .table(
                        "susceptibilities",
                        EosFigures::susceptibilities,
                        "ensemble,temperature,mu_light,status,chi_uu",
                        "d-130,130,1,unstable,-3",
                        "d-132,132,1,ok,2")
                .reported();
        assertEquals(List.of("2"), texts(run.drawn("susceptibilities", "chi_uu"), "value"));
    }

    @Test
    void whatHasNotConvergedIsPaleUnjoinedAndNamedSo() {
        RecordedRun run = scan(4, t -> t, 1)
                .table(
                        "susceptibilities",
                        EosFigures::susceptibilities,
                        "ensemble,temperature,mu_light,status,chi_uu,chi_uu_error",
                        "d-130,130,1,not-converged,1,0.01",
                        "d-132,132,1,not-converged,2,0.01",
                        "d-134,134,1,ok,3,0.01",
                        "d-136,136,1,ok,4,0.01")
                .reported();
        var svg = new SvgText(run.text("figures/susceptibilities.svg"));
        assertEquals(1, slantedLines(svg));
        assertEquals(0, svg.circles(PALE_BLUE));
        assertEquals(2, svg.inColour("path", PALE_BLUE).size());
        assertTrue(svg.texts().contains("series not converged"));
        assertEquals(
                List.of("not-converged", "not-converged", "ok", "ok"),
                texts(run.drawn("susceptibilities", "chi_uu"), "status"));
    }

    @Test
    void aValueOfMuKeepsItsColourWhereOthersAreMissing() {
        RecordedRun run = scan(2, t -> t, 1)
                .table(
                        "eos",
                        EosFigures::eos,
                        "ensemble,temperature,mu_light,n_heavy,n_light",
                        "d-130,130,0.2,1,1",
                        "d-130,130,0.6,1,2",
                        "d-132,132,0.6,1,2")
                .table(
                        "susceptibilities",
                        EosFigures::susceptibilities,
                        "ensemble,temperature,mu_light,chi_uu",
                        "d-130,130,0.6,1",
                        "d-132,132,0.6,2")
                .reported();
        int squares = new SvgText(run.text("figures/eos-density.svg"))
                .inColour("path", ORANGE)
                .size();
        assertEquals(2, squares);
        assertEquals(
                squares,
                new SvgText(run.text("figures/susceptibilities.svg"))
                        .inColour("path", ORANGE)
                        .size());
    }

    @Test
    void twoTablesWithoutLatticesAreNotJoined() {
        RecordedRun run = scan(2, t -> t, 1).tabulated("e-131", 131, Map.of(Powers.of(1, 1), Estimate.exact(0)));
        run.ensembles()
                .replaceAll(ensemble ->
                        ensemble.with(Lineage.UNKNOWN.withTable(ensemble.name().substring(0, 1))));
        assertEquals(List.of("d", "d", "e"), texts(run.reported().drawn("c-mixed", "c11"), "series"));
    }

    /** chi_2^B = 2 (c_20 + c_11 + c_02)/9. */
    @Test
    void theBaryonCumulantsNeedNoOtherAnalysisAndATableIsLaidOverThem() {
        var run = new RecordedRun().ensemble("cold", 160).ensemble("hot", 320);
        run.comparison.add(new CurveReader.Curve(
                "chi_BQS_200",
                OptionalDouble.empty(),
                IntStream.of(100, 200, 300, 800)
                        .mapToObj(t -> new CurveReader.Point(t, 0.3, OptionalDouble.of(0.01)))
                        .toList()));
        List<Row> rows = run.reported().drawn("baryon-cumulants", "chi2B");
        assertEquals(2 * (0.4 - 0.1 + 0.5) / 9, rows.get(0).number("value"), 1e-15);
        assertEquals(2 * Math.hypot(0.01, 0.02) / 9, rows.get(0).number("error"), 1e-15);
        assertEquals(List.of("160", "320", "200", "300"), texts(rows, "temperature"));
        assertEquals("theirs.dat", rows.get(3).text("series"));
    }

    /** Three massless flavours have chi_2^B = 1/3: the line lies a third of the way from 0 to 1. */
    @Test
    void theIdealGasStandsAtItsValue() {
        var run = new RecordedRun();
        for (int t : List.of(200, 300)) {
            run.tabulated("d" + t, t, Map.of(Powers.of(2, 0), Estimate.exact(t == 200 ? 0 : 4.5)));
        }
        var svg = new SvgText(run.reported().text("figures/baryon-cumulants.svg"));
        double line = SvgText.number(svg.inColour("line", "rgb(64,64,64)").get(0), "y1");
        assertEquals(1 / 3.0, (line - svg.tickHeight("0")) / (svg.tickHeight("1.0") - svg.tickHeight("0")), 1e-3);
    }

    @Test
    void theHadronGasIsDrawnAtLowTemperaturesOnlyAndNeverTwice() {
        assertEquals(List.of("145", "150", "155", "160", "165", "160", "320"), withGas(160, false));
        assertEquals(List.of("200", "320"), withGas(200, false));
        assertEquals(List.of("160", "320"), withGas(160, true));
    }

    private static List<String> withGas(double coldest, boolean itsOwn) {
        var run = new RecordedRun().ensemble("cold", coldest).ensemble("hot", 320);
        run.hadronGas = Optional.of((temperature, order) -> Coefficients.of(
                new Series(Basis.LIGHT_HEAVY, Map.of(Powers.of(1, 1), Estimate.exact(-0.1))),
                Series.empty(Basis.LIGHT_HEAVY)));
        if (itsOwn) {
            run.ensembles()
                    .replaceAll(one ->
                            one.name().equals("cold") ? one.with(Lineage.UNKNOWN.withLabel(Lineage.HADRON_GAS)) : one);
        }
        return texts(run.reported().drawn("c-mixed", "c11"), "temperature");
    }

    private static List<String> texts(List<Row> rows, String column) {
        return rows.stream().map(row -> row.text(column)).toList();
    }
}
