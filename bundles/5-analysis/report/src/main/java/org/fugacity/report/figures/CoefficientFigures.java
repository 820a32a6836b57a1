package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** c_nm and b_nm, and the check of one by the other. */
final class CoefficientFigures {
    /** Mixed coefficients above this order get a figure for each order, so that every figure fits a page. */
    private static final int SHARED_ORDER = 6;

    private final Results results;
    private final String letter;
    private final String expanded;
    private final Function<Coefficients, Map<Powers, Estimate>> terms;

    private CoefficientFigures(
            Results results, String letter, String expanded, Function<Coefficients, Map<Powers, Estimate>> terms) {
        this.results = results;
        this.letter = letter;
        this.expanded = expanded;
        this.terms = terms;
    }

    static List<Figure> of(Results results) {
        var figures = new ArrayList<Figure>();
        figures.addAll(ofPressure(results).figures());
        figures.addAll(
                new CoefficientFigures(results, "b", "interaction measure *I*/*T*^{4}", Coefficients::interaction)
                        .figures());
        results.sheets("consistency")
                .forEach(sheet -> figures.addAll(consistency(sheet, results.rows(sheet.file() + "-summary"))));
        return figures;
    }

    static CoefficientFigures ofPressure(Results results) {
        return new CoefficientFigures(results, "c", "pressure *p*/*T*^{4}", Coefficients::pressure);
    }

    private List<Figure> figures() {
        List<Powers> all = results.ensembles().stream()
                .flatMap(ensemble -> terms.apply(ensemble.coefficients()).keySet().stream())
                .filter(powers -> powers.order() > 0)
                .distinct()
                .sorted(Results.READING_ORDER)
                .toList();
        Stream<Powers> unmixed = Stream.concat(
                all.stream().filter(p -> p.get(1) == 0), all.stream().filter(p -> p.get(0) == 0));
        var figures = new ArrayList<Figure>();
        figures.add(figure("-unmixed", "*" + letter + "*_{*n*0} and *" + letter + "*_{0*m*}", unmixed.toList()));
        all.stream()
                .filter(powers -> powers.get(0) > 0 && powers.get(1) > 0)
                .collect(Collectors.groupingBy(
                        powers -> Math.max(SHARED_ORDER, powers.order()), TreeMap::new, Collectors.toList()))
                .forEach((order, mixed) -> figures.add(figure(
                        order == SHARED_ORDER ? "-mixed" : "-mixed-" + order,
                        "*" + letter + "*_{*nm*} with *n*, *m* ≠ 0"
                                + (order == SHARED_ORDER ? "" : " and *n* + *m* = " + order),
                        mixed)));
        return figures;
    }

    private Figure figure(String suffix, String which, List<Powers> shown) {
        return new Figure(
                letter + suffix,
                "Taylor coefficients " + which + " of the " + expanded + ".",
                3,
                shown.stream().map(this::panel).toList());
    }

    Panel panel(Powers powers) {
        var rows = new ArrayList<Row>();
        for (EnsembleResult ensemble : results.ensembles()) {
            Estimate term = terms.apply(ensemble.coefficients()).get(powers);
            rows.add(
                    term == null
                            ? results.identity(ensemble)
                            : results.identity(ensemble).with("value", term));
        }
        Quantity y = Quantities.coefficient(letter, powers.get(0), powers.get(1));
        return Curves.acrossEnsembles(rows, Curves.Key.NONE).panel(y, "value", guides(powers));
    }

    /** One strange flavour gives half of what two light ones do. Higher orders swing with the box, and get no line for it. */
    private List<Panel.Guide> guides(Powers powers) {
        boolean unmixed = letter.equals("c") && powers.get(0) * powers.get(1) == 0;
        double flavours = !unmixed ? 0 : powers.get(1) == 0 ? 1 : 0.5;
        double limit = powers.order() == 2 ? 1 : powers.order() == 4 ? 1 / (2 * Math.PI * Math.PI) : 0;
        var guides = new ArrayList<>(List.of(Panel.Guide.stefanBoltzmann(flavours * limit)));
        if (unmixed && powers.order() == 2) {
            List<Row> boxes = results.sheets("free-quarks-box").stream()
                    .limit(1)
                    .flatMap(sheet -> sheet.rows().stream())
                    .filter(row -> row.text("action").equals("naik"))
                    .toList();
            for (int k = 0; k < boxes.size(); k++) {
                Row row = boxes.get(k);
                var box = new Lattice(
                        (int) row.number("nx"), (int) row.number("ny"), (int) row.number("nz"), (int) row.number("nt"));
                guides.add(new Panel.Guide(
                        flavours * row.number("c20"),
                        Style.of(Style.Form.LINE, k, 2),
                        Optional.of(Label.of("free Naik quarks, " + Results.shape(box)))));
            }
        }
        return guides;
    }

    private static List<Figure> consistency(Results.Sheet sheet, List<Row> summary) {
        List<Powers> all = sheet.rows().stream()
                .map(CoefficientFigures::powers)
                .distinct()
                .sorted(Results.READING_ORDER)
                .toList();
        Function<Predicate<Powers>, List<Panel>> panels = wanted -> all.stream()
                .filter(wanted)
                .map(powers -> comparison(powers, sheet.rows(), summary))
                .toList();
        Powers leading = Powers.of(2, 0);
        String method = " measured directly, and from the integral of *b*_{*nm*} = *T* d*c*_{*nm*}/d*T*. "
                + "The *p*-value of their agreement is from the full covariance.";
        return List.of(
                new Figure(sheet.file(), "*c*_{20}" + method.replace("*nm*", "20"), 1, panels.apply(leading::equals)),
                new Figure(
                        sheet.file() + "-others",
                        "The other *c*_{*nm*} up to fourth order," + method,
                        3,
                        panels.apply(powers -> powers.order() > 0 && powers.order() <= 4 && !powers.equals(leading))));
    }

    private static Panel comparison(Powers powers, List<Row> table, List<Row> summary) {
        List<Row> rows =
                table.stream().filter(row -> powers(row).equals(powers)).toList();
        var series = new ArrayList<Series>();
        series.addAll(Curves.labelled(rows, Quantities.TEMPERATURE, "integrated", Style.Form.BAND, 1)
                .series("integrated"));
        series.addAll(Curves.labelled(rows, Quantities.TEMPERATURE, "direct", Style.Form.POINTS, 0)
                .series("direct"));
        String agreement = summary.stream()
                .filter(row -> powers(row).equals(powers) && Double.isFinite(row.number("p_value")))
                .map(row -> "*χ*^{2}/dof = " + Digits.of(row.number("chi2"), 3) + "/" + row.text("dof") + ",  *p* = "
                        + Digits.of(row.number("p_value"), 2))
                .collect(Collectors.joining(";   "));
        var panel = new Panel(
                Quantities.TEMPERATURE,
                Quantities.coefficient("c", powers.get(0), powers.get(1)),
                series,
                List.of(Panel.Guide.ZERO));
        return agreement.isEmpty() ? panel : panel.titled(Label.of(agreement));
    }

    private static Powers powers(Row row) {
        return Powers.of((int) row.number("n"), (int) row.number("m"));
    }
}
