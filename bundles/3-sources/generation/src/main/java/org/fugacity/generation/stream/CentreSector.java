package org.fugacity.generation.stream;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;

/**
 * The Z(3) sectors of the Polyakov loop, numbered by its phase in thirds of a turn. The quarks favour the one that best
 * undoes their imaginary mu, which is the real one up to theta_B = pi. A hot field can freeze in another.
 */
final class CentreSector {
    private static final double THIRD = 2 * Math.PI / 3;

    /** Two sectors are as good within 0.002 of theta_B = pi, so 3.14 and 3.142 both mean the transition itself. */
    private static final double TIE = 0.15;

    private CentreSector() {}

    /** Without order the loop's size is about 1/(3 sqrt(sites)), and its phase means nothing. */
    static boolean isStray(GaugeLoops loops, Lattice lattice, ImaginaryMu mu) {
        return Math.hypot(loops.polyakovReal(), loops.polyakovImag()) > 1 / Math.sqrt(lattice.spatialVolume())
                && !favoured(mu).contains(of(loops));
    }

    /** A stray field with the time links of one slice multiplied by a root of unity, which keeps the gauge action. */
    static GaugeField turnedHome(GaugeField links, GaugeLoops loops, ImaginaryMu mu) {
        GaugeField turned = links.copy();
        double[] u = turned.links(Lattice.TIME);
        double sine = Math.floorMod(favoured(mu).get(0) - of(loops), 3) == 1 ? Math.sqrt(0.75) : -Math.sqrt(0.75);
        for (int k = 0; k < Su3.REALS * links.lattice().spatialVolume(); k += 2) {
            double re = u[k];
            u[k] = -0.5 * re - sine * u[k + 1];
            u[k + 1] = sine * re - 0.5 * u[k + 1];
        }
        return turned;
    }

    private static int of(GaugeLoops loops) {
        return Math.floorMod(Math.round(StrictMath.atan2(loops.polyakovImag(), loops.polyakovReal()) / THIRD), 3);
    }

    private static List<Integer> favoured(ImaginaryMu mu) {
        double least = Math.min(freeEnergy(0, mu), Math.min(freeEnergy(1, mu), freeEnergy(2, mu)));
        return Stream.of(0, 1, 2)
                .filter(sector -> freeEnergy(sector, mu) < least + TIE)
                .toList();
    }

    /** Of free massless quarks, up to a factor: 2 pi^2 x^2 - x^4 each, with x its whole phase round the time. */
    private static double freeEnergy(int sector, ImaginaryMu mu) {
        double sum = 0;
        for (Flavour flavour : Flavour.UDS) {
            double x = Math.IEEEremainder(mu.of(flavour) + sector * THIRD, 2 * Math.PI);
            sum += x * x * (2 * Math.PI * Math.PI - x * x);
        }
        return sum;
    }
}
