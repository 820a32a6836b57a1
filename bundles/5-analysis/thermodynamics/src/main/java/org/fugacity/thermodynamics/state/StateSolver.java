package org.fugacity.thermodynamics.state;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.Pressure;

/** Finds states at one temperature under given conditions, and judges them. Every replica goes through the root finding. */
public final class StateSolver {
    /** chi_ss must lie this many errors above zero for n_s = 0 to mean something. */
    public static final double DETERMINED = 3;

    /** Where it is fewer errors above zero at the solution, replicas pass near a fold of the branch and stray far. */
    private static final double NOT_STRAYING = 2;

    /** c_s^2 lies between 0 and 1. A larger error than that comes from replicas near a pole of it. */
    private static final double WILD_SOUND = 1;

    private final Matter matter;
    private final Pressure central;
    private final Conditions conditions;
    private final Trust trust;
    private final boolean determined;

    public StateSolver(Matter matter, Conditions conditions, Trust trust) {
        this.matter = matter;
        this.conditions = conditions;
        this.trust = trust;
        central = matter.central();
        determined = !conditions.neutral()
                || matter
                        .near(new double[Jet.POTENTIALS])
                        .derive(replica -> {
                            var branch = new Branch(replica, conditions);
                            return branch.pivots(branch.zeroDensity());
                        })
                        .stream()
                        .allMatch(pivot -> pivot.isAboveZero(DETERMINED));
    }

    /** On the full sample alone. */
    public Optional<State> central(Target target) {
        return target.find(new Branch(central, conditions));
    }

    public Outcome solve(Target target, List<Quantity> quantities) {
        if (!target.isKnown(new Branch(central, conditions))) {
            return Outcome.failed(Status.MISSING_TERMS);
        }
        if (!determined && !target.isOrigin()) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        Optional<State> centre = central(target);
        if (centre.isEmpty()) {
            return Outcome.failed(Status.NO_ROOT);
        }
        int count = quantities.size();
        List<Estimate> found = matter.near(centre.get().mu)
                .derive(pressure -> read(new Branch(pressure, conditions), target, centre.get(), quantities));
        if (!target.isOrigin()
                && !found.subList(count + 1, count + 3).stream()
                        .allMatch(pivot -> pivot.isFinite() && pivot.isAboveZero(NOT_STRAYING))) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        var values = new EnumMap<Quantity, Estimate>(Quantity.class);
        IntStream.range(0, count).forEach(k -> values.put(quantities.get(k), found.get(k)));
        if (values.getOrDefault(Quantity.CS2, Estimate.unknown())
                        .measured()
                        .error()
                        .orElse(0)
                > WILD_SOUND) {
            if (!target.isOrigin()) {
                return Outcome.failed(Status.NOT_DETERMINED);
            }
            values.remove(Quantity.CS2);
        }
        Status status = trust.doubts(found.get(count)) ? Status.NOT_CONVERGED : Status.OK;
        return new Outcome(centre.get().isStable() ? status : Status.UNSTABLE, values, centre);
    }

    /** The quantities, the density along the ray of the potentials, and the two pivots. All are NaN without a root. */
    private static double[] read(Branch replica, Target target, State centre, List<Quantity> quantities) {
        int count = quantities.size();
        double[] outputs = new double[count + 3];
        Arrays.fill(outputs, Double.NaN);
        target.findNear(replica, centre).ifPresent(state -> {
            IntStream.range(0, count).forEach(k -> outputs[k] = state.get(quantities.get(k)));
            outputs[count] = state.work();
            System.arraycopy(replica.pivots(state), 0, outputs, count + 1, 2);
        });
        return outputs;
    }
}
