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

    /** Of the messages in Slurm's slurm_errno.c, those that say nothing about the request itself. */
    private static final Pattern PASSING = Pattern.compile(
            "(?i)timed out|unable to contact|communication connection|message (send|receive) failure|zero bytes"
                    + "|standby|please retry|temporarily un|authentication error|gave no answer");

    /** Returns the job's id. */
    String submit(List<String> arguments) {
        var command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        Commands.Reply reply = answer(command);
        Matcher id = JOB_ID.matcher(reply.out());
        if (reply.status() != 0 || !id.find()) {
            throw new RunException(
                    "sbatch refused the job:\n"
                            + (reply.err() + reply.out()).strip().indent(4).stripTrailing(),
                    "Mend the executor's settings, or wait if the cluster is at fault, and give the same command again.");
        }
        return id.group(1);
    }

    /** The jobs of this name that Slurm lists, in hidden partitions too. */
    List<Job> listed(String name) {
        Commands.Reply reply = commands.run(
                List.of("squeue", "--noheader", "--all", "--array", "--name=" + name, "--format=" + Job.FORMAT));
        if (reply.status() != 0) {
            throw new NoAnswer("squeue", reply.err());
        }
        return reply.out()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("CLUSTER:"))
                .map(Job::parse)
                .toList();
    }

    /** Those that are queued or running. */
    List<Job> jobs(String name) {
        return listed(name).stream().filter(job -> !job.isCompleting()).toList();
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
                throw new NoAnswer("scancel", reply.err());
            }
        }
    }

    /** The most tasks in one array, whose indices start at 0. */
    int largestArray() {
        Commands.Reply reply = answer(List.of("scontrol", "show", "config"));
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

    /** A reply of the controller itself, which may be a refusal. */
    private Commands.Reply answer(List<String> command) {
        Commands.Reply reply = commands.run(command);
        if (reply.status() != 0 && PASSING.matcher(reply.err()).find()) {
            throw new NoAnswer(command.get(0), reply.err());
        }
        return reply;
    }
}
