package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.NoSettings;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gluons and three massless quarks, given as a table of u, d, s cumulants. */
class IdealGasTest {
    private static final double PI2 = Math.PI * Math.PI;
    private static final double P0 = 19 * PI2 / 36;
    private static final double EXACT = 1e-10;
    private static List<EnsembleResult> gas;

    @BeforeAll
    static void writeAndReadTheTable(@TempDir Path folder) throws IOException {
        var text = new StringBuilder("ensemble,temperature,u,d,s,value,error,t_derivative,t_derivative_error\n");
        List<Integer> temperatures = List.of(200, 230, 300, 450);
        for (int t : temperatures) {
            for (Powers term : Powers.even(3, 6)) {
                boolean unmixed = term.exponents().contains(term.order());
                double chi = !unmixed ? 0 : new double[] {P0, 1, 6 / PI2, 0}[term.order() / 2];
                text.append("t%s,%s,%s,%s,%s,%s,0,0,0%n".formatted(t, t, term.get(0), term.get(1), term.get(2), chi));
            }
        }
        Path file = Files.writeString(folder.resolve("ideal.csv"), text);
        gas = temperatures.stream().map(t -> Run.fromTable(file, "t" + t, 6)).toList();
    }

    @Test
    void theEquationOfStateHasItsClosedForm() {
        var settings = new Eos.Settings(List.of(0.0, 0.7, -1.5), MuHeavy.parse("0.3"), Trust.USUAL);
        for (Found row : Run.of(new Eos(), settings, gas).rows()) {
            double x = row.get("mu_light");
            assertClosedForms(row, x, x, 0.3);
            assertEquals(pressure(x, x, 0.3) - P0, row.get("delta_pressure"), EXACT);
            assertEquals(0, row.get("interaction"), EXACT);
            assertEquals(2 * density(x), row.get("n_light"), EXACT);
            assertEquals(density(0.3), row.get("n_heavy"), EXACT);
        }
        for (Found row : Run.of(new Susceptibilities(), settings, gas).rows()) {
            assertEquals(2 + 6 * Math.pow(row.get("mu_light"), 2) / PI2, row.get("chi_uu"), EXACT);
            assertEquals(1 + 3 * 0.09 / PI2, row.get("chi_ss"), EXACT);
            assertEquals(0, row.get("chi_us"), EXACT);
        }
    }

    @Test
    void isentropesAreLinesOfConstantMuOverT() {
        List<Found> rows = Run.of(new Isentropes(), new Isentropes.Settings(Run.ISENTROPES, 2, Trust.USUAL), gas)
                .rows();
        assertEquals(16, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double x = rows.get(i).get("mu_light");
            assertEquals(rows.get(i % 4).get("mu_light"), x, EXACT);
            assertEquals(1 / rows.get(i).get("entropy_per_baryon"), 2 * density(x) / 3 / entropy(x, x, 0), EXACT);
            assertClosedForms(rows.get(i), x, x, 0);
        }
    }

    @Test
    void anIsentropeBeyondTheRangeHasNoRoot() {
        Found row = Run.of(
                        new Isentropes(),
                        new Isentropes.Settings(List.of(new EntropyPerBaryon(30)), 0.5, Trust.USUAL),
                        gas)
                .rows()
                .get(0);
        assertEquals("no-root", row.text("status") + row.text("mu_light"));
    }

    @Test
    void aCollisionHasNoStrangenessAndItsShareOfCharge() {
        var rows = new ArrayList<>(Run.of(
                        new CollisionEos(),
                        new CollisionEos.Settings(List.of(0.0, 1.0, 4.0), 0.4, Expansion.TAYLOR, Trust.USUAL),
                        gas)
                .rows());
        rows.addAll(Run.of(
                        new CollisionIsentropes(),
                        new CollisionIsentropes.Settings(Run.ISENTROPES, 6, 0.4, Expansion.TAYLOR, Trust.USUAL),
                        gas)
                .rows());
        for (Found row : rows) {
            double u = (row.get("mu_baryon") + 2 * row.get("mu_charge")) / 3;
            double d = (row.get("mu_baryon") - row.get("mu_charge")) / 3;
            assertEquals(d, row.get("mu_strangeness"), EXACT);
            // n_Q = 0.4 n_B means 7 u quarks to 8 d quarks.
            assertEquals(8 * density(u), 7 * density(d), EXACT);
            assertEquals((density(u) + density(d)) / 3, row.get("n_baryon"), EXACT);
            assertClosedForms(row, u, d, 0);
        }
    }

    @ParameterizedTest
    @EnumSource(Constraint.class)
    void soundTravelsAtOneOverRootThree(Constraint conditions) {
        var rows = new ArrayList<>(Run.of(
                        new SoundSpeed(),
                        new SoundSpeed.Settings(Run.ISENTROPES, 6, Optional.empty(), conditions, 0.4, Run.TAYLOR),
                        gas)
                .rows());
        rows.addAll(Run.of(
                        new EosTable(),
                        new EosTable.Settings(
                                Optional.empty(), Optional.empty(), conditions, 0.4, Optional.empty(), Run.TAYLOR),
                        gas)
                .rows());
        assertEquals(51 * (4 + 9), rows.size());
        for (Found row : rows) {
            assertEquals("ok", row.text("status"));
            assertEquals(1. / 3, row.get("cs2"), EXACT);
            assertEquals(3 * row.get("pressure"), row.get("energy"), EXACT);
        }
    }

    @Test
    void ratiosAndTheSeriesHaveTheirClosedForms() {
        Map<String, Double> ratios =
                Run.of(new Cumulants(), new NoSettings(), gas.subList(0, 1)).rows("-ratios").stream()
                        .collect(Collectors.toMap(row -> row.text("ratio"), row -> row.get("value")));
        assertEquals(2 / (3 * PI2), ratios.get("chi4B/chi2B"), EXACT);
        assertEquals(0, ratios.get("chi6B/chi2B"), EXACT);
        assertEquals(-1. / 3, ratios.get("chi11BS/chi2S"), EXACT);

        List<Found> radii = Run.of(new Radius(), Run.BARYON_ONLY, gas).rows();
        assertEquals(3 * Math.PI * Math.sqrt(2), radii.get(0).get("radius"), EXACT);
        assertEquals("inf", radii.get(1).text("radius"));

        List<Found> orders = Run.of(
                        new Convergence(),
                        new Convergence.Settings(List.of(1.0), List.of(1.0), 0.4, Run.ISENTROPES, 2, Trust.USUAL),
                        gas)
                .rows();
        assertEquals(1, orders.get(0).get("value"), EXACT);
        assertEquals(1 / (1 + 2 * PI2), orders.get(1).get("last_share"), EXACT);
        assertEquals(0, orders.get(2).get("last_share"), EXACT);
    }

    private static void assertClosedForms(Found row, double u, double d, double s) {
        assertEquals(pressure(u, d, s), row.get("pressure"), EXACT);
        assertEquals(3 * pressure(u, d, s), row.get("energy"), EXACT);
        assertEquals(entropy(u, d, s), row.get("entropy"), EXACT);
    }

    private static double pressure(double... quarks) {
        return P0
                + Arrays.stream(quarks)
                        .map(x -> x * x / 2 + Math.pow(x, 4) / (4 * PI2))
                        .sum();
    }

    private static double entropy(double... quarks) {
        return 4 * P0 + Arrays.stream(quarks).map(x -> x * x).sum();
    }

    private static double density(double x) {
        return x + x * x * x / PI2;
    }
}
