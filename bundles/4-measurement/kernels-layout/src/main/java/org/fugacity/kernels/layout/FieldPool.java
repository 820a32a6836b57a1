package org.fugacity.kernels.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** A workspace that hands out the field closed last, which is the likeliest to be in cache. */
final class FieldPool implements Workspace {
    private final BlockLoops blocks;
    private final Shelf<float[]> singles;
    private final Shelf<double[]> doubles;

    FieldPool(LoopSet loops, SiteOrder order, Team team) {
        this.blocks = loops.blocks();
        this.singles = new Shelf<>(new Sweeper<>(Reals.SINGLE, loops.singles(), order, team), new ArrayDeque<>());
        this.doubles = new Shelf<>(new Sweeper<>(Reals.DOUBLE, loops.doubles(), order, team), new ArrayDeque<>());
    }

    @Override
    public Lattice lattice() {
        return singles.sweeper().order.lattice();
    }

    @Override
    public Team team() {
        return singles.sweeper().team;
    }

    @Override
    public HalfField take(Precision precision) {
        return precision == Precision.SINGLE ? singles.take(blocks) : doubles.take(blocks);
    }

    private record Shelf<A>(Sweeper<A> sweeper, Deque<A> free) {
        HalfField take(BlockLoops blocks) {
            A data = free.isEmpty() ? sweeper.reals.allocate(Loops.SITE * sweeper.order.sites()) : free.pop();
            return new ArrayField<>(sweeper, blocks, data, free);
        }
    }
}
