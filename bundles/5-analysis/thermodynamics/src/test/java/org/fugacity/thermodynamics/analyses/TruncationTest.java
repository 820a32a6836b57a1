package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.State;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The omitted orders are in the errors, and the errors stay useful. */
class TruncationTest {
    private static final List<Double> TEMPERATURES = List.of(130.0, 142.0, 154.0, 166.0, 178.0, 190.0, 205.0, 220.0);
    private static final List<Double> POTENTIALS = List.of(0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5);
    private static final List<Quantity> JUDGED = List.of(
            Quantity.DELTA_PRESSURE,
            Quantity.DELTA_ENERGY,
            Quantity.N_BARYON,
            Quantity.MU_STRANGENESS,
            Quantity.MU_CHARGE);
    private static final Gas GAS = Gas.of(Optional.empty());

    @ParameterizedTest
    @EnumSource(names = {"CLUSTERS", "QUASIPARTICLES"})
    void rowsThatAreOkCoverTheTruth(Model model) {
        assertStatesCovered(model);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource(names = {"REPULSION", "POLYAKOV", "MOVING_STEP", "SWITCH", "LEE_YANG"})
    void asTheyDoOnTheModelsThatShapedTheError(Model model) {
        assertStatesCovered(model);
    }

    private static void assertStatesCovered(Model model) {
        var truths = new HashMap<List<Double>, State>();

        for (Optional<Random> noise : List.of(Optional.<Random>empty(), Optional.of(new Random(1)))) {
            for (Expansion expansion : Expansion.values()) {
                var pulls = new ArrayList<Double>();
                for (int order : expansion == Expansion.TAYLOR ? List.of(2, 4, 6) : List.of(4)) {
                    var settings = new CollisionEos.Settings(POTENTIALS, 0.4, expansion, Trust.USUAL);
                    List<EnsembleResult> ensembles = TEMPERATURES.stream()
                            .map(t -> model.ensemble(t, order, noise))
                            .toList();
                    for (Found row :
                            Run.whole(new CollisionEos(), settings, ensembles).rows()) {
                        if (row.text("status").equals("ok")) {
                            State truth = truths.computeIfAbsent(
                                    List.of(row.get("temperature"), row.get("mu_baryon")),
                                    at -> model.at(at.get(0), Conditions.collision(0.4), at.get(1))
                                            .orElseThrow());
                            JUDGED.forEach(quantity -> pulls.add(pull(row, quantity, truth)));
                        }
                    }
                }
                assertCovered(pulls, noise.isPresent(), model + " " + expansion);
            }
        }
    }

    /** The cumulants take more orders than the density, and c_s^2 takes two derivatives in T. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource(Model.class)
    void soDoTheRatiosAtFreezeOutAndTheSpeedOfSound(Model model) {
        var ratios = new ArrayList<Double>();
        var sound = new ArrayList<Double>();
        List<FreezeOut.Point> points = Stream.of(142.0, 154.0, 166.0)
                .flatMap(t -> Stream.of(25.0, 75.0, 150.0, 250.0).map(mu -> new FreezeOut.Point(t, mu)))
                .toList();
        Optional<Grid> temperatures = Optional.of(new Grid(Optional.of(142.0), Optional.of(202.0), Optional.of(20.0)));
        Optional<Grid> potentials = Optional.of(new Grid(Optional.of(100.0), Optional.of(400.0), Optional.of(100.0)));
        for (int order : List.of(4, 6)) {
            List<EnsembleResult> ensembles = TEMPERATURES.stream()
                    .map(t -> model.ensemble(t, order, Optional.empty()))
                    .toList();
            for (LineScan scan : order == 4 ? List.of(Run.TAYLOR, Run.T_PRIME) : List.of(Run.TAYLOR)) {
                judge(
                        model,
                        Run.whole(new FreezeOut(), new FreezeOut.Settings(List.of(), points, 0.4, scan), ensembles),
                        ratios,
                        Quantity.R12,
                        Quantity.R31,
                        Quantity.R42);
                judge(
                        model,
                        Run.whole(
                                new EosTable(),
                                new EosTable.Settings(
                                        temperatures, potentials, Constraint.COLLISION, 0.4, Optional.empty(), scan),
                                ensembles),
                        sound,
                        Quantity.CS2);
            }
        }
        assertCovered(ratios, false, model + " ratios");
        assertCovered(sound, false, model + " c_s^2");
    }

    /** A gas cut at order 2 has half its density at mu_B/T = 2.5. */
    @Test
    void aGasLiesWithinItsErrorAtEveryOrderAndTheErrorStaysUseful() {
        var solver = new StateSolver(Matter.exact(GasPressure.of(GAS, 140)), Conditions.collision(0.4), Trust.USUAL);
        var statuses = new ArrayList<String>();
        for (int order : List.of(2, 4, 6)) {
            List<Found> rows = Run.whole(
                            new CollisionEos(),
                            new CollisionEos.Settings(List.of(1.0, 2.0, 2.5), 0.4, Expansion.TAYLOR, Trust.USUAL),
                            List.of(Run.ensemble("gas", 140, Optional.empty(), GAS.coefficients(140, order))))
                    .rows();
            for (Found row : rows) {
                State truth =
                        solver.central(Target.potential(row.get("mu_baryon"))).orElseThrow();
                assertEquals(0.65, pull(row, Quantity.N_BARYON, truth), 0.15, row::toString);
            }
            statuses.add(rows.get(0).text("status") + " " + rows.get(2).text("status"));
            assertTrue(order == 2
                    || rows.get(0).get("n_baryon_error") < 0.02 * rows.get(0).get("n_baryon"));
        }
        assertEquals(List.of("not-converged not-converged", "ok not-converged", "ok ok"), statuses);
    }

    @Test
    void aValueDoesNotDependOnWhetherItsSystematicErrorsAreShown() {
        List<EnsembleResult> ensemble = List.of(Model.POLYAKOV.ensemble(160, 4, Optional.of(new Random(2))));
        var settings = new Eos.Settings(List.of(0.8), Run.NEUTRAL, Trust.USUAL);
        Found whole =
                Run.whole(new Susceptibilities(), settings, ensemble).rows().get(0);
        Found measured =
                Run.of(new Susceptibilities(), settings, ensemble).rows().get(0);
        assertEquals(whole.get("chi_uu"), measured.get("chi_uu"));
        assertTrue(whole.get("chi_uu_error") > 2 * measured.get("chi_uu_error"));
    }

    private static void judge(Model model, Run run, List<Double> pulls, Quantity... quantities) {
        for (Found row : run.rows()) {
            if (row.text("status").equals("ok")) {
                double t = row.get("temperature");
                State truth = model.at(t, Conditions.collision(0.4), row.get("mu_baryon_mev") / t)
                        .orElseThrow();
                Stream.of(quantities).forEach(quantity -> pulls.add(pull(row, quantity, truth)));
            }
        }
    }

    private static double pull(Found row, Quantity quantity, State truth) {
        return Math.abs(row.get(quantity.toString()) - truth.get(quantity)) / row.get(quantity + "_error");
    }

    /** A pure bias cannot scatter, so without noise only the tail is judged. */
    private static void assertCovered(List<Double> pulls, boolean noisy, String what) {
        double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
        double beyond = pulls.stream().filter(pull -> !(pull <= 3)).count() / (double) pulls.size();
        String found = String.format(
                Locale.ROOT,
                "%s, %s: %d numbers, %.0f%% within one error, %.1f%% beyond three",
                what,
                noisy ? "noisy" : "exact",
                pulls.size(),
                100 * within,
                100 * beyond);
        System.out.println(found);
        assertTrue(pulls.size() >= 20 && beyond <= 0.05 && (!noisy || within >= 0.6), found);
    }
}
