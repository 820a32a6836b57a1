package org.fugacity.pipeline.toys;

import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.QuarkLinks;

/** A device for the toy kernels, which counts the matrices that it holds. */
public final class ToyDevice implements Device {
    public final AtomicInteger held = new AtomicInteger();
    public final AtomicInteger mostHeld = new AtomicInteger();
    public volatile boolean lost;

    @Override
    public int number() {
        return 0;
    }

    @Override
    public String name() {
        return "device 0 (toy)";
    }

    @Override
    public boolean isGpu() {
        return true;
    }

    @Override
    public long memory() {
        return 100 << 20;
    }

    @Override
    public Dirac load(QuarkLinks links) {
        mostHeld.accumulateAndGet(held.incrementAndGet(), Math::max);
        return new ToyKernels.Still(links.lattice(), held::decrementAndGet);
    }

    @Override
    public void await() {}

    @Override
    public long copyBurst() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isLost() {
        return lost;
    }

    @Override
    public Usage usage() {
        return new Usage(0, 0, 0, 0, held.get(), mostHeld.get());
    }

    @Override
    public void close() {}
}
