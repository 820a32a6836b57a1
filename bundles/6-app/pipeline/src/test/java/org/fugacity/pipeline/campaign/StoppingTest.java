package org.fugacity.pipeline.campaign;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.pipeline.study.Leeway;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At the moment of stopping, the truth lies within one error in 60 to 76% of campaigns, and beyond three in at most 5%. */
class StoppingTest {
    private static final Prices PRICES = new Prices(1, 2, List.of(0.05));
    private static final Leeway SPACING = new Leeway(true, 16, Map.of());
    private static final Leeway ALL = new Leeway(true, 16, Map.of(0, 1024));

    private record Coverage(double within, double beyond, double configurations) {
        static Coverage of(int campaigns, double truth, Supplier<Trial> trials, Function<Trial, Estimate> rule) {
            double within = 0;
            double beyond = 0;
            double configurations = 0;
            for (int campaign = 0; campaign < campaigns; campaign++) {
                Trial trial = trials.get();
                Estimate found = rule.apply(trial);
                double pull = Math.abs(found.value() - truth) / found.error().orElseThrow();
                within += pull < 1 ? 100 : 0;
                beyond += pull > 3 ? 100 : 0;
                configurations += trial.configurations();
            }
            return new Coverage(within / campaigns, beyond / campaigns, configurations / campaigns);
        }

        boolean isFair(String title) {
            System.out.println(title + ": " + this);
            return within >= 60 && within <= 76 && beyond <= 5;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.1f%% within one error, %.1f%% beyond three, after %.0f configurations",
                    within,
                    beyond,
                    configurations);
        }
    }

    @Test
    void errorsOfARareLowModeCoverTheTruthWhereTheCampaignStops() {
        errorsCoverTheTruthWhereTheCampaignStops(Chain.Model.LOW_MODE, 2, "0.006", 0.8, 0, 1, 400);
    }

    /** With noise, the sources change along the stream too. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "GAUSSIAN, 2, 10%, 0.9, 0, 4, 500",
        "PARETO, 2, 0.012, 0.9, 0, 1, 800",
        "PARETO, 2, 0.02, 0.7, 20, 2, 400",
        "LOW_MODE, 4, 0.0012, 0.8, 0, 1, 400",
        "LOW_MODE, 6, 20%, 0.7, 0, 1, 300"
    })
    void errorsCoverTheTruthWhereTheCampaignStops(
            Chain.Model model, int order, String error, double rho, double noise, int streams, int campaigns) {
        Coverage coverage = Coverage.of(
                campaigns,
                model.exact(order),
                trials(model, order, error, rho, noise, streams),
                trial -> trial.run(noise > 0 ? ALL : SPACING, PRICES));
        assertTrue(coverage.isFair(model + ", c_" + order + "0 to " + error), coverage::toString);
    }

    @Tag("long")
    @Test
    void stoppingAtTheFirstDipFlattersTheError() {
        Chain.Model model = Chain.Model.LOW_MODE;
        Coverage coverage = Coverage.of(300, model.exact(2), trials(model, 2, "0.006", 0.8, 0, 1), Trial::runNaively);
        assertFalse(coverage.isFair("at the first dip"), coverage::toString);
    }

    private static Supplier<Trial> trials(
            Chain.Model model, int order, String error, double rho, double noise, int streams) {
        var random = new Random(1);
        return () -> new Trial(
                "c_" + order + "0",
                error,
                IntStream.range(0, streams)
                        .mapToObj(stream -> new Chain("stream " + stream, model, order, rho, noise, random))
                        .toList(),
                new Sampling(4, List.of(noise > 0 ? 16 : 0)));
    }
}
