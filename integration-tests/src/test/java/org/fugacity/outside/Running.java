package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process that a test has started. Closing it kills it. */
final class Running implements AutoCloseable {
    /** Only a hang takes this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final Process process;
    private final Path out;
    private final Path err;

    private Running(Process process, Path out, Path err) {
        this.process = process;
        this.out = out;
        this.err = err;
    }

    static Running of(Path folder, Map<String, String> environment, List<String> command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".log");
            Path err = Files.createTempFile(folder, "err", ".log");
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "FUGACITY_JAVA_OPTS", "FUGACITY_VECTOR"));
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            builder.environment().put("TMPDIR", folder.toString());
            builder.environment().putAll(environment);
            return new Running(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a tool to its end. */
    static Outcome tool(Path folder, String... command) {
        try (Running running = of(folder, Map.of(), List.of(command))) {
            return running.finish();
        }
    }

    void type(String text) {
        try {
            process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String out() {
        return Disk.read(out);
    }

    String err() {
        return Disk.read(err);
    }

    /** Waits for a condition, which must come before the process ends. */
    void until(BooleanSupplier condition) {
        Wait.until(() -> !process.isAlive() || condition.getAsBoolean(), this::err);
        assertTrue(condition.getAsBoolean(), () -> "it ended too soon: " + out() + err());
    }

    void untilItSays(String text) {
        until(() -> err().contains(text));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void signal(String name) {
        tool(out.getParent(), "bash", "-c", "kill -" + name + " " + process.pid())
                .succeeds();
    }

    /** Ends its input, and waits. */
    Outcome finish() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return await();
    }

    Outcome await() {
        int status = process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
        return new Outcome(status, out(), err());
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
