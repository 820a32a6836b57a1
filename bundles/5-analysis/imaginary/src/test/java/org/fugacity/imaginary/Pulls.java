package org.fugacity.imaginary;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.numerics.Estimate;

/** How far estimates lie from the truth, in their errors. */
final class Pulls {
    private final List<Double> pulls = new ArrayList<>();

    /** One without a value or an error counts as far off. */
    void add(Estimate estimate, double truth) {
        pulls.add(Math.abs(estimate.value() - truth) / (estimate.error().orElse(Double.NaN) + 1e-12));
    }

    int count() {
        return pulls.size();
    }

    /** At least 60% within one error, and at most 5% beyond three. */
    void assertCovered(String what) {
        String found = what + ": " + Math.round(100 * within(1)) + "% of " + count() + " within one error, "
                + Math.round(1000 * (1 - within(3))) / 10.0 + "% beyond three";
        System.out.println(found);
        assertTrue(within(1) >= 0.6 && within(3) >= 0.95, found);
    }

    double within(double errors) {
        return (double) pulls.stream().filter(pull -> pull <= errors).count() / pulls.size();
    }
}
