package org.fugacity.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    /** 1500 stated errors are too many to pass one by one. */
    @Test
    void manyOriginsKeepTheirNamesAndSoTheirCorrelations() {
        List<Estimate> rows = IntStream.range(0, 1500)
                .mapToObj(i -> Estimate.given(new Uncertain(2, 0.01), Origin.input("row " + i)))
                .toList();
        double[] thirds = DoubleStream.generate(() -> 1.0 / 500).limit(500).toArray();
        List<Estimate> means = IntStream.range(0, 3)
                .mapToObj(k -> Estimate.sum(rows.subList(500 * k, 500 * k + 500), thirds))
                .toList();
        var evaluations = new int[1];
        List<Estimate> products = Estimate.derive(means, x -> {
            evaluations[0]++;
            return new double[] {x[0] * x[1], x[1] * x[2]};
        });
        double variance = 1e-4 / 500;
        assertEquals(4, evaluations[0]);
        assertEquals(8 * variance, products.get(0).covariance(products.get(0)), 1e-6 * variance);
        assertEquals(4 * variance, products.get(0).covariance(products.get(1)), 1e-6 * variance);
        assertEquals(0, products.get(0).covariance(rows.get(1499)));
    }

    /** One error below its value, the root does not exist. */
    @Test
    void aSystematicErrorPassesToFirstOrderAndKeepsItsKind() {
        Estimate input = Estimate.given(new Uncertain(4, 0.04), Origin.input("table"))
                .shifted(new Origin(ErrorKind.TRUNCATION, "order 8"), 6);
        Estimate root = Estimate.combine(List.of(input), x -> Math.sqrt(x[0]));
        // Over a step of 6/256, the slope of the root is 0.15% short.
        assertEquals(1.5, root.error(ErrorKind.TRUNCATION).orElseThrow(), 0.003);
        assertEquals(0.01, root.measured().error().orElseThrow(), 1e-6);
        assertEquals(Math.hypot(1.5, 0.01), root.error().orElseThrow(), 0.003);
        assertTrue(root.isAboveZero(100));
    }

    private static final Estimate MEASURED = Estimate.given(new Uncertain(0.5, 0.01), Origin.input("measured"));

    @Test
    void whatIsComputedFromAnUnknownTermHasNeitherValueNorError() {
        List<Estimate> inputs = List.of(MEASURED, Estimate.unknown());
        List<Estimate> results = Estimate.derive(inputs, x -> new double[] {x[0] * x[1], 2 * x[0]});
        for (Estimate unknown : List.of(results.get(0), Estimate.sum(inputs, 1, 1e-30))) {
            assertFalse(unknown.isKnown());
            assertTrue(unknown.error().isEmpty());
            assertEquals(List.of(), unknown.origins());
        }
        assertEquals(0.02, results.get(1).error().orElseThrow(), 1e-15);
        assertEquals(0.01, Estimate.sum(inputs, 1, 0).error().orElseThrow(), 1e-15);
    }

    @Test
    void onlyTheSameUnknownCancels() {
        Estimate unknown = Estimate.unknown();
        Estimate notANumber = Estimate.exact(Double.NaN);
        assertEquals(0, Estimate.sum(List.of(unknown, unknown), 1, -1).value());
        assertFalse(Estimate.sum(List.of(unknown, Estimate.unknown()), 1, -1).isKnown());
        assertFalse(Estimate.sum(List.of(notANumber, notANumber), 1, -1).isKnown());
    }

    @Test
    void eachCumulantKeepsWhatIsKnownOfItThroughAChangeOfPotentials() {
        var charges = new TreeMap<Powers, Estimate>();
        for (Powers powers : Powers.even(3, 8)) {
            charges.put(
                    powers,
                    powers.get(0) == powers.order()
                            ? Estimate.given(
                                    new Uncertain(1 / powers.factorial(), 1e-6), Origin.input(powers.toString()))
                            : powers.get(1) == 0
                                    ? Estimate.withUnknownError(0.3, powers.toString())
                                    : Estimate.unknown());
        }
        Map<Powers, Estimate> flavours = new Series(Basis.CHARGES, charges).in(Basis.FLAVOURS);
        assertFalse(flavours.get(Powers.of(2, 0, 0)).isKnown());
        new Series(Basis.FLAVOURS, flavours).in(Basis.CHARGES).forEach((powers, back) -> {
            Estimate stated = charges.get(powers);
            assertEquals(stated.value(), back.value(), 1e-12, powers.toString());
            assertEquals(stated.error().orElse(-1), back.error().orElse(-1), 1e-12, powers.toString());
        });
    }

    @Test
    void aSumHasTheReplicasThatDeriveGives() {
        List<Estimate> inputs = List.of(
                new Estimate(1, Map.of(Origin.statistics("a"), new double[] {1.1, 0.8, 1.05})),
                new Estimate(
                        2,
                        Map.of(
                                Origin.statistics("a"),
                                new double[] {2.3, 1.9, 1.8},
                                Origin.statistics("b"),
                                new double[] {1.5, 2.5})),
                MEASURED);
        Estimate sum = Estimate.sum(inputs, 3, -2, 7);
        Estimate derived = Estimate.combine(inputs, x -> 3 * x[0] - 2 * x[1] + 7 * x[2]);
        assertEquals(derived.origins(), sum.origins());
        assertEquals(derived.value(), sum.value());
        assertEquals(derived.covariance(derived), sum.covariance(derived), 1e-14);
        assertEquals(derived.covariance(derived), sum.covariance(sum), 1e-14);
    }
}
