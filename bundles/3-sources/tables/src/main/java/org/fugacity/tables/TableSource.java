package org.fugacity.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.NumberText;

/** The ensembles of a table, with the replicas and the run's record that lie beside it. */
record TableSource(TablePlugin.Settings settings) implements Source {
    /** A temperature of the pipeline within this share of the table's is that one, rounded. */
    private static final double ROUNDED = 0.005;

    /** The keys of what a run reads or checks once, however many ensembles ask. */
    private record TablesKey(List<Path> paths, Renaming renaming, boolean asked) {}

    private record FileKey(Path file) {}

    private record IsospinKey(TableLine line) {}

    private record Titles(Map<String, TablesKey> taken) {}

    @Override
    public List<String> parts(SourceContext context) {
        OptionalDouble wanted = context.parameters().temperature();
        Map<String, TableLine> lines = lines(tables(context));
        List<String> parts = lines.entrySet().stream()
                .filter(part -> wanted.isPresent()
                        ? part.getValue().at(wanted.getAsDouble()).isPresent()
                        : !taken(part.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        return lines.size() > 1 ? parts : List.of();
    }

    @Override
    public List<Double> temperatures(SourceContext context) {
        Tables tables = tables(context);
        if (tables.lines().isEmpty()) {
            return List.of();
        }
        TableLine line = line(tables);
        long usable = line.members().stream().filter(TableEnsemble::hasResults).count();
        if (usable == 0) {
            throw noCumulants(tables, context);
        }
        if (usable < line.members().size()) {
            context.notices()
                    .note(tables + " has cumulants at " + usable + " of its "
                            + line.members().size() + " temperatures; the others are left out.");
        }
        List<Double> taken = taken(line);
        if (taken.isEmpty()) {
            throw new InputException(
                    tables.firstPath(),
                    "has no temperature between the settings 'from' and 'to', only " + range(line) + ".",
                    "Widen the range.");
        }
        return taken;
    }

    @Override
    public CoefficientSupply open(SourceContext context) {
        Tables tables = tables(context);
        if (!context.parameters().imaginaryMu().isZero()) {
            throw new InputException(
                    tables.firstPath(),
                    "is a table, and cannot be moved to the potential that " + context.ensemble() + " has.",
                    "Remove the key imaginary-mu. A table gives its potentials in the column " + Keys.IMAGINARY_BARYON
                            + ".");
        }
        boolean alone = tables.lines().isEmpty();
        TableEnsemble ensemble = alone ? named(tables, context) : atTemperature(tables, context);
        TableLine line = alone ? TableLine.alone(ensemble, tables.basis()) : line(tables);
        Optional<ScaledChiral> chiral = chiral(line, ensemble);
        boolean onlyChiral = chiral.isPresent() && Term.order(ensemble.terms().keySet()) == 0;
        Coefficients coefficients =
                onlyChiral || ensemble.isScan() ? Coefficients.NONE : coefficients(tables, line, ensemble, context);
        Setup setup = ensemble.setup();
        EnsembleResult result = EnsembleResult.of(
                        context.ensemble(),
                        ensemble.temperature().isPresent()
                                ? Parameters.at(ensemble.temperature().getAsDouble())
                                : Parameters.UNKNOWN,
                        setup.lattice(),
                        coefficients)
                .with(setup.lineage(line.shift(ensemble)));
        if (!ensemble.name().isEmpty()) {
            result = withRunFiles(result, tables, ensemble, context);
        }
        if (ensemble.isScan()) {
            result = new ScanTerms(tables, line, settings, context).complete(result, ensemble);
        }
        return new CoefficientSupply(withSettings(chiral.map(result::with).orElse(result), tables, setup, context));
    }

    private Tables tables(SourceContext context) {
        return context.once(
                key(),
                Tables.class,
                () -> new Tables(settings.path(), settings.renaming(), key().asked, context.notices()));
    }

    private TablesKey key() {
        return new TablesKey(
                settings.path(), settings.renaming(), settings.ensemble().isPresent());
    }

    /** Those that the settings dims and part leave, by the name of their part. */
    private Map<String, TableLine> lines(Tables tables) {
        var lines = new LinkedHashMap<String, TableLine>();
        tables.lines().forEach((setup, line) -> {
            if (settings.dims().map(setup::allows).orElse(true)
                    && lines.put(setup.equals(Setup.NONE) ? "other" : setup.toString(), line) != null) {
                throw new InputException(
                        tables.firstPath(), "has two lines that would both be named " + setup + ".", "Rename one.");
            }
        });
        if (lines.isEmpty() && !tables.lines().isEmpty()) {
            throw otherLattice(tables, tables.lines().keySet().toString());
        }
        settings.part().ifPresent(part -> {
            if (!lines.containsKey(part)) {
                throw new InputException(
                        tables.firstPath(),
                        "has no part " + part + ", only " + lines.keySet() + ".",
                        "Correct the setting 'part'.");
            }
            lines.keySet().retainAll(Set.of(part));
        });
        return lines;
    }

    private TableLine line(Tables tables) {
        return lines(tables).values().iterator().next();
    }

    private List<Double> taken(TableLine line) {
        return line.members().stream()
                .filter(TableEnsemble::hasResults)
                .map(ensemble -> ensemble.temperature().orElseThrow())
                .filter(t ->
                        t >= settings.from().orElse(t) && t <= settings.to().orElse(t))
                .toList();
    }

    private TableEnsemble atTemperature(Tables tables, SourceContext context) {
        TableLine line = line(tables);
        return context.parameters().temperature().stream()
                .boxed()
                .flatMap(temperature -> line.at(temperature).stream())
                .findAny()
                .orElseThrow(() -> new InputException(
                        tables.firstPath(),
                        "has rows at " + line.members().size() + " temperatures, " + range(line)
                                + ", but none at that of " + context.ensemble() + ".",
                        "Give the ensemble one of these temperatures in the pipeline, or none to take them all."));
    }

    private TableEnsemble named(Tables tables, SourceContext context) {
        String wanted = settings.ensemble().orElse(context.ensemble());
        // A name that the files beside the table know is not served by another: the table has lost it.
        boolean insisted = settings.ensemble().isPresent()
                || (!tables.names().contains("")
                        && (record(tables, context).has(wanted)
                                || replicas(tables, tables.ensembles().get(0))
                                        .filter(all -> all.has(wanted))
                                        .isPresent()));
        TableEnsemble ensemble = tables.named(wanted, insisted, context.notices());
        OptionalDouble stated = context.parameters().temperature();
        OptionalDouble found = ensemble.temperature();
        if (stated.isPresent()
                && found.isPresent()
                && Math.abs(stated.getAsDouble() / found.getAsDouble() - 1) > ROUNDED + ensemble.temperatureError()) {
            throw new InputException(
                    tables.firstPath(),
                    "has " + context.ensemble() + " at " + NumberText.plain(found.getAsDouble())
                            + " MeV, but the pipeline at " + NumberText.plain(stated.getAsDouble()) + " MeV.",
                    "Remove the pipeline's temperature. To overrule the table's, add 'columns: {temperature: "
                            + Renaming.IGNORE + "}' to the source.");
        }
        replicas(tables, ensemble).ifPresent(all -> all.refuseIfCut(ensemble, tables.names(), context.order()));
        return ensemble;
    }

    private Coefficients coefficients(Tables tables, TableLine line, TableEnsemble ensemble, SourceContext context) {
        String subject = ensemble.name().isEmpty() ? tables.toString() : context.ensemble() + ": " + tables;
        Function<TableEnsemble, TermEstimates> estimates = member -> new TermEstimates(
                line, member, file -> settings.replicas() ? tables.replicas(file) : Optional.empty(), context.order());
        TermEstimates own = estimates.apply(ensemble);
        if (Term.order(own.terms().keySet()) == 0) {
            throw noCumulants(tables, context);
        }
        Coefficients coefficients = new Completion(tables.basis(), own.terms(), settings.missing())
                .coefficients(
                        line.isPartial(ensemble) ? subject + ", at some of its temperatures," : subject,
                        context.notices());
        own.tell(tables.toString(), subject, context.notices());
        context.once(
                new IsospinKey(line),
                Boolean.class,
                () -> IsospinNotice.tell(
                        line.members(),
                        member -> Completion.breaches(
                                tables.basis(), estimates.apply(member).terms()),
                        subject,
                        context.notices()));
        return coefficients;
    }

    private static Optional<ScaledChiral> chiral(TableLine line, TableEnsemble ensemble) {
        Function<Quantity, Optional<Estimate>> stated = quantity -> Optional.of(quantity)
                .filter(ensemble.numbers()::containsKey)
                .map(given -> line.point(given, ensemble).value());
        Optional<Estimate> orderParameter = stated.apply(Quantity.ORDER_PARAMETER);
        Optional<Estimate> susceptibility = stated.apply(Quantity.CHIRAL_SUSCEPTIBILITY);
        return orderParameter
                .or(() -> susceptibility.map(unused -> Estimate.unknown()))
                .map(m -> new ScaledChiral(m, Optional.empty(), susceptibility, true));
    }

    private EnsembleResult withRunFiles(
            EnsembleResult bare, Tables tables, TableEnsemble ensemble, SourceContext context) {
        RunRecord record = record(tables, context);
        int ownReplicas = replicas(tables, ensemble)
                .map(all -> all.count(ensemble.name()))
                .orElse(0);
        EnsembleResult result = record.complete(bare, ensemble, tables.names(), ownReplicas);
        Path moments = tables.firstPath().resolveSibling(RunMoments.FILE);
        return context.once(new FileKey(moments), RunMoments.class, () -> new RunMoments(moments, record.measured()))
                .of(ensemble.name(), result.coefficients())
                .map(result::with)
                .orElse(result);
    }

    private EnsembleResult withSettings(EnsembleResult result, Tables tables, Setup setup, SourceContext context) {
        if (settings.dims()
                .filter(dims ->
                        !setup.allows(dims) || !result.lattice().orElse(dims).equals(dims))
                .isPresent()) {
            throw otherLattice(tables, result.lattice().map(Lattice::toString).orElse(setup.toString()));
        }
        Lineage lineage = result.lineage();
        if (settings.line().isPresent()) {
            lineage = lineage.withLabel(settings.line().get()
                    + settings.part().map(part -> "-" + part).orElse(""));
        }
        if (!tables.lines().isEmpty()) {
            lineage = lineage.withTable(title(tables, context) + (tables.lines().size() > 1 ? setup.besideNt() : ""));
        }
        Caveats caveats = result.caveats();
        return new EnsembleResult(
                result.name(),
                result.parameters(),
                settings.dims().or(result::lattice),
                lineage,
                result.coefficients(),
                result.chiral(),
                result.scaledChiral(),
                result.statistics(),
                new Caveats(
                        caveats.soundOrder(),
                        Optional.of(settings.missing() == Missing.ZERO
                                || caveats.missingIsZero().orElse(false)),
                        caveats.roughPartner()),
                result.imaginary(),
                result.jointFit());
    }

    /** The files' names, with a number if another table of the run has the same. */
    private String title(Tables tables, SourceContext context) {
        Map<String, TablesKey> taken =
                context.once(new Titles(Map.of()), Titles.class, () -> new Titles(new HashMap<>())).taken;
        String title = tables.toString();
        for (int n = 2; !taken.computeIfAbsent(title, unused -> key()).equals(key()); n++) {
            title = tables + " (" + n + ")";
        }
        return title;
    }

    private static RunRecord record(Tables tables, SourceContext context) {
        Path file = tables.firstPath().resolveSibling(RunRecord.FILE);
        return context.once(new FileKey(file), RunRecord.class, () -> new RunRecord(file));
    }

    private Optional<Replicas> replicas(Tables tables, TableEnsemble ensemble) {
        return ensemble.numbers().values().stream()
                .filter(given -> settings.replicas())
                .findFirst()
                .flatMap(given -> tables.replicas(given.file()));
    }

    private static String range(TableLine line) {
        List<TableEnsemble> members = line.members();
        return "from " + NumberText.plain(TableLine.key(members.get(0))) + " to "
                + NumberText.plain(TableLine.key(members.get(members.size() - 1))) + " MeV";
    }

    private InputException otherLattice(Tables tables, String found) {
        return new InputException(
                tables.firstPath(),
                "is of " + found + ", but the setting 'dims' is "
                        + settings.dims().orElseThrow() + ".",
                "Leave the setting out.");
    }

    private static InputException noCumulants(Tables tables, SourceContext context) {
        return new InputException(
                tables.firstPath(),
                "has no cumulant or coefficient of the pressure of order 2 to " + context.order() + " for "
                        + context.ensemble() + ".",
                "Give the second order at least; the setting 'columns' names a column whose heading is not known. A table of p and I alone belongs under 'zero-mu: {use: table}'.");
    }
}
