package org.fugacity.kernels.vector;

import static org.fugacity.api.quark.HalfField.all;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.fugacity.testing.Fields;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs in a JVM of its own that has no type profile; see the pom. It counts bytes, not time. */
class BoxingCheck {
    private static final Lattice LATTICE = new Lattice(8, 8, 4, 4);
    private static final int WARM_UP = 300;

    /** A boxed vector takes 48 bytes or more, and a hop stores twelve vectors a site at the least. */
    @ParameterizedTest
    @EnumSource
    void compiledKernelsKeepTheirVectorsInRegisters(Precision precision) {
        GaugeField unit = GaugeField.unit(LATTICE);
        Dirac dirac = new VectorKernels()
                .load(new QuarkLinks(new QuarkLinks.Hops(unit, unit), Optional.empty()), Team.SERIAL);
        Workspace space = dirac.workspace(Team.SERIAL);
        HalfField in = Fields.random(space, precision, 1);
        HalfField out = Fields.random(space, precision, 2);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        for (int round = 0; round < WARM_UP; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            dirac.hop(Parity.ODD, out, all(1), in, all(0.5), in, all(0.5));
            out.dot(in);
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertTrue(bytes < 48L * LATTICE.halfVolume(), bytes + " bytes were allocated in one hop");
    }
}
