package org.fugacity.executor.slurm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;

/** The settings of the executor {@code slurm}. What is left out is left to the cluster's defaults. */
public record SlurmSettings(
        @Setting("The partition") Optional<String> partition,
        @Setting("The account to charge") Optional<String> account,

        @Setting("The time limit of a task, as sbatch takes it: minutes, 2:00:00 or 1-12")
        Optional<String> time,

        @Setting("The cores of a task") Optional<Integer> cpus,

        @Setting("The GPUs of a measuring task, for kernels: opencl. Generation and planning ask for none")
        Optional<Integer> gpus,

        @Setting("The type of those GPUs, as the cluster names it, such as a100")
        Optional<String> gpuType,

        @Setting("The partition of the tasks that have GPUs, if it is another")
        Optional<String> gpuPartition,

        @Setting("The memory of a task, such as 500M or 16G; left out, what a large task needs is asked for")
        Optional<String> memory,

        @Setting(value = "The largest number of tasks in a round", orElse = "100")
        int maxTasks,

        @Setting(value = "Work is grouped into tasks of about so many seconds, or longer", orElse = "300")
        double taskSeconds,

        @Setting(value = "How often a task that ends without progress is submitted again", orElse = "3")
        int retries,

        @Setting(value = "Further options of sbatch for every job, one an item, such as --qos=long", orElse = "[]")
        List<String> options,

        @Setting(
                value = "Options for the measuring tasks alone, such as --constraint=a100; they override the others",
                orElse = "[]")
        List<String> gpuOptions) {
    private static final Pattern TIME = Pattern.compile("(\\d+-)?\\d+(:\\d+){0,2}|(?i:unlimited|infinite)");
    private static final Pattern MEMORY = Pattern.compile("(?i)(\\d{1,7})([KMGT]?)B?");

    private static final Pattern GPU_REQUEST =
            Pattern.compile("(--gpus(-per-[a-z]+)?=|-G).*|--(gres|tres-per-task)=.*\\b(gpu|shard|mps)\\b.*");

    /** Options that would break the chain of jobs. sbatch takes any unambiguous beginning of a long one. */
    private static final List<String> RESERVED = List.of(
            "--array",
            "--chdir",
            "--clusters",
            "--dependency",
            "--error",
            "--job-name",
            "--output",
            "--test-only",
            "--wait",
            "--wrap",
            "-a",
            "-D",
            "-M",
            "-d",
            "-e",
            "-J",
            "-o",
            "-W");

    public SlurmSettings {
        options = List.copyOf(options);
        gpuOptions = List.copyOf(gpuOptions);
        cpus.ifPresent(count -> Require.atLeast("cpus", count, 1));
        gpus.ifPresent(count -> Require.atLeast("gpus", count, 1));
        if (gpus.isEmpty()
                && gpuOptions.stream().noneMatch(GPU_REQUEST.asMatchPredicate())
                && (gpuPartition.isPresent() || !gpuOptions.isEmpty())) {
            throw new SettingException(
                    gpuPartition.isPresent() ? "gpu-partition" : "gpu-options",
                    "is given without gpus",
                    "Add gpus: 1, or take it out.");
        }
        if (gpuType.isPresent() && (gpus.isEmpty() || !gpuType.get().matches("[\\w.+-]+"))) {
            throw new SettingException(
                    "gpu-type",
                    "takes one name, and needs gpus beside it",
                    "Write gpus: 1 and gpu-type: a100; 'sinfo --Format=gres' lists the types.");
        }
        Require.atLeast("max-tasks", maxTasks, 1);
        Require.atLeast("task-seconds", taskSeconds, 0);
        Require.within("retries", retries, 0, 100);
        if (time.isPresent() && !TIME.matcher(time.get()).matches()) {
            throw new SettingException(
                    "time",
                    "is '" + time.get() + "', which is not a time limit",
                    "Give minutes, hours:minutes:seconds or days-hours, such as 90, 2:00:00 or 1-12.");
        }
        memory.ifPresent(SlurmSettings::bytes);
        options.forEach(option -> checkOption("options", option));
        gpuOptions.forEach(option -> checkOption("gpu-options", option));
    }

    /** Whether measuring tasks ask for GPUs or shares of one, while the other jobs do not. */
    boolean hasGpuTasks() {
        return gpus.isPresent() || !gpuOptions.isEmpty();
    }

    /** Whether measuring tasks get GPUs in any way. sbatch reads options from the environment too. */
    boolean asksForGpus(Map<String, String> environment) {
        return hasGpuTasks()
                || options.stream().anyMatch(GPU_REQUEST.asMatchPredicate())
                || environment.keySet().stream().anyMatch(name -> name.matches("SBATCH_(GRES|GPUS(_PER_\\w+)?)"));
    }

    /** Infinite without a limit. A lone number is minutes, and what follows days begins with hours. */
    double timeSeconds() {
        String[] parts = time.filter(text -> Character.isDigit(text.charAt(0)))
                .orElse("0")
                .split("[-:]");
        double[] units = time.orElse("").contains("-")
                ? new double[] {86400, 3600, 60, 1}
                : parts.length == 3 ? new double[] {3600, 60, 1} : new double[] {60, 1};
        double seconds = IntStream.range(0, parts.length)
                .mapToDouble(k -> units[k] * Double.parseDouble(parts[k]))
                .sum();
        return seconds > 0 ? seconds : Double.POSITIVE_INFINITY;
    }

    /** Empty also for 0, with which Slurm grants all of a node. */
    OptionalLong memoryBytes() {
        return memory.stream()
                .mapToLong(SlurmSettings::bytes)
                .filter(bytes -> bytes > 0)
                .findAny();
    }

    private static long bytes(String text) {
        Matcher parts = MEMORY.matcher(text);
        if (!parts.matches()) {
            throw new SettingException(
                    "memory",
                    "is '" + text + "', which is not a size",
                    "Give a whole number with K, M, G or T, such as 500M or 16G.");
        }
        String unit = parts.group(2).isEmpty() ? "M" : parts.group(2).toUpperCase(Locale.ROOT);
        return (long) (Long.parseLong(parts.group(1)) * Math.pow(1024, 1 + "KMGT".indexOf(unit)));
    }

    private static void checkOption(String key, String option) {
        if (!option.matches("(?s)--[a-z][a-z-]*(=.*)?|-[A-Za-z](\\S.*)?")
                || option.matches("(?s)-[HOsv]+[QW].*|-Q.+")) {
            throw new SettingException(
                    key,
                    "holds '" + option + "', which is not one option",
                    "Write each as one item, with = before its value, such as --qos=long.");
        }
        String name = option.startsWith("--") ? option.split("=", 2)[0] : option.substring(0, 2);
        if (RESERVED.stream().anyMatch(reserved -> reserved.startsWith(name))) {
            throw new SettingException(
                    key, "holds " + option + ", which would break the chain of jobs", "Take it out.");
        }
    }
}
