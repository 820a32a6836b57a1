package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and units that change what a row means. */
class MeaningTest {
    private static final String LATTICES = """
            Nt T chi2B error
            6 140 0.10 0.001
            6 150 0.12 0.001
            6 160 0.14 0.001
            8 140 0.08 0.001
            8 150 0.11 0.001
            8 160 0.14 0.001
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "muB",
                "μB[MeV]",
                "µ_B/T",
                "muS[GeV]",
                "mu_Q/T",
                "$\\mu_S$",
                "\\hat{\\mu}_B",
                "μ̂_B",
                "\\frac{\\mu_I}{T}",
                "mu_l/T",
                "mu",
                "mu_s_MeV",
                "mu_isospin",
                "mu_strangeness_mev",
                "imaginary_charge",
                "Im(muB)/T",
                "a*mu",
                "$\\mu_\\mathrm{B}$ (MeV)",
                "chemical_potential",
                "eB[GeV^2]",
                "mu_ud",
                "muB/(pi*T)"
            })
    void onlyRowsAtZeroPotentialAreRead(String heading) throws IOException {
        String above = "T;" + heading + ";chi2B\n150;0.1;0.2\n160;0.1;0.3\n";
        assertRefused(above, "no row is at zero chemical potential");
        assertEquals(
                0.08, chi2B(series(above + "150;0;0.08\n160;0;0.1\n").get(150.)).value(), 1e-12);
    }

    @Test
    void aPotentialMayStandAboveTheTable() throws IOException {
        assertRefused("# results at mu_B/T = 2, n_S = 0\nT chi2B\n150 0.1\n", "the rows are at mu_B/T = 2");
        assertEquals(
                2,
                series("# muB = 0 MeV; good up to muB/T = 2\nT chi2B\n150 0.08\n160 0.1\n")
                        .size());
    }

    @Test
    void massesTellTheirRatioAndOneThatWaversIsOneLine() throws IOException {
        Path table = write("T am_l am_s chi2B\n150 0.002 0.054 0.1\n160 0.0019 0.052 0.12\n155 0.001 0.08 0.13\n");
        assertEquals(
                Set.of("d-m27-150", "d-m27-160", "d-m80-155"),
                new Run().entry(Run.settings(table)).keySet());
    }

    @Test
    void aRatioOfPotentialsOrADensityOfStrangenessSelectsNothing() throws IOException {
        assertEquals(
                2,
                series("T muS/muB n_s chi2B\n150 0.2 0 0.08\n160 0.25 0 0.1\n").size());
    }

    @Test
    void aTableAtAPotentialIsNoCurveAtZeroMu() {
        for (String table : List.of(
                "T[MeV] p/T⁴ e/T⁴ μB[MeV]\n150 0.82 5.6 300\n160 1.03 6.8 300\n",
                "T p/T^4 e/T^4 nB/T^3\n150 0.82 5.6 0.1\n160 1.03 6.8 0.2\n")) {
            assertTrue(assertThrows(InputException.class, () -> zeroMu(table))
                    .problem()
                    .contains("zero chemical"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nt", "N_t", "$N_\\tau$", "Nτ", "ntau"})
    void eachLatticeIsALineOfItsOwn(String heading) throws IOException {
        Map<String, EnsembleResult> found = new Run().entry(Run.settings(write(LATTICES.replace("Nt", heading))));
        assertEquals(6, found.size());
        EnsembleResult fine = found.get("d-nt8-150");
        assertEquals(OptionalInt.of(8), fine.nt());
        assertEquals(150 * 0.003, Run.chi(fine.coefficients(), true, 2, 0, 0).value(), 0.005);
    }

    @Test
    void soIsEachVolumeMassRatioAndContinuum() throws IOException {
        var run = new Run();
        Map<String, EnsembleResult> found = run.entry(Run.settings(write(
                "Nt,Ns,ml/ms,T,chi2B\n8,24,1/27,150,0.1\n8,32,1/27,150,0.11\n8,32,1/80,150,0.12\ncont,,,150,0.09\n")));
        assertEquals(
                Optional.of(new Lattice(24, 24, 24, 8)),
                found.get("d-nt8-ns24-m27-150").lattice());
        assertEquals(80, found.get("d-nt8-ns32-m80-150").massRatio().orElseThrow(), 1e-9);
        assertEquals(
                Optional.of(Lineage.CONTINUUM),
                found.get("d-cont-150").lineage().label());
    }

    @Test
    void anUnknownColumnThatSortsRowsIntoSeriesIsRefused() throws IOException {
        String table = LATTICES.replace("Nt", "set").replace("8 1", "8 1.").replaceAll("1\\.(\\d)0", "1$15");
        assertRefused(table, "the column set sorts the rows into 2 series");
        assertEquals(
                6,
                new Run()
                        .entry(TableSourceTest.settings(List.of(write(table)), Map.of("set", "line"), Missing.UNKNOWN))
                        .size());
    }

    @Test
    void twoTablesOfOneNameAreTwoLines() throws IOException {
        var run = new Run();
        Path other =
                Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("t.dat"), WideTableTest.CLEAN);
        assertNotEquals(
                run.entry(Run.settings(write(WideTableTest.CLEAN)))
                        .get("d-150")
                        .lineage()
                        .table(),
                run.entry(Run.settings(other)).get("d-150").lineage().table());
    }

    /** 54.5 MeV/fm^3 at 155 MeV is 54.5 (197.327)^3/155^4 = 0.7255. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            % T  p  e\\n# MeV  MeV/fm^3  MeV/fm^3                | 1
            T p e\\n[MeV] [GeV/fm^3] [GeV/fm^3]                  | 1e-3
            T (MeV) P (MeV fm^-3) ε (MeV fm⁻³)                   | 1
            $T$ $p\\,[\\mathrm{GeV/fm^3}]$ energy_GeV_fm3        | 1e-3
            T p[fm^-4] e[1/fm^4]                                 | 5.067730e-3
            T p[GeV^4] e[GeV^4]                                  | 7.683507e-6
            """)
    void aPressureWithAUnitIsConverted(String header, double factor) throws IOException {
        ZeroMu.Values found = zeroMu(header.replace("\\n", "\n") + "\n" + dimensionful(factor));
        assertEquals(0.7255, found.pressure().value(), 1e-4);
        assertEquals(0.7255 * (346 / 54.5 - 3), found.interaction().value(), 1e-3);
    }

    @Test
    void andOneWithoutIsRefusedByItsSizeOrItsRise() {
        Map.of(1.0, "far beyond the ideal gas", 1e-3, "not as p/T^4")
                .forEach((factor, cause) ->
                        assertTrue(assertThrows(InputException.class, () -> zeroMu("T p e\n" + dimensionful(factor)))
                                .problem()
                                .contains(cause)));
        assertRefused("T chi2B\n150 1800\n", "no matter can have");
        assertRefused("T chi2B\n150 -0.30(1)\n", "must be positive");
        assertRefused("T chi2B[MeV]\n150 0.1\n", "does not fit its quantity");
    }

    @Test
    void aUnitSurvivesARenaming() throws IOException {
        assertEquals(
                0.08,
                chi2B(series("T X[GeV^2]\n150 0.0018\n160 0.003\n", Map.of("X", "chi2B"))
                                .get(150.))
                        .value(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,X2,X4,X4_err,X2_err           | X2    | X4
            T,X2,X4,dX4,err(X2)             | X2    | X4
            T,chi4B,chi2B,dchi2B,chi4B_error | chi4B | chi2B
            T,X2,X4,chi4B_err,chiB2_err     | X2    | X4
            T,a,b,σ_b,Δa                    | 2     | 3
            """)
    void anErrorFollowsItsColumnThroughARenaming(String header, String second, String fourth) throws IOException {
        Coefficients found = series(
                        header + "\n150,0.082,0.071,0.004,0.001\n160,0.1,0.08,0.004,0.001\n",
                        Map.of(second, "chi2B", fourth, "chi4B"))
                .get(150.);
        assertEquals(0.082, chi2B(found).value(), 1e-12);
        assertEquals(0.001, chi2B(found).error().orElseThrow(), 1e-12);
        assertEquals(0.004, Run.chi(found, false, 4, 0, 0).error().orElseThrow(), 1e-12);
    }

    @Test
    void anOddCumulantMayBeTheRoundingOfZero() throws IOException {
        assertEquals(
                0.078,
                chi2B(series("T chi1B chi2B\n140 -2.1e-31 0.047\n150 1.4e-20 0.078\n")
                                .get(150.))
                        .value(),
                1e-12);
    }

    @Test
    void numbersAreReadAsPythonPrintsThem() throws IOException {
        Coefficients found = series(
                        "T chi2B chi4B\n70 (9.1+/-0.4)e-05 nan+/-nan\n80 (2.1 +/- 0.4)e-04 (2.0+/-0.7)e-04\n")
                .get(70.);
        assertEquals(9.1e-5, chi2B(found).value(), 1e-15);
        assertEquals(0.4e-5, chi2B(found).error().orElseThrow(), 1e-15);
        assertEquals(2, found.pressure().order());
    }

    @ParameterizedTest
    @CsvSource({"e/T^4, 5.0(3), 2.6", "s/T^3, 5.8(3), 2.6"})
    void energyOrEntropyStandsInForTheInteractionMeasure(String heading, String cell, double interaction)
            throws IOException {
        Coefficients found =
                new Run().named(write("T p/T^4 " + heading + " chi2B\n160 0.80(5) " + cell + " 0.1(1)\n"), "d");
        assertEquals(interaction, found.interaction().constant().value(), 1e-12);
        Estimate stated = Estimate.sum(
                List.of(found.interaction().constant(), found.pressure().constant()),
                1,
                heading.startsWith("e") ? 3 : 4);
        assertEquals(0.3, stated.error().orElseThrow(), 1e-12);
    }

    @Test
    void aTableOfTheOrderParameterNeedsNoCumulants() throws IOException {
        Map<String, String> columns =
                Map.of("2", "T", "4", "order_parameter", "5", "error", "6", "chi_M", "7", "error");
        Path table = write("6.0 138.2 0.004 2.0e+01 0.5e-01 52 5 \n6.1 153.8 0.003 1.5e+01 1.0e-01 130 7 \n");
        ScaledChiral found = new Run()
                .entry(TableSourceTest.settings(List.of(table), columns, Missing.UNKNOWN))
                .get("d-153.8")
                .scaledChiral()
                .orElseThrow();
        assertEquals(15, found.orderParameter().value());
        assertEquals(7, found.susceptibility().orElseThrow().error().orElseThrow(), 1e-12);
    }

    @Test
    void statedErrorsOfTemperaturesMoveTheLineTogether() throws IOException {
        Map<String, EnsembleResult> found = new Run().entry(Run.settings(write("T dT chi2B\n150 3 0.1\n200 4 0.2\n")));
        Estimate cold = found.get("d-150").lineage().scale().shift();
        assertEquals(0.02, cold.error(ErrorKind.SCALE).orElseThrow(), 1e-12);
        assertEquals(
                0.02 * 0.02,
                cold.covariance(found.get("d-200").lineage().scale().shift()),
                1e-12);
    }

    @Test
    void aFileThatEndsWithinItsLastNumberIsRefused() {
        assertRefused("T chi2B\n140 0.051\n150 0.082\n160 0.124\n170 0.1", "cut short");
    }

    private static String dimensionful(double f) {
        return "150 %s %s\n155 %s %s\n160 %s %s\n".formatted(42.9 * f, 267 * f, 54.5 * f, 346 * f, 68.9 * f, 442 * f);
    }

    private static Estimate chi2B(Coefficients found) {
        return Run.chi(found, false, 2, 0, 0);
    }

    private void assertRefused(String table, String cause) {
        String problem = assertThrows(InputException.class, () -> new Run().entry(Run.settings(write(table))))
                .problem();
        assertTrue(problem.contains(cause), problem);
    }

    private ZeroMu.Values zeroMu(String table) throws IOException {
        return Run.zeroMu(write(table), 155).get(0);
    }

    private SortedMap<Double, Coefficients> series(String table) throws IOException {
        return series(table, Map.of());
    }

    private SortedMap<Double, Coefficients> series(String table, Map<String, String> columns) throws IOException {
        return new Run().series(TableSourceTest.settings(List.of(write(table)), columns, Missing.UNKNOWN));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("t.dat"), text);
    }
}
