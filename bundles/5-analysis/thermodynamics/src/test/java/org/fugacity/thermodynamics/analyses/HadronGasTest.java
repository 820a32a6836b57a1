package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table goes to order 12, where the first term left out of n_B, 2^13/13!, is 4e-7 of it at mu_B/T = 2. */
class HadronGasTest {
    private static final List<EntropyPerBaryon> ISENTROPES =
            List.of(new EntropyPerBaryon(100), new EntropyPerBaryon(300));
    private static List<EnsembleResult> gas;

    @BeforeAll
    static void writeAndReadTheTable(@TempDir Path folder) throws IOException {
        List<Integer> temperatures = List.of(130, 140, 148, 160, 170);
        Path file = Files.writeString(folder.resolve("cumulants.csv"), HadronGas.table(temperatures, 12));
        gas = temperatures.stream().map(t -> Run.fromTable(file, "t" + t, 12)).toList();
    }

    @Test
    void aCollisionHasTheDirectValues() {
        for (Found row : Run.of(
                        new CollisionEos(),
                        new CollisionEos.Settings(List.of(0.5, 2.0), 0.4, Expansion.TAYLOR, Trust.USUAL),
                        gas)
                .rows()) {
            HadronGas direct = HadronGas.collision(row.get("temperature"), row.get("mu_baryon"));
            assertValues(direct, row, 2e-6);
            assertEquals(1, row.get("mu_charge") / direct.charge(), 2e-6);
            assertEquals(1, row.get("mu_strangeness") / direct.strange(), 2e-6);
            assertEquals("", row.text("pressure_error"));
        }
        for (Found row : Run.of(
                        new CollisionIsentropes(),
                        new CollisionIsentropes.Settings(ISENTROPES, 6, 0.4, Expansion.TAYLOR, Trust.USUAL),
                        gas)
                .rows()) {
            assertValues(HadronGas.isentrope(row.get("temperature"), row.get("entropy_per_baryon")), row, 2e-6);
        }
    }

    @Test
    void theSpeedOfSoundBetweenTheEnsemblesIsTheDirectOne() {
        double worst = 0;
        for (Found row : Run.of(
                        new SoundSpeed(),
                        new SoundSpeed.Settings(
                                ISENTROPES, 6, grid(130, 170, 8), Constraint.COLLISION, 0.4, Run.TAYLOR),
                        gas)
                .rows()) {
            assertValues(HadronGas.isentrope(row.get("temperature"), row.get("entropy_per_baryon")), row, 1e-5);
            double direct = HadronGas.soundSquared(row.get("temperature"), row.get("entropy_per_baryon"));
            assertEquals(direct, row.get("cs2"), row.get("cs2_spread"));
            assertEquals(0, row.get("cs2_spread"), 1e-3);
            worst = Math.max(worst, Math.abs(row.get("cs2") / direct - 1));
        }
        System.out.printf(Locale.ROOT, "c_s^2 of the hadron gas is off by %.1e at most%n", worst);
        assertEquals(0, worst, 1e-4);
    }

    /** de = T ds + (mu_B + r mu_Q) dn_B and dp = s dT + n_B (dmu_B + r dmu_Q), by central differences across an ensemble. */
    @Test
    void theGridObeysTheFirstLaw() {
        List<Found> rows = Run.of(new EosTable(), settings(grid(147.9, 148.1, 0.1), grid(249.9, 250.1, 0.1)), gas)
                .rows();
        assertEquals(9, rows.size());
        Found centre = rows.get(4);
        assertValues(HadronGas.collision(148, 250. / 148), centre, 2e-6);
        for (int offset : new int[] {1, 3}) {
            BiFunction<String, Integer, Double> change = (column, power) ->
                    inMeV(rows.get(4 + offset), column, power) - inMeV(rows.get(4 - offset), column, power);
            double heat = 148 * change.apply("entropy", 3)
                    + (250 + 0.4 * centre.get("mu_charge_mev")) * change.apply("n_baryon", 3);
            assertEquals(1, change.apply("energy", 4) / heat, 1e-5);
            double work = inMeV(centre, "entropy", 3) * change.apply("temperature", 0)
                    + inMeV(centre, "n_baryon", 3)
                            * (change.apply("mu_baryon_mev", 0) + 0.4 * change.apply("mu_charge_mev", 0));
            assertEquals(1, change.apply("pressure", 4) / work, 1e-5);
        }
    }

