package org.fugacity.kernels.layout;

import java.util.ArrayList;
import java.util.Arrays;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/**
 * D/2 onto the sites of one parity: for each site in storage order, its links and the offsets of its neighbours. Phases,
 * boundary signs and adjoints are in the links, which the hop thus reads once, in order.
 */
final class Stencil<A> {
    /** Hop 4 mu + i goes along mu by the i-th of {@link Dirac#TIME_HOPS}, so that the last four are those in time. */
    static final int ALL_HOPS = 16;

    final int hops;
    final A links;
    final int[] neighbours;

    private Stencil(Reals<A> reals, int sites, int hops) {
        this.hops = hops;
        this.links = reals.allocate(sites * hops * Su3.REALS);
        this.neighbours = new int[sites * hops];
    }

    /** All 16 hops, in double precision. */
    static Stencil<double[]> of(QuarkLinks.Hops source, SiteOrder order, Parity parity, Team team) {
        var stencil = new Stencil<>(Reals.DOUBLE, order.sites(), ALL_HOPS);
        Lattice lattice = order.lattice();
        team.forRanges(order.sites(), SiteOrder.CHUNK, (from, to) -> {
            for (int position = from; position < to; position++) {
                int site = order.site(parity, position);
                for (int hop = 0; hop < ALL_HOPS; hop++) {
                    int mu = hop / 4;
                    int steps = steps(hop);
                    int neighbour = lattice.shift(site, mu, steps);
                    boolean wrapsInTime = mu == Lattice.TIME
                            && Math.floorDiv(lattice.coordinate(site, mu) + steps, lattice.nt()) != 0;
                    double weight = (wrapsInTime ? -0.5 : 0.5) * lattice.phase(site, mu);
                    double[] link = (Math.abs(steps) == 1 ? source.fat() : source.naik()).links(mu);
                    int slot = position * ALL_HOPS + hop;
                    stencil.neighbours[slot] = Reals.DOUBLE.start() + Loops.SITE * order.position(neighbour / 2);
                    if (steps > 0) {
                        Su3.addScaled(stencil.links, Su3.REALS * slot, weight, link, Su3.REALS * site);
                    } else {
                        setAdjoint(stencil.links, Su3.REALS * slot, -weight, link, Su3.REALS * neighbour);
                    }
                }
            }
        });
        return stencil;
    }

    /** In single precision, with hops that land on the same site added up: an extent of 4 leaves two of four, 6 three. */
    static Stencil<float[]> merged(Stencil<double[]> full, SiteOrder order) {
        int[] target = mergedHops(order.lattice());
        int hops = Arrays.stream(target).max().orElseThrow() + 1;
        var stencil = new Stencil<>(Reals.SINGLE, order.sites(), hops);
        double[] sums = new double[hops * Su3.REALS];
        for (int position = 0; position < order.sites(); position++) {
            Arrays.fill(sums, 0);
            for (int hop = 0; hop < ALL_HOPS; hop++) {
                int slot = position * ALL_HOPS + hop;
                Su3.addScaled(sums, Su3.REALS * target[hop], 1, full.links, Su3.REALS * slot);
                stencil.neighbours[position * hops + target[hop]] = inSingles(full.neighbours[slot]);
            }
            Reals.SINGLE.write(stencil.links, position * sums.length, sums, 0, sums.length);
        }
        return stencil;
    }

    /** The hops in time alone, in single precision. */
    static Stencil<float[]> inTime(Stencil<double[]> full, SiteOrder order) {
        int hops = Dirac.TIME_HOPS.size();
        var stencil = new Stencil<>(Reals.SINGLE, order.sites(), hops);
        for (int position = 0; position < order.sites(); position++) {
            int from = full.firstInTime(position);
            int to = stencil.firstInTime(position);
            Reals.SINGLE.write(stencil.links, Su3.REALS * to, full.links, Su3.REALS * from, Su3.REALS * hops);
            for (int hop = 0; hop < hops; hop++) {
                stencil.neighbours[to + hop] = inSingles(full.neighbours[from + hop]);
            }
        }
        return stencil;
    }

    /** Where a site's hops in time begin, counted in hops. Not for a merged stencil. */
    int firstInTime(int position) {
        return (position + 1) * hops - Dirac.TIME_HOPS.size();
    }

    private static int inSingles(int offsetInDoubles) {
        return offsetInDoubles - Reals.DOUBLE.start() + Reals.SINGLE.start();
    }

    private static int[] mergedHops(Lattice lattice) {
        var landings = new ArrayList<Integer>();
        int[] target = new int[ALL_HOPS];
        for (int hop = 0; hop < ALL_HOPS; hop++) {
            Integer landing = lattice.shift(0, hop / 4, steps(hop));
            if (!landings.contains(landing)) {
                landings.add(landing);
            }
            target[hop] = landings.indexOf(landing);
        }
        return target;
    }

    private static int steps(int hop) {
        return Dirac.TIME_HOPS.get(hop % 4);
    }

    private static void setAdjoint(double[] out, int at, double weight, double[] link, int linkAt) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                out[at + 6 * i + 2 * j] = weight * link[linkAt + 6 * j + 2 * i];
                out[at + 6 * i + 2 * j + 1] = -weight * link[linkAt + 6 * j + 2 * i + 1];
            }
        }
    }
}
