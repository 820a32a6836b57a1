package org.fugacity.api.run;

import java.util.Locale;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.fugacity.api.ensemble.ReductionPlugin;
import org.fugacity.api.ensemble.TrajectoryPlugin;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.fugacity.api.quark.EstimatorPlugin;
import org.fugacity.api.quark.OperatorPlugin;
import org.fugacity.api.quark.SolverPlugin;
import org.fugacity.api.source.SourcePlugin;

/** A place in a pipeline that a plug-in fills. Its {@code toString} is its name there. */
public enum Slot {
    SOURCE(SourcePlugin.class),
    TRAJECTORY(TrajectoryPlugin.class),
    OPERATOR(OperatorPlugin.class),
    GAUGE_ACTION(GaugeActionPlugin.class),
    SOLVER(SolverPlugin.class),
    ESTIMATOR(EstimatorPlugin.class),
    REDUCTION(ReductionPlugin.class),
    ZERO_MU(ZeroMuPlugin.class),
    ANALYSIS(AnalysisPlugin.class),
    EXECUTOR(ExecutorPlugin.class);

    private final Class<?> service;

    Slot(Class<?> service) {
        this.service = service;
    }

    /** The interface that its plug-ins provide. */
    public Class<?> service() {
        return service;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
