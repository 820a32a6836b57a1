package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;

class NeutralityTest {
    /** n_s = y - y^3/3 - x has three roots up to x = 2/3, where the one from the origin ends, and one far away after. */
    @Test
    void theRootFromTheOriginIsFollowedAndEndsAtItsFold() {
        List<Found> rows = eos(Estimate.exact(-1), 0.3, 0.666, 0.667, 1.5);
        for (Found row : rows.subList(0, 2)) {
            assertEquals(2 * Math.sin(Math.asin(1.5 * row.get("mu_light")) / 3), row.get("mu_heavy"), 1e-10);
        }
        assertEquals(
                "no-root no-root",
                rows.get(2).text("status") + " " + rows.get(3).text("status"));
    }

    @Test
    void aReplicaWithoutARootMakesThePointNotDetermined() {
        List<Found> rows = eos(Estimate.given(new Uncertain(-1, 0.2), Origin.input("c_11")), 0.5, 0.6);
        assertEquals(
                "ok not-determined",
                rows.get(0).text("status") + " " + rows.get(1).text("status"));
    }

    /** At x = 0.555 one replica is at c_11 x = -0.666, just before its fold, where chi_ss is 0.06 and not 0.6. */
    @Test
    void replicasThatStrayTowardsAFoldMakeThePointNotDetermined() {
        var mixed =
                new Estimate(-1, Map.of(Origin.statistics("blocks"), new double[] {-1.2, -0.95, -0.95, -0.95, -0.95}));
        assertEquals(
                List.of("ok", "not-determined"),
                eos(mixed, 0.3, 0.555).stream().map(row -> row.text("status")).toList());
    }

    @Test
    void whatTheInputDoesNotGiveIsEmpty() {
        Found row = eos(Estimate.exact(-1), 0.3).get(0);
        assertEquals(
                "",
                Stream.of("pressure", "pressure_error", "delta_interaction", "delta_energy_error", "entropy")
                        .map(row::text)
                        .collect(Collectors.joining()));
        assertEquals(0, row.get("delta_pressure_error"));
    }

    @Test
    void anUnknownErrorSpreadsOnlyToWhatDependsOnIt() {
        var c = Map.of(
                Powers.of(0, 0),
                Estimate.withUnknownError(1, "c_00"),
                Powers.of(2, 0),
                Estimate.given(new Uncertain(1, 0.1), Origin.input("c_20")),
                Powers.of(0, 2),
                Estimate.exact(0.5));
        Found row = Run.of(
                        new Eos(),
                        new Eos.Settings(List.of(1.0), Run.NEUTRAL, Trust.USUAL),
                        List.of(Run.ensemble(200, c, Map.of())))
                .rows()
                .get(0);
        assertEquals(0.1, row.get("delta_pressure_error"), 1e-14);
        assertEquals("", row.text("pressure_error"));
    }

    private static List<Found> eos(Estimate mixed, Double... muLight) {
        var c = Map.of(
                Powers.of(2, 0),
                Estimate.exact(1),
                Powers.of(1, 1),
                mixed,
                Powers.of(0, 2),
                Estimate.exact(0.5),
                Powers.of(0, 4),
                Estimate.exact(-1. / 12));
        return Run.of(
                        new Eos(),
                        new Eos.Settings(List.of(muLight), Run.NEUTRAL, Trust.USUAL),
                        List.of(Run.ensemble(200, c, Map.of())))
                .rows();
    }
}
