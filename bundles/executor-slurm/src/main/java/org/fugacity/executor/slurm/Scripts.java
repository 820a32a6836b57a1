package org.fugacity.executor.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fugacity.api.command.Installation;
import org.fugacity.api.run.Campaign;

/** The job scripts. They run in their round's folder, and every name and path in them is quoted. */
record Scripts(Installation installation, Campaign campaign) {
    /** Slurm signals every process of a job, and kills them all once the script ends; so the script waits for the work to be saved. */
    private static final String BODY = """
            #!/bin/sh
            job=%s
            trap : TERM INT
            %s --threads "${SLURM_CPUS_ON_NODE:-1}"
            status=$?
            echo $status >"$job.exit"
            exit $status
            """;

    /** Its one argument is the number of its array. */
    String worker(RoundFolder round) {
        Path list = round.path().resolve("list");
        return BODY.formatted(
                "task-$1-$SLURM_ARRAY_TASK_ID",
                command(
                        campaign.workerArguments(list),
                        word -> word.equals(list.toString())
                                ? quote(round.path().toString()) + "/\"$job.list\""
                                : quote(word)));
    }

    String planner() {
        return BODY.formatted("plan", command(campaign.plannerArguments(), Scripts::quote));
    }

    private String command(List<String> arguments, UnaryOperator<String> quoting) {
        var words = new ArrayList<>(List.of(installation.executable().toString()));
        words.addAll(arguments);
        installation.plugins().ifPresent(folder -> words.addAll(List.of("--plugins", folder.toString())));
        return words.stream().map(quoting).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
