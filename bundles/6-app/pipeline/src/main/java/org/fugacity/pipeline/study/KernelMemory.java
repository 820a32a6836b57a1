package org.fugacity.pipeline.study;

import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.Kernels;
import org.fugacity.lattice.Lattice;

/**
 * The bytes that the kernels take for one hopping term, and where they put the fields of the other plug-ins.
 *
 * @param matrices the hopping terms that a configuration has
 */
record KernelMemory(long heap, long device, int matrices) {
    /** Beside a device, the heap holds only a plug-in's dense matrices. The solver direct has the largest. */
    private static final long DENSE_MATRICES = 1280L << 20;

    static KernelMemory of(Kernels kernels, Lattice lattice, int matrices) {
        return new KernelMemory(kernels.memory(lattice), kernels.deviceMemory(lattice), matrices);
    }

    Footprint onHeap(Footprint plugins) {
        return device == 0
                ? new Footprint(matrices * (heap + plugins.shared()), plugins.perUnit())
                : new Footprint(matrices * (heap + Math.min(plugins.shared(), DENSE_MATRICES)), 0);
    }

    /** The memory that a device must have; 0 if none is used. */
    long onDevice(Footprint plugins) {
        return device == 0
                ? 0
                : (long) Math.ceil(matrices * (device + plugins.shared() + plugins.perUnit()) / Device.USABLE_SHARE);
    }

    /** The size of the heap or device that holds the fields. */
    long needed(Footprint plugins) {
        return device == 0 ? Machine.heapFor(onHeap(plugins).shared() + plugins.perUnit()) : onDevice(plugins);
    }
}
