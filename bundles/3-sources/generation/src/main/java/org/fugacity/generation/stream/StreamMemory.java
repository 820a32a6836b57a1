package org.fugacity.generation.stream;

import org.fugacity.api.quark.LinkChain;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.SiteLayout;

/** The memory of one stream. Its parts are counted in matrices a site. */
final class StreamMemory {
    private static final int DYNAMICS = 105;
    private static final int METROPOLIS = 75;

    /** What an inner map of the quarks' links adds to both, on average. */
    private static final int MAP = 22;

    /** What both need for joining the hops along an extent of 4 or 6. */
    private static final int JOINED = 8;

    private StreamMemory() {}

    static long bytes(Lattice lattice, LinkChain chain, KernelChoice kernels) {
        int real = kernels == KernelChoice.SINGLE ? Float.BYTES : Double.BYTES;
        int both = MAP * chain.inner().size() + (SiteLayout.joinsHops(lattice) ? JOINED : 0);
        return (long) lattice.volume() * Su3.REALS * ((DYNAMICS + both) * real + (METROPOLIS + both) * Double.BYTES);
    }
}
