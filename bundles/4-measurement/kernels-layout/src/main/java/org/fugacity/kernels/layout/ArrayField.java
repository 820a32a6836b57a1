package org.fugacity.kernels.layout;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.SiteValues;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** A half field as one array: site after site in {@link SiteOrder}, each as {@link Loops} describes. */
final class ArrayField<A> implements HalfField {
    private static final double[] ZEROS = HalfField.all(0);
    private static final double[] ONES = HalfField.all(1);

    /** The sites of a stretch that stays in the first-level cache between two passes. */
    private static final int STRETCH = 8;

    final Sweeper<A> sweeper;
    final A data;

    private final BlockLoops blocks;
    private final Deque<A> shelf;
    private boolean closed;

    ArrayField(Sweeper<A> sweeper, BlockLoops blocks, A data, Deque<A> shelf) {
        this.sweeper = sweeper;
        this.blocks = blocks;
        this.data = data;
        this.shelf = shelf;
    }

    /** The field behind the interface. The loops do not check their bounds, so its size is checked here. */
    @SuppressWarnings("unchecked") // the precision fixes A
    static <A> ArrayField<A> of(Reals<A> reals, Lattice lattice, HalfField field) {
        if (!(field instanceof ArrayField<?> own)
                || own.closed
                || own.precision() != reals.precision()
                || !own.lattice().equals(lattice)) {
            throw new IllegalArgumentException("expected an open field on " + lattice + " in " + reals.precision()
                    + " precision, from the same kernels");
        }
        return (ArrayField<A>) own;
    }

    /** The array of an operand like this field. */
    A dataOf(HalfField operand) {
        return of(sweeper.reals, lattice(), operand).data;
    }

    private Lattice lattice() {
        return sweeper.order.lattice();
    }

    @Override
    public Precision precision() {
        return sweeper.reals.precision();
    }

    @Override
    public void read(int halfIndex, double[] values) {
        sweeper.reals.read(data, sweeper.at(sweeper.order.position(halfIndex)), values, 0, Loops.SITE);
    }

    @Override
    public void write(int halfIndex, double[] values) {
        sweeper.reals.write(data, sweeper.at(sweeper.order.position(halfIndex)), values, 0, Loops.SITE);
    }

    @Override
    public void readSites(int from, int to, SiteValues reader) {
        double[] values = new double[REALS_PER_SITE];
        for (int site = from; site < to; site++) {
            read(site, values);
            reader.accept(site, values);
        }
    }

    @Override
    public void writeSites(int from, int to, Team team, SiteValues writer) {
        Sites.forEach(from, to, team, (site, values) -> {
            writer.accept(site, values);
            write(site, values);
        });
    }

    @Override
    public void clear() {
        sweeper.sum(
                0, (from, to, siteAt, sumsAt) -> sweeper.reals.clear(data, sweeper.at(from), Loops.SITE * (to - from)));
    }

    @Override
    public void set(double[] a, HalfField x) {
        combine(a, x, ZEROS);
    }

    @Override
    public void combine(double[] a, HalfField x, double[] b) {
        Factors<A> factors = Factors.of(sweeper.reals, a, ZEROS, b);
        if (x.precision() == precision()) {
            A source = dataOf(x);
            sweeper.sum(
                    1,
                    (from, to, siteAt, sumsAt) -> sweeper.loops.update(
                            data,
                            sweeper.at(from),
                            to - from,
                            factors,
                            source,
                            sweeper.at(from),
                            data,
                            sweeper.scratch,
                            sumsAt));
            return;
        }
        ArrayField<?> other =
                x.precision() == Precision.SINGLE ? of(Reals.SINGLE, lattice(), x) : of(Reals.DOUBLE, lattice(), x);
        sweeper.sum(1, (from, to, siteAt, sumsAt) -> {
            for (int site = from; site < to; site++) {
                sweeper.reals.convert(sweeper.scratch, siteAt, other.data, other.sweeper.at(site), Loops.SITE);
                sweeper.loops.update(
                        data, sweeper.at(site), 1, factors, sweeper.scratch, siteAt, data, sweeper.scratch, sumsAt);
            }
        });
    }

    @Override
    public double[] advance(HalfField x, double[] alpha, HalfField r, double[] beta) {
        Factors<A> step = Factors.of(sweeper.reals, alpha, ZEROS, ONES);
        Factors<A> turn = Factors.of(sweeper.reals, ONES, ZEROS, beta);
        A solution = dataOf(x);
        A residual = dataOf(r);
        double[] norms = sweeper.sum(2, (from, to, siteAt, sumsAt) -> {
            for (int site = from; site < to; site += STRETCH) {
                int at = sweeper.at(site);
                int sites = Math.min(STRETCH, to - site);
                sweeper.loops.update(solution, at, sites, step, data, at, data, sweeper.scratch, sumsAt + Loops.ROW);
                sweeper.loops.update(data, at, sites, turn, residual, at, data, sweeper.scratch, sumsAt);
            }
        });
        return Arrays.copyOf(norms, Loops.ROW);
    }

    @Override
    public Overlap dot(HalfField x) {
        A other = dataOf(x);
        return sweeper.overlaps(
                        1,
                        (from, to, siteAt, sumsAt) -> sweeper.loops.dot(
                                sweeper.scratch, sumsAt, data, sweeper.at(from), other, sweeper.at(from), to - from))
                .get(0);
    }

    @Override
    public ComplexMatrix overlaps(List<HalfField> basis) {
        return new BlockProducts(blocks, of(Reals.SINGLE, lattice(), this), basis).overlaps();
    }

    @Override
    public void addProduct(List<HalfField> basis, ComplexMatrix c) {
        new BlockProducts(blocks, of(Reals.SINGLE, lattice(), this), basis).addProduct(c);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            shelf.push(data);
        }
    }
}
