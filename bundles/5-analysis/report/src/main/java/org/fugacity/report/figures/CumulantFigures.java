package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** The cumulants of baryon number, charge and strangeness. */
final class CumulantFigures {
    private static final String CHARGES = "BQS";

    private static final List<String> SHOWN = List.of(
            "chi2B", "chi2Q", "chi2S", "chi11BQ", "chi11BS", "chi11QS", "chi4B", "chi4Q", "chi4S", "chi6B", "chi6Q",
            "chi6S");

    private static final List<String> BARYON = List.of("chi2B", "chi4B", "chi6B", "chi4B/chi2B", "chi6B/chi2B");

    private static final Pattern NAME = Pattern.compile("chi(\\d+)([BQS]+)");

    private CumulantFigures() {}

    static List<Figure> of(Results results) {
        var figures = new ArrayList<Figure>();
        figures.add(new Figure(
                "baryon-cumulants",
                "The cumulants of baryon number at *μ* = 0, and their ratios.",
                3,
                baryonPanels(results)));
        for (Results.Sheet sheet : results.sheets("cumulants")) {
            Curves curves = Curves.acrossEnsembles(sheet.rows(), Curves.Key.NONE);
            figures.add(new Figure(
                    sheet.file(),
                    "Cumulants of baryon number, electric charge and strangeness at *μ* = 0.",
                    3,
                    SHOWN.stream().map(name -> cumulant(curves, name)).toList()));
        }
        for (Results.Sheet sheet : results.sheets("cumulants-ratios")) {
            Curves curves = Curves.acrossEnsembles(sheet.rows(), Curves.Key.NONE);
            figures.add(new Figure(
                    sheet.file(),
                    "Ratios of cumulants, in which the volume cancels.",
                    3,
                    Results.grouped(sheet.rows(), "ratio").keySet().stream()
                            .map(name -> ratio(curves, name))
                            .toList()));
        }
        return figures;
    }

    /** From the coefficients themselves, so that it is there whichever analyses are listed. */
    static List<Panel> baryonPanels(Results results) {
        List<Row> rows = results.ensembles().stream()
                .map(ensemble -> baryon(results.identity(ensemble), ensemble.coefficients()))
                .toList();
        Curves curves = Curves.acrossEnsembles(rows, Curves.Key.NONE);
        return BARYON.stream()
                .map(name -> curves.panel(quantity(name), name, limit(name)))
                .toList();
    }

    /** A ratio is left out where chi_2^B is within three errors of zero, as in the table of ratios. */
    private static Row baryon(Row identity, Coefficients coefficients) {
        var series = coefficients.pressure(Basis.BARYON);
        Row row = identity;
        Estimate second = Estimate.unknown();
        for (int n = 2; n <= 6; n += 2) {
            Powers powers = Powers.of(n);
            Estimate chi = Estimate.sum(List.of(series.getOrDefault(powers, Estimate.unknown())), powers.factorial());
            row = row.with("chi" + n + "B", chi);
            if (n == 2) {
                second = chi;
            } else if (second.value() > 3 * second.error().orElse(0)) {
                row = row.with(
                        "chi" + n + "B/chi2B", Estimate.combine(List.of(chi, second), both -> both[0] / both[1]));
            }
        }
        return row;
    }

    /** The cumulants and ratios that these figures show, by name. */
    static Map<String, Double> values(Coefficients coefficients) {
        var series = coefficients.flavourPressure().in(Basis.CHARGES);
        var values = new HashMap<String, Double>();
        series.forEach((powers, term) -> values.put(name(powers), term.value() * powers.factorial()));
        return values;
    }

    /** Such as chi11BS. */
    static String name(Powers powers) {
        var digits = new StringBuilder();
        var letters = new StringBuilder();
        for (int k = 0; k < CHARGES.length(); k++) {
            if (powers.get(k) > 0) {
                digits.append(powers.get(k));
                letters.append(CHARGES.charAt(k));
            }
        }
        return "chi" + digits + letters;
    }

    private static Panel cumulant(Curves curves, String name) {
        Powers powers = powers(name);
        return curves.where(row -> row.number("b") == powers.get(0)
                        && row.number("q") == powers.get(1)
                        && row.number("s") == powers.get(2))
                .panel(quantity(name), "value", limit(name));
    }

    private static Panel ratio(Curves curves, String name) {
        return curves.where(row -> row.text("ratio").equals(name)).panel(quantity(name), "value", limit(name));
    }

    /** Of a cumulant or a ratio. */
    private static List<Panel.Guide> limit(String name) {
        String[] parts = name.split("/");
        double limit = idealGas(powers(parts[0])) / (parts.length == 1 ? 1 : idealGas(powers(parts[1])));
        return Double.isFinite(limit) ? List.of(Panel.Guide.stefanBoltzmann(limit)) : List.of();
    }

    static Quantity quantity(String name) {
        return Quantity.of(
                name, NAME.matcher(name).replaceAll("*χ*_{$1}^{*$2*}").replace("/", " / "));
    }

    private static Powers powers(String name) {
        return Powers.even(3, 8).stream()
                .filter(powers -> name(powers).equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A massless flavour has c_2 = 1/2 and c_4 = 1/(4 pi^2), and no higher term. */
    private static double idealGas(Powers powers) {
        int n = powers.order();
        Estimate c = Estimate.exact(n == 2 ? 0.5 : n == 4 ? 0.25 / (Math.PI * Math.PI) : 0);
        Map<Powers, Estimate> flavours = Map.of(Powers.of(n, 0, 0), c, Powers.of(0, n, 0), c, Powers.of(0, 0, n), c);
        return new org.fugacity.numerics.Series(Basis.FLAVOURS, flavours)
                        .in(Basis.CHARGES)
                        .getOrDefault(powers, Estimate.exact(0))
                        .value()
                * powers.factorial();
    }
}
