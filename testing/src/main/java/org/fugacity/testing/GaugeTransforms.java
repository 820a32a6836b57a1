package org.fugacity.testing;

import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;

/** Gauge transformations, for tests of invariance. */
public final class GaugeTransforms {
    private GaugeTransforms() {}

    /** U_mu(x) becomes g(x) U_mu(x) g(x + mu)^+, with random g. */
    public static GaugeField random(GaugeField field, Seed seed) {
        Lattice lattice = field.lattice();
        double[] g = GaugeField.random(lattice, seed, 100).links(0);
        var result = new GaugeField(lattice);
        double[] left = new double[Su3.REALS];
        for (int mu = 0; mu < 4; mu++) {
            for (int site = 0; site < lattice.volume(); site++) {
                int at = Su3.REALS * site;
                Su3.times(left, 0, g, at, field.links(mu), at);
                Su3.timesAdjoint(result.links(mu), at, left, 0, g, Su3.REALS * lattice.shift(site, mu, 1));
            }
        }
        return result;
    }
}
