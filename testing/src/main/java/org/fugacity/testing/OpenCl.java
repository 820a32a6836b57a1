package org.fugacity.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The tests of the OpenCL kernels run on PoCL, which makes a device of the processor. */
public final class OpenCl {
    /** What registers PoCL with the OpenCL library. */
    private static final Path POCL = Path.of("/etc/OpenCL/vendors/pocl.icd");

    public static final String MISSING = "skipped without PoCL: install pocl-opencl-icd and ocl-icd-libopencl1";

    private OpenCl() {}

    public static boolean hasPocl() {
        return Files.exists(POCL);
    }
}
