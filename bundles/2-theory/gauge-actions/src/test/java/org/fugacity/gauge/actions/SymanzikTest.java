package org.fugacity.gauge.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.GaugeAction.LoopWeights;
import org.junit.jupiter.api.Test;

class SymanzikTest {
    @Test
    void slopesAreTheDerivativesOfTheCouplings() {
        double h = 1e-5;
        for (GaugeAction action :
                List.of(new OneLoopSymanzik(), new TreeSymanzik(), new TadpoleSymanzik(), withHisqLoops(3))) {
            LoopWeights up = action.couplings(6.2 - 0.6 * h, 0.84 - 0.04 * h);
            LoopWeights down = action.couplings(6.2 + 0.6 * h, 0.84 + 0.04 * h);
            LoopWeights slopes = action.slopes(6.2, 0.84, -0.6, -0.04);
            assertEquals((up.plaquette() - down.plaquette()) / (2 * h), slopes.plaquette(), 1e-9);
            assertEquals((up.rectangle() - down.rectangle()) / (2 * h), slopes.rectangle(), 1e-9);
            assertEquals((up.parallelogram() - down.parallelogram()) / (2 * h), slopes.parallelogram(), 1e-9);
        }
    }

    private static GaugeAction withHisqLoops(int flavours) {
        return new HisqLoopsSymanzik().create(new HisqLoopsSymanzik.Settings(flavours));
    }

    /** As su3_rhmc_hisq prints them in MILC's sample output for 2+1+1 flavours. */
    @Test
    void hisqLoopsHaveMilcsCoefficients() {
        LoopWeights weights = withHisqLoops(4).couplings(1, 0.89);
        assertEquals(-3.316969e-2, weights.rectangle(), 1e-8);
        assertEquals(2.809994e-3, weights.parallelogram(), 1e-9);
    }

    @Test
    void tadpolesDivideTheRectangle() {
        assertEquals(-6 / (20 * 0.64), new TadpoleSymanzik().couplings(6, 0.8).rectangle(), 1e-15);
    }

    @Test
    void oneLoopActionIsTreeLevelWithoutTadpoles() {
        LoopWeights weights = new OneLoopSymanzik().couplings(7, 1);
        assertEquals(new TreeSymanzik().couplings(7, 1), weights);
    }
}
