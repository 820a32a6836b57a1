package org.fugacity.continuum;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.analysis.Analysis.Outlook;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;
import org.fugacity.testing.RecordedAnalysis;

/** Ensembles at several Nt as the continuum sees them, and the tables that it publishes. */
final class Lattices extends RecordedAnalysis {
    Lattices() {
        super("continuum", List.of());
    }

    void add(int nt, double temperature, Coefficients coefficients) {
        OptionalDouble none = OptionalDouble.empty();
        var parameters = new Parameters(
                none, Optional.empty(), none, false, OptionalDouble.of(temperature), none, Optional.empty());
        ensembles()
                .add(EnsembleResult.of(
                        nt + "-" + temperature,
                        parameters,
                        Optional.of(new Lattice(4 * nt, 4 * nt, 4 * nt, nt)),
                        coefficients));
    }

    List<Outlook> outlooks() {
        return ensembles().stream().map(Outlook::of).toList();
    }

    /** In the first row of a table; NaN if it is empty. */
    double cell(String suffix, String column) {
        return table(suffix).cell(0, column).number().orElse(Double.NaN);
    }
}
