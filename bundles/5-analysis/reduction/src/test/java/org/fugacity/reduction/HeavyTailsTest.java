package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Configurations with a Gaussian lndet[1], of which a few carry a low mode that adds to lndet[2]. */
class HeavyTailsTest {
    private static final double RARE = 0.03;
    private static final double MODE = 600;
    private static final double WIDTH = 14;
    private static final Traces ZERO = new Traces(6, new double[Observable.count(6)], List.of());

    @Test
    void higherOrdersNeedMoreConfigurationsToBeSound() {
        assertEquals(
                List.of(0, 2, 4),
                Stream.of(12, 60, 350)
                        .map(count -> reduce(count, new Random(1)).statistics().soundOrder())
                        .toList());
        assertTrue(reduce(700, new Random(1)).statistics().soundOrder() >= 6);
    }

    @Test
    void aFixedBlockThatIsTooShortMakesAnyEnsembleRough() {
        List<Measurement> slow = DoubleStream.of(Synthetic.autoregressive(new Random(2), 1000, 4))
                .mapToObj(x -> measurement(0, x))
                .toList();
        assertEquals(
                0,
                Synthetic.reduce(6, Count.of(2), slow, Notices.UNHEARD)
                        .statistics()
                        .soundOrder());
        assertEquals(
                2,
                Synthetic.reduce(6, Count.of(20), slow, Notices.UNHEARD)
                        .statistics()
                        .soundOrder());
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"50, 2", "300, 4", "600, 6"})
    void soundErrorsCoverTheTruth(int configurations, int order) {
        // ln Z = -WIDTH^2 mu^2/8 + ln(1 - RARE + RARE exp(MODE mu^2/4))
        double[] terms = {
            RARE * MODE / 4 - WIDTH * WIDTH / 8,
            RARE * (1 - RARE) * Math.pow(MODE / 4, 2) / 2,
            RARE * (1 - RARE) * (1 - 2 * RARE) * Math.pow(MODE / 4, 3) / 6
        };
        var random = new Random(3);
        var pulls = new ArrayList<Double>();
        while (pulls.size() < 300) {
            Reduction.Reduced reduced = reduce(configurations, random);
            Estimate c = reduced.coefficients().pressure().term(Powers.of(order, 0));
            if (reduced.statistics().soundOrder() >= order) {
                pulls.add(Math.abs(c.value() - terms[order / 2 - 1] / Math.pow(4, order))
                        / c.error().orElseThrow());
            }
        }
        double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
        double beyond = pulls.stream().filter(pull -> pull > 3).count() / (double) pulls.size();
        String found = String.format(
                Locale.ROOT,
                "c_%d0 of %d: %.3f within one error, %.3f beyond three",
                order,
                configurations,
                within,
                beyond);
        System.out.println(found);
        assertTrue(within >= 0.6 && beyond <= 0.05, found);
    }

    private static Reduction.Reduced reduce(int configurations, Random random) {
        List<Measurement> measurements = Stream.generate(
                        () -> measurement(WIDTH * random.nextGaussian(), random.nextDouble() < RARE ? MODE : 0))
                .limit(configurations)
                .toList();
        return Synthetic.reduce(6, Count.AUTO, measurements, Notices.UNHEARD);
    }

    private static Measurement measurement(double first, double second) {
        double[] light = new double[Observable.count(6)];
        light[Observable.LNDET.index(1)] = first;
        light[Observable.LNDET.index(2)] = second;
        return Synthetic.measurement("", new Traces(6, light, List.of()), ZERO);
    }
}
