package org.fugacity.pipeline.study;

import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.Kernels;
import org.fugacity.lattice.Lattice;

/** The bytes that the kernels take for one configuration, and where they put the fields of the other plug-ins. */
record KernelMemory(long heap, long device) {
    /** Beside a device, the heap holds only a plug-in's dense matrices. The solver direct has the largest. */
    private static final long DENSE_MATRICES = 1280L << 20;

    static KernelMemory of(Kernels kernels, Lattice lattice) {
        return new KernelMemory(kernels.memory(lattice), kernels.deviceMemory(lattice));
    }

    Footprint onHeap(Footprint plugins) {
        return device == 0
                ? plugins.plus(new Footprint(heap, 0))
                : new Footprint(heap + Math.min(plugins.shared(), DENSE_MATRICES), 0);
    }

    /** The memory that a device must have; 0 if none is used. */
    long onDevice(Footprint plugins) {
        return device == 0
                ? 0
                : (long) Math.ceil((device + plugins.shared() + plugins.perUnit()) / Device.USABLE_SHARE);
    }

    /** The size of the heap or device that holds the fields. */
    long needed(Footprint plugins) {
        return device == 0 ? Machine.heapFor(heap + plugins.shared() + plugins.perUnit()) : onDevice(plugins);
    }
}
