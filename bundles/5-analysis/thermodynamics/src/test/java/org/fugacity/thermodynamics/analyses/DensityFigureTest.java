package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Panel;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.testing.RecordedAnalysis;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;

class DensityFigureTest {
    /** With n_B = chi_2 (x + x^3/6). */
    private static EnsembleResult ensemble(String name, double temperature, double second) {
        var pressure = new Series(
                Basis.CHARGES,
                Powers.even(3, 4).stream()
                        .filter(powers -> powers.order() > 0)
                        .collect(Collectors.toMap(
                                powers -> powers,
                                powers -> Estimate.exact(
                                        powers.exponents().contains(powers.order())
                                                ? second / powers.factorial()
                                                : 0))));
        return Run.ensemble(
                name, temperature, Optional.empty(), Coefficients.of(pressure, Series.empty(Basis.CHARGES)));
    }

    /** Each legend's n_B at mu_B/T = 1, in the only panel: that of the joint fit. */
    private static Map<String, Long> thousandths(RecordedAnalysis run) {
        List<Panel> panels = run.shown(Figure.class).stream()
                .filter(figure -> figure.name().equals("baryon-density"))
                .findAny()
                .orElseThrow()
                .panels();
        assertEquals(1, panels.size());
        return panels.get(0).layers().stream()
                .flatMap(layer -> layer.rows().read().stream()
                        .filter(row -> row.number("mu_baryon") == 1)
                        .map(row ->
                                Map.entry(layer.key().legend().apply(row), Math.round(1000 * row.number(layer.y())))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Test
    void aJointFitSharesItsPanelWithItsMemberAtZeroMuAndWithItsOwnRowsOfEachMethod() {
        List<EnsembleResult> line = List.of(
                ensemble("a", 140, 0.03),
                ensemble("c", 150, 0.06).with(JointFit.of("c", List.of(), 4)),
                ensemble("d", 170, 0.12));
        var run = new RecordedAnalysis("t-prime", line);
        run.imaginary().add(ensemble("a-i0", 140, 0.03).with(Lineage.UNKNOWN.withScan(Optional.of("a"))));
        run.imaginary().add(ensemble("c-i0", 150, 0.072).with(Lineage.UNKNOWN.withScan(Optional.of("c"))));
        new TPrime()
                .create(new TPrime.Settings(List.of(1.0), Optional.empty(), true, true, Trust.USUAL))
                .run(run);
        long shifted = Math.round(1000 * run.table("").read().get(1).number("n_baryon"));
        assertEquals(
                Map.of("Taylor series", 84L, "joint fit at imaginary *μ*", 70L, "*T*′ expansion", shifted),
                thousandths(run));
    }
}
