package org.fugacity.continuum;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.text.NumberText;

/** Tells the user what the continuum limit leaves out, and where to distrust it. */
final class Caveats {
    /** Among all the fits of a run, one is this improbable by chance in one run of a hundred. */
    private static final double SMALL_P = 0.01;

    /** Quark masses whose ratios differ by more than this factor lie on different lines of constant physics. */
    private static final double OTHER_PHYSICS = 1.2;

    private Caveats() {}

    static void ofWhatIsLeftOut(AnalysisContext context, Overlap overlap, List<Double> asked) {
        List<String> unplaced = context.ensembles().stream()
                .filter(one -> one.lineage().label().isEmpty()
                        && (one.lattice().isEmpty()
                                || one.parameters().temperature().isEmpty()))
                .map(EnsembleResult::name)
                .toList();
        if (!unplaced.isEmpty()) {
            context.notices()
                    .note("continuum: leaving out " + joined(unplaced) + " for lack of a lattice or a temperature.");
        }
        List<String> beyond = asked.stream()
                .filter(t -> !overlap.contains(t))
                .map(NumberText::plain)
                .toList();
        if (!beyond.isEmpty()) {
            context.notices()
                    .warn("continuum: leaving out " + joined(beyond) + " MeV, since it never extrapolates in T: "
                            + overlap + ".");
        }
    }

    static void ofTheFits(Notices notices, List<EnsembleResult> inputs, Overlap overlap, Map<String, Fit> fits) {
        int extents = overlap.extents().size();
        if (extents == 2) {
            notices.warn(
                    "continuum: with two Nt the form in 1/Nt^2 is untested, and the systematic error holds nothing for it. Add a third Nt.");
        } else {
            List<String> untested = named(fits, fit -> fit.degree() + 1 == fit.extents());
            if (!untested.isEmpty()) {
                notices.warn("continuum: the form in 1/Nt^2 is untested for " + joined(untested)
                        + ", whose fits have as many powers as there are Nt. Add a finer lattice.");
            }
        }
        List<String> poor = named(fits, fit -> fit.probability() < SMALL_P / fits.size());
        if (!poor.isEmpty()) {
            notices.warn(
                    "continuum: chi^2 is improbably large for " + joined(poor)
                            + ", whose errors are then too small. Leave out the coarsest lattice with nt, raise degree, or add temperatures.");
        }
        DoubleSummaryStatistics ratios = inputs.stream()
                .flatMap(input -> input.parameters().masses().stream())
                .mapToDouble(masses -> masses.heavy() / masses.light())
                .summaryStatistics();
        if (ratios.getMax() > OTHER_PHYSICS * ratios.getMin()) {
            notices.warn("continuum: m_h/m_l ranges from " + NumberText.plain(ratios.getMin(), 3) + " to "
                    + NumberText.plain(ratios.getMax(), 3)
                    + ", so the ensembles are not on one line of constant physics.");
        }
    }

    private static List<String> named(Map<String, Fit> fits, Predicate<Fit> wanted) {
        return fits.entrySet().stream()
                .filter(fit -> wanted.test(fit.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    static String joined(List<?> items) {
        int named = Math.min(items.size(), 8);
        return items.subList(0, named).stream().map(Object::toString).collect(Collectors.joining(", "))
                + (named < items.size() ? " and " + (items.size() - named) + " more" : "");
    }
}
