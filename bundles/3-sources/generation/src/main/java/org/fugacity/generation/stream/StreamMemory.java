package org.fugacity.generation.stream;

import java.util.stream.IntStream;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.links.kernels.KernelChoice;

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
        boolean joins = IntStream.range(0, 4).anyMatch(mu -> lattice.extent(mu) <= 6);
        int both = MAP * chain.inner().size() + (joins ? JOINED : 0);
        return (long) lattice.volume() * Su3.REALS * ((DYNAMICS + both) * real + (METROPOLIS + both) * Double.BYTES);
    }
}
