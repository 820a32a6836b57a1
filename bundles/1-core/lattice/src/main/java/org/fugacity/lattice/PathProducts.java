package org.fugacity.lattice;

import java.util.List;

/** Products of links along paths. A step is a direction mu forward, or ~mu backward. */
public final class PathProducts {
    private static final int CHUNK = 256;

    private final GaugeField field;
    private final int[][] forward = new int[4][];
    private final int[][] backward = new int[4][];

    public PathProducts(GaugeField field) {
        this.field = field;
        for (int mu = 0; mu < 4; mu++) {
            forward[mu] = field.lattice().shifts(mu, 1);
            backward[mu] = field.lattice().shifts(mu, -1);
        }
    }

    /** Multiplies the links along a path, in a scratch array of two matrices. Returns the product's offset in it. */
    public int multiply(int start, int[] path, double[] scratch) {
        int site = start;
        int at = 0;
        Su3.setIdentity(scratch, at);
        for (int step : path) {
            int to = Su3.REALS - at;
            if (step >= 0) {
                Su3.times(scratch, to, scratch, at, field.links(step), Su3.REALS * site);
                site = forward[step][site];
            } else {
                site = backward[~step][site];
                Su3.timesAdjoint(scratch, to, scratch, at, field.links(~step), Su3.REALS * site);
            }
            at = to;
        }
        return at;
    }

    /** Re tr/3 of closed paths, averaged over the paths and all sites. */
    public double meanLoop(List<int[]> loops, Team team) {
        int volume = field.lattice().volume();
        double sum = team.sum((volume + CHUNK - 1) / CHUNK, chunk -> {
            double[] scratch = new double[2 * Su3.REALS];
            double part = 0;
            for (int site = chunk * CHUNK; site < Math.min(volume, (chunk + 1) * CHUNK); site++) {
                for (int[] loop : loops) {
                    part += Su3.realTrace(scratch, multiply(site, loop, scratch));
                }
            }
            return part;
        });
        return sum / (3.0 * loops.size() * volume);
    }
}
