package org.fugacity.executor.slurm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.RunException;

/** What is asked of Slurm. Only sbatch, squeue, scancel and scontrol are used: accounting may be absent. */
record Slurm(Commands commands) {
    /** Slurm's default, for a cluster that will not tell. */
    private static final int USUAL_ARRAY_SIZE = 1001;

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize *= *|max_array_tasks=)(\\d{1,9})");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

    /** Returns the job's id. */
    String submit(List<String> arguments) {
        var command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        Commands.Reply reply = commands.run(command);
        Matcher id = JOB_ID.matcher(reply.out());
        if (reply.status() != 0 || !id.find()) {
            throw new RunException(
                    "sbatch refused the job:\n"
                            + (reply.err() + reply.out()).strip().indent(4).stripTrailing(),
                    "Mend the executor's settings, or wait if the cluster is at fault, and give the same command again.");
        }
        return id.group(1);
    }

    /** The jobs of this name that have not ended, in hidden partitions too. */
    List<Job> jobs(String name) {
        return ask("squeue", "--noheader", "--all", "--array", "--name=" + name, "--format=" + Job.FORMAT)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("CLUSTER:"))
                .map(Job::parse)
                .filter(job -> !job.isCompleting())
                .toList();
    }

    /** Planning jobs go first, or the end of their arrays would start them. A job may have ended meanwhile, which is no error. */
    void cancel(List<Job> jobs) {
        List<String> ids = jobs.stream()
                .sorted(Comparator.comparing(Job::inArray))
                .map(Job::arrayId)
                .distinct()
                .toList();
        if (!ids.isEmpty()) {
            Commands.Reply reply = commands.run(
                    Stream.concat(Stream.of("scancel", "--quiet"), ids.stream()).toList());
            if (reply.status() != 0 && !reply.err().isBlank()) {
                throw failure("scancel", reply);
            }
        }
    }

    /** The most tasks in one array, whose indices start at 0. */
    int largestArray() {
        Commands.Reply reply = commands.run(List.of("scontrol", "show", "config"));
        int limit = ARRAY_LIMIT
                .matcher(reply.out())
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(USUAL_ARRAY_SIZE);
        if (limit == 0) {
            throw new RunException(
                    "this cluster allows no job arrays: its MaxArraySize is 0",
                    "Submit 'fugacity run --shard I/N' as N ordinary jobs, and a plain run after them.");
        }
        return limit;
    }

    private String ask(String... command) {
        Commands.Reply reply = commands.run(List.of(command));
        if (reply.status() != 0) {
            throw failure(command[0], reply);
        }
        return reply.out();
    }

    private static RunException failure(String program, Commands.Reply reply) {
        return new RunException(
                program + " failed:\n" + reply.err().strip().indent(4).stripTrailing(),
                "Jobs that are queued go on. Give the same command again once Slurm answers.");
    }
}
