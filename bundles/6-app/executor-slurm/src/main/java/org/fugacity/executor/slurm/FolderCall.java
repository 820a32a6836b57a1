package org.fugacity.executor.slurm;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import picocli.CommandLine.Parameters;

/** A command whose one argument is a run's output folder. */
abstract class FolderCall implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "OUT", description = "The run's output folder.")
    Path out = Path.of("");

    FolderCall(Console console) {
        this.console = console;
    }

    abstract void act(JobControl control, Console console);

    @Override
    public Integer call() {
        act(new JobControl(new Slurm(new Processes()), new SlurmFolder(out)), console);
        console.out().flush();
        return 0;
    }
}
