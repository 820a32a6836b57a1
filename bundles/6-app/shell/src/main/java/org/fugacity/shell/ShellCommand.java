package org.fugacity.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Pipelines;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fugacity shell}. */
@Component(property = Subcommand.NAME + "=shell")
public final class ShellCommand implements Subcommand {
    private final Services services;

    @Activate
    public ShellCommand(
            BundleContext context,
            @Reference Pipelines pipelines,
            @Reference Catalogue catalogue,
            @Reference(target = "(" + Subcommand.NAME + "=inspect)") Subcommand inspect) {
        this.services = new Services(context, pipelines, catalogue, inspect);
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(services, console);
    }

    @Command(
            description = {
                "Open the Felix shell, to steer runs and swap plug-ins while they work.",
                "From a script or a pipe, it executes each line as it arrives and stops at the first error."
            },
            footer = {
                "fugacity shell",
                "fugacity shell --plugins my-jars campaign.gogo",
                "echo 'eos results/quickstart' | fugacity shell"
            })
    private static final class Call implements Callable<Integer> {
        private final Services services;
        private final Console console;

        @Parameters(paramLabel = "SCRIPT", arity = "0..1", description = "A file of commands. Default: standard input.")
        Optional<Path> script = Optional.empty();

        Call(Services services, Console console) {
            this.services = services;
            this.console = console;
        }

        @Override
        public Integer call() throws Exception {
            try (var runs = new Runs(services.pipelines(), console);
                    Dialogue dialogue = dialogue(runs)) {
                // A signal interrupts this thread, and so it must not be the one that blocks on reading.
                var task = new FutureTask<>(dialogue);
                var thread = new Thread(task, "shell");
                thread.setDaemon(true);
                thread.start();
                return task.get();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof Exception cause ? cause : e;
            }
        }

        private Dialogue dialogue(Runs runs) throws IOException, BundleException {
            if (script.isEmpty() && Boolean.getBoolean("fugacity.interactive")) {
                return new Prompt(services, runs, console);
            }
            return new Script(script, services, runs, console);
        }
    }
}
