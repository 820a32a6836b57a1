package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** The chiral-moments.csv of a run: each ensemble's condensates and Polyakov loop, with their jackknife replicas. */
final class ChiralTable {
    static final String FILE = "chiral-moments.csv";

    private static final NamedColumns COLUMNS =
            new NamedColumns(List.of("ensemble", "quantity", "n", "m", "replica", "value"), List.of());
    private static final List<String> QUANTITIES =
            List.of("light", "heavy", "chi_disconnected", "polyakov", "chi_polyakov");
    private static final int HIGHEST = 10_000_000;
    /** The value is kept as the replica before the first. */
    private static final int VALUE = -1;

    private record Key(String quantity, Powers powers) {}

    private record Moment(Row first, SortedMap<Integer, Double> values) {}

    private final Map<String, Map<Key, Moment>> ensembles = new HashMap<>();

    /** A file that does not exist says nothing. */
    ChiralTable(Path file) {
        if (Files.exists(file)) {
            TableReader.open(file, COLUMNS).forEachWholeRow(this::add);
        }
    }

    /** @param coefficients the same ensemble's, whose jackknife the moments share */
    Optional<ChiralMoments> of(String ensemble, Coefficients coefficients) {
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
            return new ChiralMoments(
                    new Series(org.fugacity.numerics.Basis.LIGHT_HEAVY, all.get(0)),
                    new Series(org.fugacity.numerics.Basis.LIGHT_HEAVY, all.get(1)),
                    constant(all.get(2)),
                    constant(all.get(3)),
                    constant(all.get(4)));
        });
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
        if (!QUANTITIES.contains(row.text("quantity"))) {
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
