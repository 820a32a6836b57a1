package org.fugacity.pipeline.store;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Traces;

/**
 * Everything but the links that defines a unit's numbers.
 *
 * @param theta Im mu/T of the flavour
 * @param u0 empty if the operator does not depend on it
 * @param part of the estimator; {@link Traces#MAIN} if it has only one
 * @param seed empty if the traces are exact
 */
public record Definition(
        Flavour flavour,
        double mass,
        double theta,
        String operator,
        OptionalDouble u0,
        String estimator,
        String part,
        int order,
        OptionalLong seed) {
    /** What differs from an earlier definition of the same flavour, each as "order changed from 4 to 6". */
    public List<String> changesFrom(Definition earlier) {
        var changes = new ArrayList<String>();
        compare(changes, flavour + " mass", earlier.mass, mass);
        compare(changes, flavour + " quark's imaginary mu/T", earlier.theta, theta);
        compare(changes, "operator", earlier.operator, operator);
        compare(changes, "estimator", earlier.estimator, estimator);
        compare(changes, "order", earlier.order, order);
        if (u0.isPresent() && earlier.u0.isPresent()) {
            compare(changes, "u0", earlier.u0.getAsDouble(), u0.getAsDouble());
        }
        if (seed.isPresent() && earlier.seed.isPresent()) {
            compare(changes, "seed", earlier.seed.getAsLong(), seed.getAsLong());
        }
        return changes;
    }

    private static <T> void compare(List<String> changes, String what, T before, T now) {
        if (!before.equals(now)) {
            changes.add(what + " changed from " + before + " to " + now);
        }
    }
}
