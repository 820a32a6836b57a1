package org.fugacity.kernels.opencl;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;

/** Which of the driver's devices a run uses. */
final class DeviceChoice {
    private DeviceChoice() {}

    /** Those with these numbers. Without any, every GPU, or where there is none the first processor. */
    static List<DeviceInfo> of(List<DeviceInfo> all, List<Integer> numbers, Map<String, String> environment) {
        if (all.isEmpty()) {
            throw new InputException(
                    "the OpenCL driver finds no device",
                    "Run on a machine with a GPU; under Slurm, give the executor's setting gpus. "
                            + Driver.OTHER_KERNELS);
        }
        List<DeviceInfo> gpus = all.stream().filter(info -> !info.isProcessor()).toList();
        List<DeviceInfo> chosen = numbers.isEmpty()
                ? gpus.isEmpty() ? all.subList(0, 1) : gpus
                : numbers.stream()
                        .distinct()
                        .map(number -> numbered(all, number))
                        .toList();
        if (environment.containsKey("SLURM_JOB_ID")) {
            int granted = Integer.parseInt(environment.getOrDefault("SLURM_GPUS_ON_NODE", "0"));
            // Where Slurm does not manage the GPUs, the user's numbers are the only guide.
            if (granted != gpus.size() && (granted > 0 || numbers.isEmpty())) {
                throw notAsGranted(granted, gpus.size(), all);
            }
        }
        for (DeviceInfo info : chosen) {
            if (!info.hasDoubles()) {
                throw new InputException(
                        info.name() + " has no double precision, which residuals and sums need",
                        "Choose others with the key devices, from " + list(all) + ". " + Driver.OTHER_KERNELS);
            }
        }
        return chosen;
    }

    private static DeviceInfo numbered(List<DeviceInfo> all, int number) {
        if (number < 0 || number >= all.size()) {
            throw new InputException("there is no OpenCL device " + number, "Choose from " + list(all) + ".");
        }
        return all.get(number);
    }

    /** Slurm hides the others from each maker's driver, so the GPUs in sight are the granted ones if they are as many. */
    private static InputException notAsGranted(int granted, int visible, List<DeviceInfo> all) {
        return new InputException(
                "Slurm granted this job " + granted + " of the node's GPUs, but OpenCL shows " + visible + ": "
                        + list(all),
                granted == 0
                        ? "Ask for GPUs with the executor's setting gpus, or with --gpus."
                        : granted > visible
                                ? "Load the GPU's OpenCL driver, often a module, before you submit."
                                : "Ask for all of a node's GPUs, or have the site hide those that are not granted.");
    }

    private static String list(List<DeviceInfo> all) {
        return all.stream().map(DeviceInfo::name).collect(Collectors.joining(", "));
    }
}
