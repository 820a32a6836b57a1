package org.fugacity.kernels.opencl;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.testing.OpenCl;

/** A device and links for tests. */
final class OnDevice {
    private OnDevice() {}

    static OpenClDevice open(long memory) {
        assumeTrue(OpenCl.hasPocl(), OpenCl.MISSING);
        return (OpenClDevice) new OpenClKernels().devices(List.of(), memory).get(0);
    }

    static QuarkLinks links(Lattice lattice) {
        return new QuarkLinks(hops(lattice, 1), Optional.of(hops(lattice, 3)));
    }

    private static QuarkLinks.Hops hops(Lattice lattice, int seed) {
        return new QuarkLinks.Hops(
                GaugeField.random(lattice, Seed.of(seed), 1), GaugeField.random(lattice, Seed.of(seed + 1), 1));
    }
}
