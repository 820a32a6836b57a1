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
import org.fugacity.api.source.CurveReader.Contents;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;
import org.fugacity.text.table.Row;
import org.osgi.service.component.annotations.Component;

/** Reads any table of the source {@code table} as curves against the temperature. */
@Component
public final class Curves implements CurveReader {
    private record Key(String quantity, OptionalDouble muBaryon, Setup setup) {}

    @Override
    public List<Curve> read(Path path, Map<String, String> columns, Notices notices) {
        var renaming = new Renaming(columns);
        renaming.check();
        TableFile file = TableFile.read(List.of(path), renaming).get(0);
        file.tell(quantity -> true, notices);
        Keys keys = file.keys();
        // Beside a mu_B/T above zero, the other potentials are those of the table's conditions.
        List<Row> rows = file.rows().stream()
                .filter(row -> keys.muBaryon(row).orElse(0) != 0
                        || keys.nonzeroPotential(row).isEmpty())
                .toList();
        if (rows.size() < file.rows().size()) {
            notices.note(path + ": rows at a chemical potential are left out, unless they have a muB/T above zero.");
        }
        // Along an isentrope no two rows share their mu_B/T, which is then one more curve.
        boolean muVaries =
                rows.size() > 1 && rows.stream().map(keys::muBaryon).distinct().count() == rows.size();
        var curves = new LinkedHashMap<Key, List<Point>>();
        for (Stated stated : file.format().read(rows)) {
            Row row = stated.row();
            curves.computeIfAbsent(
                            new Key(
                                    stated.quantity().name(),
                                    muVaries ? OptionalDouble.empty() : keys.muBaryon(row),
                                    keys.setup(row)),
                            unused -> new ArrayList<>())
                    .add(new Point(file.temperature(row), stated.value(), stated.error()));
        }
        if (muVaries) {
            curves.put(
                    new Key("mu_baryon", OptionalDouble.empty(), Setup.NONE),
                    rows.stream()
                            .map(row -> new Point(
                                    file.temperature(row), keys.muBaryon(row).orElse(0), OptionalDouble.empty()))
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
        List<TableEnsemble> ensembles = new Tables(List.of(path), Renaming.NONE, false, new Unheard()).ensembles();
        Set<Integer> orders = ensembles.stream()
                .flatMap(TableEnsemble::statedTerms)
                .filter(term -> !term.interaction())
                .map(term -> term.powers().order())
                .collect(Collectors.toCollection(TreeSet::new));
        boolean hasPressure = orders.remove(0);
        Set<String> all = ensembles.stream().map(TableEnsemble::name).collect(Collectors.toSet());
        // A joint fit stands for its member at zero mu.
        List<String> names = ensembles.stream()
                .map(TableEnsemble::name)
                .filter(name -> !name.isEmpty())
                .filter(name ->
                        name.equals(ScanNames.withoutNumber(name)) || !all.contains(ScanNames.withoutNumber(name)))
                .toList();
        List<Double> temperatures = ensembles.stream()
                .filter(ensemble -> names.isEmpty() && (orders.isEmpty() || ensemble.hasResults()))
                .flatMap(ensemble -> ensemble.temperature().stream().boxed())
                .distinct()
                .sorted()
                .toList();
        return new Contents(names, temperatures, orders, hasPressure);
    }
}
