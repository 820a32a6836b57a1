package org.fugacity.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.fugacity.testing.GaugeTransforms;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaugeLoopsTest {
    private static double[] values(GaugeField field) {
        GaugeLoops loops = GaugeLoops.of(field, Team.SERIAL);
        return new double[] {
            loops.plaquette(), loops.rectangle(), loops.parallelogram(), loops.polyakovReal(), loops.polyakovImag()
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "uneven"})
    void loopsMatchTheReference(String reference) {
        for (Map<String, String> row : TestData.csv(TestData.file("reference/" + reference + "/gauge.csv"))) {
            double[] expected = row.values().stream()
                    .skip(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertArrayEquals(
                    expected, values(TestData.gauge(TestData.file("ensembles/" + row.get("configuration")))), 1e-11);
        }
    }

    @Test
    void loopsAreGaugeInvariant() {
        GaugeField field = GaugeField.random(new Lattice(4, 2, 6, 4), Seed.of(1), 0.3);
        assertArrayEquals(values(field), values(GaugeTransforms.random(field, Seed.of(2))), 1e-13);
    }
}
