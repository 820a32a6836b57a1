package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** What the ensembles.csv of a run says of its ensembles: lattice, couplings, statistics and caveats. */
final class RunRecord {
    private static final List<String> EXTENTS = List.of("nx", "ny", "nz", "nt");
    private static final List<String> COUNTS = List.of("streams", "configurations", "sources", "block");
    private static final NamedColumns COLUMNS = new NamedColumns(List.of("ensemble"), EXTENTS);
    private static final int LARGEST_EXTENT = 4096;

    private final Map<String, Row> rows = new HashMap<>();

    /** A file that does not exist says nothing. */
    RunRecord(Path file) {
        if (Files.exists(file)) {
            TableReader.open(TableReader.small(file), COLUMNS)
                    .forEachWholeRow(row -> rows.putIfAbsent(row.text("ensemble"), row));
        }
    }

    Optional<Lattice> lattice(String ensemble) {
        return row(ensemble)
                .filter(row -> EXTENTS.stream().noneMatch(row::isBlank))
                .map(row -> {
                    int[] n = EXTENTS.stream()
                            .mapToInt(extent -> row.whole(extent, 0, LARGEST_EXTENT))
                            .toArray();
                    try {
                        return new Lattice(n[0], n[1], n[2], n[3]);
                    } catch (IllegalArgumentException e) {
                        throw row.problem(
                                "this is no lattice: " + e.getMessage() + ".",
                                "Mend the row, or give the source's setting 'dims'.");
                    }
                });
    }

    /** @param replicas how many the ensemble has of its own, or 0 */
    EnsembleResult complete(EnsembleResult bare, TableEnsemble ensemble, int replicas) {
        Optional<Row> found = row(ensemble.name());
        if (found.isEmpty()) {
            return bare;
        }
        Row row = found.get();
        // In place of an extent, nt may name a line such as the continuum.
        String nt = row.text("nt");
        Lineage lineage = row.isBlank("nt") || Row.isNumber(nt) ? Lineage.UNKNOWN : Lineage.UNKNOWN.withLabel(nt);
        EnsembleResult result = EnsembleResult.of(
                        bare.name(), couplings(row, bare.temperature()), bare.lattice(), bare.coefficients())
                .with(lineage.withScale(new Scale(Optional.empty(), optional(row, "a_fk"), Estimate.exact(0))));
        if (COUNTS.stream().noneMatch(row::isBlank)) {
            result = result.with(statistics(row, ensemble, replicas));
        }
        Optional<ErrorQuality> errors = row.isBlank("errors")
                ? result.caveats().errors()
                : Optional.of(Arrays.stream(ErrorQuality.values())
                        .filter(quality -> quality.toString().equalsIgnoreCase(row.text("errors")))
                        .findAny()
                        .orElseThrow(() -> row.bad("errors", "are neither rough nor sound", "Write one of the two.")));
        return result.with(new Caveats(errors, Optional.of(row.text("missing").equals("zero"))));
    }

    private Optional<Row> row(String ensemble) {
        return Optional.ofNullable(rows.get(ensemble));
    }

    private static Parameters couplings(Row row, OptionalDouble temperature) {
        Optional<Masses> masses = row.isBlank("mass_light") || row.isBlank("mass_heavy")
                ? Optional.empty()
                : Optional.of(new Masses(row.positive("mass_light"), row.positive("mass_heavy")));
        return new Parameters(
                optional(row, "beta"),
                masses,
                optional(row, "u0"),
                false,
                temperature,
                optional(row, "spacing"),
                Optional.empty());
    }

    private static Statistics statistics(Row row, TableEnsemble ensemble, int replicas) {
        int configurations = row.whole("configurations", 0, Integer.MAX_VALUE);
        int block = row.whole("block", 0, Integer.MAX_VALUE);
        int unrecorded = replicas > 0 ? replicas : configurations / Math.max(1, block);
        return new Statistics(
                row.whole("streams", 0, Integer.MAX_VALUE),
                configurations,
                row.whole("sources", 0, Integer.MAX_VALUE),
                optional(row, "tau_int"),
                block,
                row.isBlank("blocks") ? unrecorded : row.whole("blocks", 0, Integer.MAX_VALUE),
                noiseShares(ensemble, false),
                noiseShares(ensemble, true));
    }

    private static Map<Powers, Double> noiseShares(TableEnsemble ensemble, boolean interaction) {
        var shares = new HashMap<Powers, Double>();
        ensemble.terms().forEach((term, given) -> {
            if (term.interaction() == interaction && !given.stated().row().isBlank("noise_share")) {
                shares.put(term.powers(), given.stated().row().number("noise_share"));
            }
        });
        return shares;
    }

    private static OptionalDouble optional(Row row, String column) {
        return row.isBlank(column) ? OptionalDouble.empty() : OptionalDouble.of(row.positive(column));
    }
}
