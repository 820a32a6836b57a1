package org.fugacity.report.figures;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.data.Results;

/** Figures under one heading. Those without data are left out. */
public record Chapter(String title, List<Figure> figures) {
    public Chapter {
        figures = figures.stream().filter(figure -> !figure.panels().isEmpty()).toList();
    }

    /** The results, in the order in which they are read. */
    public static List<Chapter> ofResults(Results results, Overlays overlays) {
        return Stream.of(
                        new Chapter("Taylor coefficients", overlays.atZeroPotential(CoefficientFigures.of(results))),
                        new Chapter("Continuum limit", ContinuumFigures.of(results, overlays)),
                        new Chapter("Equation of state", EosFigures.atFixedPotential(results, overlays)),
                        new Chapter("Isentropes", EosFigures.alongIsentropes(results)),
                        new Chapter("Conserved charges", overlays.atZeroPotential(CumulantFigures.of(results))),
                        new Chapter("Conditions of a collision", CollisionFigures.of(results, overlays)),
                        new Chapter("Higher density", DenseMatterFigures.of(results, overlays)),
                        new Chapter("Chiral crossover", ChiralFigures.of(results)),
                        new Chapter("Convergence", ConvergenceFigures.of(results)),
                        new Chapter("Free quarks", FreeQuarkFigures.of(results)))
                .filter(chapter -> !chapter.figures.isEmpty())
                .toList();
    }

    public static Chapter ofHistories(Results results) {
        return new Chapter("Histories", HistoryFigures.of(results));
    }
}
