package org.fugacity.pipeline.study;

import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Solver;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plugins.Bound;

/** The plug-ins that measure, as they are installed at one moment. */
public record MeasuringPlugins(
        Bound<Kernels> kernels, Bound<Operator> operator, Bound<Estimator> estimator, Bound<Solver> solver) {
    public Dirac load(QuarkLinks links, Team team, Optional<Device> device) {
        return device.map(on -> on.load(links)).orElseGet(() -> kernels.worker().load(links, team));
    }

    public boolean hasDeparted() {
        return Stream.of(kernels, operator, estimator, solver)
                .anyMatch(bound -> bound.from().hasDeparted());
    }
}
