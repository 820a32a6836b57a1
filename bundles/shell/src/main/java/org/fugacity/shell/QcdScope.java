package org.fugacity.shell;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.service.command.Function;
import org.fugacity.api.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Offers {@link QcdCommands} to Gogo. Picocli parses their arguments, as Gogo's reflection would take wait for Object's. */
final class QcdScope {
    private static final int WIDTH = 100;

    private final Supplier<QcdCommands> commands;

    QcdScope(Supplier<QcdCommands> commands) {
        this.commands = commands;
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
            new CommandLine.RunLast().execute(parser.parseArgs(words.toArray(String[]::new)));
            return Objects.requireNonNull(parser.getSubcommands().get(name)).getExecutionResult();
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
        return new CommandLine(commands.get())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(WIDTH)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }
}
