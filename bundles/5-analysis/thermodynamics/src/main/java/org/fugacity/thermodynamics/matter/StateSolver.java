package org.fugacity.thermodynamics.matter;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** Finds states at one temperature under given conditions. Every replica goes through the root finding. */
public final class StateSolver {
    /** chi_ss must lie this many errors above zero for n_s = 0 to mean something. */
    private static final double DETERMINED = 3;

    /** Where it is fewer errors above zero at the solution, replicas pass near a fold of the branch and stray far. */
    private static final double NOT_STRAYING = 2;

    /** c_s^2 lies between 0 and 1. A larger error than that comes from replicas near a pole of it. */
    private static final double WILD_SOUND = 1;

    private final List<Estimate> inputs;
    private final Function<double[], Branch> branch;
    private final boolean nearCentre;
    private final boolean determined;

    /**
     * Prepares to solve.
     *
     * @param inputs the terms' coefficients, as {@link PressureFunction} takes them
     * @param nearCentre whether replicas start from the full sample's solution, for grids of many points
     */
    public StateSolver(List<Powers> terms, List<Estimate> inputs, Conditions conditions, boolean nearCentre) {
        var monomials = new Monomials(terms);
        this.inputs = List.copyOf(inputs);
        this.nearCentre = nearCentre;
        branch = values -> new Branch(new PressureFunction(monomials, values, List.of()), conditions);
        determined = Estimate.derive(inputs, values -> {
                    Branch replica = branch.apply(values);
                    return replica.pivots(replica.zeroDensity());
                })
                .stream()
                .allMatch(pivot -> pivot.isAboveZero(DETERMINED));
    }

    public Outcome solve(Target target, List<Quantity> quantities) {
        double[] full = inputs.stream().mapToDouble(Estimate::value).toArray();
        if (!target.isKnown(branch.apply(full))) {
            return Outcome.failed(Status.MISSING_TERMS);
        }
        if (!determined && !target.isOrigin()) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        Optional<State> centre = target.find(branch.apply(full));
        if (centre.isEmpty()) {
            return Outcome.failed(Status.NO_ROOT);
        }
        int count = quantities.size();
        List<Estimate> found = Estimate.derive(inputs, values -> {
            Team.stopIfInterrupted();
            Branch replica = branch.apply(values);
            // The quantities, then the two pivots. All are NaN on a replica without a root.
            double[] outputs = new double[count + 2];
            Arrays.fill(outputs, Double.NaN);
            (nearCentre ? target.findNear(replica, centre.get()) : target.find(replica)).ifPresent(state -> {
                IntStream.range(0, count)
                        .forEach(k -> outputs[k] = quantities.get(k).of(state));
                System.arraycopy(replica.pivots(state), 0, outputs, count, 2);
            });
            return outputs;
        });
        if (!target.isOrigin()
                && !found.subList(count, count + 2).stream()
                        .allMatch(pivot -> pivot.isFinite() && pivot.isAboveZero(NOT_STRAYING))) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        var values = new EnumMap<Quantity, Estimate>(Quantity.class);
        IntStream.range(0, count).forEach(k -> values.put(quantities.get(k), found.get(k)));
        if (values.getOrDefault(Quantity.CS2, Expansion.UNKNOWN).error().orElse(0) > WILD_SOUND) {
            if (!target.isOrigin()) {
                return Outcome.failed(Status.NOT_DETERMINED);
            }
            values.remove(Quantity.CS2);
        }
        return new Outcome(Stability.holds(centre.get()) ? Status.OK : Status.UNSTABLE, values, centre);
    }
}
