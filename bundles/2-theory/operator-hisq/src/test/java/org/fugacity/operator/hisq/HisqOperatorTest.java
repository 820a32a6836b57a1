package org.fugacity.operator.hisq;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Workload;
import org.fugacity.estimators.ExactPlugin;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.solver.direct.DirectPlugin;
import org.fugacity.solver.direct.DirectSettings;
import org.fugacity.testing.GaugeTransforms;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HisqOperatorTest {
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);
    private static final Seed SEED = Seed.of(5);

    private static Traces exactTraces(GaugeField gauge, double mass, int order) {
        Dirac dirac = new ScalarKernels().load(new HisqOperator().links(gauge, Double.NaN, Team.SERIAL), Team.SERIAL);
        var exact = new ExactPlugin();
        Inverter inverter = new DirectPlugin()
                .create(new DirectSettings(1e-10))
                .prepare(
                        dirac,
                        new Workload(LATTICE, List.of(mass), order + 1, 0, Long.MAX_VALUE),
                        Optional.empty(),
                        Team.SERIAL);
        Sampler sampler = exact.prepare(dirac, order, SEED, Team.SERIAL, Checkpoint.NONE);
        var matrix = new QuarkMatrix(dirac, mass, dirac.workspace(Team.SERIAL));
        return Traces.join(
                IntStream.range(0, exact.batches(LATTICE, exact.parts(order).get(0), Flavour.LIGHT, 0))
                        .mapToObj(batch -> sampler.measure(matrix, Traces.MAIN, batch, inverter))
                        .toList(),
                0);
    }

    @ParameterizedTest
    @CsvSource({"light, 0.0065", "heavy, 0.065"})
    void tracesAreThoseOfTheReference(String flavour, double mass) {
        Traces traces = exactTraces(TestData.gauge(TestData.file("ensembles/l44b6600.60")), mass, 6);
        List<Map<String, String>> rows = TestData.csv(TestData.file("reference/hisq/traces.csv")).stream()
                .filter(row -> row.get("flavour").equals(flavour))
                .toList();
        assertTrue(rows.size() >= 13);
        for (Map<String, String> row : rows) {
            double found = traces.value(
                    Observable.valueOf(row.get("observable").toUpperCase(Locale.ROOT)),
                    Integer.parseInt(row.get("order")));
            assertEquals(0, TestData.deviation(Double.parseDouble(row.get("value")), found), 1e-5, row.toString());
        }
    }

    @Test
    void tracesAreGaugeInvariantOnARoughField() {
        GaugeField gauge = GaugeField.random(LATTICE, SEED, 100);
        assertArrayEquals(
                exactTraces(gauge, 0.1, 2).known(),
                exactTraces(GaugeTransforms.random(gauge, SEED.derive(1)), 0.1, 2)
                        .known(),
                1e-8);
    }

    @Test
    void onUnitLinksItIsTheNaikAction() {
        QuarkLinks links = new HisqOperator().links(GaugeField.unit(LATTICE), 0.8, Team.SERIAL);
        assertEquals(9.0 / 8, Su3.realTrace(links.hops().fat().links(2), 0) / 3, 1e-14);
        assertEquals(-1.0 / 24, Su3.realTrace(links.hops().naik().links(2), 0) / 3, 1e-14);
        assertTrue(links.du0().isEmpty());
    }

    @Test
    void aSingularLinkFailsByName() {
        RunException failure = assertThrows(
                RunException.class, () -> new HisqOperator().links(new GaugeField(LATTICE), 1, Team.SERIAL));
        assertTrue(failure.problem().contains("singular"));
    }
}
