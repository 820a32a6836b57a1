package org.fugacity.pipeline.spec;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;

/** The keys at the top of a pipeline that are neither slots nor lists. */
public record RunSettings(
        @Setting(value = "fixes all noise and all generated configurations", orElse = "2007")
        long seed,

        @Setting(value = "the order of the expansion in mu/T: even, from 2 to 12", orElse = "6")
        int order,

        @Setting(
                value = "the inner loops; auto takes the fastest on the processor, and opencl runs on GPUs",
                orElse = "auto")
        KernelKind kernels,

        @Setting(
                value = "for opencl, the numbers of the devices to use; left empty, the GPUs of one platform",
                orElse = "[]")
        List<Integer> devices,

        @Setting("for opencl, the GiB that a device may use; left out, all that it has")
        Optional<Double> deviceMemory,

        @Setting(value = "the seconds that a run waits for a plug-in that has gone, before it fails", orElse = "60")
        int pluginWait,

        @Setting(value = "the names of the analyses that also write their replicas", orElse = "[]")
        List<String> replicas,

        @Setting(value = "whether errors hold every kind; false leaves only statistics and input", orElse = "true")
        boolean systematics,

        @Setting("the errors to which generated ensembles are extended, and the budget for it")
        Optional<Until> until) {
    /** The choices of the key {@code kernels}. */
    public enum KernelKind {
        AUTO,
        VECTOR,
        SCALAR,
        OPENCL
    }

    public RunSettings {
        replicas = List.copyOf(replicas);
        devices = List.copyOf(devices);
        devices.forEach(number -> Require.atLeast("devices", number, 0));
        deviceMemory.ifPresent(size -> Require.within("device-memory", size, 0.001, 4096));
        requireOrder(order);
        Require.atLeast("plugin-wait", pluginWait, 0);
    }

    static void requireOrder(int order) {
        if (order < 2 || order > 12 || order % 2 != 0) {
            throw new SettingException(
                    Keys.ORDER, "is " + order + ", but must be even and from 2 to 12", "Give 2, 4, 6, 8, 10 or 12.");
        }
    }
}
