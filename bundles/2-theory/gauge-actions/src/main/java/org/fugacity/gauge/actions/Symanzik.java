package org.fugacity.gauge.actions;

import org.fugacity.api.ensemble.GaugeAction;

/** beta_rt = -beta (1 - rectangleLog ln u0)/(20 u0^2) and beta_pg = parallelogramLog beta ln u0/u0^2. */
class Symanzik implements GaugeAction {
    private final boolean dependsOnU0;
    private final double rectangleLog;
    private final double parallelogramLog;

    /** An action that does not depend on u0 takes it as 1. */
    Symanzik(boolean dependsOnU0, double rectangleLog, double parallelogramLog) {
        this.dependsOnU0 = dependsOnU0;
        this.rectangleLog = rectangleLog;
        this.parallelogramLog = parallelogramLog;
    }

    @Override
    public boolean dependsOnU0() {
        return dependsOnU0;
    }

    @Override
    public LoopWeights couplings(double beta, double u0) {
        if (!dependsOnU0) {
            return new LoopWeights(beta, -beta / 20, 0);
        }
        double log = Math.log(u0);
        return new LoopWeights(
                beta, -beta * (1 - rectangleLog * log) / (20 * u0 * u0), parallelogramLog * beta * log / (u0 * u0));
    }

    @Override
    public LoopWeights slopes(double beta, double u0, double betaSlope, double u0Slope) {
        LoopWeights byBeta = couplings(betaSlope, u0);
        if (!dependsOnU0) {
            return byBeta;
        }
        double log = Math.log(u0);
        double scale = beta * u0Slope / (u0 * u0 * u0);
        return new LoopWeights(
                betaSlope,
                byBeta.rectangle() + scale * (rectangleLog + 2 * (1 - rectangleLog * log)) / 20,
                byBeta.parallelogram() + scale * parallelogramLog * (1 - 2 * log));
    }
}
