package org.fugacity.kernels.opencl;

import org.lwjgl.opencl.CL10;

/**
 * What the driver says of a device.
 *
 * @param number its place among all devices of all platforms
 * @param type the bits of CL_DEVICE_TYPE
 * @param isIntegrated whether it shares the host's memory
 * @param largestBuffer the bytes that one allocation may have
 */
record DeviceInfo(
        int number,
        long platform,
        long handle,
        String model,
        long type,
        boolean isIntegrated,
        boolean hasDoubles,
        long memory,
        long largestBuffer) {
    boolean isProcessor() {
        return (type & CL10.CL_DEVICE_TYPE_CPU) != 0;
    }

    /** A simulator may claim every type. */
    boolean isGpu() {
        return (type & CL10.CL_DEVICE_TYPE_GPU) != 0 && !isProcessor();
    }

    String name() {
        return "device " + number + " (" + model + ")";
    }
}
