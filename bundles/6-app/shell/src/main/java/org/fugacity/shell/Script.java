package org.fugacity.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.fugacity.api.FugacityException;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.command.Console;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.osgi.framework.BundleException;

/** Commands from a file or a pipe, each executed as soon as it is whole. The first error ends it. */
final class Script implements Dialogue {
    private final String name;
    private final BufferedReader lines;
    private final Runs runs;
    private final Gogo gogo;

    Script(Optional<Path> file, Services services, Runs runs, Console console) throws IOException, BundleException {
        this.name = file.map(Path::toString).orElse("standard input");
        this.lines = new BufferedReader(
                new InputStreamReader(file.isPresent() ? open(file.get()) : System.in, StandardCharsets.UTF_8));
        this.runs = runs;
        var plain = new DumbTerminal(
                "script",
                Terminal.TYPE_DUMB,
                InputStream.nullInputStream(),
                new FileOutputStream(FileDescriptor.out),
                StandardCharsets.UTF_8);
        this.gogo = new Gogo(services, runs, console, plain, new FileOutputStream(FileDescriptor.err));
    }

    private static InputStream open(Path file) throws IOException {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new InputException(file, "is not a file that can be read", "Name a file of shell commands.");
        }
        return Files.newInputStream(file);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        var statement = new StringBuilder();
        int first = 1;
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            if (isWhole(statement.append(line).append('\n'))) {
                execute(statement.toString(), first);
                if (gogo.exitStatus().isPresent()) {
                    return gogo.exitStatus().getAsInt();
                }
                statement.setLength(0);
                first = number + 1;
            }
        }
        if (!statement.isEmpty()) {
            throw new InputException(name + ":" + first + ": this command never ends", "Close its quote or bracket.");
        }
        runs.awaitAll();
        return 0;
    }

    private static boolean isWhole(CharSequence statement) {
        try {
            new Parser(statement.toString().stripTrailing()).program();
            return true;
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    private void execute(String statement, int line) throws InterruptedException {
        String place = name + ":" + line + ": ";
        try {
            gogo.execute(statement);
        } catch (InputException e) {
            throw new InputException(place + e.problem(), e.remedy(), e);
        } catch (FugacityException e) {
            throw new RunException(place + e.problem(), e.remedy(), e);
        }
    }

    /** The reader stays open: another thread may be blocked in it, and the process is about to end. */
    @Override
    public void close() {
        gogo.close();
    }
}
