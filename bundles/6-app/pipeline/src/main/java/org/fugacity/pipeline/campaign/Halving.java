package org.fugacity.pipeline.campaign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.Finding;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.numerics.Powers;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.study.Ensemble;

/** What halving an ensemble's statistical errors would cost, as a finding for the report. */
final class Halving {
    private static final String TITLE = "Halving the statistical errors";
    private static final String ADVICE =
            "Four times the configurations halve every error. Where noise makes nearly all of one, more sources on the same"
                    + " configurations may do it for less. The costs are at this run's speed. With the key until, a run"
                    + " extends its streams to a target by itself.";

    private static final int MORE = 3;

    /** With so many times the sources, a variance whose noise share is 6/7 or more falls to a quarter. */
    private static final int SOURCES_FACTOR = 8;

    private Halving() {}

    static void tell(Ensemble ensemble, Statistics statistics, Optional<Ledger> ledger, Notices notices) {
        long more = (long) MORE * statistics.configurations();
        notices.finding(new Finding(
                TITLE,
                ADVICE,
                ensemble.name() + " (" + more + " more configurations"
                        + ledger.map(known -> costs(known, statistics, more)).orElse("") + ")"));
    }

    private static String costs(Ledger ledger, Statistics statistics, long more) {
        Demand demand = ledger.demand();
        Optional<Generator> generator = demand.ensemble().generator();
        Prices prices = ledger.prices();
        List<Configuration> all = demand.configurations();
        var sampling =
                new Sampling(generator.map(Generator::spacing).orElse(0), demand.sources(all.get(all.size() - 1)));
        double byConfigurations = more * prices.of(sampling);
        double bySources =
                (SOURCES_FACTOR - 1.0) * all.size() * prices.ofSources(sampling) + all.size() * prices.configuration();
        String noisy = statistics.pressureNoise().entrySet().stream()
                .filter(share -> share.getKey().order() <= statistics.soundOrder()
                        && 1 - share.getValue() + share.getValue() / SOURCES_FACTOR <= 0.25)
                .map(Map.Entry::getKey)
                .sorted()
                .map(Halving::name)
                .collect(Collectors.joining(", "));
        boolean cheaper = !noisy.isEmpty()
                && (generator.isEmpty() || bySources < byConfigurations)
                && generator.filter(Generator::removesFiles).isEmpty();
        return ", " + Prices.inWords(byConfigurations, 2) + (generator.isPresent() ? "" : " to measure")
                + (cheaper
                        ? "; or for " + noisy + ", " + SOURCES_FACTOR + " times the sources, "
                                + Prices.inWords(bySources, 2)
                        : "");
    }

    private static String name(Powers powers) {
        return "c_" + powers.get(0) + (powers.order() > 9 ? "," : "") + powers.get(1);
    }
}
