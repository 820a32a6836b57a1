package org.fugacity.kernels.opencl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fugacity.api.quark.CgIterations;
import org.fugacity.api.quark.Precision;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.MemoryUtil;

/** The kernels, which the driver compiles once for each precision. */
final class Programs {
    private static final List<String> FILES = List.of("common.cl", "algebra.cl", "hop.cl", "cg.cl");

    private final Queue queue;
    private final long context;
    private final IntBuffer status = BufferUtils.createIntBuffer(1);
    private final Map<Precision, Long> programs = new EnumMap<>(Precision.class);
    private final Map<Key, Long> kernels = new HashMap<>();

    Programs(Queue queue, long context) {
        this.queue = queue;
        this.context = context;
    }

    long kernel(Precision precision, String name) {
        return kernels.computeIfAbsent(new Key(precision, name), unused -> {
            long kernel = CL10.clCreateKernel(programs.computeIfAbsent(precision, this::build), name, status);
            queue.check(status.get(0), "loading " + name);
            return kernel;
        });
    }

    private long build(Precision precision) {
        String[] sources = FILES.stream().map(Programs::source).toArray(String[]::new);
        long program = CL10.clCreateProgramWithSource(context, sources, status);
        queue.check(status.get(0), "reading the kernels");
        String types = precision == Precision.SINGLE
                ? "-Dreal=float -Dreal2=float2 -Dreal4=float4 -Dreal8=float8 -Dother2=double2"
                : "-Dreal=double -Dreal2=double2 -Dreal4=double4 -Dreal8=double8 -Dother2=float2";
        String options = types + " -w -DEXHAUSTED=" + CgIterations.EXHAUSTED;
        int built = CL10.clBuildProgram(program, queue.info.handle(), options, null, 0);
        if (built != CL10.CL_SUCCESS) {
            String log = log(program);
            CL10.clReleaseProgram(program);
            throw queue.lose(
                    "the driver of " + queue.info.name() + " cannot build the kernels (OpenCL error " + built + "): "
                            + log,
                    "They need OpenCL 1.2 with double precision; update the driver. " + Driver.OTHER_KERNELS);
        }
        return program;
    }

    /** The start of the compiler's complaints, on one line. */
    private String log(long program) {
        long device = queue.info.handle();
        PointerBuffer size = BufferUtils.createPointerBuffer(1);
        CL10.clGetProgramBuildInfo(program, device, CL10.CL_PROGRAM_BUILD_LOG, (ByteBuffer) null, size);
        ByteBuffer text = BufferUtils.createByteBuffer((int) size.get(0));
        CL10.clGetProgramBuildInfo(program, device, CL10.CL_PROGRAM_BUILD_LOG, text, null);
        return String.join(" ", MemoryUtil.memUTF8(text).trim().lines().limit(3).toList());
    }

    private static String source(String file) {
        try (InputStream in = Objects.requireNonNull(Programs.class.getResourceAsStream(file))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void release() {
        kernels.values().forEach(CL10::clReleaseKernel);
        programs.values().forEach(CL10::clReleaseProgram);
    }

    private record Key(Precision precision, String name) {}
}
