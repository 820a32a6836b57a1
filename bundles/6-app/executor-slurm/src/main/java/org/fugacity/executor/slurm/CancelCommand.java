package org.fugacity.executor.slurm;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fugacity cancel}. */
@Component(property = Subcommand.NAME + "=cancel")
public final class CancelCommand implements Subcommand {
    @Override
    public Callable<Integer> create(Console console) {
        return new Call(console);
    }

    @Command(
            description = {"Cancel the Slurm jobs of a run.", "Finished units stay, and the same run command resumes."},
            footer = "fugacity cancel results/paper")
    private static final class Call implements Callable<Integer> {
        private final Console console;

        @Parameters(paramLabel = "OUT", description = "The run's output folder.")
        Path out = Path.of("");

        Call(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() {
            int ended = new JobControl(new Slurm(new Processes()), new SlurmFolder(out)).cancel(Pause.SLEEP);
            console.out()
                    .println(
                            ended == 0
                                    ? "No job was queued or running."
                                    : "Cancelled " + ended + (ended == 1 ? " job." : " jobs."));
            console.out().flush();
            return 0;
        }
    }
}
