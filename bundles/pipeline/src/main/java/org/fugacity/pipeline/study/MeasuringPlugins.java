package org.fugacity.pipeline.study;

import java.util.stream.Stream;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.Solver;
import org.fugacity.pipeline.plugins.Bound;

/** The plug-ins that measure, as they are installed at one moment. */
public record MeasuringPlugins(
        Bound<Kernels> kernels, Bound<Operator> operator, Bound<Estimator> estimator, Bound<Solver> solver) {
    public boolean hasDeparted() {
        return Stream.of(kernels, operator, estimator, solver)
                .anyMatch(bound -> bound.from().hasDeparted());
    }
}
