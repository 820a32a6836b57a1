package org.fugacity.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Processes that outlive the one that started them, and would write into a test's folder while it is deleted. */
final class Strays {
    private Strays() {}

    /** Kills those that work in the folder, and waits until they are gone. Without /proc it finds none. */
    static void end(Path folder) {
        Wait.until(
                () -> {
                    List<ProcessHandle> strays = in(folder);
                    strays.forEach(ProcessHandle::destroyForcibly);
                    return strays.isEmpty();
                },
                () -> "the end of the processes " + in(folder));
    }

    private static List<ProcessHandle> in(Path folder) {
        try {
            Path real = folder.toRealPath();
            return ProcessHandle.allProcesses()
                    .filter(process -> worksIn(process, real))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean worksIn(ProcessHandle process, Path folder) {
        try {
            return Files.readSymbolicLink(Path.of("/proc", Long.toString(process.pid()), "cwd"))
                    .startsWith(folder);
        } catch (IOException endedOrAnotherUsers) {
            return false;
        }
    }
}
