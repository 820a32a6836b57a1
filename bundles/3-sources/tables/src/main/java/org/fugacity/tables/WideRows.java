package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.numerics.Basis;
import org.fugacity.tables.ErrorHeading.Share;
import org.fugacity.text.table.Header;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.Row;

/** A table with a row for each temperature and a column for each quantity, perhaps with columns of errors. */
final class WideRows implements RowFormat {
    private static final Quantity TEMPERATURE = Quantity.named(Keys.TEMPERATURE);

    private record Column(String name, Quantity quantity, Unit unit, Map<String, Share> errors) {}

    private record Owner(int index, Share share) {}

    private final Keys keys;
    private final List<Heading> typed;
    private final List<Heading> headings;
    private final BiFunction<String, String, InputException> refusal;
    private final List<String> names = new ArrayList<>();
    private final SortedMap<Integer, Column> columns = new TreeMap<>();
    private final List<String> unknown = new ArrayList<>();

    /** @param renamed the header with the names that the user gave */
    WideRows(Header typed, Header renamed, Keys keys, BiFunction<String, String, InputException> refusal) {
        this.keys = keys;
        this.typed = typed.headings();
        this.refusal = refusal;
        headings = renamed.headings();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            names.add(Keys.name(heading).orElse(heading.typed()));
            Optional<Quantity> quantity = Keys.isTemperature(heading) ? Optional.of(TEMPERATURE) : Quantity.of(heading);
            if (quantity.isPresent()) {
                add(i, quantity.get());
            }
        }
        int previous = -1;
        for (int i = 0; i < headings.size(); i++) {
            boolean known = columns.containsKey(i) || Keys.name(headings.get(i)).isPresent();
            Optional<Owner> owner = known ? Optional.empty() : owner(i, previous);
            if (owner.isPresent()) {
                addError(i, owner.get());
            } else {
                previous = i;
                if (!known && !headings.get(i).typed().isEmpty()) {
                    unknown.add(headings.get(i).typed());
                }
            }
        }
    }

    /** It has a quantity and says where each row belongs, or else it has several cumulants. */
    static boolean isHeader(Header header) {
        List<Quantity> quantities = header.headings().stream()
                .flatMap(heading -> Quantity.of(heading).stream())
                .toList();
        return Keys.placesRows(header)
                ? !quantities.isEmpty()
                : quantities.stream()
                                .filter(quantity -> quantity.name().contains("chi"))
                                .count()
                        > 1;
    }

    static boolean understands(Heading heading) {
        return Keys.name(heading).isPresent()
                || Quantity.of(heading).isPresent()
                || ErrorHeading.readings(heading).stream()
                        .map(ErrorHeading::subject)
                        .anyMatch(
                                subject -> subject.isEmpty() || meaning(subject).isPresent());
    }

    @Override
    public List<String> columns() {
        return names;
    }

    /** Of a table with both, the conserved charges. */
    @Override
    public Optional<Basis> basis() {
        return columns.values().stream()
                .flatMap(column -> column.quantity.term().stream())
                .filter(term -> !term.isStrangeOnly())
                .map(Term::basis)
                .min(Comparator.comparing(basis -> basis != Basis.CHARGES));
    }

    @Override
    public List<Stated> read(List<Row> rows) {
        var numbers = new ArrayList<Stated>();
        for (Row row : rows) {
            for (Column column : quantities().toList()) {
                row.require(column.name);
                // s/n_B is infinite at zero density.
                if (!row.isBlank(column.name)
                        && !(column.quantity.isDensity()
                                && row.text(column.name).equals("inf"))) {
                    Stated stated = stated(row, column);
                    numbers.add(
                            column.unit.power() == 0
                                    ? stated
                                    : stated.times(column.unit.inTemperatures(keys.temperature(row))));
                }
            }
        }
        return numbers;
    }

    @Override
    public double temperatureError(Row row) {
        return columns.values().stream()
                .filter(column -> column.quantity.equals(TEMPERATURE))
                .map(column -> stated(row, column))
                .mapToDouble(stated -> stated.error().orElse(0) / stated.value())
                .sum();
    }

    @Override
    public List<String> leftOut(Predicate<Quantity> taken) {
        return Stream.concat(
                        quantities()
                                .filter(column -> !taken.test(column.quantity))
                                .map(Column::name),
                        unknown.stream())
                .toList();
    }

    private Stream<Column> quantities() {
        return columns.values().stream().filter(column -> !column.quantity.equals(TEMPERATURE));
    }

    private static Stated stated(Row row, Column column) {
        return Stated.of(column.quantity, row, column.name, ErrorHeading.combined(row, column.errors));
    }

    private void add(int index, Quantity quantity) {
        Heading heading = headings.get(index);
        for (Column other : columns.values()) {
            if (other.quantity.equals(quantity)) {
                throw refusal.apply(
                        "the columns " + other.name + " and " + heading + " hold the same quantity.",
                        "Remove one, or leave it out by its position, as in 'columns: {3: " + Renaming.IGNORE + "}'.");
            }
        }
        Unit unit = quantity.equals(TEMPERATURE) ? Unit.ONE : Unit.of(heading);
        if (unit.power() != 0
                && (unit.power() != quantity.dimension() || heading.stem().contains("/t"))) {
            throw refusal.apply(
                    "the unit of the column " + heading + " does not fit its quantity.",
                    "Give it in powers of T, as p/T^4, or with its own dimension, as p [MeV/fm^3].");
        }
        columns.put(index, new Column(names.get(index), quantity, unit, new LinkedHashMap<>()));
    }

    /** The column whose error this one is. A heading that was not renamed means another by the name that that had. */
    private Optional<Owner> owner(int index, int previous) {
        List<Heading> meant = headings.get(index).equals(typed.get(index)) ? typed : headings;
        List<ErrorHeading> readings = ErrorHeading.readings(headings.get(index));
        for (ErrorHeading error : readings) {
            if (error.subject().isEmpty()) {
                return Optional.of(new Owner(previous, error.share()));
            }
        }
        for (List<Heading> among : List.of(meant, headings)) {
            for (ErrorHeading error : readings) {
                Optional<Quantity> quantity = meaning(error.subject());
                for (int i = 0; i < among.size(); i++) {
                    String name = among.get(i).quantity();
                    if (name.equals(error.subject()) || (quantity.isPresent() && quantity.equals(meaning(name)))) {
                        return Optional.of(new Owner(i, error.share()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Quantity> meaning(String plain) {
        Heading heading = Heading.of(plain);
        return Keys.isTemperature(heading) ? Optional.of(TEMPERATURE) : Quantity.of(heading);
    }

    /** The error of a column that is not read goes with it. */
    private void addError(int index, Owner owner) {
        Column column = columns.get(owner.index);
        if (column == null) {
            return;
        }
        Heading heading = headings.get(index);
        String name = heading + " of " + column.name;
        if (column.errors.containsKey(name)
                || (owner.share == Share.TOTAL && column.errors.containsValue(Share.TOTAL))) {
            throw refusal.apply(
                    "the column " + column.name + " has two columns of errors.",
                    "Head them stat and sys, or err- and err+; the setting 'columns' can do so by position.");
        }
        Heading ofValue = headings.get(owner.index);
        if ((heading.hasDimension() && ofValue.hasDimension())
                ? !Unit.of(heading).equals(Unit.of(ofValue))
                : (heading.hasDimension() && !column.quantity.equals(TEMPERATURE))) {
            throw refusal.apply(
                    "the column " + heading + " is in another unit than " + ofValue + ".", "Give both in one unit.");
        }
        column.errors.put(name, owner.share);
        names.set(index, name);
    }
}
