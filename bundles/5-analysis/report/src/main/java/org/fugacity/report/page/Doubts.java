package org.fugacity.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Finding;
import org.fugacity.api.LazyList;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.RunRecord;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Plot;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** The findings that the report makes itself, from the ensembles and from the tables' statuses. */
final class Doubts {
    /** With fewer blocks, an error is itself uncertain by more than a sixth. */
    private static final int ENOUGH_BLOCKS = 20;

    private static final double NOISE_SHARE = 0.5;
    private static final int MOST_NAMED = 3;

    private final List<EnsembleResult> ensembles;
    private final RunRecord run;
    private final List<Finding> found = new ArrayList<>();

    private Doubts(List<EnsembleResult> ensembles, RunRecord run) {
        this.ensembles = ensembles;
        this.run = run;
    }

    static List<Finding> about(List<EnsembleResult> ensembles, RunRecord run) {
        var doubts = new Doubts(ensembles, run);
        doubts.unsettledStreams();
        doubts.rough();
        doubts.roughOrders();
        doubts.incompleteInput();
        doubts.weakStatistics();
        doubts.sectors();
        doubts.statuses();
        return doubts.found;
    }

    private void unsettledStreams() {
        for (Row row : run.table("streams").read()) {
            if (!row.text("status").equals(StreamHealth.Status.THERMALISED.toString())) {
                found.add(new Finding(
                        "Streams that are not seen to have thermalised",
                        "They still drift, or are too short to tell. Values may then be off by more than their errors. Raise trajectories.",
                        row.text("ensemble") + " (" + row.text("stream") + ": " + row.text("status") + ")"));
            }
        }
    }

    /** The table of ensembles has the zero-temperature partners too. */
    private void rough() {
        for (Row row : run.table("ensembles").read()) {
            if (row.text("errors").equals(ErrorQuality.ROUGH.toString())) {
                found.add(new Finding(
                        "Rough errors",
                        "With fewer than " + ErrorQuality.FEWEST_INDEPENDENT
                                + " independent configurations, or a fixed block under two autocorrelation times, errors may be far too small. So may those of all that is derived from these ensembles. Lengthen the streams, and use block: auto.",
                        row.text("ensemble")
                                + (row.text("independent").isEmpty()
                                        ? ""
                                        : " (" + Captions.number(row.number("independent"), 2) + " independent)")));
            }
        }
    }

    private void roughOrders() {
        for (EnsembleResult ensemble : ensembles) {
            int rough = ensemble.caveats().soundOrder().orElse(0) + 2;
            if (rough > 2 && rough <= ensemble.coefficients().pressure().order()) {
                String needed = ensemble.statistics()
                        .filter(statistics -> statistics.tauInt().isPresent())
                        .map(statistics -> ", which needs "
                                + Captions.number(
                                        2 * statistics.tauInt().orElseThrow() * ErrorQuality.fewestIndependent(rough),
                                        2)
                                + " configurations")
                        .orElse("");
                found.add(new Finding(
                        "Rough errors at higher orders",
                        "Higher orders are made by rare configurations, which a short stream may not have met. Their errors may then be too small, as may those of what is summed from them. Lengthen the streams, or lower order.",
                        ensemble.name() + " (from order " + rough + needed + ")"));
            }
        }
    }

    private void incompleteInput() {
        name(
                "Unknown errors",
                "Some coefficients of these ensembles have a value but no error, and so has whatever depends on them. Such a value is not exact: it is drawn pale, and printed with (?).",
                ensemble -> terms(ensemble)
                        .anyMatch(term -> term.isKnown() && term.error().isEmpty()));
        name(
                "Unknown terms",
                "The input lacks some terms of the series. What depends on them is left out of the tables and figures. Add the columns that are missing.",
                ensemble -> terms(ensemble).anyMatch(term -> !term.isKnown()));
        name(
                "Missing terms taken as zero",
                "With missing: zero, a term that a table lacks counts as exactly zero, and no error allows for that.",
                ensemble -> ensemble.caveats().missingIsZero().orElse(false));
        if (ensembles.stream().anyMatch(ensemble -> ensemble.temperature().isPresent())) {
            name(
                    "Ensembles without a temperature",
                    "These are in the tables, but not in the figures against T. Give each a temperature.",
                    ensemble -> ensemble.temperature().isEmpty());
        }
    }

    private static Stream<Estimate> terms(EnsembleResult ensemble) {
        return Stream.of(
                        ensemble.coefficients().pressure(),
                        ensemble.coefficients().interaction())
                .flatMap(series -> series.values().stream());
    }

