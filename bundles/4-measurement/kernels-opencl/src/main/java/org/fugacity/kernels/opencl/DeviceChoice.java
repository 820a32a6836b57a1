package org.fugacity.kernels.opencl;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;

/** Which of the driver's devices a run uses. */
final class DeviceChoice {
    private DeviceChoice() {}

    /** Those with these numbers. Without any, the GPUs of one platform, or where there is none the first processor. */
    static List<DeviceInfo> of(List<DeviceInfo> all, List<Integer> numbers, Map<String, String> environment) {
        if (all.isEmpty()) {
            throw new InputException(
                    "the OpenCL driver finds no device",
                    "Run on a machine with a GPU; under Slurm, give the executor's setting gpus. "
                            + Driver.OTHER_KERNELS);
        }
        List<DeviceInfo> gpus = gpusOfOnePlatform(all);
        if (environment.containsKey("SLURM_JOB_ID")) {
            requireGranted(granted(environment), gpus.size(), !numbers.isEmpty(), all);
        }
        List<DeviceInfo> chosen = numbers.isEmpty()
                ? gpus.isEmpty() ? List.of(processor(all)) : gpus
                : numbers.stream()
                        .distinct()
                        .map(number -> numbered(all, number))
                        .toList();
        for (DeviceInfo info : chosen) {
            if (!info.hasDoubles()) {
                throw new InputException(
                        info.name() + " has no double precision, which residuals and sums need",
                        "Choose others with the key devices, from " + list(all) + ". " + Driver.OTHER_KERNELS);
            }
        }
        return chosen;
    }

    /**
     * Two drivers may offer the same card, so only one platform is taken: that with the most memory. Graphics without
     * double precision, and then those within the processor, count only where there is nothing better.
     */
    private static List<DeviceInfo> gpusOfOnePlatform(List<DeviceInfo> all) {
        List<DeviceInfo> gpus = all.stream().filter(DeviceInfo::isGpu).toList();
        return preferring(preferring(gpus, DeviceInfo::hasDoubles), gpu -> !gpu.isIntegrated()).stream()
                .collect(Collectors.groupingBy(DeviceInfo::platform, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingLong(
                        cards -> cards.stream().mapToLong(DeviceInfo::memory).sum()))
                .orElse(List.of());
    }

    private static List<DeviceInfo> preferring(List<DeviceInfo> devices, Predicate<DeviceInfo> quality) {
        return devices.stream().anyMatch(quality)
                ? devices.stream().filter(quality).toList()
                : devices;
    }

    private static DeviceInfo processor(List<DeviceInfo> all) {
        return all.stream()
                .filter(DeviceInfo::isProcessor)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "OpenCL finds no GPU, only " + list(all),
                        "Install the GPU's OpenCL driver, or name one of these with the key devices. "
                                + Driver.OTHER_KERNELS));
    }

    private static DeviceInfo numbered(List<DeviceInfo> all, int number) {
        if (number < 0 || number >= all.size()) {
            throw new InputException("there is no OpenCL device " + number, "Choose from " + list(all) + ".");
        }
        return all.get(number);
    }

    /** Some versions of Slurm count shards here, and older ones only list the cards. */
    private static int granted(Map<String, String> environment) {
        String count = environment.getOrDefault("SLURM_GPUS_ON_NODE", "");
        String cards = environment.getOrDefault("SLURM_STEP_GPUS", environment.getOrDefault("SLURM_JOB_GPUS", ""));
        return count.matches("\\d{1,9}") ? Integer.parseInt(count) : cards.isBlank() ? 0 : cards.split(",").length;
    }

    /**
     * Slurm hides other jobs' cards from the driver, so more in sight than granted means that it has not. Fewer is
     * normal: several shards lie on one card. Where Slurm grants none, the user's numbers are the only guide.
     */
    private static void requireGranted(int granted, int visible, boolean named, List<DeviceInfo> all) {
        String problem = "Slurm granted this job " + granted + " of the node's GPUs, but OpenCL shows " + visible + ": "
                + list(all);
        if (granted == 0 && visible > 0 && !named) {
            throw new InputException(problem, "Ask for GPUs with the executor's setting gpus, or with --gpus.");
        }
        if (granted > 0 && visible == 0 && !named) {
            throw new InputException(problem, "Load the GPU's OpenCL driver, often a module, before you submit.");
        }
        if (granted > 0 && visible > granted) {
            throw new InputException(
                    problem, "Ask for all of a node's GPUs, or have the site hide those that are not granted.");
        }
    }

    private static String list(List<DeviceInfo> all) {
        return all.stream().map(DeviceInfo::name).collect(Collectors.joining(", "));
    }
}
