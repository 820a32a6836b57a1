package org.fugacity.executor.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fugacity.api.command.Installation;
import org.fugacity.api.run.Campaign;

/** The job scripts. They run in their round's folder, and every name and path in them is quoted. */
record Scripts(Installation installation, Campaign campaign, Map<String, String> environment) {
    /**
     * With proctrack/cgroup, Slurm signals the script alone, and kills all else once it ends. So the script passes a
     * signal on, and waits again until the work is saved.
     */
    private static final String BODY = """
            #!/bin/sh
            job=%s
            %s
            %s --threads "${SLURM_CPUS_ON_NODE:-1}" &
            work=$!
            trap 'kill -TERM $work 2>/dev/null' TERM INT
            while wait $work; status=$?; [ $status -gt 128 ] && kill -0 $work 2>/dev/null; do :; done
            echo $status >"$job.exit"
            exit $status
            """;

    /** Its one argument is the number of its array. */
    String worker(RoundFolder round) {
        Path list = round.path().resolve("list");
        return BODY.formatted(
                "task-$1-$SLURM_ARRAY_TASK_ID",
                findJava(),
                command(
                        campaign.workerArguments(list),
                        word -> word.equals(list.toString())
                                ? quote(round.path().toString()) + "/\"$job.list\""
                                : quote(word)));
    }

    String planner() {
        return BODY.formatted("plan", findJava(), command(campaign.plannerArguments(), Scripts::quote));
    }

    /** A cluster that sets SBATCH_EXPORT=NONE gives a job none of the submitter's variables. */
    private String findJava() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return "if [ -x " + quote(java) + " ]; then export JAVA_HOME="
                + quote(environment.getOrDefault("JAVA_HOME", "")) + " PATH="
                + quote(environment.getOrDefault("PATH", "/usr/bin:/bin")) + "; fi";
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
