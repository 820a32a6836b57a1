package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;

/** Coefficients of any sign and size, zeros among them, with errors, without, or of unknown size. */
class WildCoefficientsTest {
    private static final Set<String> WITHOUT_VALUES = Set.of("no-root", "not-determined");

    @Test
    void everyAnalysisEndsAndEveryNeutralPointIsNeutralOrEmpty() {
        var random = new Random(1);
        var statuses = new TreeSet<String>();
        for (int trial = 0; trial < 24; trial++) {
            int kind = trial % 4;
            int order = 4 + 2 * (trial % 3);
            List<EnsembleResult> ensembles = DoubleStream.of(150, 151, 400)
                    .mapToObj(t ->
                            Run.ensemble(t, series(random, order, kind, "t" + t), series(random, order, kind, "t" + t)))
                    .toList();
            List<Double> mu = List.of(-0.5, 0.0, 3.0);
            Optional<Grid> grid = Optional.of(new Grid(Optional.empty(), Optional.empty(), Optional.of(125.0)));
            for (Found row : Run.of(new Eos(), new Eos.Settings(mu, Run.NEUTRAL, Trust.USUAL), ensembles)
                    .rows()) {
                statuses.add(row.text("status"));
                if (WITHOUT_VALUES.contains(row.text("status"))) {
                    assertEquals("", row.text("n_heavy"));
                } else {
                    assertEquals(
                            0, row.get("n_heavy"), 1e-7 * (1 + Math.abs(row.get("delta_pressure"))), row::toString);
                }
            }
            Stream.of(
                            Run.of(
                                    new Convergence(),
                                    new Convergence.Settings(mu, mu, 0.4, Run.ISENTROPES, 2, Trust.USUAL),
                                    ensembles),
                            Run.of(new Cumulants(), new NoSettings(), ensembles),
                            Run.of(new Consistency(), new NoSettings(), ensembles),
                            Run.of(new Radius(), Run.BARYON_ONLY, ensembles),
                            Run.of(new Pade(), new Pade.Settings(mu, Run.BARYON_ONLY, Trust.USUAL), ensembles),
                            Run.of(
                                    new SoundSpeed(),
                                    new SoundSpeed.Settings(
                                            Run.ISENTROPES, 6, grid, Constraint.COLLISION, 0.4, Run.TAYLOR),
                                    ensembles))
                    .forEach(run -> assertFalse(run.rows().isEmpty()));
        }
        assertEquals(Set.of("ok", "no-root", "not-determined", "not-converged", "unstable"), statuses);
    }

    private static Map<Powers, Estimate> series(Random random, int order, int kind, String origin) {
        var series = new TreeMap<Powers, Estimate>();
        for (Powers term : Powers.even(2, order)) {
            double value =
                    random.nextInt(4) == 0 ? 0 : (0.5 + random.nextGaussian()) * Math.pow(10, random.nextInt(5) - 3);
            series.put(
                    term,
                    switch (kind) {
                        case 0 -> Estimate.exact(value);
                        case 1 -> Estimate.withUnknownError(value, origin);
                        case 2 ->
                            new Estimate(
                                    value,
                                    Map.of(
                                            Origin.statistics(origin),
                                            random.doubles(3, 0.9, 1.1)
                                                    .map(factor -> factor * value)
                                                    .toArray()));
                        default -> Estimate.exact(term.order() == 2 ? Math.abs(value) : 0);
                    });
        }
        return series;
    }
}
