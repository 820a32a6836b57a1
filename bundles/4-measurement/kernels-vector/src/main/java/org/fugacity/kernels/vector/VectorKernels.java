package org.fugacity.kernels.vector;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Kernels;
import org.fugacity.kernels.layout.LaidOutKernels;
import org.fugacity.kernels.layout.LoopSet;
import org.osgi.service.component.annotations.Component;

/** Kernels on the Vector API. Without its module this bundle does not resolve, which leaves the scalar twin. */
@Component(
        service = Kernels.class,
        property = {Plugin.NAME + "=vector", "service.ranking:Integer=10"})
public final class VectorKernels extends LaidOutKernels {
    public VectorKernels() {
        super(new LoopSet(
                new org.fugacity.kernels.vector.floats.VectorLoops(),
                new org.fugacity.kernels.vector.doubles.VectorLoops(),
                new VectorBlocks()));
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public long multiplyAddBurst() {
        return MultiplyAdds.burst(new float[HalfField.SOURCES]);
    }
}
