package org.fugacity.kernels.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** The hopping term as stencils, one for each parity and precision. */
final class StencilDirac implements Dirac {
    private static final int TIME_HOP_COUNT = 4;

    private final LoopSet loops;
    private final SiteOrder order;
    private final Optional<Dirac> du0;
    private final Map<Parity, Stencil<double[]>> doubles = new EnumMap<>(Parity.class);

    /** Made on first use: dD/du0 and direct solvers never need them. */
    private final Map<Parity, Stencil<float[]>> singles = new ConcurrentHashMap<>();

    private final Map<Parity, Stencil<float[]>> singlesInTime = new ConcurrentHashMap<>();

    StencilDirac(LoopSet loops, SiteOrder order, QuarkLinks.Hops links, Optional<Dirac> du0, Team team) {
        this.loops = loops;
        this.order = order;
        this.du0 = du0;
        for (Parity parity : Parity.values()) {
            doubles.put(parity, Stencil.of(links, order, parity, team));
        }
    }

    @Override
    public Lattice lattice() {
        return order.lattice();
    }

    @Override
    public Workspace workspace(Team team) {
        return new FieldPool(loops, order, team);
    }

    @Override
    public Optional<Dirac> du0() {
        return du0;
    }

    @Override
    public double[] hop(Parity to, HalfField out, double[] a, HalfField in, double[] b, HalfField plus, double[] c) {
        if (out.precision() == Precision.DOUBLE) {
            return hop(full(to), ArrayField.of(Reals.DOUBLE, lattice(), out), a, in, b, plus, c);
        }
        Stencil<float[]> merged = singles.computeIfAbsent(to, parity -> Stencil.merged(full(parity), order));
        return hop(merged, ArrayField.of(Reals.SINGLE, lattice(), out), a, in, b, plus, c);
    }

    private <A> double[] hop(
            Stencil<A> stencil, ArrayField<A> out, double[] a, HalfField in, double[] b, HalfField plus, double[] c) {
        Sweeper<A> sweeper = out.sweeper;
        Factors<A> factors = Factors.of(sweeper.reals, a, b, c);
        A source = out.dataOf(in);
        A addend = out.dataOf(plus);
        return sweeper.sum(1, (from, to, siteAt, sumsAt) -> {
            for (int site = from; site < to; site++) {
                int slot = site * stencil.hops;
                sweeper.loops.gather(
                        sweeper.scratch,
                        siteAt,
                        stencil.links,
                        Su3.REALS * slot,
                        stencil.neighbours,
                        slot,
                        stencil.hops,
                        source);
                sweeper.loops.update(
                        out.data,
                        sweeper.at(site),
                        1,
                        factors,
                        sweeper.scratch,
                        siteAt,
                        addend,
                        sweeper.scratch,
                        sumsAt);
            }
        });
    }

    @Override
    public void addTimeHops(Parity parity, HalfField out, double[] weights, HalfField in) {
        if (out.precision() == Precision.DOUBLE) {
            addTimeHops(full(parity), ArrayField.of(Reals.DOUBLE, lattice(), out), weights, in);
        } else {
            addTimeHops(inTime(parity), ArrayField.of(Reals.SINGLE, lattice(), out), weights, in);
        }
    }

    private static <A> void addTimeHops(Stencil<A> stencil, ArrayField<A> target, double[] weights, HalfField in) {
        Sweeper<A> sweeper = target.sweeper;
        A source = target.dataOf(in);
        Factors<A> add = Factors.of(sweeper.reals, HalfField.all(1), HalfField.all(0), HalfField.all(1));
        sweeper.sum(1, (from, to, siteAt, sumsAt) -> {
            A weighted = sweeper.reals.allocate(TIME_HOP_COUNT * Su3.REALS);
            for (int site = from; site < to; site++) {
                int slot = stencil.firstInTime(site);
                for (int hop = 0; hop < TIME_HOP_COUNT; hop++) {
                    sweeper.reals.scale(
                            weighted,
                            Su3.REALS * hop,
                            weights[hop],
                            stencil.links,
                            Su3.REALS * (slot + hop),
                            Su3.REALS);
                }
                sweeper.loops.gather(
                        sweeper.scratch, siteAt, weighted, 0, stencil.neighbours, slot, TIME_HOP_COUNT, source);
                sweeper.loops.update(
                        target.data,
                        sweeper.at(site),
                        1,
                        add,
                        sweeper.scratch,
                        siteAt,
                        target.data,
                        sweeper.scratch,
                        sumsAt);
            }
        });
    }

    @Override
    public List<Overlap> timeOverlaps(Parity parity, HalfField left, HalfField in) {
        return left.precision() == Precision.DOUBLE
                ? timeOverlaps(full(parity), ArrayField.of(Reals.DOUBLE, lattice(), left), in)
                : timeOverlaps(inTime(parity), ArrayField.of(Reals.SINGLE, lattice(), left), in);
    }

    private static <A> List<Overlap> timeOverlaps(Stencil<A> stencil, ArrayField<A> bra, HalfField in) {
        Sweeper<A> sweeper = bra.sweeper;
        A source = bra.dataOf(in);
        return sweeper.overlaps(TIME_HOP_COUNT, (from, to, siteAt, sumsAt) -> {
            for (int site = from; site < to; site++) {
                for (int hop = 0; hop < TIME_HOP_COUNT; hop++) {
                    int slot = stencil.firstInTime(site) + hop;
                    sweeper.loops.gather(
                            sweeper.scratch,
                            siteAt,
                            stencil.links,
                            Su3.REALS * slot,
                            stencil.neighbours,
                            slot,
                            1,
                            source);
                    sweeper.loops.dot(
                            sweeper.scratch,
                            sumsAt + 2 * Loops.ROW * hop,
                            bra.data,
                            sweeper.at(site),
                            sweeper.scratch,
                            siteAt,
                            1);
                }
            }
        });
    }

    private Stencil<float[]> inTime(Parity parity) {
        return singlesInTime.computeIfAbsent(parity, unused -> Stencil.inTime(full(parity), order));
    }

    private Stencil<double[]> full(Parity parity) {
        return Objects.requireNonNull(doubles.get(parity));
    }
}
