package org.fugacity.api.analysis;

import java.util.List;
import java.util.Map;
import org.fugacity.api.Finding;
import org.fugacity.api.Table;
import org.fugacity.api.figure.Exhibit;

/**
 * A run so far, for a reader of its results.
 *
 * @param pipeline as resolved, in YAML
 * @param versions of the product, its bundles and the JVM, by name
 * @param systematics whether the errors hold every kind
 * @param tables those of the analyses, and ensembles, gauge, work, coefficients and history, by file without .csv
 */
public record RunRecord(
        String name,
        String pipeline,
        Map<String, String> versions,
        boolean systematics,
        Map<String, Table> tables,
        List<Exhibit> exhibits,
        List<Finding> findings,
        List<String> warnings,
        List<String> notes) {
    /** One that the run lacks has no rows. */
    public Table table(String file) {
        return tables.getOrDefault(file, new Table(List.of(), List.of()));
    }
}
