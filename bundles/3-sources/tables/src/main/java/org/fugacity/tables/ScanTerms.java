package org.fugacity.tables;

import java.util.Map;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.source.SourceContext;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.scan.JointFit;

/** Gives an ensemble of a table of scans the coefficients of its joint fit. */
record ScanTerms(Tables tables, TableLine line, TablePlugin.Settings settings, SourceContext context) {
    private record CurvesKey(TableLine line, boolean replicas) {}

    private record Smoothed(Map<Term, Curve> curves) {}

    EnsembleResult complete(EnsembleResult bare, TableEnsemble ensemble) {
        TableScan scan = scan(ensemble);
        refuseUnlessFitted(scan.fit());
        Map<Term, Estimate> terms = scan.terms();
        // The row at zero mu may have the pressure itself.
        terms.putAll(new TermEstimates(line, ensemble, file -> Optional.empty(), 0).terms());
        if (addSlopes(terms, ensemble)) {
            context.notices()
                    .note(tables + " gives no T derivatives, so they come from a smooth fit across its temperatures.");
        }
        if (scan.isIndependent()) {
            context.notices()
                    .warn(
                            tables
                                    + " comes without replicas, so correlations are unknown and the errors are taken as independent.");
        }
        Coefficients coefficients = new Completion(Basis.CHARGES, terms, settings.missing())
                .coefficients(
                        tables.toString(), settings.missing() == Missing.ZERO ? context.notices() : Notices.UNHEARD);
        if (!coefficients.pressure().truncated(2).isComplete()) {
            context.notices()
                    .note(tables
                            + " lacks cumulants of strangeness, so only results at mu_Q = mu_S = 0 follow from it.");
        }
        return bare.with(coefficients).with(scan.fit());
    }

    private TableScan scan(TableEnsemble ensemble) {
        return new TableScan(
                context.ensemble(),
                ensemble,
                file -> settings.replicas() ? tables.replicas(file) : Optional.empty(),
                context.order());
    }

    private boolean addSlopes(Map<Term, Estimate> terms, TableEnsemble ensemble) {
        int before = terms.size();
        if (line.members().size() > 1) {
            context.once(
                            new CurvesKey(line, settings.replicas()),
                            Smoothed.class,
                            () -> new Smoothed(TableScan.curves(line, this::scan)))
                    .curves
                    .forEach((term, curve) -> {
                        if (terms.containsKey(term)) {
                            terms.computeIfAbsent(
                                    term.derivative(), unused -> curve.derivative(1, line.logTemperature(ensemble)));
                        }
                    });
        }
        return terms.size() > before;
    }

    private void refuseUnlessFitted(JointFit fit) {
        if (fit.fails()) {
            throw new InputException(
                    tables.firstPath(),
                    "has cumulants for " + context.ensemble()
                            + " that no pressure gives: they miss every form of the joint fit by more than ten of their errors.",
                    "Check the errors, that " + Keys.IMAGINARY_BARYON
                            + " is Im mu_B/T and not a quark's, and that an odd order is the imaginary part of its cumulant, as a gas has chi_1 = chi_3 = A sin(Im mu_B/T).");
        }
        if (fit.series().isEmpty()) {
            throw new InputException(
                    tables.firstPath(),
                    "has too few cumulants for a joint fit of " + context.ensemble() + ".",
                    "Give more potentials or orders, in B, Q and S, such as chi1B to chi4B.");
        }
    }
}
