package org.fugacity.links;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.PathProducts;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.junit.jupiter.api.Test;

class PlainSmearingTest {
    @Test
    void nestedStaplesAreTheSumOverEveryPath() {
        var lattice = new Lattice(4, 2, 6, 4);
        GaugeField gauge = GaugeField.random(lattice, Seed.of(5), 1);
        GaugeField fat = new PlainSmearing(gauge, Team.SERIAL).fat(new PathWeights(0.3, 0.5, 0.7, 1.1, -1.3));
        var paths = new PathProducts(gauge);
        for (int mu = 0; mu < 4; mu++) {
            int site = 17 + 41 * mu;
            double[] sum = new double[Su3.REALS];
            add(sum, 0.3, paths, site, mu);
            for (int a : across(mu)) {
                add(sum, 0.5, paths, site, a, mu, ~a);
                add(sum, -1.3, paths, site, a, a, mu, ~a, ~a);
                for (int b : across(mu, a)) {
                    add(sum, 0.7, paths, site, a, b, mu, ~b, ~a);
                    for (int c : across(mu, a, b)) {
                        add(sum, 1.1, paths, site, a, b, c, mu, ~c, ~b, ~a);
                    }
                }
            }
            assertArrayEquals(sum, Arrays.copyOfRange(fat.links(mu), Su3.REALS * site, Su3.REALS * (site + 1)), 1e-12);
        }
    }

    /** The steps, forward and backward, along none of these axes. */
    private static int[] across(int... used) {
        return IntStream.range(-4, 4)
                .filter(step -> IntStream.of(used).noneMatch(axis -> axis == step || axis == ~step))
                .toArray();
    }

    private static void add(double[] sum, double weight, PathProducts paths, int site, int... path) {
        double[] scratch = new double[2 * Su3.REALS];
        Su3.addScaled(sum, 0, weight, scratch, paths.multiply(site, path, scratch));
    }
}
