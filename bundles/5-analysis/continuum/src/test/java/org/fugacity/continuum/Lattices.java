package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis.Outlook;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;
import org.fugacity.testing.RecordedNotices;

/** Ensembles at several Nt as the continuum sees them, and the tables that it publishes. */
final class Lattices implements AnalysisContext {
    final RecordedNotices notices = new RecordedNotices();

    private final List<EnsembleResult> ensembles = new ArrayList<>();
    private final Map<String, Table> tables = new HashMap<>();

    void add(int nt, double temperature, Coefficients coefficients) {
        OptionalDouble none = OptionalDouble.empty();
        var parameters = new Parameters(
                none, Optional.empty(), none, false, OptionalDouble.of(temperature), none, Optional.empty());
        ensembles.add(EnsembleResult.of(
                nt + "-" + temperature, parameters, Optional.of(new Lattice(4, 4, 4, nt)), coefficients));
    }

    List<Outlook> outlooks() {
        return ensembles.stream().map(Outlook::of).toList();
    }

    /** In the first row of a table; NaN if it is empty. */
    double cell(String suffix, String column) {
        return tables.get(suffix).cell(0, column).number().orElse(Double.NaN);
    }

    @Override
    public String name() {
        return "continuum";
    }

    @Override
    public List<EnsembleResult> ensembles() {
        return ensembles;
    }

    @Override
    public void publish(String suffix, Table table) {
        tables.put(suffix, table);
    }

    @Override
    public void publishFile(String path, byte[] content) {
        throw new AssertionError(path);
    }

    @Override
    public void publishFile(String path, Table table) {
        throw new AssertionError(path);
    }

    @Override
    public List<Published> published() {
        return List.of();
    }

    @Override
    public Provenance provenance() {
        throw new AssertionError("the continuum needs no provenance");
    }

    @Override
    public Notices notices() {
        return notices;
    }
}
