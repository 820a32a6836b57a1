package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** The chiral-moments.csv of a run: each ensemble's condensates and Polyakov loop, with their jackknife replicas. */
final class RunMoments {
    static final String FILE = "chiral-moments.csv";

    private static final NamedColumns COLUMNS =
            new NamedColumns(List.of("ensemble", "quantity", "n", "m", "replica", "value"), List.of());
    private static final List<String> QUANTITIES =
            List.of("light", "heavy", "chi_disconnected", "polyakov", "chi_polyakov");
    /** Not every run has these terms in mu_u mu_d. */
    private static final Map<String, Flavour> UP_DOWN = Map.of("light_ud", Flavour.LIGHT, "heavy_ud", Flavour.HEAVY);

    private static final int HIGHEST = 10_000_000;
    /** The value is kept as the replica before the first. */
    private static final int VALUE = -1;

    private record Key(String quantity, Powers powers) {}

    private record Moment(Row first, SortedMap<Integer, Double> values) {}

    private final Path file;
    private final Map<String, Map<Key, Moment>> ensembles = new LinkedHashMap<>();

    /** The quantities that each ensemble must have, unless the file was cut short. */
    private final Map<String, Set<String>> expected = new HashMap<>();

    /**
     * A file that does not exist says nothing.
     *
     * @param measured the ensembles whose traces the run reduced, in its order
     */
    RunMoments(Path file, List<String> measured) {
        this.file = file;
        if (!Files.exists(file)) {
            return;
        }
        TableReader.open(TableReader.small(file), COLUMNS).forEachWholeRow(this::add);
        Path overview = file.resolveSibling("chiral.csv");
        if (Files.exists(overview)) {
            TableReader.open(TableReader.small(overview), new NamedColumns(List.of("ensemble"), List.of()))
                    .forEachWholeRow(row -> expected.put(
                            row.text("ensemble"),
                            QUANTITIES.stream()
                                    .filter(name -> !row.isBlank(name.matches("light|heavy") ? "subtracted" : name))
                                    .collect(Collectors.toSet())));
            return;
        }
        // Without the overview, the last ensemble and those that should follow it are taken to be like the first.
        List<String> present = List.copyOf(ensembles.keySet());
        int last = present.isEmpty() ? 0 : Math.max(0, measured.indexOf(present.get(present.size() - 1)));
        measured.stream()
                .skip(last)
                .forEach(name -> expected.put(name, present.isEmpty() ? Set.of("light") : quantities(present.get(0))));
    }

    /** @param coefficients the same ensemble's, whose jackknife the moments share */
    Optional<ChiralMoments> of(String ensemble, Coefficients coefficients) {
        if (!quantities(ensemble).containsAll(expected.getOrDefault(ensemble, Set.of()))) {
            throw new InputException(
                    file,
                    "lacks condensates or loops of " + ensemble + ", so it seems to be cut short.",
                    "Copy the file again, or remove it to do without them.");
        }
        return Optional.ofNullable(ensembles.get(ensemble)).map(moments -> {
            int count = moments.values().stream()
                    .mapToInt(moment -> moment.values.tailMap(0).size())
                    .max()
                    .orElseThrow();
            Origin origin = coefficients.pressure().values().stream()
                    .flatMap(c -> c.origins().stream()
                            .filter(own -> own.name().startsWith(ensemble + "@") && c.replicas(own).length == count))
                    .findFirst()
                    .orElseGet(() -> Origin.statistics("condensates of "
                            + moments.values().iterator().next().first.file() + ", " + ensemble));
            var terms = new HashMap<String, SortedMap<Powers, Estimate>>();
            moments.forEach((key, moment) -> terms.computeIfAbsent(key.quantity, unused -> new TreeMap<>())
                    .put(key.powers, estimate(moment, origin, count)));
            List<SortedMap<Powers, Estimate>> all = QUANTITIES.stream()
                    .map(quantity -> terms.getOrDefault(quantity, new TreeMap<>()))
                    .toList();
            var upDown = new EnumMap<Flavour, Estimate>(Flavour.class);
            UP_DOWN.forEach((quantity, flavour) ->
                    terms.getOrDefault(quantity, new TreeMap<>()).values().forEach(term -> upDown.put(flavour, term)));
            return new ChiralMoments(
                    new Series(Basis.LIGHT_HEAVY, all.get(0)),
                    new Series(Basis.LIGHT_HEAVY, all.get(1)),
                    upDown,
                    constant(all.get(2)),
                    constant(all.get(3)),
                    constant(all.get(4)));
        });
    }

    private Set<String> quantities(String ensemble) {
        return ensembles.getOrDefault(ensemble, Map.of()).keySet().stream()
                .map(Key::quantity)
                .collect(Collectors.toSet());
    }

    private static Optional<Estimate> constant(SortedMap<Powers, Estimate> terms) {
        return Optional.ofNullable(terms.get(Powers.of(0, 0)));
    }

    private static Estimate estimate(Moment moment, Origin origin, int count) {
        double value = moment.values.getOrDefault(VALUE, Double.NaN);
        if (moment.values.size() == 1 && moment.values.containsKey(VALUE) && Double.isNaN(value)) {
            return Estimate.unknown();
        }
        if (Double.isNaN(value) || moment.values.size() != count + 1 || moment.values.lastKey() != count - 1) {
            throw moment.first.problem(
                    "this quantity lacks its value or some of its " + count + " replicas.", "Copy the file again.");
        }
        double[] replicas = moment.values.tailMap(0).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new Estimate(value, Map.of(origin, replicas));
    }

    private void add(Row row) {
        if (!QUANTITIES.contains(row.text("quantity")) && !UP_DOWN.containsKey(row.text("quantity"))) {
            throw row.bad("quantity", "is not known", "Give one of " + String.join(", ", QUANTITIES) + ".");
        }
        row.require("value");
        Moment moment = ensembles
                .computeIfAbsent(row.text("ensemble"), unused -> new HashMap<>())
                .computeIfAbsent(
                        new Key(
                                row.text("quantity"),
                                Powers.of(row.whole("n", 0, HIGHEST), row.whole("m", 0, HIGHEST))),
                        unused -> new Moment(row, new TreeMap<>()));
        int replica = row.isBlank("replica") ? VALUE : row.whole("replica", 0, HIGHEST);
        if (moment.values.put(replica, row.isBlank("value") ? Double.NaN : row.number("value")) != null) {
            throw row.problem("this row is there twice.", "Remove one of them.");
        }
    }
}
