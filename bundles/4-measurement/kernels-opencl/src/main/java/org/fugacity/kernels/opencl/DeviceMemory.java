package org.fugacity.kernels.opencl;

import java.lang.ref.WeakReference;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fugacity.api.RunException;
import org.fugacity.text.NumberText;
import org.lwjgl.BufferUtils;
import org.lwjgl.opencl.CL10;

/**
 * A device's buffers. Drivers allocate slowly, so a closed buffer is kept for the next of its size. That is safe even
 * while commands on it are queued, since they run in order.
 */
final class DeviceMemory {
    private final Queue queue;
    private final long context;
    private final long limit;
    private final Set<Loan> loans = new HashSet<>();
    private final Map<Long, Deque<Long>> spare = new HashMap<>();
    private long held;
    private long mostHeld;

    DeviceMemory(Queue queue, long context, long limit) {
        this.queue = queue;
        this.context = context;
        this.limit = limit;
    }

    Owner newOwner() {
        return new Owner();
    }

    long held() {
        return held;
    }

    long mostHeld() {
        return mostHeld;
    }

    private long obtain(long bytes) {
        Deque<Long> ready = spare.get(bytes);
        if (ready != null && !ready.isEmpty()) {
            return ready.pop();
        }
        if (held + bytes > limit) {
            releaseSpare();
        }
        if (held + bytes > limit) {
            // On the heap, a plug-in that forgets to close its fields gets away with it. So it does here.
            System.gc();
            giveBack(loan -> loan.refersTo(null));
            releaseSpare();
        }
        if (held + bytes > limit || bytes > queue.info.largestBuffer()) {
            throw new RunException(
                    queue.info.name() + " cannot give " + NumberText.bytes(bytes) + " more: it holds "
                            + NumberText.bytes(held) + " of " + NumberText.bytes(limit) + ", in pieces of at most "
                            + NumberText.bytes(queue.info.largestBuffer()),
                    "Use fewer low modes, or a device with more memory.");
        }
        IntBuffer status = BufferUtils.createIntBuffer(1);
        long handle = CL10.clCreateBuffer(context, CL10.CL_MEM_READ_WRITE, bytes, status);
        queue.check(status.get(0), "reserving " + NumberText.bytes(bytes));
        held += bytes;
        mostHeld = Math.max(mostHeld, held);
        return handle;
    }

    private void giveBack(Predicate<Loan> which) {
        List.copyOf(loans).stream().filter(which).forEach(Loan::giveBack);
    }

    private void releaseSpare() {
        spare.forEach((bytes, handles) -> {
            handles.forEach(CL10::clReleaseMemObject);
            held -= bytes * handles.size();
        });
        spare.clear();
    }

    void releaseAll() {
        giveBack(loan -> true);
        releaseSpare();
    }

    /** Buffers that are freed together, such as all of one configuration. */
    final class Owner implements AutoCloseable {
        private boolean closed;

        /** Its contents are arbitrary. */
        Buffer take(long bytes) {
            synchronized (queue) {
                queue.requireAlive();
                if (closed) {
                    throw new IllegalArgumentException("a workspace was used after its matrix had been closed");
                }
                var buffer = new Buffer(this, obtain(bytes), bytes);
                loans.add(buffer.loan());
                return buffer;
            }
        }

        private void takeBack(Loan loan) {
            synchronized (queue) {
                if (loans.remove(loan)) {
                    loan.open = false;
                    spare.computeIfAbsent(loan.bytes, unused -> new ArrayDeque<>())
                            .push(loan.handle);
                }
            }
        }

        @Override
        public void close() {
            synchronized (queue) {
                closed = true;
                giveBack(loan -> loan.owner.equals(this));
                releaseSpare();
            }
        }
    }

    /** The record of an open buffer. It does not keep the buffer alive. */
    static final class Loan extends WeakReference<Buffer> {
        final long handle;

        private final Owner owner;
        private final long bytes;
        private volatile boolean open = true;

        Loan(Buffer buffer, Owner owner, long handle, long bytes) {
            super(buffer);
            this.owner = owner;
            this.handle = handle;
            this.bytes = bytes;
        }

        boolean isOpen() {
            return open;
        }

        void giveBack() {
            owner.takeBack(this);
        }
    }
}
