package org.fugacity.executor.slurm;

import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;

/** {@code fugacity status}. */
@Component(property = Subcommand.NAME + "=status")
public final class StatusCommand implements Subcommand {
    @Override
    public Callable<Integer> create(Console console) {
        return new Call(console);
    }

    @Command(
            description = {
                "Show how a run on a Slurm cluster stands.",
                "After the table of rounds comes one of: queued, running, done, failed, cancelled, stopped."
            },
            footer = "fugacity status results/paper")
    private static final class Call extends FolderCall {
        Call(Console console) {
            super(console);
        }

        @Override
        void act(JobControl control, Console console) {
            JobControl.Status status = control.status();
            console.print(status.rounds());
            console.out().println(status.state());
        }
    }
}
