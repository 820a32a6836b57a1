package org.fugacity.kernels.opencl;

import java.util.List;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;

/** The links of a hopping term in both precisions, as hop.cl describes them. */
final class DeviceLinks {
    static final int LINKS = 8;

    private final Grid grid;

    /** Each of these has the even sites' buffer, then the odd ones'. */
    private final List<Buffer> singles;

    private final List<Buffer> doubles;

    DeviceLinks(Grid grid, QuarkLinks.Hops hops) {
        this.grid = grid;
        this.singles = take(LINKS * Su3.REALS * Float.BYTES);
        this.doubles = take(LINKS * Su3.REALS * Double.BYTES);

        Lattice lattice = grid.lattice;
        try (Buffer given = grid.memory.take(directionBytes(lattice))) {
            for (int link = 0; link < LINKS; link++) {
                grid.queue.write(given, (link % 2 == 0 ? hops.fat() : hops.naik()).links(link / 2));
                for (Precision precision : Precision.values()) {
                    List<Buffer> links = in(precision);
                    grid.launch(
                            precision,
                            "lay_out",
                            Arguments.of(links.get(0), links.get(1), given)
                                    .and(link, lattice.nx(), lattice.ny(), lattice.nz(), lattice.nt()));
                }
            }
        }
    }

    /** For D and dD/du0, and the direction that is being laid out. */
    static long bytes(Lattice lattice) {
        long perSite = LINKS * Su3.REALS * (Float.BYTES + Double.BYTES);
        return 2 * perSite * lattice.volume() + directionBytes(lattice);
    }

    private static long directionBytes(Lattice lattice) {
        return (long) Su3.REALS * Double.BYTES * lattice.volume();
    }

    private List<Buffer> take(long bytesPerSite) {
        long bytes = bytesPerSite * grid.lattice.halfVolume();
        return List.of(grid.memory.take(bytes), grid.memory.take(bytes));
    }

    private List<Buffer> in(Precision precision) {
        return precision == Precision.SINGLE ? singles : doubles;
    }

    /** The arguments that hop.cl calls STENCIL. */
    Arguments onto(Parity to, Precision precision) {
        int own = to == Parity.EVEN ? 0 : 1;
        return Arguments.of(in(precision).get(own), in(precision).get(1 - own), grid.neighbours.get(own), grid.order)
                .and(grid.lattice.halfVolume());
    }
}
