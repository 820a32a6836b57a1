package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.data.Results;

/** The cumulants of baryon number, charge and strangeness. */
final class CumulantFigures {
    private static final String CHARGES = "BQS";

    /** B, Q and S of the u, d and s quarks. */
    private static final double[][] QUARKS = {{1 / 3.0, 2 / 3.0, 0}, {1 / 3.0, -1 / 3.0, 0}, {1 / 3.0, -1 / 3.0, -1}};

    private static final List<String> SHOWN = List.of(
            "chi2B", "chi2Q", "chi2S", "chi11BQ", "chi11BS", "chi11QS", "chi4B", "chi4Q", "chi4S", "chi6B", "chi6Q",
            "chi6S");

    private static final Pattern NAME = Pattern.compile("chi(\\d+)([BQS]+)");

    private CumulantFigures() {}

    static List<Figure> of(Results results) {
        var figures = new ArrayList<Figure>();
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

    private static Panel cumulant(Curves curves, String name) {
        Powers powers = powers(name);
        return curves.where(row -> row.number("b") == powers.get(0)
                        && row.number("q") == powers.get(1)
                        && row.number("s") == powers.get(2))
                .panel(quantity(name), "value", List.of(Panel.Guide.stefanBoltzmann(idealGas(powers))));
    }

    private static Panel ratio(Curves curves, String name) {
        String[] parts = name.split("/");
        double limit = idealGas(powers(parts[0])) / idealGas(powers(parts[1]));
        return curves.where(row -> row.text("ratio").equals(name))
                .panel(
                        quantity(name),
                        "value",
                        Double.isFinite(limit) ? List.of(Panel.Guide.stefanBoltzmann(limit)) : List.of());
    }

    private static Quantity quantity(String name) {
        return Quantity.of(
                name, NAME.matcher(name).replaceAll("*χ*_{$1}^{*$2*}").replace("/", " / "));
    }

    /** Reads a name such as chi11BS. */
    private static Powers powers(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw new IllegalArgumentException("no cumulant is called " + name);
        }
        String letters = parts.group(2);
        int[] exponents = new int[CHARGES.length()];
        for (int k = 0; k < letters.length(); k++) {
            String digits =
                    letters.length() == 1 ? parts.group(1) : parts.group(1).substring(k, k + 1);
            exponents[CHARGES.indexOf(letters.charAt(k))] = Integer.parseInt(digits);
        }
        return Powers.of(exponents);
    }

    /** A massless flavour has chi_2 = 1 and chi_4 = 6/pi^2, and no higher cumulant. */
    private static double idealGas(Powers powers) {
        double one = powers.order() == 2 ? 1 : powers.order() == 4 ? 6 / (Math.PI * Math.PI) : 0;
        return one
                * Arrays.stream(QUARKS)
                        .mapToDouble(q -> Math.pow(q[0], powers.get(0))
                                * Math.pow(q[1], powers.get(1))
                                * Math.pow(q[2], powers.get(2)))
                        .sum();
    }
}
