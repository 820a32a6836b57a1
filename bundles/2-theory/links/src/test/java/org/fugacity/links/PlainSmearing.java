package org.fugacity.links;

import org.fugacity.api.quark.PathWeights;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** The twin of the fat and long links, site by site. */
final class PlainSmearing {
    private static final int CHUNK = 256;

    private final GaugeField gauge;
    private final Team team;
    private final int volume;
    private final int[][] forward = new int[4][];
    private final int[][] backward = new int[4][];

    public PlainSmearing(GaugeField gauge, Team team) {
        this.gauge = gauge;
        this.team = team;
        this.volume = gauge.lattice().volume();
        for (int mu = 0; mu < 4; mu++) {
            forward[mu] = gauge.lattice().shifts(mu, 1);
            backward[mu] = gauge.lattice().shifts(mu, -1);
        }
    }

    /**
     * With S_nu the sum of the upper and lower staple around a link field, the paths nest as one U + sum_nu S_nu (three
     * U + sum_rho S_rho (five U + seven S_sigma U)), which takes 30 staples a link instead of 84.
     */
    public GaugeField fat(PathWeights weights) {
        var fat = new GaugeField(gauge.lattice());
        boolean staples = !weights.equals(new PathWeights(weights.one(), 0, 0, 0, 0));
        double[] inner = new double[Su3.REALS * volume];
        double[][] middle = new double[3][Su3.REALS * volume];
        for (int mu = 0; mu < 4; mu++) {
            scale(fat.links(mu), weights.one(), gauge.links(mu));
            if (staples) {
                addStaples(fat.links(mu), mu, weights, inner, middle);
            }
        }
        return fat;
    }

    private void addStaples(double[] fat, int mu, PathWeights weights, double[] inner, double[][] middle) {
        double[] link = gauge.links(mu);
        int[] across = {(mu + 1) % 4, (mu + 2) % 4, (mu + 3) % 4};
        for (double[] field : middle) {
            scale(field, weights.three(), link);
        }
        for (int sigma = 0; sigma < 3; sigma++) {
            scale(inner, weights.five(), link);
            addStaple(inner, weights.seven(), link, mu, across[sigma], true);
            addStaple(inner, weights.seven(), link, mu, across[sigma], false);
            for (int rho = 0; rho < 3; rho++) {
                if (rho != sigma) {
                    addStaple(middle[3 - rho - sigma], 1, inner, mu, across[rho], true);
                    addStaple(middle[3 - rho - sigma], 1, inner, mu, across[rho], false);
                }
            }
        }
        for (int nu = 0; nu < 3; nu++) {
            for (boolean upper : new boolean[] {true, false}) {
                scale(inner, 1, middle[nu]);
                addStaple(inner, weights.lepage(), link, mu, across[nu], upper);
                addStaple(fat, 1, inner, mu, across[nu], upper);
            }
        }
    }

    /** weight U_mu(x) U_mu(x + mu) U_mu(x + 2mu). */
    public GaugeField naik(double weight) {
        var naik = new GaugeField(gauge.lattice());
        for (int mu = 0; mu < 4; mu++) {
            double[] link = gauge.links(mu);
            double[] out = naik.links(mu);
            int[] next = forward[mu];
            team.forRanges(volume, CHUNK, (from, to) -> {
                double[] work = new double[2 * Su3.REALS];
                for (int site = from; site < to; site++) {
                    Su3.times(work, 0, link, Su3.REALS * site, link, Su3.REALS * next[site]);
                    Su3.times(work, Su3.REALS, work, 0, link, Su3.REALS * next[next[site]]);
                    Su3.addScaled(out, Su3.REALS * site, weight, work, Su3.REALS);
                }
            });
        }
        return naik;
    }

    /** Upper: U_nu(x) W(x + nu) U_nu(x + mu)^+. Lower: U_nu(x - nu)^+ W(x - nu) U_nu(x - nu + mu). */
    private void addStaple(double[] out, double weight, double[] w, int mu, int nu, boolean upper) {
        if (weight == 0) {
            return;
        }
        double[] side = gauge.links(nu);
        team.forRanges(volume, CHUNK, (from, to) -> {
            double[] work = new double[2 * Su3.REALS];
            for (int site = from; site < to; site++) {
                if (upper) {
                    Su3.times(work, 0, side, Su3.REALS * site, w, Su3.REALS * forward[nu][site]);
                    Su3.timesAdjoint(work, Su3.REALS, work, 0, side, Su3.REALS * forward[mu][site]);
                } else {
                    int below = backward[nu][site];
                    Su3.adjointTimes(work, 0, side, Su3.REALS * below, w, Su3.REALS * below);
                    Su3.times(work, Su3.REALS, work, 0, side, Su3.REALS * forward[mu][below]);
                }
                Su3.addScaled(out, Su3.REALS * site, weight, work, Su3.REALS);
            }
        });
    }

    private static void scale(double[] out, double weight, double[] in) {
        for (int k = 0; k < out.length; k++) {
            out[k] = weight * in[k];
        }
    }
}
