package org.fugacity.shell;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.fugacity.api.Cell;
import org.fugacity.api.FugacityException;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.command.Console;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * A Gogo session with all commands. The bundle gogo.jline serves as a library and is never started, since its own loop
 * would take the terminal, go on after an error, and lose the exit status.
 */
final class Gogo implements AutoCloseable {
    private static final Set<String> BUNDLES = Set.of("org.apache.felix.gogo.runtime", "org.apache.felix.gogo.command");

    /** Where a name without a scope is looked for first. */
    private static final List<String> SCOPES = List.of("qcd", "gogo", "felix");

    private final BundleContext context;
    private final Console console;
    private final CommandSession session;
    private final QcdScope qcd;
    private volatile OptionalInt exitStatus = OptionalInt.empty();
    private volatile int lastError;

    Gogo(Services services, Runs runs, Console console, Terminal terminal, OutputStream errors) throws BundleException {
        this.context = services.context();
        this.console = console;
        CommandProcessor processor = startProcessor(context);
        session = processor.createSession(terminal.input(), terminal.output(), errors);
        session.put(Shell.VAR_TERMINAL, terminal);
        session.put(Shell.VAR_PROCESSOR, processor);
        session.put(Shell.VAR_SCOPE, String.join(":", SCOPES) + ":*");
        session.setJobListener((job, before, now) -> {
            if (now == Job.Status.Done && job.parent() == null && job.result() != null) {
                lastError = job.result().error();
            }
        });
        qcd = new QcdScope(services, runs, console, session::currentDir);

        context.registerService(Converter.class, new Converters(context), null);
        context.registerService(Converter.class, new TableConverter(console), null);
        register("gogo", new Builtin(), "format", "new", "set", "tac", "type", "history");
        register("gogo", new Procedural(), "each", "if", "not", "throw", "try", "until", "while", "break", "continue");
        register(
                "gogo",
                new Posix(processor),
                "cat",
                "cd",
                "clear",
                "date",
                "echo",
                "grep",
                "head",
                "less",
                "ls",
                "pwd",
                "sleep",
                "sort",
                "tail",
                "wc");
        qcd.names().forEach(name -> register("qcd", qcd.function(name), name));
        register("gogo", (Function) this::exit, "exit", "quit");
        register("gogo", new Help(qcd), "help");
        new BundleCommands(context).addTo(session);
    }

    private static CommandProcessor startProcessor(BundleContext context) throws BundleException {
        for (Bundle bundle : context.getBundles()) {
            if (BUNDLES.contains(String.valueOf(bundle.getSymbolicName()))) {
                bundle.start();
            }
        }
        return context.getService(context.getServiceReference(CommandProcessor.class));
    }

    private void register(String scope, Object target, String... functions) {
        context.registerService(
                Object.class,
                target,
                FrameworkUtil.asDictionary(
                        Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, functions)));
    }

    private @Nullable Object exit(CommandSession caller, List<Object> arguments) {
        String status = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
        if (!status.matches("\\d{1,3}")) {
            throw new InputException("'" + status + "' is not an exit status", "Give a number, or nothing for 0.");
        }
        exitStatus = OptionalInt.of(Integer.parseInt(status));
        return null;
    }

    /**
     * Executes one statement or several, and prints the last result.
     *
     * @throws FugacityException whatever else went wrong
     */
    void execute(String statements) throws InterruptedException {
        Object result;
        try {
            lastError = 0;
            session.put(Closure.PIPE_EXCEPTION, null);
            result = session.execute(statements);
            if (session.get(Closure.PIPE_EXCEPTION) instanceof Exception inPipe && inPipe.getSuppressed().length > 0) {
                throw Failures.explain(inPipe.getSuppressed()[0]);
            }
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            session.put(Shell.VAR_EXCEPTION, e);
            throw Failures.explain(e);
        }
        if (lastError != 0) {
            throw new RunException("'" + statements.strip() + "' failed", "Its own message is above.");
        }
        if (result != null) {
            session.put(Shell.VAR_RESULT, result);
            String text = session.format(result, Converter.INSPECT).toString().stripTrailing();
            if (!text.isEmpty()) {
                console.out().println(text);
            }
        }
    }

    /** The command that a word means, with its scope. */
    static Optional<String> scoped(CommandSession session, String word) {
        Set<String> commands = Shell.getCommands(session);
        return Stream.concat(
                        SCOPES.stream().map(scope -> scope + ":" + word).filter(commands::contains),
                        commands.stream().filter(name -> name.equals(word) || name.endsWith(":" + word)))
                .findFirst();
    }

    /** Stops the command in the foreground. */
    void interrupt() {
        Job job = session.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    /** Present once {@code exit} has been given. */
    OptionalInt exitStatus() {
        return exitStatus;
    }

    CommandSession session() {
        return session;
    }

    QcdScope qcd() {
        return qcd;
    }

    @Override
    public void close() {
        session.close();
    }

    /** Shows the tables that commands return. */
    private record TableConverter(Console console) implements Converter {
        @Override
        public @Nullable Object convert(Class<?> type, Object value) {
            return null;
        }

        @Override
        public @Nullable CharSequence format(Object value, int level, Converter rest) {
            return value instanceof Table table
                    ? console.format(table)
                    : value instanceof Cell ? value.toString() : null;
        }
    }
}
