package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Lattice;

/** One ensemble of a table of coefficients or cumulants, with the replicas and the lattice from the files beside it. */
record TableSource(TablePlugin.Settings settings) implements Source {
    private static final NamedColumns TERMS = new NamedColumns(
            Arrays.stream(Basis.values()).map(Basis::key).toList(),
            List.of("ensemble", "temperature", "error", "t_derivative", "t_derivative_error", "noise_share"));
    private static final List<String> EXTENTS = List.of("nx", "ny", "nz", "nt");
    private static final NamedColumns ENSEMBLES = new NamedColumns(List.of(List.of("ensemble")), EXTENTS);
    private static final int LARGEST_EXTENT = 4096;

    @Override
    public CoefficientSupply open(SourceContext context) {
        Path file = settings.path();
        var table = new TypedTable(file, TERMS);
        table.noteIgnoredColumns(context.notices());
        Basis basis = Basis.of(table);
        var selection = new Selection(file, table, settings.ensemble(), context);
        var reader = new TermReader(selection.rows(), basis, replicas(basis, selection.name(), context), context);
        Coefficients coefficients = TermSeries.coefficients(file, basis, reader.terms(), context);
        reader.tell(file);
        return new CoefficientSupply(
                coefficients, selection.temperature(), settings.dims().or(() -> lattice(selection.name())));
    }

    private Function<Term, Map<String, double[]>> replicas(Basis basis, String name, SourceContext context) {
        Path own = settings.path()
                .resolveSibling(
                        String.valueOf(settings.path().getFileName()).replaceFirst("(\\.[^.]*)?$", "-replicas.csv"));
        Path file = basis != Basis.LIGHT_HEAVY || Files.exists(own)
                ? own
                : settings.path().resolveSibling("replicas.csv");
        if (!settings.replicas() || !Files.exists(file)) {
            return term -> Map.of();
        }
        // A renamed ensemble may stand beside its namesake from another run, with which it shares nothing.
        String jackknife = name.isEmpty() ? context.ensemble() : name;
        String run = jackknife.equals(context.ensemble()) ? "" : " in " + file.normalize();
        return new Replicas(file, basis, name, origin -> (origin.isEmpty() ? jackknife : origin) + run)::of;
    }

    /** From a run's ensembles.csv, so that analyses across temperatures can keep Nt apart. */
    private Optional<Lattice> lattice(String name) {
        Path file = settings.path().resolveSibling("ensembles.csv");
        if (name.isEmpty() || !Files.exists(file)) {
            return Optional.empty();
        }
        var lattices = new ArrayList<Lattice>();
        new TypedTable(file, ENSEMBLES).forEachRow(row -> {
            if (row.text("ensemble").equals(name) && EXTENTS.stream().noneMatch(row::isBlank)) {
                int[] n = EXTENTS.stream()
                        .mapToInt(extent -> row.whole(extent, LARGEST_EXTENT))
                        .toArray();
                try {
                    lattices.add(new Lattice(n[0], n[1], n[2], n[3]));
                } catch (IllegalArgumentException e) {
                    throw row.problem(
                            "this is no lattice: " + e.getMessage() + ".",
                            "Mend the row, or give the source's setting 'dims'.");
                }
            }
        });
        return lattices.stream().findFirst();
    }
}
