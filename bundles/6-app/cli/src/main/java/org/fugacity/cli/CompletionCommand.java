package org.fugacity.cli;

import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code fugacity completion}. */
@Component(property = Subcommand.NAME + "=completion")
public final class CompletionCommand implements Subcommand {
    @Override
    public Callable<Integer> create(Console console) {
        return new Call();
    }

    @Command(
            description = "Print a script that completes commands and options in bash.",
            footer = {
                "source <(fugacity completion)",
                "fugacity completion > ~/.local/share/bash-completion/completions/fugacity"
            })
    private static final class Call implements Callable<Integer> {
        @Spec
        CommandSpec self;

        @Override
        public Integer call() {
            CommandSpec root = self.root();
            root.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
            return ExitStatus.DONE;
        }
    }
}
