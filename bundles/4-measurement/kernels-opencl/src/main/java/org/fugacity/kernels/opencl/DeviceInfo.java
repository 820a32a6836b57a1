package org.fugacity.kernels.opencl;

/**
 * What the driver says of a device.
 *
 * @param number its place among all devices of all platforms
 * @param largestBuffer the bytes that one allocation may have
 */
record DeviceInfo(
        int number,
        long platform,
        long handle,
        String model,
        boolean isProcessor,
        boolean hasDoubles,
        long memory,
        long largestBuffer) {
    String name() {
        return "device " + number + " (" + model + ")";
    }
}
