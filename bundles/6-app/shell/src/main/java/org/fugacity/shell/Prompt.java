package org.fugacity.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.gogo.jline.Highlighter;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.fugacity.api.FugacityException;
import org.fugacity.api.command.Console;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.SyntaxError;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleException;

/** Commands typed in a terminal, with history and completion. Neither an error nor Ctrl-C ends it. */
final class Prompt implements Dialogue {
    private final Console console;
    private final Terminal terminal;
    private final Gogo gogo;
    private final LineReader reader;

    Prompt(Services services, Runs runs, Console console) throws IOException, BundleException {
        this.console = console;
        this.terminal = TerminalBuilder.builder()
                .name("fugacity")
                .system(true)
                .dumb(true)
                .jna(false)
                .jansi(false)
                .encoding(StandardCharsets.UTF_8)
                .build();
        this.gogo = new Gogo(services, runs, console, terminal, terminal.output());
        LineReaderBuilder editor = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new Parser())
                .highlighter(new Highlighter(gogo.session()))
                .completer(new Completions(services, gogo))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ");
        historyFile().ifPresent(file -> editor.variable(LineReader.HISTORY_FILE, file));
        this.reader = editor.build();
        gogo.session().put(Shell.VAR_READER, reader);
        terminal.handle(Terminal.Signal.INT, signal -> gogo.interrupt());
        console.divert(reader::printAbove);
    }

    private static Optional<Path> historyFile() {
        Path home = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        return Files.isWritable(home) ? Optional.of(home.resolve(".fugacity_history")) : Optional.empty();
    }

    @Override
    public Integer call() {
        console.note("Type help for the commands. Tab completes, and Ctrl-D leaves.");
        while (gogo.exitStatus().isEmpty()) {
            try {
                gogo.execute(reader.readLine("fugacity> "));
            } catch (EndOfFileException e) {
                return 0;
            } catch (UserInterruptException | InterruptedException e) {
                console.unwatch();
            } catch (FugacityException e) {
                console.error(e);
            } catch (SyntaxError e) {
                console.error(Failures.explain(e));
            }
        }
        return gogo.exitStatus().getAsInt();
    }

    @Override
    public void close() throws IOException {
        console.divert(System.err::println);
        gogo.close();
        terminal.close();
    }
}
