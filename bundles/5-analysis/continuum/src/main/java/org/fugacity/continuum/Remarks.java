package org.fugacity.continuum;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fugacity.api.Finding;
import org.fugacity.api.Notices;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Names;
import org.fugacity.text.NumberText;

/** Tells the user what the continuum limit leaves out, and what makes its errors large. */
final class Remarks {
    private Remarks() {}

    static void onWhatIsLeftOut(AnalysisContext context, List<Plan<EnsembleResult>> plans) {
        List<EnsembleResult> unplaced = context.ensembles().stream()
                .filter(one -> one.lineage().label().isEmpty()
                        && (one.nt().isEmpty() || one.temperature().isEmpty()))
                .toList();
        if (!unplaced.isEmpty()) {
            context.notices()
                    .note("continuum: leaving out " + Names.of(unplaced) + " for lack of a lattice or a temperature.");
        }
        for (Plan<EnsembleResult> plan : plans) {
            plan.obstacle()
                    .ifPresent(why -> context.notices()
                            .warn("continuum: leaving out "
                                    + Names.of(plan.family().members()) + ", which differ from the rest ("
                                    + plan.family().apart() + ") and have no limit of their own: " + why + "."));
        }
    }

    static void on(Limit limit, AnalysisContext context) {
        Plan<EnsembleResult> plan = limit.plan();
        Notices notices = context.notices();
        String subject = "continuum" + (plan.apart().isEmpty() ? "" : " of " + plan.apart()) + ": ";
        if (!plan.apart().isEmpty()) {
            notices.note(subject + "its ensembles are " + Names.of(limit.ensembles()) + ".");
        }
        Overlap overlap = plan.overlap();
        List<String> beyond = plan.asked().stream()
                .filter(t -> !overlap.contains(t))
                .map(NumberText::plain)
                .toList();
        if (!beyond.isEmpty()) {
            notices.warn(subject + "leaving out " + Names.list(beyond) + " MeV, since it never extrapolates in T: "
                    + overlap + ".");
        }
        List<String> untested = named(limit.fits(), fit -> !fit.isTested());
        if (!untested.isEmpty()) {
            notices.warn(subject
                    + (overlap.extents().size() == 2
                            ? "with two Nt the form in 1/Nt^2 is untested"
                            : "the form in 1/Nt^2 is untested for " + Names.list(untested))
                    + ", so the error includes the whole distance to the finest lattice. A finer one would shrink it.");
            notices.finding(new Finding(
                    "The form of the continuum fit is untested",
                    "Its error includes the whole distance to the finest lattice. A finer lattice would shrink it.",
                    "Nt = " + Names.list(overlap.extents())));
        }
        // Among many fits, some are poor by chance.
        List<String> poor = named(
                limit.fits(),
                fit -> fit.probability() < CentralFit.POOR / limit.fits().size());
        if (!poor.isEmpty()) {
            notices.warn(
                    subject + "chi^2 is improbably large for " + Names.list(poor)
                            + ", whose errors were widened to match. Leave out the coarsest lattice with nt, raise degree, or add temperatures.");
        }
        if (limit.coefficients().differentiates()) {
            notices.note(subject + "a b that is not in " + context.name() + "-fits.csv is T d/dT of the fit to its c.");
        }
    }

    private static List<String> named(Map<String, Fit> fits, Predicate<Fit> wanted) {
        return fits.entrySet().stream()
                .filter(fit -> wanted.test(fit.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
