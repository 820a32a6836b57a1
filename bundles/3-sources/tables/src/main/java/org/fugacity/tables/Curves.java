package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;
import org.fugacity.api.source.CurveReader;
import org.osgi.service.component.annotations.Component;

/** Reads any table of the source {@code table} as curves against the temperature. */
@Component
public final class Curves implements CurveReader {
    private record Key(String quantity, OptionalDouble muBaryon) {}

    @Override
    public List<Curve> read(Path path, Map<String, String> columns, Notices notices) {
        var renaming = new Renaming(columns);
        renaming.check();
        TableFile file = TableFile.read(List.of(path), renaming).get(0);
        file.tell(quantity -> true, notices);
        List<Row> rows = file.rows().stream()
                .filter(row -> row.isBlank("mu_baryon_mev") || row.number("mu_baryon_mev") == 0)
                .toList();
        if (rows.size() < file.rows().size()) {
            notices.note(path + ": rows with a mu_B in MeV other than 0 are left out; a column muB/T would be read.");
        }
        // Along an isentrope no two rows share their mu_B/T, which is then one more curve.
        boolean muVaries = rows.size() > 1
                && rows.stream().map(Curves::muBaryon).distinct().count() == rows.size();
        var curves = new LinkedHashMap<Key, List<Point>>();
        for (Stated stated : file.format().read(rows)) {
            curves.computeIfAbsent(
                            new Key(
                                    stated.quantity().name(),
                                    muVaries ? OptionalDouble.empty() : muBaryon(stated.row())),
                            unused -> new ArrayList<>())
                    .add(new Point(file.temperature(stated.row()), stated.value(), stated.error()));
        }
        if (muVaries) {
            curves.put(
                    new Key("mu_baryon", OptionalDouble.empty()),
                    rows.stream()
                            .map(row ->
                                    new Point(file.temperature(row), row.number("mu_baryon"), OptionalDouble.empty()))
                            .toList());
        }
        return curves.entrySet().stream()
                .map(curve -> new Curve(
                        curve.getKey().quantity,
                        curve.getKey().muBaryon,
                        curve.getValue().stream()
                                .sorted(Comparator.comparingDouble(Point::temperature))
                                .toList()))
                .toList();
    }

    @Override
    public Contents describe(Path path) {
        List<TableEnsemble> ensembles = new Tables(List.of(path), Renaming.NONE, new Unheard()).ensembles();
        Set<Integer> orders = ensembles.stream()
                .flatMap(ensemble -> ensemble.terms().keySet().stream())
                .filter(term -> !term.interaction())
                .map(term -> term.powers().order())
                .collect(Collectors.toCollection(TreeSet::new));
        boolean hasPressure = orders.remove(0);
        List<String> names = ensembles.stream()
                .map(TableEnsemble::name)
                .filter(name -> !name.isEmpty())
                .toList();
        List<Double> temperatures = ensembles.stream()
                .filter(ensemble -> names.isEmpty() && (orders.isEmpty() || ensemble.hasCumulants()))
                .flatMap(ensemble -> ensemble.temperature().stream().boxed())
                .toList();
        return new Contents(names, temperatures, orders, hasPressure);
    }

    private static OptionalDouble muBaryon(Row row) {
        return row.isBlank("mu_baryon") ? OptionalDouble.empty() : OptionalDouble.of(row.number("mu_baryon"));
    }
}
