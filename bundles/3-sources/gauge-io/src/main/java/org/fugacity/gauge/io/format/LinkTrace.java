package org.fugacity.gauge.io.format;

import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Su3;

/** The mean of Re tr U/3 over all links. It depends on the gauge, so it tells apart files with the same plaquette. */
public final class LinkTrace {
    private LinkTrace() {}

    public static double of(GaugeField field) {
        double sum = 0;
        for (int mu = 0; mu < 4; mu++) {
            double[] links = field.links(mu);
            for (int at = 0; at < links.length; at += Su3.REALS) {
                sum += Su3.realTrace(links, at);
            }
        }
        return sum / (12.0 * field.lattice().volume());
    }
}
