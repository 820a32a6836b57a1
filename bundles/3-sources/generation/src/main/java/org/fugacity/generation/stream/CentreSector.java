package org.fugacity.generation.stream;

import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;

/** The Z(3) sectors of the Polyakov loop. The quarks favour the real one, but a hot field can freeze in another. */
final class CentreSector {
    private CentreSector() {}

    /** Without order the loop's size is about 1/(3 sqrt(sites)), and its phase means nothing. */
    static boolean isComplex(GaugeLoops loops, Lattice lattice) {
        return Math.hypot(loops.polyakovReal(), loops.polyakovImag()) > 1 / Math.sqrt(lattice.spatialVolume())
                && Math.abs(Math.atan2(loops.polyakovImag(), loops.polyakovReal())) > Math.PI / 3;
    }

    /** With the time links of one slice multiplied by a root of unity, which leaves the gauge action as it is. */
    static GaugeField turnedReal(GaugeField links, GaugeLoops loops) {
        GaugeField turned = links.copy();
        double[] u = turned.links(Lattice.TIME);
        double sine = Math.copySign(Math.sqrt(0.75), -loops.polyakovImag());
        for (int k = 0; k < Su3.REALS * links.lattice().spatialVolume(); k += 2) {
            double re = u[k];
            u[k] = -0.5 * re - sine * u[k + 1];
            u[k + 1] = sine * re - 0.5 * u[k + 1];
        }
        return turned;
    }
}
