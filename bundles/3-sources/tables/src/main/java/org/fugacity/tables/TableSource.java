package org.fugacity.tables;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.numerics.Estimate;

/** The ensembles of a table of coefficients or cumulants, with the replicas and the run's record that lie beside it. */
record TableSource(TablePlugin.Settings settings) implements Source {
    /** The keys of what a run reads or checks once, however many ensembles ask. */
    private record TablesKey(List<Path> paths, Renaming renaming) {}

    private record RecordKey(Path file) {}

    private record IsospinKey(TablesKey tables) {}

    @Override
    public List<Double> temperatures(SourceContext context) {
        Tables tables = tables(context);
        List<TableEnsemble> series = tables.series();
        List<Double> temperatures = series.stream()
                .filter(TableEnsemble::hasCumulants)
                .map(ensemble -> ensemble.temperature().orElseThrow())
                .toList();
        if (temperatures.isEmpty() && !series.isEmpty()) {
            throw noCumulants(tables, context);
        }
        if (temperatures.size() < series.size()) {
            context.notices()
                    .note(tables + " has cumulants at " + temperatures.size() + " of its " + series.size()
                            + " temperatures; the others are left out.");
        }
        List<Double> taken = temperatures.stream()
                .filter(t ->
                        t >= settings.from().orElse(t) && t <= settings.to().orElse(t))
                .toList();
        if (taken.isEmpty() && !temperatures.isEmpty()) {
            throw new InputException(
                    tables.firstPath(),
                    "has no temperature between the settings 'from' and 'to', only from " + Cell.of(temperatures.get(0))
                            + " to " + Cell.of(temperatures.get(temperatures.size() - 1)) + " MeV.",
                    "Widen the range.");
        }
        return taken;
    }

    @Override
    public CoefficientSupply open(SourceContext context) {

        Tables tables = tables(context);
        TableEnsemble ensemble = tables.select(settings.ensemble(), context);
        String subject = ensemble.name().isEmpty() ? tables.toString() : context.ensemble() + ": " + tables;
        var estimates = new TermEstimates(tables, ensemble, settings.replicas(), context.order());
        if (TermSeries.order(estimates.terms().keySet()) == 0) {
            throw noCumulants(tables, context);
        }
        Coefficients coefficients = new TermSeries(tables.basis(), estimates.terms(), settings.missing())
                .coefficients(
                        tables.isPartial(ensemble) ? subject + ", at some of its temperatures," : subject,
                        context.notices());
        estimates.tell(tables.toString(), subject, context.notices());
        if (tables.series().isEmpty()) {
            checkIsospin(tables, List.of(ensemble), subject, context);
        } else {
            context.once(
                    new IsospinKey(key()),
                    Boolean.class,
                    () -> checkIsospin(tables, tables.series(), subject, context));
        }
        Path recordFile = tables.firstPath().resolveSibling("ensembles.csv");
        Optional<RunRecord> record = ensemble.name().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        context.once(new RecordKey(recordFile), RunRecord.class, () -> new RunRecord(recordFile)));
        EnsembleResult bare = EnsembleResult.of(
                context.ensemble(),
                ensemble.temperature().isPresent()
                        ? Parameters.at(ensemble.temperature().getAsDouble())
                        : Parameters.UNKNOWN,
                settings.dims().or(() -> record.flatMap(run -> run.lattice(ensemble.name()))),
                coefficients);
        EnsembleResult result = record.map(run -> run.complete(bare, ensemble, ownReplicas(tables, ensemble)))
                .orElse(bare);
        Path chiralFile = tables.firstPath().resolveSibling(ChiralTable.FILE);
        result = context.once(new RecordKey(chiralFile), ChiralTable.class, () -> new ChiralTable(chiralFile))
                .of(ensemble.name(), coefficients)
                .map(result::with)
                .orElse(result);
        Lineage lineage = settings.line().map(result.lineage()::withLabel).orElse(result.lineage());
        boolean missingIsZero = settings.missing() == Missing.ZERO
                || result.caveats().missingIsZero().orElse(false);
        return new CoefficientSupply(
                result.with(tables.series().size() > 1 ? lineage.withTable(tables.toString()) : lineage)
                        .with(new Caveats(result.caveats().errors(), Optional.of(missingIsZero))));
    }

    private TablesKey key() {
        return new TablesKey(settings.path(), settings.renaming());
    }

    private Tables tables(SourceContext context) {
        return context.once(
                key(), Tables.class, () -> new Tables(settings.path(), settings.renaming(), context.notices()));
    }

    private int ownReplicas(Tables tables, TableEnsemble ensemble) {
        return ensemble.terms().values().stream()
                .filter(given -> settings.replicas())
                .findFirst()
                .flatMap(given -> tables.replicas(given.file()))
                .map(replicas -> replicas.count(ensemble.name()))
                .orElse(0);
    }

    /** Warns once of each relation that is broken, with the worst case. Returns whether any is. */
    private boolean checkIsospin(Tables tables, List<TableEnsemble> ensembles, String subject, SourceContext context) {
        var cases = new LinkedHashMap<String, Map<TableEnsemble, Isospin.Breach>>();
        for (TableEnsemble ensemble : ensembles) {
            Map<Term, Estimate> terms =
                    new TermEstimates(tables, ensemble, settings.replicas(), context.order()).terms();
            for (Isospin.Breach breach : new TermSeries(tables.basis(), terms, Missing.UNKNOWN).isospinBreaches()) {
                cases.computeIfAbsent(breach.relation(), unused -> new LinkedHashMap<>())
                        .put(ensemble, breach);
            }
        }
        cases.forEach((relation, breaches) -> {
            Map.Entry<TableEnsemble, Isospin.Breach> worst = Collections.max(
                    breaches.entrySet(),
                    Comparator.comparingDouble(entry -> entry.getValue().share()));
            String where = ensembles.size() == 1
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            " at %d of %d temperatures; at %.1f MeV",
                            breaches.size(),
                            ensembles.size(),
                            worst.getKey().temperature().orElseThrow());
            String inErrors = worst.getValue().errors().stream()
                    .mapToObj(errors -> String.format(Locale.ROOT, "%.1f errors, or ", errors))
                    .collect(Collectors.joining());
            Consumer<String> tell = worst.getValue().isCertain() ? context.notices()::warn : context.notices()::note;
            tell.accept(String.format(
                    Locale.ROOT,
                    "%s breaks isospin symmetry: %s fails%s by %s%.0f%%. The values are used as they stand; check their signs and names.",
                    subject,
                    relation,
                    where,
                    inErrors,
                    100 * worst.getValue().share()));
        });
        return !cases.isEmpty();
    }

    private static InputException noCumulants(Tables tables, SourceContext context) {
        return new InputException(
                tables.firstPath(),
                "has no cumulant or coefficient of the pressure of order 2 to " + context.order() + " for "
                        + context.ensemble() + ".",
                "Give the second order at least; the setting 'columns' names a column whose heading is not known. A table of p and I alone belongs under 'zero-mu: {use: table}'.");
    }
}
