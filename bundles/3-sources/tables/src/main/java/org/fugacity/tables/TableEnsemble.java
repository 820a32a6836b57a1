package org.fugacity.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.numerics.Basis;
import org.fugacity.text.NumberText;
import org.fugacity.text.table.Row;
import org.jspecify.annotations.Nullable;

/** The rows of one ensemble, from one file or several. */
final class TableEnsemble {
    private final String name;
    private final Basis basis;
    private final Map<TableFile, List<Row>> rows = new LinkedHashMap<>();
    private OptionalDouble temperature;
    private boolean scan;
    private @Nullable Map<Quantity, Given> numbers;

    /** The name is empty if the table names no ensembles, and the temperature if the rows are to tell it. */
    TableEnsemble(String name, OptionalDouble temperature, Basis basis) {
        this.name = name;
        this.temperature = temperature;
        this.basis = basis;
    }

    void add(TableFile file, Row row) {
        scan |= !file.keys().imaginaryMu(row).isZero();
        rows.computeIfAbsent(file, unused -> new ArrayList<>()).add(row);
    }

    String name() {
        return name;
    }

    Map<TableFile, List<Row>> rows() {
        return rows;
    }

    /** Whether it has rows at imaginary mu. Its cumulants are then those of a {@link TableScan}, and not among its numbers. */
    boolean isScan() {
        return scan;
    }

    /** In MeV. All its rows must agree on it. */
    OptionalDouble temperature() {
        if (temperature.isEmpty()) {
            temperature = agreed(
                            "temperatures",
                            (file, row) -> Optional.of(row)
                                    .filter(own -> !own.isBlank(Keys.TEMPERATURE))
                                    .map(file::temperature))
                    .map(OptionalDouble::of)
                    .orElse(temperature);
        }
        return temperature;
    }

    /** As a share of the temperature. */
    double temperatureError() {
        return rows.entrySet().stream()
                .filter(ofFile -> !ofFile.getValue().get(0).isBlank(Keys.TEMPERATURE))
                .mapToDouble(ofFile -> ofFile.getKey()
                        .format()
                        .temperatureError(ofFile.getValue().get(0)))
                .max()
                .orElse(0);
    }

    Setup setup() {
        return agreed(
                        "lattices or lines",
                        (file, row) -> Optional.of(file.keys().setup(row)).filter(setup -> !setup.equals(Setup.NONE)))
                .orElse(Setup.NONE);
    }

    /** The terms of even order, in the table's basis, and the other quantities that an ensemble can have. */
    Map<Quantity, Given> numbers() {
        if (numbers == null) {
            var found = new LinkedHashMap<Quantity, Given>();
            rows.forEach((file, ofFile) -> read(file, ofFile, found));
            numbers = found;
        }
        return numbers;
    }

    Map<Term, Given> terms() {
        var terms = new LinkedHashMap<Term, Given>();
        numbers().forEach((quantity, given) -> quantity.term().ifPresent(term -> terms.put(term, given)));
        return terms;
    }

    /** Its terms, and of a scan the even ones that those lead to. */
    Stream<Term> statedTerms() {
        return Stream.concat(
                terms().keySet().stream(),
                scan ? Term.all(basis, false, 2).stream().skip(1) : Stream.empty());
    }

    /** Whether it has more than the pressure and its like at zero mu. */
    boolean hasResults() {
        return scan || numbers().keySet().stream().anyMatch(Quantity::isChiral) || Term.order(terms().keySet()) > 0;
    }

    private <T> Optional<T> agreed(String what, BiFunction<TableFile, Row, Optional<T>> ofRow) {
        var found = new LinkedHashMap<T, Row>();
        rows.forEach((file, ofFile) ->
                ofFile.forEach(row -> ofRow.apply(file, row).ifPresent(own -> found.putIfAbsent(own, row))));
        if (found.size() > 1) {
            List<T> all = List.copyOf(found.keySet());
            throw List.copyOf(found.values())
                    .get(1)
                    .problem(
                            (name.isEmpty() ? "one ensemble" : name) + " has rows at " + all.size() + " " + what
                                    + ", such as " + all.get(0) + " and " + all.get(1) + ".",
                            "Give each ensemble a name of its own.");
        }
        return found.keySet().stream().findFirst();
    }

    private void read(TableFile file, List<Row> ofFile, Map<Quantity, Given> found) {
        List<Stated> all = file.format().read(ofFile).stream()
                .filter(stated -> stated.quantity().in(basis).isPresent())
                .filter(stated -> !scan
                        || (file.keys().imaginaryMu(stated.row()).isZero()
                                && TableScan.term(stated.quantity()).isEmpty()))
                .toList();
        String tag = Origins.tag(all.stream()
                .flatMapToDouble(
                        stated -> DoubleStream.of(stated.value(), stated.error().orElse(-1)))
                .sorted());
        String label = name.isEmpty() && !ofFile.get(0).isBlank(Keys.TEMPERATURE)
                ? NumberText.exact(file.temperature(ofFile.get(0))) + " MeV"
                : name;
        for (Stated stated : all) {
            Quantity typed = stated.quantity();
            if (typed.term().filter(term -> term.powers().order() % 2 != 0).isPresent()) {
                refuseUnlessZero(stated);
                continue;
            }
            if (!file.isOfRun()) {
                Plausibility.refuseUnphysical(stated);
            }
            Stated own = stated.times(1 / typed.term().map(Term::normalisation).orElse(1.0));
            var given = new Given(file, stated.row(), own.value(), own.error(), (label + " " + typed).strip() + tag);
            Given earlier = found.putIfAbsent(typed.in(basis).orElseThrow(), given);
            if (earlier != null) {
                refuseUnlessRepeated(typed, earlier, given);
            }
        }
    }

    private static void refuseUnlessZero(Stated odd) {
        if (!Plausibility.vanishes(odd)) {
            throw odd.row()
                    .problem(
                            odd.quantity() + " is of odd order, and must vanish at zero chemical potential.",
                            "Check its powers, and that the table is at zero mu.");
        }
    }

    /** Two files may both have a column, if they agree on it. */
    static void refuseUnlessRepeated(Quantity quantity, Given earlier, Given again) {
        String problem = quantity + " is already given in line " + earlier.row().line();
        if (earlier.file().equals(again.file())) {
            throw again.row()
                    .problem(
                            problem + ".",
                            "Remove one of the two rows, or name what tells them apart with the setting 'columns', as Nt or line.");
        }
        if (earlier.value() != again.value()) {
            throw again.row()
                    .problem(
                            problem + " of " + earlier.file().path() + ", with another value.",
                            "Leave one of the columns out, as in 'columns: {\""
                                    + again.file().path().getFileName() + ":" + quantity + "\": " + Renaming.IGNORE
                                    + "}'.");
        }
    }
}
