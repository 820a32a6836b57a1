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
        super(new LoopSet(new ScalarSingles(), new ScalarDoubles(), new ScalarBlocks()));
    }

    @Override
    public String name() {
        return "scalar";
    }
}
