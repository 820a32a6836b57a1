package org.fugacity.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fugacity.api.Cell;
import org.fugacity.text.table.Row;
import org.jspecify.annotations.Nullable;

/** The rows of one ensemble, from one file or several. */
final class TableEnsemble {
    /**
     * A Taylor coefficient as a file gives it.
     *
     * @param origin under which its error stands in for replicas
     */
    record Given(TableFile file, Stated stated, double value, OptionalDouble error, String origin) {}

    private final String name;
    private final OptionalDouble temperature;
    private final Basis basis;
    private final Map<TableFile, List<Row>> rows = new LinkedHashMap<>();
    private @Nullable Map<Term, Given> terms;

    /** The name is empty if the table names no ensembles. */
    TableEnsemble(String name, OptionalDouble temperature, Basis basis) {
        this.name = name;
        this.temperature = temperature;
        this.basis = basis;
    }

    void add(TableFile file, Row row) {
        rows.computeIfAbsent(file, unused -> new ArrayList<>()).add(row);
    }

    String name() {
        return name;
    }

    /** In MeV. All its rows must agree on it. */
    OptionalDouble temperature() {
        if (temperature.isPresent()) {
            return temperature;
        }
        var all = new TreeMap<Double, Row>();
        rows.forEach((file, ofFile) -> ofFile.stream()
                .filter(row -> !row.isBlank("temperature"))
                .forEach(row -> all.putIfAbsent(file.temperature(row), row)));
        if (all.size() > 1) {
            throw all.lastEntry()
                    .getValue()
                    .problem(
                            name + " has rows at " + all.size() + " temperatures, from " + Cell.of(all.firstKey())
                                    + " to " + Cell.of(all.lastKey()) + " MeV.",
                            "Give all rows of an ensemble one temperature.");
        }
        return all.keySet().stream().mapToDouble(Double::doubleValue).findFirst();
    }

    /** The terms of even order, in the table's basis. */
    Map<Term, Given> terms() {
        if (terms == null) {
            var found = new LinkedHashMap<Term, Given>();
            rows.forEach((file, ofFile) -> read(file, ofFile, found));
            terms = found;
        }
        return terms;
    }

    /** Whether it has more than the values at zero mu. */
    boolean hasCumulants() {
        return terms().keySet().stream()
                .anyMatch(term -> !term.interaction() && term.powers().order() > 0);
    }

    private void read(TableFile file, List<Row> ofFile, Map<Term, Given> found) {
        List<Stated> numbers = file.format().read(ofFile).stream()
                .filter(stated ->
                        stated.quantity().term().flatMap(term -> term.in(basis)).isPresent())
                .toList();
        String tag = Origins.tag(numbers.stream()
                .flatMapToDouble(
                        stated -> DoubleStream.of(stated.value(), stated.error().orElse(-1)))
                .sorted());
        String label =
                name.isEmpty() && temperature.isPresent() ? Cell.of(file.temperature(ofFile.get(0))) + " MeV" : name;
        for (Stated stated : numbers) {
            Term typed = stated.quantity().term().orElseThrow();
            if (typed.powers().order() % 2 != 0) {
                refuseUnlessZero(typed, stated);
                continue;
            }
            var given = new Given(
                    file,
                    stated,
                    stated.value() / typed.normalisation(),
                    stated.error().stream()
                            .map(error -> error / typed.normalisation())
                            .findAny(),
                    (label + " " + typed).strip() + tag);
            Given earlier = found.putIfAbsent(typed.in(basis).orElseThrow(), given);
            if (earlier != null) {
                refuseUnlessRepeated(typed, earlier, given);
            }
        }
    }

    private static void refuseUnlessZero(Term term, Stated stated) {
        if (!Plausibility.vanishes(stated)) {
            throw stated.row()
                    .problem(term + " is of odd order, and must vanish by charge conjugation.", "Check its powers.");
        }
    }

    /** Two files may both have a column, if they agree on it. */
    private static void refuseUnlessRepeated(Term term, Given earlier, Given again) {
        String problem =
                term + " is already given in line " + earlier.stated.row().line();
        if (earlier.file.equals(again.file)) {
            throw again.stated.row().problem(problem + ".", "Remove one of the two rows.");
        }
        if (earlier.value != again.value) {
            throw again.stated
                    .row()
                    .problem(
                            problem + " of " + earlier.file.path() + ", with another value.",
                            "Leave one of the columns out, as in 'columns: {\""
                                    + again.file.path().getFileName() + ":" + term + "\": " + Renaming.IGNORE + "}'.");
        }
    }
}
