package org.fugacity.generation.dynamics;

import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** Traceless anti-Hermitian matrices P = iH on the links. */
final class Momenta {
    private Momenta() {}

    /** Drawn with the weight exp(-tr H^2/2). */
    static GaugeField draw(Lattice lattice, Seed seed, Team team) {
        var field = new GaugeField(lattice);
        team.forRanges(lattice.volume(), 1024, (from, to) -> {
            for (int mu = 0; mu < 4; mu++) {
                for (int site = from; site < to; site++) {
                    draw(field.links(mu), Su3.REALS * site, seed, 9 * (4L * site + mu));
                }
            }
        });
        return field;
    }

    private static void draw(double[] p, int at, Seed seed, long first) {
        long counter = first;
        double trace = 0;
        for (int i = 0; i < 3; i++) {
            p[at + 8 * i + 1] = seed.gaussian(counter++);
            trace += p[at + 8 * i + 1];
            for (int j = 0; j < i; j++) {
                double re = seed.gaussian(counter++) * Math.sqrt(0.5);
                double im = seed.gaussian(counter++) * Math.sqrt(0.5);
                p[at + 6 * i + 2 * j] = re;
                p[at + 6 * j + 2 * i] = -re;
                p[at + 6 * i + 2 * j + 1] = im;
                p[at + 6 * j + 2 * i + 1] = im;
            }
        }
        for (int i = 0; i < 3; i++) {
            p[at + 8 * i + 1] -= trace / 3;
        }
    }

    /** tr H^2/2, summed over the links. */
    static double energy(GaugeField momenta, Team team) {
        return team.sum(4, mu -> {
            double[] p = momenta.links(mu);
            double sum = 0;
            for (int at = 0; at < p.length; at += Su3.REALS) {
                sum += Su3.overlap(p, at, p, at);
            }
            return sum / 2;
        });
    }
}
