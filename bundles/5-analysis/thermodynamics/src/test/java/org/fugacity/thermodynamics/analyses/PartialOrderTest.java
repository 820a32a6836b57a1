package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;

/** A scan in imaginary mu_B, measured to order 4, gives order 6 but for the terms beyond order 4 in mu_Q and mu_S. */
class PartialOrderTest {
    private static final EnsembleResult WHOLE = Model.CLUSTERS.ensemble(154, 6, Optional.empty());

    @Test
    void theTermsThatAScanLacksAreATruncationError() {
        Found whole = collision(term -> true);
        Found scan = collision(term -> term.get(1) + term.get(2) <= 4);
        for (String column : List.of("n_baryon", "mu_strangeness", "delta_energy")) {
            double error = scan.get(column + "_error");
            double added = Math.sqrt(Math.abs(error * error - Math.pow(whole.get(column + "_error"), 2)));
            assertEquals(whole.get(column), scan.get(column), 2 * added, column);
        }
        assertTrue(scan.get("n_baryon_error")
                < collision(term -> term.order() <= 4).get("n_baryon_error") / 2);
    }

    @Test
    void anyOtherGapStillLeavesResultsEmpty() {
        assertEquals(
                "missing-terms",
                collision(term -> !term.equals(Powers.of(0, 0, 6))).text("status"));
        assertEquals(
                "missing-terms",
                collision(term -> term.get(2) <= 4 && !term.equals(Powers.of(5, 0, 1)))
                        .text("status"));
    }

    private static Found collision(Predicate<Powers> known) {
        Coefficients all = WHOLE.coefficients();
        EnsembleResult partial = WHOLE.with(
                Coefficients.of(only(all.pressure(Basis.CHARGES), known), only(all.interaction(Basis.CHARGES), known)));
        var settings = new CollisionEos.Settings(List.of(2.0), 0.4, Expansion.TAYLOR, Trust.USUAL);
        return Run.whole(new CollisionEos(), settings, List.of(partial)).rows().get(0);
    }

    /** To the highest order that has a known term. */
    private static Series only(Series series, Predicate<Powers> known) {
        var terms = new TreeMap<>(series.truncated(series.only(known).order()));
        terms.replaceAll((powers, term) -> known.test(powers) ? term : Estimate.unknown());
        return new Series(Basis.CHARGES, terms);
    }
}
