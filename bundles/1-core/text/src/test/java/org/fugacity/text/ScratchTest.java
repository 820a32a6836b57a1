package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchTest {
    @Test
    void aListGivesBackWhatWasAddedInAnyOrderAndWhileItGrows() {
        var random = new Random(1);
        var expected = new ArrayList<double[]>();
        try (var scratch = new Scratch()) {
            List<double[]> kept = scratch.arrays();
            for (int added = 0; added < 3000; added++) {
                // Some are empty, and some longer than any buffer.
                double[] values = random.doubles(added % 500 == 7 ? 40_000 : random.nextInt(200))
                        .toArray();
                expected.add(values);
                kept.add(values);
                int any = random.nextInt(expected.size());
                assertArrayEquals(expected.get(any), kept.get(any));
            }
            assertArrayEquals(expected.toArray(), kept.toArray());
            List<String> texts = scratch.texts();
            texts.addAll(List.of("é μ", ""));
            assertEquals(List.of("é μ", ""), texts);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1023, 1024, 1025, 20_000})
    void rowsComeBackAsColumns(int rows) {
        try (var scratch = new Scratch()) {
            var columns = new ScratchColumns(scratch);
            IntStream.range(0, rows).forEach(row -> columns.add(row, 2 * row, 3 * row));
            IntStream.range(0, 3)
                    .forEach(k -> assertArrayEquals(
                            IntStream.range(0, rows)
                                    .mapToDouble(row -> (k + 1) * row)
                                    .toArray(),
                            columns.column(k)));
        }
    }
}
