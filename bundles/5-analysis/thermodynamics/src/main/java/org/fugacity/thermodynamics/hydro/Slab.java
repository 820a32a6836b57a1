package org.fugacity.thermodynamics.hydro;

import static org.fugacity.thermodynamics.hydro.HydroCell.DENSITY_UNIT;
import static org.fugacity.thermodynamics.hydro.HydroCell.ENERGY_UNIT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fugacity.thermodynamics.hydro.Neos4dGrid.Axis;
import org.fugacity.thermodynamics.hydro.Neos4dGrid.Node;
import org.fugacity.thermodynamics.state.Inversion;
import org.fugacity.thermodynamics.state.Inversion.Solution;

/**
 * The cells of a {@link Neos4dGrid} at one energy, solved outwards from zero density. A cell that is no stable state is
 * filled from its inner neighbour, and so are all behind it. The grid's steps must suit cold matter, and are far finer
 * than hot matter needs. So there only a coarser grid is solved, and the cells between are interpolated linearly.
 */
final class Slab {
    /** s/n_B beyond which nothing is solved. It leaves room around all that the neutral surface solves. */
    private static final double DENSEST = NeutralSurface.DENSEST / 2;

    private static final double PRECISION = 1e-6;

    /** Nodes are left out while those that are solved lie within this share of t. */
    private static final double SOLVED_EVERY = 0.13;

    /** The truncation error costs more, and is judged at nodes that lie about this share of t apart. */
    private static final double JUDGED_EVERY = 0.2;

    private final Neos4dGrid solved;
    private final Node stride;
    private final int number;
    private final Regions regions;
    private final Inversion inversion;
    private final HydroCell[] cells;
    private final BitSet judged = new BitSet();
    private final BitSet doubted = new BitSet();

    /** @param centre the cell at zero density */
    Slab(Neos4dGrid grid, int number, Regions regions, HydroCell centre) {
        this.number = number;
        this.regions = regions;
        double spacing = SOLVED_EVERY * grid.t(number);
        stride = new Node(
                grid.b().stepsIn(spacing), grid.q().stepsIn(spacing), grid.s().stepsIn(spacing));
        solved = grid.coarser(stride);
        inversion = new Inversion(regions.pressure()::at, PRECISION);
        cells = new HydroCell[solved.slabSize()];
        cells[solved.place(new Node(0, 0, 0))] = centre;
    }

    /** Where it is filled, its potentials are not yet scaled. */
    HydroCell cell(Node node) {
        return between(
                node.s(),
                stride.s(),
                s -> between(node.q(), stride.q(), q -> between(node.b(), stride.b(), b -> state(new Node(b, q, s)))));
    }

    /** Whether the truncation error is too large at the nearest node that is judged. */
    boolean isDoubted(Node node) {
        var nearest = new Node(
                judged(solved.b(), (double) node.b() / stride.b()),
                judged(solved.q(), (double) node.q() / stride.q()),
                judged(solved.s(), (double) node.s() / stride.s()));
        int place = solved.place(nearest);
        if (!judged.get(place)) {
            judged.set(place);
            doubted.set(place, regions.truncation().doubts(state(nearest)));
        }
        return doubted.get(place);
    }

    private int judged(Axis axis, double node) {
        int apart = axis.stepsIn(JUDGED_EVERY * solved.t(number) + axis.step() / 2);
        return axis.clamp(apart * (int) Math.rint(node / apart));
    }

    private static HydroCell between(int node, int stride, IntFunction<HydroCell> atSolved) {
        int below = Math.floorDiv(node, stride);
        int rest = node - below * stride;
        HydroCell cell = atSolved.apply(below);
        return rest == 0 ? cell : cell.towards(atSolved.apply(below + 1), (double) rest / stride);
    }

    /** At a node of the coarser grid. */
    private HydroCell state(Node node) {
        int place = solved.place(node);
        if (cells[place] == null) {
            HydroCell inner = state(node.inner());
            cells[place] = inner.filled() ? inner : solve(node, inner).orElseGet(() -> inner.filling(0, 0, 0, 0));
        }
        return cells[place];
    }

    private Optional<HydroCell> solve(Node node, HydroCell inner) {
        double energy = solved.energy(number) * ENERGY_UNIT;
        double[] densities = Arrays.stream(solved.densities(number, node))
                .map(n -> n * DENSITY_UNIT)
                .toArray();
        return inversion
                .atDensities(energy, densities, guess(node, inner))
                .filter(state -> state.entropy() > DENSEST * Math.abs(densities[0]))
                .filter(regions.pressure()::isFit)
                .map(HydroCell::of);
    }

    /** Straight on from two inner cells, where both are solved. */
    private Solution guess(Node node, HydroCell inner) {
        HydroCell behind = node.distance() > 2 ? state(node.mirroredAt(node.inner())) : inner;
        HydroCell before = behind.filled() ? inner : behind;
        double[] mu = inner.muOverT();
        double[] earlier = before.muOverT();
        Arrays.setAll(mu, k -> 2 * mu[k] - earlier[k]);
        return inversion.at(inner.temperatureInMev() * inner.temperature() / before.temperature(), mu);
    }
}
