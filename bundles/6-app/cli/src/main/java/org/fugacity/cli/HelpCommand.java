package org.fugacity.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fugacity help}. */
@Component(property = Subcommand.NAME + "=help")
public final class HelpCommand implements Subcommand {
    @Override
    public Callable<Integer> create(Console console) {
        return new Call();
    }

    @Command(description = "Show how to use a command.", footer = "fugacity help run")
    private static final class Call implements Callable<Integer> {
        @Spec
        CommandSpec self;

        @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "Left out, all commands are listed.")
        Optional<String> name = Optional.empty();

        @Override
        public Integer call() {
            CommandLine root = self.root().commandLine();
            CommandLine subject = name.isEmpty() ? root : root.getSubcommands().get(name.get());
            if (subject == null) {
                throw new CommandLine.UnmatchedArgumentException(
                        root, name.stream().toList());
            }
            subject.usage(root.getOut());
            return ExitStatus.DONE;
        }
    }
}
