package org.fugacity.outside;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A machine that lacks memory or file locks. */
class PoorMachineIT extends WithSamples {
    /** Answers F_SETLK and F_SETLKW as NFS does without its lock daemon. */
    private static final String NO_LOCKS = """
            #include <errno.h>
            #include <sys/syscall.h>
            long syscall(long, ...);
            int fcntl(int file, int command, long argument) {
              if (command == 6 || command == 7) { errno = ENOLCK; return -1; }
              return syscall(SYS_fcntl, file, command, argument);
            }
            int fcntl64(int file, int command, long argument) { return fcntl(file, command, argument); }
            """;

    @Test
    @Tag("long")
    void startsWhereNoFileCanBeLocked() throws IOException {
        assumeTrue(
                System.getProperty("os.name").equals("Linux") && Files.isExecutable(Path.of("/usr/bin/cc")),
                "skipped: taking the locks away needs Linux and a C compiler");
        Files.writeString(folder.resolve("no-locks.c"), NO_LOCKS);
        Running.tool(folder, "/usr/bin/cc", "-shared", "-fPIC", "no-locks.c", "-o", "no-locks.so")
                .succeeds();
        fugacity.with("LD_PRELOAD", folder.resolve("no-locks.so").toString())
                .call("--version")
                .succeeds()
                .prints("fugacity ");
    }

    @Test
    void fullHeapOnAnyThreadEndsTheRunWithAMessage() throws IOException {
        var manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "filler",
                        "Bundle-Activator", HeapFiller.class.getName(),
                        "Import-Package", "org.osgi.framework")
                .forEach(manifest.getMainAttributes()::putValue);
        String entry = HeapFiller.class.getName().replace('.', '/') + ".class";
        Path file = Files.createDirectory(folder.resolve("plugins")).resolve("filler.jar");
        try (var jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream code = HeapFiller.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
        fugacity.with("JAVA_OPTS", "-Xmx300m")
                .call(small("out", "--plugins", "plugins", "--set", Samples.ENDLESS))
                .exits(1)
                .says("out of memory", "-Xmx");
    }
}
