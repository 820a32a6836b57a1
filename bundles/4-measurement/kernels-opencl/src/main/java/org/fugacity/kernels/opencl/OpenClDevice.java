package org.fugacity.kernels.opencl;

import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.kernels.layout.Sites;
import org.jspecify.annotations.Nullable;

/** A device that is opened when it is first used. */
final class OpenClDevice implements Device {
    private static final long MOST_COPIED = 1 << 28;

    private final DeviceInfo info;
    private final long memory;
    private @Nullable Queue queue;
    private DeviceMemory.@Nullable Owner bursts;
    private boolean closed;

    OpenClDevice(DeviceInfo info, long mostMemory) {
        this.info = info;
        this.memory = Math.min(info.memory(), mostMemory);
    }

    synchronized Queue queue() {
        if (closed) {
            throw new IllegalStateException(name() + " has been closed");
        }
        if (queue == null) {
            queue = new Queue(info, (long) (USABLE_SHARE * memory));
        }
        return queue;
    }

    @Override
    public int number() {
        return info.number();
    }

    @Override
    public String name() {
        return info.name();
    }

    @Override
    public boolean isGpu() {
        return info.isGpu();
    }

    @Override
    public long memory() {
        return memory;
    }

    @Override
    public Dirac load(QuarkLinks links) {
        Sites.requireMeasurable(links.lattice());
        return DeviceDirac.load(queue(), links);
    }

    @Override
    public void await() {
        queue().await();
    }

    @Override
    public long copyBurst() {
        long bytes = Math.min(MOST_COPIED, Math.min(memory / 4, info.largestBuffer()));
        try (Buffer from = forBursts(bytes);
                Buffer to = forBursts(bytes)) {
            queue().copy(from, to, bytes);
            queue().copy(to, from, bytes);
            await();
        }
        return 4 * bytes;
    }

    long multiplyAddBurst() {
        int groups = 1024;
        int rounds = 256;
        long items = (long) groups * Queue.GROUP;
        try (Buffer out = forBursts(items * Float.BYTES)) {
            queue().launch(
                            Precision.SINGLE,
                            "multiply_adds",
                            groups,
                            Arguments.of(out).andReals(Precision.SINGLE, 0.5).and(rounds));
            await();
        }
        return items * rounds * 2 * 8;
    }

    private synchronized Buffer forBursts(long bytes) {
        if (bursts == null) {
            bursts = queue().memory.newOwner();
        }
        return bursts.take(bytes);
    }

    @Override
    public synchronized boolean isLost() {
        return !closed && queue != null && queue.isLost();
    }

    @Override
    public synchronized Usage usage() {
        return queue == null ? new Usage(0, 0, 0, 0, 0, 0) : queue.usage();
    }

    @Override
    public synchronized void close() {
        if (!closed && queue != null) {
            queue.close();
        }
        closed = true;
    }
}
