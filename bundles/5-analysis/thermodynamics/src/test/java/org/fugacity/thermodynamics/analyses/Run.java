package org.fugacity.thermodynamics.analyses;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Constraint;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.tables.Missing;
import org.fugacity.tables.TablePlugin;
import org.fugacity.testing.PlainSourceContext;
import org.fugacity.testing.RecordedAnalysis;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;

/** One analysis on given ensembles, with the tables that it published. */
final class Run extends RecordedAnalysis {
    static final LineScan TAYLOR = new LineScan(Expansion.TAYLOR, true, Trust.USUAL);
    static final LineScan T_PRIME = new LineScan(Expansion.T_PRIME, true, Trust.USUAL);
    static final BaryonLine BARYON_ONLY = new BaryonLine(Constraint.BARYON_ONLY, 0.4);
    static final MuHeavy NEUTRAL = MuHeavy.parse("neutral");
    static final List<EntropyPerBaryon> ISENTROPES =
            Stream.of("30", "45", "300").map(EntropyPerBaryon::parse).toList();

    private final boolean systematics;

    private Run(List<EnsembleResult> ensembles, boolean systematics) {
        super("analysis", ensembles);
        this.systematics = systematics;
    }

    /** With the errors of the data alone, as {@code systematics: false} gives them. */
    static <S extends Record> Run of(AnalysisPlugin<S> plugin, S settings, List<EnsembleResult> ensembles) {
        var run = new Run(ensembles, false);
        plugin.create(settings).run(run);
        return run;
    }

    /** With the whole errors. */
    static <S extends Record> Run whole(AnalysisPlugin<S> plugin, S settings, List<EnsembleResult> ensembles) {
        var run = new Run(ensembles, true);
        plugin.create(settings).run(run);
        return run;
    }

    @Override
    public Cell cell(Estimate estimate) {
        return Cell.of(systematics ? estimate : estimate.measured());
    }

    static EnsembleResult ensemble(
            String name, double temperature, Optional<Lattice> lattice, Coefficients coefficients) {
        var parameters = new Parameters(
                OptionalDouble.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                false,
                OptionalDouble.of(temperature),
                OptionalDouble.empty(),
                Optional.empty());
        return EnsembleResult.of(name, parameters, lattice, coefficients);
    }

    /** An ensemble with these c_nm and b_nm alone. */
    static EnsembleResult ensemble(double temperature, Map<Powers, Estimate> c, Map<Powers, Estimate> b) {
        return ensemble(
                "t" + temperature,
                temperature,
                Optional.empty(),
                Coefficients.of(new Series(Basis.LIGHT_HEAVY, c), new Series(Basis.LIGHT_HEAVY, b)));
    }

    static EnsembleResult fromTable(Path file, String name, int order) {
        var supply = (CoefficientSupply) new TablePlugin()
                .create(new TablePlugin.Settings(
                        List.of(file),
                        Optional.empty(),
                        true,
                        Optional.empty(),
                        Optional.empty(),
                        Missing.UNKNOWN,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()))
                .open(new PlainSourceContext(name, order));
        return supply.result();
    }

    List<Found> rows() {
        return rows("");
    }

    List<Found> rows(String suffix) {
        Table table = table(suffix);
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> new Found(table, row))
                .toList();
    }

    String csv(String suffix) {
        Table table = table(suffix);
        return Stream.concat(Stream.of(table.columns()), table.rows().stream())
                .map(row -> row.stream().map(Object::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
    }

    /** The replicas of a table of cumulants, as a run writes them. */
    String replicas(String path) {
        var text = new StringBuilder("ensemble,b,q,s,replica,value,t_derivative\n");
        for (Row row : table(path).read()) {
            Origin own = Origin.statistics(row.text("ensemble"));
            Estimate value = estimate(row, "value");
            for (int k = 0; value.origins().contains(own) && k < value.replicas(own).length; k++) {
                text.append("%s,%s,%s,%s,%s,%s,%s%n"
                        .formatted(
                                own.name(),
                                row.text("b"),
                                row.text("q"),
                                row.text("s"),
                                k,
                                value.replicas(own)[k],
                                estimate(row, "t_derivative").replicas(own)[k]));
            }
        }
        return text.toString();
    }

    /** A row of a published table. */
    record Found(Table table, int row) {
        double get(String column) {
            return table.cell(row, column)
                    .number()
                    .orElseThrow(() -> new AssertionError("no " + column + " in " + this));
        }

        String text(String column) {
            return table.cell(row, column).toString();
        }

        @Override
        public String toString() {
            return table.rows().get(row).toString();
        }
    }
}
