package org.fugacity.kernels.opencl;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.InputException;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL;
import org.lwjgl.opencl.CL10;
import org.lwjgl.opencl.CL11;
import org.lwjgl.opencl.CL12;
import org.lwjgl.opencl.KHRICD;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;

/** The machine's OpenCL library. Nothing native is loaded until its devices are asked for. */
final class Driver {
    static final String OTHER_KERNELS = "To run without OpenCL, set kernels: auto.";

    private static boolean loaded;

    private Driver() {}

    static List<DeviceInfo> devices() {
        load();
        IntBuffer count = BufferUtils.createIntBuffer(1);
        int status = CL10.clGetPlatformIDs(null, count);
        if (status == KHRICD.CL_PLATFORM_NOT_FOUND_KHR || (status == CL10.CL_SUCCESS && count.get(0) == 0)) {
            throw new InputException(
                    "the OpenCL library finds no driver",
                    "Install your GPU maker's OpenCL driver, which registers itself in /etc/OpenCL/vendors. "
                            + OTHER_KERNELS);
        }
        check(status);
        PointerBuffer platforms = BufferUtils.createPointerBuffer(count.get(0));
        check(CL10.clGetPlatformIDs(platforms, (IntBuffer) null));
        var found = new ArrayList<DeviceInfo>();
        for (int k = 0; k < platforms.capacity(); k++) {
            addDevices(platforms.get(k), found);
        }
        return found;
    }

    private static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Configuration.OPENCL_EXPLICIT_INIT.set(true);
            // Only development packages have the name without its version.
            CL.create(Configuration.OPENCL_LIBRARY_NAME.get("libOpenCL.so.1"));
            loaded = true;
        } catch (LinkageError e) {
            throw new InputException(
                    "OpenCL cannot be loaded: " + e.getMessage(),
                    "It needs Linux with libOpenCL.so.1 (Debian's ocl-icd-libopencl1, or a cluster's CUDA or ROCm "
                            + "module), and a temporary folder from which libraries may run. " + OTHER_KERNELS,
                    e);
        }
    }

    private static void addDevices(long platform, List<DeviceInfo> found) {
        IntBuffer count = BufferUtils.createIntBuffer(1);
        int status = CL10.clGetDeviceIDs(platform, CL10.CL_DEVICE_TYPE_ALL, null, count);
        if (status == CL10.CL_DEVICE_NOT_FOUND) {
            return;
        }
        check(status);
        PointerBuffer devices = BufferUtils.createPointerBuffer(count.get(0));
        check(CL10.clGetDeviceIDs(platform, CL10.CL_DEVICE_TYPE_ALL, devices, (IntBuffer) null));
        for (int k = 0; k < devices.capacity(); k++) {
            long device = devices.get(k);
            found.add(new DeviceInfo(
                    found.size(),
                    platform,
                    device,
                    model(device),
                    number(device, CL10.CL_DEVICE_TYPE),
                    has(device, CL11.CL_DEVICE_HOST_UNIFIED_MEMORY),
                    has(device, CL12.CL_DEVICE_DOUBLE_FP_CONFIG),
                    number(device, CL10.CL_DEVICE_GLOBAL_MEM_SIZE),
                    number(device, CL10.CL_DEVICE_MAX_MEM_ALLOC_SIZE)));
        }
    }

    /** For properties that not every version of OpenCL knows. */
    private static boolean has(long device, int property) {
        LongBuffer value = BufferUtils.createLongBuffer(1);
        return CL10.clGetDeviceInfo(device, property, value, null) == CL10.CL_SUCCESS && value.get(0) != 0;
    }

    private static long number(long device, int property) {
        LongBuffer value = BufferUtils.createLongBuffer(1);
        check(CL10.clGetDeviceInfo(device, property, value, null));
        return value.get(0);
    }

    private static String model(long device) {
        PointerBuffer size = BufferUtils.createPointerBuffer(1);
        check(CL10.clGetDeviceInfo(device, CL10.CL_DEVICE_NAME, (ByteBuffer) null, size));
        ByteBuffer text = BufferUtils.createByteBuffer((int) size.get(0));
        check(CL10.clGetDeviceInfo(device, CL10.CL_DEVICE_NAME, text, null));
        return MemoryUtil.memUTF8(text).trim();
    }

    private static void check(int status) {
        if (status != CL10.CL_SUCCESS) {
            throw new InputException(
                    "the OpenCL driver cannot list its devices: error " + status,
                    "See whether clinfo can, and mend the driver. " + OTHER_KERNELS);
        }
    }
}