    private void weakStatistics() {
        detail(
                "Few jackknife blocks",
                "With B blocks an error is itself uncertain by 1/√(2B − 2), and with one there is none. Measure more configurations.",
                statistics -> statistics.blocks() < ENOUGH_BLOCKS ? Html.count(statistics.blocks(), "block") : "");
        detail(
                "Noise dominates",
                "The random sources make more than half of the variance of these coefficients. Raise estimator.sources; only the new ones are solved.",
                statistics -> Stream.of(
                                noisy("c", statistics.pressureNoise()), noisy("b", statistics.interactionNoise()))
                        .filter(names -> !names.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    /** Names those of the lowest order, which matter most. */
    private static String noisy(String letter, Map<Powers, Double> shares) {
        return Html.few(
                shares.entrySet().stream()
                        .filter(share -> share.getValue() > NOISE_SHARE)
                        .map(Map.Entry::getKey)
                        .sorted(Columns.READING_ORDER)
                        .map(powers -> letter + "_" + powers.get(0) + (powers.order() > 9 ? "," : "") + powers.get(1))
                        .toList(),
                MOST_NAMED);
    }

    /** In the confined phase the loop scatters about zero, and its phase means nothing. At imaginary mu it need not be real. */
    private void sectors() {
        Set<String> imaginary = run.table("ensembles").read().stream()
                .filter(row -> Math.hypot(row.number("imaginary_baryon"), row.number("imaginary_strangeness")) > 0)
                .map(row -> row.text("ensemble"))
                .collect(Collectors.toSet());
        Table gauge = run.table("gauge");
        for (String ensemble : Plot.values(gauge, "ensemble")) {
            List<Row> rows =
                    LazyList.filter(gauge.read(), row -> row.text("ensemble").equals(ensemble));
            double[] moduli = rows.stream().mapToDouble(Doubts::modulus).toArray();
            double mean = Arrays.stream(moduli).average().orElse(0);
            double spread = Math.sqrt(Arrays.stream(moduli)
                    .map(modulus -> Math.pow(modulus - mean, 2))
                    .average()
                    .orElse(0));
            long complex = rows.stream()
                    .filter(row -> modulus(row) > mean / 2 && row.number("polyakov_real") < modulus(row) / 2)
                    .count();
            if (rows.size() >= 4 && mean > 3 * spread && complex > 0 && !imaginary.contains(ensemble)) {
                found.add(new Finding(
                        "Complex Z(3) sectors",
                        "The Polyakov loop is large but not real, as happens in a small hot box, and this ruins c_20. Use a larger box or an ordered start.",
                        ensemble + " (" + complex + " of " + Html.count(rows.size(), "configuration") + ")"));
            }
        }
    }

    private static double modulus(Row row) {
        return Math.hypot(row.number("polyakov_real"), row.number("polyakov_imag"));
    }

    private void statuses() {
        Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
        run.tables()
                .forEach((file, table) -> counts.put(
                        file,
                        table.read().stream().collect(Collectors.groupingBy(Row::status, Collectors.counting()))));
        for (Status status : Status.values()) {
            counts.forEach((file, count) -> {
                if (status != Status.OK && count.containsKey(status.toString())) {
                    found.add(new Finding(
                            "Rows that are " + status,
                            meaning(status),
                            file + ".csv (" + count.get(status.toString()) + " of "
                                    + run.table(file).rows().size() + ")"));
                }
            });
        }
    }

    private static String meaning(Status status) {
        return switch (status) {
            case NOT_CONVERGED ->
                "The orders that the series leaves out may change these values greatly. Figures show them as pale crosses or dotted lines. Stay at a lower chemical potential, or raise order.";
            case BEYOND_RANGE ->
                "They lie beyond the range that is trusted, or that the data bracket, and are not drawn.";
            case UNSTABLE ->
                "No matter can be in these states, which come from noise or from too short a series. They are not drawn.";
            case NO_ROOT ->
                "The conditions have no solution within the range of the chemical potential that was searched.";
            case NOT_DETERMINED -> "The data are too noisy to give a number. More statistics may help.";
            case OUTSIDE -> "They need temperatures beyond those of the ensembles, and nothing is extrapolated.";
            case BEYOND_POLE -> "An approximant has a real pole below these chemical potentials.";
            case MISSING_TERMS -> "They need terms that the input lacks.";
            case TOO_FEW_TEMPERATURES -> "They need ensembles at more temperatures.";
            default -> "They are not drawn.";
        };
    }

    private void name(String title, String advice, Predicate<EnsembleResult> concerned) {
        ensembles.stream()
                .filter(concerned)
                .forEach(ensemble -> found.add(new Finding(title, advice, ensemble.name())));
    }

    /** For the ensembles of whose statistics there is something to say. */
    private void detail(String title, String advice, Function<Statistics, String> detail) {
        ensembles.forEach(ensemble -> ensemble.statistics()
                .map(detail)
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> found.add(new Finding(title, advice, ensemble.name() + " (" + text + ")"))));
    }
}
