package org.fugacity.links;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.LinkMap;
import org.fugacity.api.quark.PathWeights;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.junit.jupiter.api.Test;

/** Whole chains against their plain twin, on links that are far from unitary. */
class MeasuredLinksTest {
    private static final PathWeights FAT = new PathWeights(0.6, 0.06, 0.02, 0.003, -0.07);

    private final GaugeField gauge = GaugeField.random(new Lattice(4, 6, 4, 6), Seed.of(1), 0.5);

    MeasuredLinksTest() {
        for (int mu = 0; mu < 4; mu++) {
            double[] links = gauge.links(mu);
            Seed seed = Seed.of(2).derive(mu);
            Arrays.setAll(links, k -> links[k] + 0.01 * seed.gaussian(k));
        }
    }

    private static void assertHops(GaugeField links, PathWeights fat, double naik, QuarkLinks.Hops found) {
        var twin = new PlainSmearing(links, Team.SERIAL);
        for (int mu = 0; mu < 4; mu++) {
            assertArrayEquals(twin.fat(fat).links(mu), found.fat().links(mu), 1e-11);
            assertArrayEquals(twin.naik(naik).links(mu), found.naik().links(mu), 1e-11);
        }
    }

    @Test
    void tadpoleFactorsAndTheirDerivativeFollowThePathsLengths() {
        QuarkLinks links = MeasuredLinks.of(new LinkChain(List.of(), FAT, -0.04, true), gauge, 0.5, Team.SERIAL);
        assertHops(gauge, new PathWeights(0.6, 0.24, 0.32, 0.192, -1.12), -0.16, links.hops());
        assertHops(
                gauge,
                new PathWeights(0, -0.96, -2.56, -2.304, 8.96),
                0.64,
                links.du0().orElseThrow());
    }

    @Test
    void innerMapsComeFirst() {
        var first = new PathWeights(0.125, 0.06, 0.02, 0.003, 0);
        var chain = new LinkChain(List.of(new LinkMap.Fatten(first), new LinkMap.ProjectToU3()), FAT, -0.04, false);
        GaugeField projected = new PlainSmearing(gauge, Team.SERIAL).fat(first);
        PlainProjection.apply(projected, Team.SERIAL);
        assertHops(
                projected,
                FAT,
                -0.04,
                MeasuredLinks.of(chain, gauge, 1, Team.SERIAL).hops());
    }
}
