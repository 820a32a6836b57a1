package org.fugacity.executor.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A queue in memory that answers as Slurm's programs do. No job runs: a test ends them. */
final class FakeSlurm implements Commands {
    final List<List<String>> submitted = new ArrayList<>();
    final List<String> cancelled = new ArrayList<>();
    final List<Job> queue = new ArrayList<>();
    String configuration = "MaxArraySize            = 1001\n";
    Predicate<List<String>> refuses = command -> false;
    /** Says whether a command times out before the controller has acted. */
    Predicate<List<String>> lost = command -> false;
    /** The same, after it has. */
    Predicate<List<String>> unanswered = command -> false;

    @Override
    public Reply run(List<String> command) {
        var timeOut = new Reply(1, "", command.get(0) + ": error: Socket timed out on send/recv operation\n");
        if (lost.test(command)) {
            return timeOut;
        }
        Reply reply = act(command);
        return unanswered.test(command) ? timeOut : reply;
    }

    private Reply act(List<String> command) {
        if (refuses.test(command)) {
            return new Reply(
                    1, "", command.get(0) + ": error: Invalid account or account/partition combination specified\n");
        }
        return new Reply(
                0,
                switch (command.get(0)) {
                    case "sbatch" -> submit(command);
                    case "squeue" ->
                        queue.stream()
                                .map(job -> String.join(
                                                "|",
                                                job.id(),
                                                job.arrayId(),
                                                job.inArray() ? "0" : "N/A",
                                                job.state(),
                                                job.reason())
                                        + "\n")
                                .collect(Collectors.joining());
                    case "scancel" -> cancel(command.subList(2, command.size()));
                    case "scontrol" -> configuration;
                    default -> throw new AssertionError("unexpected " + command);
                },
                "");
    }

    static Optional<String> option(List<String> command, String name) {
        return command.stream()
                .filter(word -> word.startsWith(name + "="))
                .map(word -> word.substring(name.length() + 1))
                .findAny();
    }

    private String submit(List<String> command) {
        submitted.add(command);
        String id = Integer.toString(submitted.size());
        Optional<String> range = option(command, "--array");
        if (range.isEmpty()) {
            queue.add(new Job(id, id, false, "PENDING", "Dependency"));
        } else {
            IntStream.rangeClosed(0, Integer.parseInt(range.get().substring(2)))
                    .forEach(index -> queue.add(new Job(id + "00" + index, id, true, "PENDING", "Priority")));
        }
        return command.contains("--quiet") || command.contains("-Q") ? "" : id + ";cluster\n";
    }

    private String cancel(List<String> ids) {
        cancelled.addAll(ids);
        queue.removeIf(job -> ids.contains(job.arrayId()));
        return "";
    }
}
