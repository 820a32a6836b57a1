package org.fugacity.executor.slurm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.run.Pipelines;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fugacity status}. */
@Component(property = Subcommand.NAME + "=status")
public final class StatusCommand implements Subcommand {
    private final Pipelines pipelines;

    @Activate
    public StatusCommand(@Reference Pipelines pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(pipelines, console);
    }

    @Command(
            description = {
                "Show how a run stands, here or on a Slurm cluster.",
                "After the health of its streams and the table of Slurm's rounds comes one of: queued, running, done, failed, cancelled, stopped."
            },
            footer = "fugacity status results/paper")
    private static final class Call implements Callable<Integer> {
        private final Pipelines pipelines;
        private final Console console;

        @Parameters(paramLabel = "OUT", description = "The run's output folder.")
        Path out = Path.of("");

        Call(Pipelines pipelines, Console console) {
            this.pipelines = pipelines;
            this.console = console;
        }

        @Override
        public Integer call() throws InterruptedException {
            Pipelines.Standing standing = pipelines.standing(out);
            if (!standing.streams().rows().isEmpty()) {
                console.print(standing.streams());
                console.out().println();
            }
            String state = standing.state();
            var folder = new SlurmFolder(out);
            if (Files.isDirectory(folder.path())) {
                JobControl.Status jobs = new JobControl(new Slurm(new Processes()), folder).status();
                console.print(jobs.rounds());
                // Once the jobs have gone, a run of another executor may have taken the folder up.
                state = !jobs.alive() && (standing.running() || state.startsWith("done")) ? state : jobs.state();
            }
            console.out().println(state);
            console.out().flush();
            return 0;
        }
    }
}
