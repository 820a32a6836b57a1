package org.fugacity.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A process, as the owner of a lease or of a half-written file.
 *
 * @param machine the same only for processes that see each other's numbers; "?" where the system does not tell
 * @param started tells a process from a later one with its number
 */
public record ProcessId(String host, String machine, long pid, String started) {
    private static final String UNKNOWN = "?";
    private static final int START_FIELD = 19;

    public static ProcessId self() {
        long pid = ProcessHandle.current().pid();
        String host = line("/proc/sys/kernel/hostname").orElse("an unnamed host");
        return new ProcessId(host, thisMachine(), pid, startOf(pid).orElse(UNKNOWN));
    }

    public static Optional<ProcessId> parse(String text) {
        List<String> lines = text.lines().toList();
        return lines.size() >= 4 && lines.get(2).matches("\\d{1,18}")
                ? Optional.of(new ProcessId(lines.get(0), lines.get(1), Long.parseLong(lines.get(2)), lines.get(3)))
                : Optional.empty();
    }

    public String format() {
        return host + "\n" + machine + "\n" + pid + "\n" + started + "\n";
    }

    /** Whether this process can tell {@link #isRunning}. */
    public boolean isVisible() {
        return !machine.equals(UNKNOWN) && machine.equals(thisMachine());
    }

    public boolean isRunning() {
        return startOf(pid).equals(Optional.of(started));
    }

    /** For a file's name. */
    String tag() {
        return UUID.nameUUIDFromBytes(machine.getBytes(StandardCharsets.UTF_8)) + "_" + pid + "_"
                + started.replace(UNKNOWN, "0");
    }

    /** Whether the process with this tag is known to have ended, which can be told only on its own machine. */
    boolean seesEnded(String tag) {
        String[] other = tag.split("_");
        return isVisible()
                && tag().startsWith(other[0])
                && !new ProcessId(host, machine, Long.parseLong(other[1]), other[2]).isRunning();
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
