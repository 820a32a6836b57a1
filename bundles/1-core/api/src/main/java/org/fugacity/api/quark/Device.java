package org.fugacity.api.quark;

import org.fugacity.api.RunException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An accelerator with a memory of its own, such as a GPU. It takes nothing until it is first used. Operations on it
 * return before they have run, unless they return numbers; any may throw {@link RunException}. Thread-safe.
 */
@ProviderType
public interface Device extends AutoCloseable {
    /** The share of its memory that links and fields may fill. The rest is the driver's. */
    double USABLE_SHARE = 0.9;

    /** Its place among the machine's devices, by which a pipeline picks it. */
    int number();

    /** As "device 0 (its maker's name for it)". */
    String name();

    /** False for the host's processor, and for other accelerators and their emulators. */
    boolean isGpu();

    /** In bytes. */
    long memory();

    /** Moves the links onto it, where they stay until the result is closed. */
    Dirac load(QuarkLinks links);

    /** Returns once all operations have run. */
    void await();

    /** Copies within its memory, far more than its caches hold, and returns the bytes read and written. */
    long copyBurst();

    /** Whether it has failed for good. */
    boolean isLost();

    Usage usage();

    @Override
    void close();

    /**
     * What a device has done so far.
     *
     * @param launches of kernels
     * @param waits the times that the host stood still for it
     * @param sent the bytes moved to it, without the arguments of kernels
     * @param received the bytes moved from it
     * @param held the bytes of its memory that are taken now
     * @param mostHeld the most that ever were
     */
    record Usage(long launches, long waits, long sent, long received, long held, long mostHeld) {}
}
