package org.fugacity.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the launcher calls: from the arguments of {@code fugacity} to its exit status. */
@Component(property = "fugacity.entry=true")
public final class Entry implements ToIntFunction<String[]> {
    private final BundleContext context;
    private final ThisInstallation installation;

    @Activate
    public Entry(BundleContext context, @Reference ThisInstallation installation) {
        this.context = context;
        this.installation = installation;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        var common = CommonOptions.scan(arguments);
        var console = TextConsole.standard(common.verbose());
        try {
            if (common.plugins().isPresent()) {
                PluginFolder.watch(common.plugins().get(), context, console);
                installation.loadsFrom(common.plugins().get());
            }
            CommandLine line = new CommandTree(context, console, installation.version()).build(common.command());
            return execute(line, arguments, console);
        } catch (ParameterException e) {
            console.error(usageError(e));
            return ExitStatus.BAD_INPUT;
        } catch (Exception | LinkageError | VirtualMachineError e) {
            int status = ExitStatus.of(e);
            if (status != ExitStatus.INTERRUPTED) {
                console.error(e);
            }
            return status;
        } finally {
            console.close();
        }
    }

    private static int execute(CommandLine line, String[] arguments, TextConsole console) throws Exception {
        ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitStatus.DONE;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(line.getErr());
            return ExitStatus.BAD_INPUT;
        }
        List<CommandLine> chain = parsed.asCommandLineList();
        Callable<Integer> command = chain.get(chain.size() - 1).getCommand();
        int status = command.call();
        if (status == ExitStatus.DONE && console.out().checkError()) {
            throw new RunException(
                    "standard output could not be written", "Check the disk, or the program that reads it.");
        }
        return status;
    }

    private static InputException usageError(ParameterException failure) {
        if (failure.getCause() instanceof InputException cause) {
            return cause;
        }
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        String problem = Objects.requireNonNullElse(failure.getMessage(), "bad usage");
        String remedy = "See '" + command.qualifiedName() + " --help'.";
        if (failure instanceof UnmatchedArgumentException unmatched) {
            if (command.parent() == null && !unmatched.isUnknownOption()) {
                problem = "there is no command '" + unmatched.getUnmatched().get(0) + "'";
            }
            List<String> near = unmatched.getSuggestions();
            remedy = near.isEmpty() ? remedy : "Did you mean " + near.get(0) + "? " + remedy;
        }
        return new InputException(problem, remedy, failure);
    }
}
