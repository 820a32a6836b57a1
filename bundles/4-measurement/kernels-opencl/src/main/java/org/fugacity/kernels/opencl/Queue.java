package org.fugacity.kernels.opencl;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Precision;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;

/**
 * A device in use: its commands, which run in order, and their counts. Its lock guards its programs and memory too, and is
 * held across commands that belong together.
 */
final class Queue implements AutoCloseable {
    /** The work-items of a work-group, as in common.cl. */
    static final int GROUP = 256;

    final DeviceInfo info;
    final DeviceMemory memory;

    private final long context;
    private final long handle;
    private final Programs programs;
    private final PointerBuffer global = BufferUtils.createPointerBuffer(1);
    private final PointerBuffer local = BufferUtils.createPointerBuffer(1).put(0, GROUP);
    private volatile @Nullable RunException loss;
    private long launches;
    private long waits;
    private long sent;
    private long received;

    Queue(DeviceInfo info, long usableMemory) {
        this.info = info;
        IntBuffer status = BufferUtils.createIntBuffer(1);
        PointerBuffer properties = BufferUtils.createPointerBuffer(3)
                .put(0, CL10.CL_CONTEXT_PLATFORM)
                .put(1, info.platform());
        this.context = CL10.clCreateContext(properties, info.handle(), null, 0, status);
        check(status.get(0), "being opened");
        this.handle = CL10.clCreateCommandQueue(context, info.handle(), 0, status);
        check(status.get(0), "being opened");
        this.programs = new Programs(this, context);
        this.memory = new DeviceMemory(this, context, usableMemory);
    }

    /** Queues a kernel. Its arguments are given in order. */
    synchronized void launch(Precision precision, String name, int groups, Arguments arguments) {
        requireAlive();
        long kernel = programs.kernel(precision, name);
        check(arguments.passTo(kernel), "taking the arguments of " + name);
        global.put(0, (long) groups * GROUP);
        check(CL10.clEnqueueNDRangeKernel(handle, kernel, 1, null, global, local, null, null), "starting " + name);
        launches++;
    }

    synchronized void write(Buffer to, long offset, ByteBuffer bytes) {
        requireAlive();
        check(CL10.clEnqueueWriteBuffer(handle, to.handle(), true, offset, bytes, null, null), "receiving data");
        waits++;
        sent += bytes.remaining();
    }

    synchronized void write(Buffer to, double[] values) {
        requireAlive();
        check(CL10.clEnqueueWriteBuffer(handle, to.handle(), true, 0, values, null, null), "receiving data");
        waits++;
        sent += (long) Double.BYTES * values.length;
    }

    synchronized void read(Buffer from, long offset, ByteBuffer bytes) {
        requireAlive();
        check(CL10.clEnqueueReadBuffer(handle, from.handle(), true, offset, bytes, null, null), "sending results");
        waits++;
        received += bytes.remaining();
    }

    /** The first doubles of a buffer. */
    synchronized double[] read(Buffer from, int count) {
        double[] values = new double[count];
        requireAlive();
        check(CL10.clEnqueueReadBuffer(handle, from.handle(), true, 0, values, null, null), "sending results");
        waits++;
        received += (long) Double.BYTES * count;
        return values;
    }

    synchronized void copy(Buffer from, Buffer to, long bytes) {
        requireAlive();
        check(CL10.clEnqueueCopyBuffer(handle, from.handle(), to.handle(), 0, 0, bytes, null, null), "copying");
        launches++;
    }

    synchronized void await() {
        requireAlive();
        check(CL10.clFinish(handle), "working");
        waits++;
    }

    synchronized Device.Usage usage() {
        return new Device.Usage(launches, waits, sent, received, memory.held(), memory.mostHeld());
    }

    boolean isLost() {
        return loss != null;
    }

    /** After any error, commands that were queued earlier may not have run, so nothing on the device can be trusted. */
    void check(int status, String doing) {
        if (status == CL10.CL_MEM_OBJECT_ALLOCATION_FAILURE || status == CL10.CL_OUT_OF_HOST_MEMORY) {
            throw lose(
                    info.name() + " ran out of memory while " + doing + " (OpenCL error " + status + ")",
                    "Another program may be using it. Stop that, or give what is left as device-memory.");
        }
        if (status != CL10.CL_SUCCESS) {
            throw lose(
                    info.name() + " failed while " + doing + " (OpenCL error " + status + ")",
                    "Finished units are kept. Check the device and run again, or choose another with the key devices.");
        }
    }

    RunException lose(String problem, String remedy) {
        var failure = new RunException(problem, remedy);
        loss = failure;
        return failure;
    }

    void requireAlive() {
        RunException cause = loss;
        if (cause != null) {
            throw new RunException(cause.problem(), cause.remedy(), cause);
        }
    }

    /** Errors are not looked at here: a lost device must still be let go. */
    @Override
    public synchronized void close() {
        CL10.clFinish(handle);
        memory.releaseAll();
        programs.release();
        CL10.clReleaseCommandQueue(handle);
        CL10.clReleaseContext(context);
        if (loss == null) {
            lose(info.name() + " has been closed", "Keep no field or matrix beyond its run.");
        }
    }
}