    @Test
    void pointsBeyondTheTrustedRangeAreMarkedAndNothingIsExtrapolated() {
        Run run = Run.of(new EosTable(), settings(grid(160, 180, 20), grid(300, 500, 200)), gas);
        assertEquals(
                List.of("ok", "beyond-range", "outside", "outside"),
                run.rows().stream().map(row -> row.text("status")).toList());
        assertEquals("", run.rows().get(2).text("pressure"));
        List<EnsembleResult> secondOrder = gas.stream()
                .map(each -> {
                    return Run.ensemble(
                            each.parameters().temperature().orElseThrow(),
                            each.coefficients().pressure().truncated(2),
                            each.coefficients().interaction().truncated(2));
                })
                .toList();
        Found row = Run.of(new EosTable(), settings(grid(160, 160, 1), grid(300, 300, 1)), secondOrder)
                .rows()
                .get(0);
        assertEquals("not-converged 0.5", row.text("status") + " " + row.text("charge_per_baryon"));
    }

    /** The baryons' pressure is cosh(mu_B/T) - 1, whose [2/2] is 6 x^2/(12 - x^2) and whose [2/4] has complex poles. */
    @Test
    void padeApproximantsAreThoseOfTheHyperbolicCosine() {
        Run run = Run.of(
                new Pade(), new Pade.Settings(List.of(2.0, 4.0), Run.BARYON_ONLY, Trust.USUAL), gas.subList(0, 1));
        double amplitude = new HadronGas(130, 2, 0, 0).baryons() / Math.sinh(2);
        List<Found> rows = run.rows();
        assertEquals(3, rows.get(0).get("delta_pressure") / amplitude, 1e-9);
        assertEquals(4.5, rows.get(0).get("n_baryon") / amplitude, 1e-9);
        assertEquals("beyond-pole", rows.get(1).text("status"));
        assertEquals(Math.cosh(4) - 1, rows.get(rows.size() - 1).get("delta_pressure") / amplitude, 1e-2);
        List<Found> poles = run.rows("-poles");
        assertEquals(Math.sqrt(12), poles.get(0).get("real"), 1e-9);
        assertEquals(Math.sqrt(30), poles.get(1).get("modulus"), 1e-9);
        assertEquals(Math.pow(240, 0.25), poles.get(2).get("modulus"), 1e-9);
        assertEquals(
                10,
                Math.pow(poles.get(2).get("real"), 2) - Math.pow(poles.get(2).get("imaginary"), 2),
                1e-8);
        for (Found row :
                Run.of(new Radius(), Run.BARYON_ONLY, gas.subList(0, 1)).rows()) {
            double n = row.get("order") - (row.text("series").equals("pressure") ? 0 : 2);
            assertEquals(Math.sqrt((n + 1) * (n + 2)), row.get("radius"), 1e-8);
        }
    }

    private static void assertValues(HadronGas direct, Found row, double tolerance) {
        assertEquals(1, row.get("pressure") / direct.pressure(), tolerance, row::toString);
        assertEquals(1, row.get("energy") / direct.energy(), tolerance, row::toString);
        assertEquals(1, row.get("entropy") / direct.entropy(), tolerance, row::toString);
        assertEquals(
                direct.baryons(), row.get("n_baryon"), tolerance * Math.abs(direct.baryons()) + 1e-15, row::toString);
    }

    private static double inMeV(Found row, String column, int power) {
        return row.get(column) * Math.pow(row.get("temperature"), power);
    }

    private static EosTable.Settings settings(Optional<Grid> temperatures, Optional<Grid> potentials) {
        return new EosTable.Settings(temperatures, potentials, Constraint.COLLISION, 0.4, Optional.empty(), Run.TAYLOR);
    }

    private static Optional<Grid> grid(double from, double to, double step) {
        return Optional.of(new Grid(Optional.of(from), Optional.of(to), Optional.of(step)));
    }
}
