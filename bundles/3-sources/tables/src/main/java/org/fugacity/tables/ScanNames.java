package org.fugacity.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.text.table.Row;

/** Which scan each row of a table at imaginary mu belongs to. */
final class ScanNames {
    static final String COLUMN = "scan";

    /** What a scan's members have after its name, and the joint fits of a table after that of their entry. */
    private static final String MEMBER = "-i\\d+$";

    private static final String TEMPERATURE = "-[\\d.]+$";

    private ScanNames() {}

    /**
     * The column scan tells, or else the ensemble's name without its number. Names that are one for each potential, or
     * one for each temperature as d-150, tell nothing, and are empty. A row beside named scans that is in none is absent.
     *
     * @param asked whether the pipeline asks for one by name
     */
    static Map<Row, String> of(Map<TableFile, List<Row>> rows, boolean asked) {
        boolean stated = rows.values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> !row.text(COLUMN).isEmpty());
        var names = new IdentityHashMap<Row, String>();
        var potentials = new HashMap<String, Set<ImaginaryMu>>();
        rows.forEach((file, ofFile) -> ofFile.forEach(row -> {
            String name = stated ? row.text(COLUMN) : withoutNumber(row.text(Keys.ENSEMBLE));
            names.put(row, name);
            potentials
                    .computeIfAbsent(name, unused -> new HashSet<>())
                    .add(file.keys().imaginaryMu(row));
        }));
        Set<String> scans = potentials.entrySet().stream()
                .filter(scan ->
                        stated ? !scan.getKey().isEmpty() : scan.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        if (!scans.isEmpty()) {
            names.values().retainAll(scans);
        }
        boolean oneEntry = scans.stream()
                        .map(name -> name.replaceFirst(TEMPERATURE, ""))
                        .distinct()
                        .count()
                == 1;
        long temperatures = names.keySet().stream()
                .map(row -> row.text(Keys.TEMPERATURE))
                .distinct()
                .count();
        if (scans.isEmpty() || (oneEntry && !asked && temperatures > 1 && temperatures >= scans.size())) {
            names.replaceAll((row, name) -> "");
        }
        return names;
    }

    /** c for c-i0. */
    static String withoutNumber(String ensemble) {
        return ensemble.replaceFirst(MEMBER, "");
    }
}
