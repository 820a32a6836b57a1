package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.Precision.DOUBLE;
import static org.fugacity.api.quark.Precision.SINGLE;

import org.fugacity.api.quark.CgIterations;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;

/** Queues the iterations of cg.cl, and looks at their state only after each batch. */
record DeviceIterations(Grid grid, DeviceLinks links) implements CgIterations {
    /** Even, so that every batch begins with the first of the two flags. */
    private static final int BATCH = 32;

    /** The State of cg.cl, in doubles: where the count and the first flag lie, and its length. */
    private static final int ITERATIONS = SOURCES;

    private static final int GOING = SOURCES + 1;
    private static final int STATE = 4 * SOURCES + 3;

    @Override
    public int run(Vectors vectors, double massSquared, double[] rr, double[] enough, int budget) {
        try (Buffer state = grid.memory.take((long) STATE * Double.BYTES);
                Buffer pNorms = grid.memory.take(grid.groups * Grid.SUM_BYTES)) {
            grid.launch(
                    SINGLE,
                    "cg_begin",
                    Arguments.of(state)
                            .andRows(DOUBLE, rr, enough)
                            .and(pNorms, grid.bufferOf(vectors.p(), SINGLE))
                            .and(grid.rows()));
            int queued = 0;
            double[] seen;
            do {
                Team.stopIfInterrupted();
                for (int k = 0; k < BATCH && queued < budget; k++, queued++) {
                    iterate(vectors, massSquared, state, pNorms, k % 2);
                }
                seen = grid.queue.read(state, GOING + 1);
            } while (queued < budget && seen[GOING] != 0);
            System.arraycopy(seen, 0, rr, 0, SOURCES);
            return (int) seen[ITERATIONS];
        }
    }

    private void iterate(Vectors vectors, double massSquared, Buffer state, Buffer pNorms, int flag) {
        Buffer x = grid.bufferOf(vectors.x(), SINGLE);
        Buffer r = grid.bufferOf(vectors.r(), SINGLE);
        Buffer p = grid.bufferOf(vectors.p(), SINGLE);
        Buffer odd = grid.bufferOf(vectors.odd(), SINGLE);
        Buffer norms = grid.partials;
        synchronized (grid.queue) {
            grid.launch(
                    SINGLE,
                    "cg_hop",
                    Arguments.of(state).and(flag).and(norms, odd, p).and(links.onto(Parity.ODD, SINGLE)));
            grid.queue.launch(
                    SINGLE,
                    "cg_alpha",
                    1,
                    Arguments.of(state, pNorms, norms).and(grid.groups).andReals(DOUBLE, massSquared));
            grid.launch(
                    SINGLE,
                    "cg_residual",
                    Arguments.of(state)
                            .and(flag)
                            .and(norms, r, odd, p)
                            .andReals(DOUBLE, massSquared)
                            .and(links.onto(Parity.EVEN, SINGLE)));
            grid.queue.launch(
                    SINGLE,
                    "cg_beta",
                    1,
                    Arguments.of(state).and(flag).and(norms).and(grid.groups));
            grid.launch(
                    SINGLE,
                    "cg_advance",
                    Arguments.of(state).and(flag).and(pNorms, p, x, r).and(grid.rows()));
        }
    }
}
