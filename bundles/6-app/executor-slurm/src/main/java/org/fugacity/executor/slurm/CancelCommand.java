package org.fugacity.executor.slurm;

import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;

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
    private static final class Call extends FolderCall {
        Call(Console console) {
            super(console);
        }

        @Override
        void act(JobControl control, Console console) {
            int ended = control.cancel(Pause.SLEEP);
            console.out()
                    .println(
                            ended == 0
                                    ? "No job was queued or running."
                                    : "Cancelled " + ended + (ended == 1 ? " job." : " jobs."));
        }
    }
}
