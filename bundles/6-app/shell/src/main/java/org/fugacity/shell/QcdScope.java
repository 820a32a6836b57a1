package org.fugacity.shell;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.service.command.Function;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Tabular;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Offers {@link QcdCommands} and the command line's inspect to Gogo. Picocli parses their arguments, as Gogo's reflection would take wait for Object's. */
final class QcdScope {
    private static final int WIDTH = 100;

    private final Services services;
    private final Runs runs;
    private final Console console;
    private final Supplier<Path> folder;

    QcdScope(Services services, Runs runs, Console console, Supplier<Path> folder) {
        this.services = services;
        this.runs = runs;
        this.console = console;
        this.folder = folder;
    }

    Set<String> names() {
        return parser().getSubcommands().keySet();
    }

    Function function(String name) {
        return (session, arguments) -> call(name, arguments);
    }

    /** A line for each command. */
    String list() {
        return parser().getHelp().commandList();
    }

    String usage(String name) {
        return parser(name).getUsageMessage(CommandLine.Help.Ansi.OFF).replace("Usage: qcd ", "Usage: qcd:");
    }

    List<String> options(String name) {
        return parser(name).getCommandSpec().options().stream()
                .map(OptionSpec::longestName)
                .toList();
    }

    private @Nullable Object call(String name, List<Object> arguments) throws Exception {
        List<String> words = Stream.concat(
                        Stream.of(name),
                        arguments.stream()
                                .flatMap(argument ->
                                        argument instanceof Collection<?> many ? many.stream() : Stream.of(argument))
                                .map(String::valueOf))
                .toList();
        if (words.contains("--help")) {
            return usage(name);
        }
        CommandLine parser = parser();
        try {
            CommandLine.ParseResult parsed = parser.parseArgs(words.toArray(String[]::new));
            CommandLine command = Objects.requireNonNull(parser.getSubcommands().get(name));
            if (command.getCommand() instanceof Tabular tabular) {
                return tabular.table(folder.get());
            }
            new CommandLine.RunLast().execute(parsed);
            return command.getExecutionResult();
        } catch (CommandLine.ParameterException e) {
            throw new InputException(name + ": " + e.getMessage(), "See 'help " + name + "'.", e);
        } catch (CommandLine.ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    private CommandLine parser(String name) {
        return Objects.requireNonNull(parser().getSubcommands().get(name));
    }

    private CommandLine parser() {
        var inspect = new CommandLine(services.inspect().create(console));
        inspect.getCommandSpec().usageMessage().footer(new String[0]);
        return new CommandLine(new QcdCommands(services, runs, folder.get()))
                .addSubcommand("inspect", inspect)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(WIDTH)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }
}
