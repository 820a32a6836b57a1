package org.fugacity.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeedTest {
    private static final int DRAWS = 2_000_000;

    /** Beyond 3.66 the numbers come from the ziggurat's tail. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.5",
        "0.5, 0.3085375387",
        "1, 0.1586552539",
        "-2, 0.9772498681",
        "3, 0.0013498980",
        "3.8, 0.0000723480"
    })
    void gaussiansHaveTheNormalTails(double threshold, double probability) {
        Seed seed = Seed.of(3);
        long above = LongStream.range(0, DRAWS)
                .filter(k -> seed.gaussian(k) > threshold)
                .count();
        assertEquals(DRAWS * probability, (double) above, 4 * Math.sqrt(DRAWS * probability * (1 - probability)));
    }

    @Test
    void neighbouringStreamsAndCountersAreUncorrelated() {
        Seed first = Seed.of(1).derive(0);
        Seed second = Seed.of(1).derive(1);
        double across = 0;
        double along = 0;
        for (int k = 0; k < DRAWS; k++) {
            across += first.gaussian(k) * second.gaussian(k);
            along += first.gaussian(k) * first.gaussian(k + 1L);
        }
        assertEquals(0, across, 4 * Math.sqrt(DRAWS));
        assertEquals(0, along, 4 * Math.sqrt(DRAWS));
    }
}
