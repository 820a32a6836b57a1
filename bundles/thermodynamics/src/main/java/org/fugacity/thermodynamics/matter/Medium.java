package org.fugacity.thermodynamics.matter;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Powers;

/** Matter at one temperature under given conditions. Every replica goes through the root finding. */
public final class Medium {
    /** chi_ss must lie this many errors above zero for n_s = 0 to mean something. */
    private static final double DETERMINED = 3;

    private final List<Estimate> inputs;
    private final Function<double[], Branch> branch;
    private final Conditions conditions;
    private final boolean nearCentre;
    private final boolean determined;

    /**
     * Prepares to solve.
     *
     * @param inputs the terms' coefficients, as {@link Matter} takes them
     * @param nearCentre whether replicas start from the full sample's solution, for grids of many points
     */
    public Medium(List<Powers> terms, List<Estimate> inputs, Conditions conditions, boolean nearCentre) {
        var monomials = new Monomials(terms);
        this.inputs = List.copyOf(inputs);
        this.conditions = conditions;
        this.nearCentre = nearCentre;
        branch = values -> new Branch(new Matter(monomials, values), conditions);
        determined = Estimate.derive(inputs, values -> branch.apply(values).pivots()).stream()
                .allMatch(pivot -> Status.isAboveZero(pivot, DETERMINED));
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Whether the susceptibilities that fix the other potentials are known well enough. */
    public boolean isDetermined() {
        return determined;
    }

    public Outcome solve(Target target, List<Quantity> quantities) {
        if (!determined && !target.isOrigin()) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        Optional<State> centre = target.find(
                branch.apply(inputs.stream().mapToDouble(Estimate::value).toArray()));
        if (centre.isEmpty()) {
            return Outcome.failed(Status.NO_ROOT);
        }
        List<Estimate> found = Estimate.derive(inputs, values -> {
            Optional<State> state = nearCentre
                    ? target.findNear(branch.apply(values), centre.get())
                    : target.find(branch.apply(values));
            // One more output tells a replica without a root from a quantity that the input does not give.
            double[] outputs = new double[quantities.size() + 1];
            Arrays.setAll(
                    outputs,
                    k -> state.isEmpty()
                            ? Double.NaN
                            : k == quantities.size() ? 0 : quantities.get(k).of(state.get()));
            return outputs;
        });
        if (!found.get(quantities.size()).isFinite()) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        var values = new EnumMap<Quantity, Estimate>(Quantity.class);
        for (int k = 0; k < quantities.size(); k++) {
            values.put(quantities.get(k), found.get(k));
        }
        return new Outcome(Status.OK, values, centre);
    }
}
