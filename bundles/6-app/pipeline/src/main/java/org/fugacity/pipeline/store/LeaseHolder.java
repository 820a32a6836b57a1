package org.fugacity.pipeline.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The process that holds a lease.
 *
 * @param machine the same only for processes that see each other's numbers; "?" where the system does not tell
 * @param started tells a process from a later one with its number
 */
record LeaseHolder(String host, String machine, long pid, String started) {
    private static final String UNKNOWN = "?";
    private static final int START_FIELD = 19;

    static LeaseHolder self() {
        long pid = ProcessHandle.current().pid();
        String host = line("/proc/sys/kernel/hostname").orElse("an unnamed host");
        return new LeaseHolder(host, thisMachine(), pid, startOf(pid).orElse(UNKNOWN));
    }

    static Optional<LeaseHolder> parse(String text) {
        List<String> lines = text.lines().toList();
        return lines.size() >= 4 && lines.get(2).matches("\\d{1,18}")
                ? Optional.of(new LeaseHolder(lines.get(0), lines.get(1), Long.parseLong(lines.get(2)), lines.get(3)))
                : Optional.empty();
    }

    String format() {
        return host + "\n" + machine + "\n" + pid + "\n" + started + "\n";
    }

    /** Whether this process can tell {@link #isRunning}. */
    boolean isVisible() {
        return !machine.equals(UNKNOWN) && machine.equals(thisMachine());
    }

    boolean isRunning() {
        return startOf(pid).equals(Optional.of(started));
    }

    private static String thisMachine() {
        try {
            Path numbering = Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
            return line("/proc/sys/kernel/random/boot_id")
                    .map(boot -> boot + " " + numbering)
                    .orElse(UNKNOWN);
        } catch (IOException | UnsupportedOperationException notLinux) {
            return UNKNOWN;
        }
    }

    /** Empty for a zombie too, which {@link ProcessHandle} takes for alive. */
    private static Optional<String> startOf(long pid) {
        return line("/proc/" + pid + "/stat")
                .map(stat -> stat.substring(stat.lastIndexOf(')') + 2).split(" "))
                .filter(fields -> fields.length > START_FIELD && !fields[0].matches("[ZX]"))
                .map(fields -> fields[START_FIELD]);
    }

    private static Optional<String> line(String file) {
        try (BufferedReader in = Files.newBufferedReader(Path.of(file), StandardCharsets.ISO_8859_1)) {
            return Optional.ofNullable(in.readLine());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
