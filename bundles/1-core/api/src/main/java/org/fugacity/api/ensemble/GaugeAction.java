package org.fugacity.api.ensemble;

import org.fugacity.lattice.GaugeLoops;

/** S_g = sum over sites of 6 beta (1 - P) + 12 beta_rt (1 - R) + 16 beta_pg (1 - C). */
public interface GaugeAction {
    boolean dependsOnU0();

    LoopWeights couplings(double beta, double u0);

    /** The derivatives of the couplings by ln a, from those of beta and u0 by the chain rule. */
    LoopWeights slopes(double beta, double u0, double betaSlope, double u0Slope);

    /** beta, beta_rt and beta_pg, or their derivatives. */
    record LoopWeights(double plaquette, double rectangle, double parallelogram) {
        /** 6 P beta + 12 R beta_rt + 16 C beta_pg. */
        public double weigh(GaugeLoops loops) {
            return 6 * plaquette * loops.plaquette()
                    + 12 * rectangle * loops.rectangle()
                    + (parallelogram == 0 ? 0 : 16 * parallelogram * loops.parallelogram());
        }
    }
}
