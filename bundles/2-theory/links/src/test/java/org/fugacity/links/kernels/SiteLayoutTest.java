package org.fugacity.links.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.lattice.Lattice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteLayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32, 64})
    void aBlocksNeighboursAreOnePermutedBlockAtAnyWidth(int lanes) {
        for (String dims : List.of("4x4x4x4", "6x6x6x6", "10x4x6x6", "6x8x6x4")) {
            var layout = new SiteLayout(Lattice.parse(dims), lanes);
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
