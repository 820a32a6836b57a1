package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with a row for each temperature and a column for each quantity, perhaps with columns of errors after it. */
final class WideRows implements RowFormat {
    /** The columns that say where a row belongs. */
    static final Set<String> KEYS = Set.of("ensemble", "temperature", "mu_baryon", "mu_baryon_mev");

    private static final String SIDE = "\\+|-|up|upper|high|hi|plus|down|lower|low|lo|minus";
    private static final String PART = "stat|statistical|sys|syst|systematic";
    private static final String WORD = "err|error|errors|sigma|σ|unc|uncertainty|std|sd|±|\\+/?-";
    private static final Pattern PLAIN_ERROR = Pattern.compile(WORD);
    /** Such as error, err+, stat or sys_error. */
    private static final Pattern ERROR = Pattern.compile(
            "(?<first>" + PART + "|" + SIDE + ")?\\.?(?<word>" + WORD + ")?\\.?(?<last>" + PART + "|" + SIDE + ")?");
    /** What marks an error only together with its quantity's name, as in dchi2B. */
    private static final Pattern PREFIX = Pattern.compile("d|e|delta|δ");

    private enum ErrorKind {
        TOTAL,
        /** Statistical or systematic; these add in squares. */
        PART,
        /** Below or above; their mean is taken. */
        SIDE
    }

    private record Column(String name, Quantity quantity, Map<String, ErrorKind> errors) {}

    private final List<String> names = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    WideRows(TypedTable table) {
        table.check(KEYS::contains);
        List<String> headings = table.header().headings();
        for (String heading : headings) {
            Quantity.parse(heading).ifPresent(quantity -> add(heading, quantity, table));
        }
        Optional<Column> previous = Optional.empty();
        for (String heading : headings) {
            Optional<Column> holder = column(column -> column.name.equals(heading));
            Optional<Column> owner = holder.isPresent()
                    ? Optional.empty()
                    : column(column -> namedError(heading, column).isPresent());
            Optional<ErrorKind> bare = errorKind(Quantity.plain(heading));
            if (owner.isPresent()) {
                addError(owner.get(), heading, namedError(heading, owner.get()).orElseThrow(), table);
            } else if (bare.isPresent() && previous.isPresent()) {
                addError(previous.get(), heading + " of " + previous.get().name, bare.get(), table);
            } else {
                names.add(holder.isPresent() ? heading : Header.name(heading));
                previous = holder;
                if (holder.isEmpty() && bare.isEmpty() && !KEYS.contains(Header.name(heading))) {
                    unknown.add(heading);
                }
            }
        }
    }

    /** It has a quantity and says where each row belongs, or else it has several cumulants. */
    static boolean isHeader(Header header) {
        List<Quantity> quantities = header.headings().stream()
                .flatMap(heading -> Quantity.parse(heading).stream())
                .toList();
        List<String> names = header.names();
        return (names.contains("temperature") || names.contains("ensemble"))
                ? !quantities.isEmpty()
                : quantities.stream()
                                .filter(quantity -> quantity.name().contains("chi"))
                                .count()
                        > 1;
    }

    static boolean understands(String heading) {
        return KEYS.contains(Header.name(heading))
                || Quantity.parse(heading).isPresent()
                || errorKind(Quantity.plain(heading)).isPresent();
    }

    @Override
    public List<String> columns() {
        return names;
    }

    /** Of a table with both, the conserved charges. */
    @Override
    public Optional<Basis> basis() {
        return columns.stream()
                .flatMap(column -> column.quantity.term().stream())
                .filter(term -> !term.isStrangeOnly())
                .map(Term::basis)
                .min(Comparator.naturalOrder());
    }

    @Override
    public List<Stated> read(List<Row> rows) {
        var numbers = new ArrayList<Stated>();
        for (Row row : rows) {
            for (Column column : columns) {
                row.require(column.name);
                if (!row.isBlank(column.name)) {
                    numbers.add(Stated.of(column.quantity, row, column.name, error(row, column)));
                }
            }
        }
        return numbers;
    }

    @Override
    public List<String> leftOut(Predicate<Quantity> taken) {
        return Stream.concat(
                        columns.stream()
                                .filter(column -> !taken.test(column.quantity))
                                .map(Column::name),
                        unknown.stream().filter(heading -> !heading.isEmpty()))
                .toList();
    }

    private Optional<Column> column(Predicate<Column> wanted) {
        return columns.stream().filter(wanted).findFirst();
    }

    private void add(String heading, Quantity quantity, TypedTable table) {
        column(other -> other.quantity.equals(quantity)).ifPresent(other -> {
            throw table.headerProblem(
                    "the columns " + other.name + " and " + heading + " hold the same quantity.",
                    "Remove one, or leave it out by its position, as in 'columns: {3: " + Renaming.IGNORE + "}'.");
        });
        columns.add(new Column(heading, quantity, new LinkedHashMap<>()));
    }

    private void addError(Column column, String name, ErrorKind kind, TypedTable table) {
        if (column.errors.containsKey(name) || (kind == ErrorKind.TOTAL && column.errors.containsValue(kind))) {
            throw table.headerProblem(
                    "the column " + column.name + " has two columns of errors.",
                    "Head them stat and sys, or err- and err+; the setting 'columns' can do so by position.");
        }
        column.errors.put(name, kind);
        names.add(name);
    }

    /** Of a heading such as chi2B_error or dchi2B. */
    private static Optional<ErrorKind> namedError(String heading, Column column) {
        String plain = Quantity.plain(heading);
        String name = Quantity.plain(column.name);
        if (plain.startsWith(name) && errorKind(plain).isEmpty()) {
            return errorKind(plain.substring(name.length()));
        }
        if (!plain.endsWith(name) || errorKind(plain).isPresent()) {
            return Optional.empty();
        }
        String prefix = plain.substring(0, plain.length() - name.length());
        return PREFIX.matcher(prefix).matches() ? Optional.of(ErrorKind.TOTAL) : errorKind(prefix);
    }

    private static Optional<ErrorKind> errorKind(String plain) {
        if (PLAIN_ERROR.matcher(plain).matches()) {
            return Optional.of(ErrorKind.TOTAL);
        }
        Matcher parts = ERROR.matcher(plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String qualifier = parts.replaceFirst("${first}${last}");
        if (qualifier.matches(PART)) {
            return Optional.of(ErrorKind.PART);
        }
        // A column headed 'upper' alone holds a bound, not an error.
        return qualifier.matches(SIDE) && parts.group("word") != null ? Optional.of(ErrorKind.SIDE) : Optional.empty();
    }

    private static OptionalDouble error(Row row, Column column) {
        column.errors.keySet().forEach(row::require);
        var given = new EnumMap<ErrorKind, List<Double>>(ErrorKind.class);
        column.errors.forEach((name, kind) -> {
            if (!row.isBlank(name)) {
                given.computeIfAbsent(kind, unused -> new ArrayList<>())
                        .add(kind == ErrorKind.SIDE ? Math.abs(row.number(name)) : row.error(name));
            }
        });
        if (given.containsKey(ErrorKind.TOTAL)) {
            return OptionalDouble.of(given.get(ErrorKind.TOTAL).get(0));
        }
        double sides = given.getOrDefault(ErrorKind.SIDE, List.of()).stream()
                .collect(Collectors.averagingDouble(Double::doubleValue));
        return given.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        given.getOrDefault(ErrorKind.PART, List.of()).stream().reduce(sides, Math::hypot));
    }
}
