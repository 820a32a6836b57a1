package org.fugacity.kernels.layout;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.quark.Overlap;
import org.fugacity.lattice.Team;

/** Runs a loop over the sites on a workspace's team, chunk by chunk, and adds the chunks' sums in order in double precision. */
final class Sweeper<A> {
    private static final int MOST_SUM_ROWS = 8;
    private static final int SLOT = Loops.SITE + MOST_SUM_ROWS * Loops.ROW;

    final Reals<A> reals;
    final Loops<A> loops;
    final SiteOrder order;
    final Team team;

    /** For each chunk, one site and the rows of its sums. */
    final A scratch;

    private final int start;

    /** The consecutive chunks that a thread takes: many, since neighbouring chunks read the same sites. */
    private final int run;

    /** Works on the sites {@code from} to {@code to} - 1, with a scratch site and cleared rows for sums. */
    @FunctionalInterface
    interface Chunk {
        void run(int from, int to, int siteAt, int sumsAt);
    }

    Sweeper(Reals<A> reals, Loops<A> loops, SiteOrder order, Team team) {
        this.reals = reals;
        this.loops = loops;
        this.order = order;
        this.team = team;
        this.start = reals.start();
        int runs = team.size() * Math.max(1, Math.min(8, order.chunks() / (64 * team.size())));
        this.run = (order.chunks() + runs - 1) / runs;
        this.scratch = reals.allocate(SLOT * order.chunks());
    }

    /** The offset of a site in a field. */
    int at(int position) {
        return start + Loops.SITE * position;
    }

    /** Runs the body and returns so many rows of sums. */
    double[] sum(int rows, Chunk body) {
        int length = rows * Loops.ROW;
        team.forRanges(order.chunks(), run, (first, last) -> {
            for (int chunk = first; chunk < last; chunk++) {
                int siteAt = start + SLOT * chunk;
                reals.clear(scratch, siteAt + Loops.SITE, length);
                body.run(
                        chunk * SiteOrder.CHUNK,
                        Math.min(order.sites(), (chunk + 1) * SiteOrder.CHUNK),
                        siteAt,
                        siteAt + Loops.SITE);
            }
        });
        double[] total = new double[length];
        double[] part = new double[length];
        for (int chunk = 0; chunk < order.chunks(); chunk++) {
            reals.read(scratch, start + SLOT * chunk + Loops.SITE, part, 0, length);
            for (int k = 0; k < length; k++) {
                total[k] += part[k];
            }
        }
        return total;
    }

    /** {@link #sum} for complex sums, each a real and an imaginary row. */
    List<Overlap> overlaps(int count, Chunk body) {
        double[] sums = sum(2 * count, body);
        var overlaps = new ArrayList<Overlap>();
        for (int at = 0; at < sums.length; at += 2 * Loops.ROW) {
            var overlap = new Overlap();
            System.arraycopy(sums, at, overlap.real(), 0, Loops.ROW);
            System.arraycopy(sums, at + Loops.ROW, overlap.imaginary(), 0, Loops.ROW);
            overlaps.add(overlap);
        }
        return overlaps;
    }
}
