package org.fugacity.api.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.api.InputException;

/**
 * What {@code fugacity run} is told. Begin with {@link #of}.
 *
 * @param out by default results/ and the pipeline's name, under the working folder
 * @param threads caps all compute threads; by default the cores granted
 * @param overrides each KEY=VALUE, as given to --set
 * @param dryRun whether only to say what would run, in the {@link Run#summary}; nothing is written
 * @param detach whether to return once an executor has queued the work elsewhere
 * @param command the words that asked for the run, for its record
 */
public record RunRequest(
        Path pipeline,
        Optional<Path> out,
        OptionalInt threads,
        List<String> overrides,
        boolean dryRun,
        Share share,
        boolean detach,
        List<String> command) {
    public RunRequest {
        overrides = List.copyOf(overrides);
        command = List.copyOf(command);
        if (threads.orElse(1) < 1) {
            throw new InputException("--threads is " + threads.getAsInt(), "Give 1 or more.");
        }
    }

    public static RunRequest of(Path pipeline) {
        return new RunRequest(
                pipeline, Optional.empty(), OptionalInt.empty(), List.of(), false, Share.ALL, false, List.of());
    }

    public RunRequest withOut(Path folder) {
        return new RunRequest(pipeline, Optional.of(folder), threads, overrides, dryRun, share, detach, command);
    }

    public RunRequest withThreads(int count) {
        return new RunRequest(pipeline, out, OptionalInt.of(count), overrides, dryRun, share, detach, command);
    }

    public RunRequest withOverrides(List<String> assignments) {
        return new RunRequest(pipeline, out, threads, assignments, dryRun, share, detach, command);
    }

    public RunRequest withDryRun(boolean onlyPlan) {
        return new RunRequest(pipeline, out, threads, overrides, onlyPlan, share, detach, command);
    }

    public RunRequest withShare(Share part) {
        return new RunRequest(pipeline, out, threads, overrides, dryRun, part, detach, command);
    }

    public RunRequest withDetach(boolean leaveQueued) {
        return new RunRequest(pipeline, out, threads, overrides, dryRun, share, leaveQueued, command);
    }

    public RunRequest withCommand(List<String> words) {
        return new RunRequest(pipeline, out, threads, overrides, dryRun, share, detach, words);
    }
}
