package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fugacity.api.Row;
import org.fugacity.thermodynamics.figures.EosFigures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class FiguresTest {
    private static final String EOS =
            "ensemble,temperature,mu_light,status,mu_heavy,n_heavy,delta_pressure,delta_pressure_error";

    private static final String BLUE = "rgb(0,114,178)";

    private static RecordedRun twoTemperatures() {
        return new RecordedRun().ensemble("cold", 160).ensemble("hot", 320);
    }

    @Test
    void aFiguresTableHoldsTheCoefficientsWithTheirErrors() {
        List<Row> rows = twoTemperatures().reported().drawn("c-unmixed", "c20");
        assertEquals(
                List.of("160", "320"),
                rows.stream().map(row -> row.text("temperature")).toList());
        assertEquals(0.8, rows.get(1).number("value"), 0);
        assertEquals(0.01, rows.get(1).number("error"), 1e-15);
    }

    /** Reads the drawing as a person would: where the error bars end, against the numbers on the axis. */
    @Test
    void errorBarsStandWhereTheAxisLabelsSay() {
        var svg = new SvgText(twoTemperatures().reported().text("figures/c-mixed.svg"));
        double zero = svg.tickHeight("0");
        double unit = (svg.tickHeight("−0.10") - zero) / -0.1;
        Element bar = svg.inColour("line", BLUE).get(0);
        assertEquals(-0.12, (SvgText.number(bar, "y1") - zero) / unit, 1e-4);
        assertEquals(-0.08, (SvgText.number(bar, "y2") - zero) / unit, 1e-4);
    }

    @Test
    void theStrangeDensityIsShownBeforeAndAfterTuning() {
        // n_s = c_11 x + 2 c_02 y = -0.1 x + y
        RecordedRun run = twoTemperatures()
                .table("eos", EosFigures::eos, EOS, "cold,160,0.5,not-determined,,,,", "hot,320,0.5,ok,0.05,0,0.2,0.01")
                .reported();
        List<Row> before = run.drawn("eos-strangeness", "n_heavy_before");
        assertEquals(2, before.size(), "it needs no root");
        assertEquals(-0.05, before.get(0).number("value"), 1e-15);
        List<Row> after = run.drawn("eos-strangeness", "n_heavy_after");
        assertEquals(
                List.of("hot"), after.stream().map(row -> row.text("ensemble")).toList());
        assertEquals(0, after.get(0).number("value"), 1e-15);
        assertEquals(0.01, after.get(0).number("error"), 1e-15);
    }

    @Test
    void oneTemperatureIsDrawnAgainstTheChemicalPotential() {
        RecordedRun run = new RecordedRun()
                .ensemble("hot", 320)
                .table("eos", EosFigures::eos, EOS, "hot,320,0,ok,0,0,0,0", "hot,320,0.5,ok,0.05,0,0.2,0.01")
                .reported();
        assertEquals(
                List.of("0", "0.5"),
                run.drawn("eos-changes", "delta_pressure").stream()
                        .map(row -> row.text("mu_light"))
                        .toList());
    }

    @Test
    void isentropesAreDrawnInMeVAndZeroPotentialWithTheTotalsOnly() {
        RecordedRun run = twoTemperatures()
                .table(
                        "isentropes",
                        EosFigures::isentropes,
                        "ensemble,temperature,entropy_per_baryon,status,mu_light,mu_light_error,pressure",
                        "hot,320,30,ok,0.5,0.01,4",
                        "hot,320,Infinity,ok,0,0,3")
                .reported();
        List<Row> path = run.drawn("isentropes-path", "mu_light_mev");
        assertEquals(
                List.of("160 3.2"),
                path.stream()
                        .map(row -> row.text("value") + " " + row.text("error"))
                        .toList());
        assertEquals(2, run.drawn("isentropes-eos", "pressure").size());
        assertTrue(run.text("figures/isentropes-eos.svg").contains("= ∞"));
    }

    @Test
    void aWideRangeOfTemperaturesIsLogarithmic() {
        var svg = new SvgText(new RecordedRun()
                .ensemble("cold", 150)
                .ensemble("hot", 600)
                .reported()
                .text("figures/c-mixed.svg"));
        assertEquals(svg.left("300") - svg.left("150"), svg.left("600") - svg.left("300"), 0.02);
    }

    @Test
    void latticesAreNeverJoined() {
        RecordedRun run = twoTemperatures()
                .ensemble("fine", 200, 6, 0.01, RecordedRun.statistics(0.5, 2, 50, 0))
                .reported();
        assertEquals(
                List.of("12³×4", "12³×4", "12³×6"),
                run.drawn("c-unmixed", "c20").stream()
                        .map(row -> row.text("series"))
                        .toList());
    }

    @Test
    void ensemblesWithoutTemperaturesAreDrawnByNumber() {
        RecordedRun run = new RecordedRun()
                .ensemble("a", Double.NaN)
                .ensemble("b", Double.NaN)
                .reported();
        assertEquals(
                List.of("1", "2"),
                run.drawn("c-unmixed", "c20").stream()
                        .map(row -> row.text("ensemble_number"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 3e-17, 2e-5, 7e8, 1e300})
    void anyMagnitudeGetsAReadableAxis(double c40) {
        String svg = new RecordedRun()
                .ensemble("a", 200, 4, 0.01, RecordedRun.statistics(0.5, 2, 50, 0))
                .table("gauge", "ensemble,plaquette", "a," + c40, "a," + -c40 / 3)
                .reported()
                .text("figures/history-plaquette.svg");
        List<String> ticks = new SvgText(svg)
                .texts().stream().filter(text -> text.matches("−?[\\d.]+")).toList();
        assertTrue(
                ticks.size() >= 5 && ticks.size() < 15 && ticks.stream().allMatch(tick -> tick.length() <= 6),
                ticks.toString());
    }

    @Test
    void generationIsDrawnWithItsWarmUpAndWithoutTheTuning() {
        RecordedRun run = twoTemperatures()
                .table(
                        "history",
                        "ensemble,trajectory,stream,phase,plaquette",
                        "hot,1,t,tuning,0.7",
                        "hot,1,a,warm-up,0.6",
                        "hot,2,a,production,0.5")
                .reported();
        assertEquals(
                List.of("stream=a production", "stream=a warm-up"),
                run.drawn("generation-plaquette", "plaquette").stream()
                        .map(row -> row.text("series"))
                        .toList());
    }

    @Test
    void aLongHistoryKeepsItsOutlierAndStaysSmall() {
        String[] rows = IntStream.range(0, 20_000)
                .mapToObj(k -> "cold," + (k == 7777 ? 0.9 : 0.5 + 0.01 * (k % 3)))
                .toArray(String[]::new);
        RecordedRun run =
                twoTemperatures().table("gauge", "ensemble,plaquette", rows).reported();
        assertEquals(4000, run.drawn("history-plaquette", "plaquette").size(), "the extremes of 2000 stretches");
        String svg = run.text("figures/history-plaquette.svg");
        assertTrue(svg.length() < 30_000);
        String line = new SvgText(svg).inColour("path", BLUE).get(0).getAttribute("d");
        double top = Pattern.compile("L[\\d.]+ ([\\d.]+)")
                .matcher(line)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .min()
                .orElseThrow();
        assertEquals(new SvgText(svg).tickHeight("0.90"), top, 0.02);
    }

    @Test
    void aPdfIsOneColumnWideWithItsSymbolsAsTextInAnEmbeddedFont() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(twoTemperatures().reported().files().get("figures/c-mixed.pdf"))) {
            assertEquals(246, pdf.getPage(0).getMediaBox().getWidth());
            PDResources page = pdf.getPage(0).getResources();
            PDResources resources = ((PDFormXObject)
                            page.getXObject(page.getXObjectNames().iterator().next()))
                    .getResources();
            assertTrue(resources.getFontNames().iterator().hasNext());
            for (COSName font : resources.getFontNames()) {
                assertTrue(resources.getFont(font).isEmbedded());
            }
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.contains("Stefan–Boltzmann limit") && text.contains("[MeV]"), text);
        }
    }

    @Test
    void theSameRunGivesTheSameBytesInAnyLocale() {
        RecordedRun first = twoTemperatures().reported();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            RecordedRun second = twoTemperatures().reported();
            first.files()
                    .forEach((path, bytes) ->
                            assertArrayEquals(bytes, second.files().get(path), path));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anyNameStaysTextInAWellFormedDrawing() {
        String name = "<script>&*a_{b}\u0001 漢字";
        RecordedRun run = new RecordedRun()
                .ensemble(name, 200)
                .table("gauge", "ensemble,plaquette", name + ",0.5")
                .reported();
        var svg = new SvgText(run.text("figures/history-plaquette.svg"));
        assertTrue(
                svg.texts().contains(name.replace('\u0001', '\uFFFD') + ",  T = 200 MeV"),
                svg.texts().toString());
        assertFalse(run.text("report.html").contains("<script"));
    }
}
