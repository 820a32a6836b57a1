package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.generation.kernels.KernelChoice;
import org.fugacity.generation.kernels.Layout;
import org.fugacity.generation.kernels.Reals;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTwinsTest {
    /** 6x6x6x6 has too few translations for 16 lanes, and on 6x6x6x4 they are not all of order two. */
    @ParameterizedTest
    @ValueSource(strings = {"4x6x8x4", "6x6x6x4", "6x6x6x6"})
    void vectorKernelsMoveTheFieldsAsTheirScalarTwinDoes(String dims) {
        GaugeField start = GaugeField.random(Lattice.parse(dims), Seed.of(1), 0.4);
        Dynamics scalar = moved(KernelChoice.SCALAR, start);
        assertTrue(Fixtures.largestDifference(start, scalar.links()) > 0.1);
        assertEquals(
                0,
                Fixtures.largestDifference(
                        scalar.links(), moved(KernelChoice.DOUBLE, start).links()),
                1e-11);
        assertEquals(
                0,
                Fixtures.largestDifference(
                        scalar.links(), moved(KernelChoice.SINGLE, start).links()),
                1e-5);
    }

    private static Dynamics moved(KernelChoice kernels, GaugeField start) {
        Dynamics dynamics = Fixtures.dynamics(kernels, start);
        var poles = new PartialFractions(0, List.of(new PartialFractions.Pole(1, 4), new PartialFractions.Pole(2, 9)));
        Reals phi = dynamics.quarks.noise(Parity.EVEN, Seed.of(2));
        dynamics.kick(new Kick(Fixtures.COUPLINGS, 0.1, 5, List.of(new QuarkTerm(phi, poles))));
        dynamics.drift(0.3);
        return dynamics;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32, 64})
    void aBlocksNeighboursAreOnePermutedBlockAtAnyWidth(int lanes) {
        for (String dims : List.of("4x4x4x4", "6x6x6x6", "10x4x6x6", "6x8x6x4")) {
            var layout = new Layout(Lattice.parse(dims), lanes);
            int[][] permutations = IntStream.range(0, lanes)
                    .mapToObj(lane -> layout.permutation(lane, 1))
                    .toArray(int[][]::new);
            for (int place = 0; place < layout.places(); place++) {
                for (int direction = 0; direction < 8; direction++) {
                    int next = layout.step(place & -lanes, direction);
                    int found = layout.site((next & -lanes) + permutations[next % lanes][place % lanes]);
                    assertEquals(
                            layout.lattice().shift(layout.site(place), direction % 4, direction < 4 ? 1 : -1), found);
                }
            }
        }
    }
}
