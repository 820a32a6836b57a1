package org.fugacity.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext.Provenance;
import org.fugacity.api.analysis.AnalysisContext.Published;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** Looks through a run for reasons to distrust it. */
final class Doubts {
    /** With fewer blocks, an error is itself uncertain by more than a sixth. */
    private static final int ENOUGH_BLOCKS = 20;

    private static final double BLOCK_OVER_TAU = 4;

    /** Independent configurations have tau_int = 1/2, and an estimate of it scatters up to about this. */
    private static final double NOTABLE_TAU = 1;

    private static final double NOISE_SHARE = 0.5;
    private static final double LAST_ORDER_SHARE = 0.1;
    private static final double SMALL_P = 0.01;
    private static final Pattern AUTO_BLOCK = Pattern.compile("block\"?: *\"?auto\\b");
    private static final Pattern BORROWED = Pattern.compile("use\"?: *\"?hotqcd\\b");

    private final Results results;

    private Doubts(Results results) {
        this.results = results;
    }

    static List<Doubt> about(Results results, Provenance provenance) {
        var doubts = new Doubts(results);
        return Stream.of(
                        doubts.rough(),
                        doubts.unknownErrors(),
                        doubts.unknownTerms(),
                        doubts.assumedZeros(),
                        doubts.fewBlocks(),
                        doubts.autocorrelation(provenance),
                        doubts.noise(),
                        doubts.sectors(),
                        doubts.missingPoints(),
                        doubts.convergence(),
                        doubts.consistency(),
                        doubts.missingTemperatures(),
                        borrowedCurve(provenance))
                .filter(doubt -> !doubt.cases().isEmpty())
                .toList();
    }

    /** The table of ensembles has the zero-temperature partners too. */
    private Doubt rough() {
        return new Doubt(
                "Rough errors",
                "With fewer than " + ErrorQuality.FEWEST_INDEPENDENT
                        + " independent configurations, the autocorrelation time cannot be judged, and errors may be far too small. So may those of all that is derived from these ensembles. Lengthen the streams.",
                results.rows("ensembles").stream()
                        .filter(row -> row.text("errors").equals("rough"))
                        .map(row -> row.text("ensemble")
                                + (row.text("independent").isEmpty()
                                        ? ""
                                        : " (" + Digits.of(row.number("independent"), 2) + " independent)"))
                        .toList());
    }

    private Doubt unknownErrors() {
        return new Doubt(
                "Unknown errors",
                "Some coefficients of these ensembles have a value but no error, and so has whatever depends on them. Such a value is not exact: it is drawn pale, and printed with (?).",
                withTerm(term -> term.isKnown() && term.error().isEmpty()));
    }

    private Doubt unknownTerms() {
        return new Doubt(
                "Unknown terms",
                "The input lacks some terms of the series. What depends on them is left out of the tables and figures. Add the columns that are missing.",
                withTerm(term -> !term.isKnown()));
    }

    private Doubt assumedZeros() {
        return new Doubt(
                "Missing terms taken as zero",
                "With missing: zero, a term that a table lacks counts as exactly zero, and no error allows for that.",
                results.rows("ensembles").stream()
                        .filter(row -> row.text("missing").equals("zero"))
                        .map(row -> row.text("ensemble"))
                        .toList());
    }

    private List<String> withTerm(Predicate<Estimate> wanted) {
        return results.ensembles().stream()
                .filter(ensemble -> Stream.of(
                                ensemble.coefficients().pressure(),
                                ensemble.coefficients().interaction())
                        .flatMap(terms -> terms.values().stream())
                        .anyMatch(wanted))
                .map(EnsembleResult::name)
                .toList();
    }

    private Doubt fewBlocks() {
        return new Doubt(
                "Few jackknife blocks",
                "With B blocks an error is itself uncertain by 1/√(2B − 2), and with one there is none. Measure more configurations.",
                ofStatistics(statistics ->
                        statistics.blocks() < ENOUGH_BLOCKS ? Digits.count(statistics.blocks(), "block") : ""));
    }

    /** With block: auto, the reduction widens the errors by what its blocks miss. */
    private Doubt autocorrelation(Provenance provenance) {
        boolean corrected = AUTO_BLOCK.matcher(provenance.pipeline()).find();
        return new Doubt(
                "Long autocorrelation",
                "Blocks shorter than four autocorrelation times give errors that are too small, unless the reduction corrects for it, as it does with block: auto.",
                ofStatistics(statistics -> {
                    double tau = statistics.tauInt().orElse(0);
                    return !corrected && tau > NOTABLE_TAU && statistics.block() < Math.floor(BLOCK_OVER_TAU * tau)
                            ? "τ = " + Digits.of(tau, 2) + ", blocks of " + statistics.block()
                            : "";
                }));
    }

    private Doubt noise() {
        return new Doubt(
                "Noise dominates",
                "The random sources make more than half of the variance of these coefficients. Raise estimator.sources; only the new ones are solved.",
                ofStatistics(statistics -> Stream.of(
                                noisy("c", statistics.pressureNoise()), noisy("b", statistics.interactionNoise()))
                        .filter(names -> !names.isEmpty())
                        .collect(Collectors.joining("; "))));
    }

    /** Names those of the lowest order, which matter most. */
    private static String noisy(String letter, Map<Powers, Double> shares) {
        List<String> names = shares.entrySet().stream()
                .filter(share -> share.getValue() > NOISE_SHARE)
                .map(Map.Entry::getKey)
                .sorted(Results.READING_ORDER)
                .map(powers -> letter + "_" + powers.get(0) + (powers.order() > 9 ? "," : "") + powers.get(1))
                .toList();
        int named = Math.min(3, names.size());
        return String.join(", ", names.subList(0, named))
                + (named < names.size() ? " and " + (names.size() - named) + " more" : "");
    }

