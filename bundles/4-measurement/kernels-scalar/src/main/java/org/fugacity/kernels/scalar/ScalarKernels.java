package org.fugacity.kernels.scalar;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Kernels;
import org.fugacity.kernels.layout.LaidOutKernels;
import org.fugacity.kernels.layout.LoopSet;
import org.osgi.service.component.annotations.Component;

/** Kernels that run on any JVM, and are plain enough to check by eye. */
@Component(service = Kernels.class, property = Plugin.NAME + "=scalar")
public final class ScalarKernels extends LaidOutKernels {
    public ScalarKernels() {
        super(new LoopSet(
                new org.fugacity.kernels.scalar.floats.ScalarLoops(),
                new org.fugacity.kernels.scalar.doubles.ScalarLoops(),
                new ScalarBlocks()));
    }

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public long multiplyAddBurst() {
        int rounds = 1000;
        float a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8;
        for (int round = 0; round < rounds; round++) {
            a = a * 0.5f + 1;
            b = b * 0.5f + 1;
            c = c * 0.5f + 1;
            d = d * 0.5f + 1;
            e = e * 0.5f + 1;
            f = f * 0.5f + 1;
            g = g * 0.5f + 1;
            h = h * 0.5f + 1;
        }
        // Each chain ends at 2, so their sum is the flops of a round, and the loop cannot be dropped.
        return rounds * (long) (a + b + c + d + e + f + g + h);
    }
}
