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
        for (GaugeAction action : List.of(new OneLoopSymanzik(), new TreeSymanzik())) {
            LoopWeights up = action.couplings(6.2 - 0.6 * h, 0.84 - 0.04 * h);
            LoopWeights down = action.couplings(6.2 + 0.6 * h, 0.84 + 0.04 * h);
            LoopWeights slopes = action.slopes(6.2, 0.84, -0.6, -0.04);
            assertEquals((up.plaquette() - down.plaquette()) / (2 * h), slopes.plaquette(), 1e-9);
            assertEquals((up.rectangle() - down.rectangle()) / (2 * h), slopes.rectangle(), 1e-9);
            assertEquals((up.parallelogram() - down.parallelogram()) / (2 * h), slopes.parallelogram(), 1e-9);
        }
    }

    @Test
    void oneLoopActionIsTreeLevelWithoutTadpoles() {
        LoopWeights weights = new OneLoopSymanzik().couplings(7, 1);
        assertEquals(new TreeSymanzik().couplings(7, 1), weights);
    }
}