    /** In the confined phase the loop scatters about zero, and its phase means nothing. */
    private Doubt sectors() {
        var cases = new ArrayList<String>();
        Results.grouped(results.rows("gauge"), "ensemble").forEach((ensemble, rows) -> {
            double[] moduli = rows.stream().mapToDouble(Doubts::modulus).toArray();
            double mean = Arrays.stream(moduli).average().orElse(0);
            double spread = Math.sqrt(Arrays.stream(moduli)
                    .map(x -> (x - mean) * (x - mean))
                    .average()
                    .orElse(0));
            long complex = rows.stream()
                    .filter(row -> modulus(row) > mean / 2 && row.number("polyakov_real") < modulus(row) / 2)
                    .count();
            if (rows.size() >= 4 && mean > 3 * spread && complex > 0) {
                cases.add(ensemble + " (" + complex + " of " + Digits.count(rows.size(), "configuration") + ")");
            }
        });
        return new Doubt(
                "Complex Z(3) sectors",
                "The Polyakov loop is large but not real, as happens in a small hot box, and this ruins c_20. Use a larger box or an ordered start.",
                cases);
    }

    private static double modulus(Row row) {
        return Math.hypot(row.number("polyakov_real"), row.number("polyakov_imag"));
    }

    private Doubt missingPoints() {
        var cases = new ArrayList<String>();
        for (Published published : results.tables()) {
            Table table = published.table();
            if (table.columns().contains("status")) {
                Map<String, Long> counts = IntStream.range(0, table.rows().size())
                        .mapToObj(row -> table.cell(row, "status").toString())
                        .filter(status -> !status.equals("ok"))
                        .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
                if (!counts.isEmpty()) {
                    cases.add(counts.entrySet().stream()
                            .map(count -> count.getValue() + " " + count.getKey())
                            .collect(Collectors.joining(
                                    ", ",
                                    published.file() + ".csv (",
                                    " of " + table.rows().size() + ")")));
                }
            }
        }
        return new Doubt(
                "Points not determined",
                "These rows have a status other than ok, and leave gaps in the figures. More statistics mend not-determined, and more columns missing-terms. An unstable point is a state that cannot exist, from noise or from too short a series; the others lie beyond the reach of the series.",
                cases);
    }

    /** The last order's part of the change of the pressure, at mu_h = 0 and the largest mu_l/T of any table eos. */
    private Doubt convergence() {
        double x = results.sheets("eos").stream()
                .flatMap(sheet -> sheet.rows().stream())
                .mapToDouble(row -> Math.abs(row.number("mu_light")))
                .max()
                .orElse(1);
        var cases = new ArrayList<String>();
        for (EnsembleResult ensemble : results.ensembles()) {
            double[] terms = ensemble.coefficients().pressure().entrySet().stream()
                    .filter(term -> term.getKey().get(0) > 0 && term.getKey().get(1) == 0)
                    .mapToDouble(term ->
                            term.getValue().value() * Math.pow(x, term.getKey().get(0)))
                    .toArray();
            double share = terms.length < 2
                    ? 0
                    : Math.abs(terms[terms.length - 1] / Arrays.stream(terms).sum());
            if (share > LAST_ORDER_SHARE) {
                cases.add(ensemble.name() + " (" + Digits.of(100 * share, 2) + "%)");
            }
        }
        return new Doubt(
                "Series not converging",
                "At a light chemical potential of " + Digits.of(x)
                        + " T, the last order makes more than a tenth of the change of the pressure. Stay lower, or raise order.",
                cases);
    }

    private Doubt consistency() {
        return new Doubt(
                "Direct and integrated coefficients disagree",
                "The p-value is below 0.01. Suspect the slopes, temperatures that lie too far apart, or errors that are too small.",
                results.sheets("consistency-summary").stream()
                        .flatMap(sheet -> sheet.rows().stream())
                        .filter(row -> row.number("p_value") < SMALL_P)
                        .map(row -> "c_" + row.text("n") + row.text("m") + " (p = "
                                + Digits.of(row.number("p_value"), 1) + ")")
                        .toList());
    }

    private Doubt missingTemperatures() {
        List<String> unknown = results.ensembles().stream()
                .filter(ensemble -> ensemble.parameters().temperature().isEmpty())
                .map(EnsembleResult::name)
                .toList();
        return new Doubt(
                "Ensembles without a temperature",
                "These are in the tables, but not in the figures against T. Give each a temperature.",
                unknown.size() == results.ensembles().size() ? List.of() : unknown);
    }

    private static Doubt borrowedCurve(Provenance provenance) {
        return new Doubt(
                "Borrowed curve at zero chemical potential",
                "Totals, isentropes and the speed of sound rest on a fit to other lattices, whose crossover may lie at another temperature, and their errors leave that out. The Taylor coefficients and the changes with μ do not depend on it.",
                BORROWED.matcher(provenance.pipeline()).find()
                        ? List.of("HotQCD's continuum fit, arXiv:1407.6387")
                        : List.of());
    }

    /** The ensembles of which there is something to say. */
    private List<String> ofStatistics(Function<Statistics, String> finding) {
        return results.ensembles().stream()
                .flatMap(ensemble -> ensemble
                        .statistics()
                        .map(finding)
                        .filter(text -> !text.isEmpty())
                        .map(text -> ensemble.name() + " (" + text + ")")
                        .stream())
                .toList();
    }
}
