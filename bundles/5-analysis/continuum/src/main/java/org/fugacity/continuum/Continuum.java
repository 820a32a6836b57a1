package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fugacity.api.InputException;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.Derivation;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lines.Grid;
import org.fugacity.text.NumberText;

/** Makes an ensemble of infinite Nt at each temperature of a grid, from the ensembles of two or more Nt. */
final class Continuum implements Derivation {
    private static final int USUAL_STEPS = 25;
    private static final Lineage LIMIT = Lineage.UNKNOWN.withLabel(Lineage.CONTINUUM);

    private final ContinuumSettings settings;

    Continuum(ContinuumSettings settings) {
        this.settings = settings;
    }

    @Override
    public Optional<String> obstacle(List<Outlook> ensembles) {
        Overlap overlap = overlap(ensembles);
        List<Integer> extents = overlap.extents();
        List<Integer> absent =
                settings.nt().stream().filter(nt -> !extents.contains(nt)).toList();
        if (!absent.isEmpty()) {
            return Optional.of("nt names " + Caveats.joined(absent)
                    + ", but no ensemble with a temperature has such a time extent");
        }
        int degree = settings.degree().fixed().orElse(1);
        if (extents.size() <= degree) {
            return Optional.of("a fit of degree " + degree + " in 1/Nt^2 needs ensembles with temperatures at "
                    + (degree + 1) + " or more Nt, and there are "
                    + (extents.isEmpty() ? "none" : "only those at Nt = " + Caveats.joined(extents))
                    + "; a table's lattice is given by its setting dims");
        }
        if (overlap.isEmpty()) {
            return Optional.of("no temperature lies within the range of every Nt (" + overlap
                    + "); nt chooses those that take part");
        }
        return temperatures(overlap).isEmpty()
                ? Optional.of("none of its temperatures lies within the range of every Nt (" + overlap
                        + "), and it never extrapolates in T")
                : Optional.empty();
    }

    @Override
    public List<Outlook> outlooks(List<Outlook> ensembles) {
        List<Outlook> inputs = ensembles.stream().filter(this::takesPart).toList();
        Overlap overlap = overlap(ensembles);
        int order = 0;
        while (atEnoughExtents(inputs, order + 2)) {
            order += 2;
        }
        boolean interaction = overlap.temperaturesOf(2) > 1 || atEnoughExtents(inputs, Outlook::interaction);
        boolean zeroMu = atEnoughExtents(inputs, Outlook::zeroMu);
        boolean flavours = inputs.stream().allMatch(Outlook::flavours);
        var outlooks = new ArrayList<Outlook>();
        for (double t : temperatures(overlap)) {
            outlooks.add(new Outlook(
                    name(t), Parameters.at(t), Optional.empty(), LIMIT, order, interaction, zeroMu, flavours));
        }
        return outlooks;
    }

    private boolean atEnoughExtents(List<Outlook> inputs, int order) {
        return atEnoughExtents(inputs, input -> input.order() >= order);
    }

    private boolean atEnoughExtents(List<Outlook> inputs, Predicate<Outlook> has) {
        return inputs.stream().filter(has).map(Outlook::nt).distinct().count()
                > settings.degree().fixed().orElse(1);
    }

    @Override
    public List<EnsembleResult> derive(AnalysisContext context) {
        List<EnsembleResult> inputs = context.ensembles().stream()
                .filter(ensemble -> ensemble.parameters().temperature().isPresent()
                        && ensemble.lattice()
                                .filter(lattice -> takesPart(lattice.nt()))
                                .isPresent())
                .toList();
        var overlap = new Overlap();
        inputs.forEach(input -> overlap.add(
                input.lattice().orElseThrow().nt(),
                input.parameters().temperature().orElseThrow()));
        var limits = new Limits(inputs, settings.degree().fixed());
        if (limits.isEmpty()) {
            throw new InputException(
                    "no coefficient is known at enough Nt and at common temperatures",
                    "Give the tables of all Nt the same columns.");
        }
        List<Double> temperatures = temperatures(overlap);
        List<EnsembleResult> results = temperatures.stream()
                .map(t -> EnsembleResult.of(name(t), Parameters.at(t), Optional.empty(), limits.at(t))
                        .with(LIMIT)
                        .with(caveats(inputs)))
                .toList();
        var chiral = new ChiralLimits(inputs, settings.degree().fixed());
        var fits = new LinkedHashMap<>(limits.fits());
        fits.putAll(chiral.fits());
        Tables.coefficients(context, results, limits);
        Tables.cumulants(context, results);
        Tables.fits(context, fits);
        ContinuumFigures.show(
                context,
                results,
                Tables.extrapolation(context, limits, temperatures, overlap.extents()),
                Tables.shown());
        Caveats.ofWhatIsLeftOut(context, overlap, asked(overlap));
        Caveats.ofTheFits(context.notices(), inputs, overlap, fits);
        if (limits.differentiates()) {
            context.notices()
                    .note("continuum: a b that is not in " + context.name()
                            + "-fits.csv is T d/dT of the fit to its c.");
        }
        return results.stream()
                .map(result -> chiral.at(result.temperature().orElseThrow())
                        .map(result::with)
                        .orElse(result))
                .toList();
    }

    private boolean takesPart(Outlook ensemble) {
        return ensemble.temperature().isPresent() && ensemble.nt().stream().anyMatch(this::takesPart);
    }

    private boolean takesPart(int nt) {
        return settings.nt().isEmpty() || settings.nt().contains(nt);
    }

    private Overlap overlap(List<Outlook> ensembles) {
        var overlap = new Overlap();
        ensembles.stream()
                .filter(this::takesPart)
                .forEach(one ->
                        overlap.add(one.nt().orElseThrow(), one.temperature().orElseThrow()));
        return overlap;
    }

    private List<Double> asked(Overlap overlap) {
        return settings.temperature()
                .orElse(Grid.AUTOMATIC)
                .values(Math.min(overlap.lowest(), overlap.highest()), overlap.highest(), USUAL_STEPS);
    }

    private List<Double> temperatures(Overlap overlap) {
        return asked(overlap).stream().filter(overlap::contains).toList();
    }

    private static String name(double temperature) {
        return "continuum-" + NumberText.plain(temperature, 8);
    }

    /** A caveat of any input holds for the limit. */
    private static org.fugacity.api.ensemble.Caveats caveats(List<EnsembleResult> inputs) {
        var all = inputs.stream().map(EnsembleResult::caveats).toList();
        return new org.fugacity.api.ensemble.Caveats(
                all.stream().anyMatch(input -> input.isRough())
                        ? Optional.of(ErrorQuality.ROUGH)
                        : Optional.of(ErrorQuality.SOUND)
                                .filter(unused -> all.stream()
                                        .allMatch(input -> input.errors().isPresent())),
                Optional.of(true)
                        .filter(unused -> all.stream()
                                .anyMatch(input -> input.missingIsZero().orElse(false))));
    }
}
