package org.fugacity.pipeline.study;

import java.util.OptionalInt;
import org.fugacity.api.InputException;
import org.fugacity.text.NumberText;

/**
 * What a process may use.
 *
 * @param heap the most bytes that the heap can grow to
 */
public record Machine(int threads, long heap) {
    /** The rest is for the young generation. */
    private static final double FIELDS_SHARE = 0.85;

    /** Of -Xmx. The parallel collector keeps a survivor space empty, up to a third of the young generation's eighth. */
    private static final double USABLE_SHARE = 0.95;

    /** Of the memory granted, as config/jvm.options sets it. */
    private static final double HEAP_SHARE = 0.8;

    /** The framework, the plan and the tables. */
    private static final long BASE_BYTES = 64L << 20;

    /** The JVM's own classes and compiled code. */
    private static final long RUNTIME_BYTES = 96L << 20;

    public static Machine granted() {
        return new Machine(
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory());
    }

    public Machine capped(OptionalInt most) {
        return new Machine(Math.min(threads, most.orElse(threads)), heap);
    }

    /** What one of so many teams may use, with its threads. */
    public Machine part(int ownThreads, int teams) {
        return new Machine(ownThreads, BASE_BYTES + (heap - BASE_BYTES) / teams);
    }

    /** The bytes that fields may fill. */
    public long budget() {
        return (long) (FIELDS_SHARE * (heap - BASE_BYTES));
    }

    /** The least -Xmx whose budget holds so many bytes. */
    static long heapFor(long bytes) {
        return (long) Math.ceil((BASE_BYTES + bytes / FIELDS_SHARE) / USABLE_SHARE);
    }

    /** The memory to grant a process whose fields take so many bytes: the one figure that users are told. */
    public static long memoryFor(long bytes) {
        return Math.max((long) Math.ceil(heapFor(bytes) / HEAP_SHARE), RUNTIME_BYTES + BASE_BYTES + bytes);
    }

    /** Refuses work that would run out of memory. */
    public void requireRoom(long bytes, String work) {
        if (bytes > budget()) {
            throw new InputException(
                    work + " needs " + NumberText.bytes(memoryFor(bytes))
                            + " of memory, which is more than this process has",
                    "Run it where so much is granted, or raise the heap with JAVA_OPTS=-Xmx"
                            + ((heapFor(bytes) >> 30) + 1) + "g if this machine has room.");
        }
    }
}
