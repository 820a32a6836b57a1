package org.fugacity.gauge.io.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;

/**
 * Catches extents that a user gave in the wrong order. The file's size cannot, but the plaquette can: in a wrong shape
 * the links around a square do not belong together, and their product averages to zero.
 */
final class ExtentOrder {
    private static final int SAMPLES = 512;

    /** Many times the noise of that many samples. */
    private static final double CLEARLY = 0.1;

    private ExtentOrder() {}

    static void check(Path file, GaugeField field) {
        Lattice given = field.lattice();
        Lattice best = IntStream.range(0, 4 * 4 * 4 * 4)
                .mapToObj(code -> List.of(code % 4, code / 4 % 4, code / 16 % 4, code / 64))
                .filter(axes -> Set.copyOf(axes).size() == 4)
                .map(axes -> new Lattice(
                        given.extent(axes.get(0)),
                        given.extent(axes.get(1)),
                        given.extent(axes.get(2)),
                        given.extent(axes.get(3))))
                .distinct()
                .max(Comparator.comparingDouble(shape -> plaquette(field, shape)))
                .orElse(given);
        double asGiven = plaquette(field, given);
        double atBest = plaquette(field, best);
        if (atBest > asGiven + CLEARLY && atBest <= 1.001) {
            throw new InputException(
                    file,
                    String.format(
                            Locale.ROOT,
                            "is not a %s field: in that shape its plaquette is %.2f, but as %s it is %.2f",
                            given,
                            asGiven,
                            best,
                            atBest),
                    "Give dims in the order x, y, z, t.");
        }
    }

    private static double plaquette(GaugeField field, Lattice shape) {
        int samples = Math.min(SAMPLES, shape.volume());
        double[] paths = new double[2 * Su3.REALS];
        double sum = 0;
        for (long k = 0; k < samples; k++) {
            // A prime above any volume steps through the sites without repeating or favouring a boundary.
            int site = (int) (k * 1_000_000_007L % shape.volume());
            for (int mu = 1; mu < 4; mu++) {
                for (int nu = 0; nu < mu; nu++) {
                    Su3.times(
                            paths,
                            0,
                            field.links(mu),
                            Su3.REALS * site,
                            field.links(nu),
                            Su3.REALS * shape.shift(site, mu, 1));
                    Su3.times(
                            paths,
                            Su3.REALS,
                            field.links(nu),
                            Su3.REALS * site,
                            field.links(mu),
                            Su3.REALS * shape.shift(site, nu, 1));
                    sum += Su3.overlap(paths, 0, paths, Su3.REALS);
                }
            }
        }
        return sum / (18.0 * samples);
    }
}
