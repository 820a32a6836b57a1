package org.fugacity.outside;

import static org.fugacity.outside.Results.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The release archive, unpacked outside the checkout into a path with a space, read-only, and called through a link. */
class ReleaseIT {
    private static final String VERSION = System.getProperty("fugacity.version");

    @TempDir
    static Path outside;

    private static Path home;
    private static Path link;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Path parent = Files.createDirectory(outside.resolve("my 100% programs"));
        Path archive = TestData.root().resolve("launcher/target/fugacity-" + VERSION + ".tar.gz");
        Running.tool(outside, "tar", "-xzf", archive.toString(), "-C", parent.toString())
                .succeeds();
        home = parent.resolve("fugacity-" + VERSION);
        Running.tool(outside, "chmod", "-R", "a-w", home.toString()).succeeds();
        link = Files.createSymbolicLink(outside.resolve("fugacity"), outside.relativize(home.resolve("bin/fugacity")));
    }

    @AfterAll
    static void allowDeletion() {
        Running.tool(outside, "chmod", "-R", "u+w", home.toString()).succeeds();
    }

    private Fugacity release() {
        return new Fugacity(link, folder, Map.of());
    }

    @Test
    void theQuickstartRunsOnTheVectorKernelsBesideOtherProcesses() throws IOException {
        Map<Path, FileTime> before = dates();
        try (Running quickstart =
                release().start("run", home.resolve("pipelines/quickstart.yaml").toString())) {
            assertEquals(
                    "fugacity " + VERSION + "\n",
                    release().call("--version").succeeds().out());

            Outcome outcome = quickstart.finish().succeeds().prints("b6760", "t_pc", "statistics 100%");
            assertFalse(outcome.says("report.html").err().contains("warning:"), outcome.err());
        }
        assertEquals(before, dates(), "permissions do not stop root, so look");

        var results = new Results(folder.resolve("results/quickstart"));
        assertEquals(Set.of("vector"), results.values("work", "kernels"));
        for (String table : List.of("eos", "susceptibilities", "isentropes", "crossover", "main-results")) {
            assertEquals(Set.of("ok"), results.values(table, "status"), table);
        }
        assertTheMeasuredEnsembleFitsItsLine(results);
    }

    /** The curve of c_20 is flat there, so the measured ensemble must meet the mean of its stored neighbours. */
    private static void assertTheMeasuredEnsembleFitsItsLine(Results results) {
        Map<String, Map<String, String>> c20 = results.rows("coefficients").stream()
                .filter(row ->
                        List.of("c", "2", "0").equals(List.of(row.get("coefficient"), row.get("n"), row.get("m"))))
                .collect(Collectors.toMap(row -> row.get("ensemble"), row -> row));
        Map<String, String> measured = c20.get("b6760");
        assertEquals("sound", measured.get("errors"));
        assertEquals(
                (number(c20.get("b6600"), "value") + number(c20.get("b7080"), "value")) / 2,
                number(measured, "value"),
                3 * Math.hypot(number(measured, "error"), number(c20.get("b6600"), "error")));
    }

    @Test
    @Tag("long")
    void everyInstalledJavaRunsItWithoutWarnings() throws IOException {
        Samples.install(folder);
        for (Path java : runtimes()) {
            Outcome outcome = release()
                    .with("JAVA_HOME", java.toString())
                    .fed("run small.yaml " + java.getFileName() + "\n", "shell")
                    .succeeds();
            assertEquals(
                    List.of(),
                    outcome.err()
                            .lines()
                            .filter(line -> line.contains("WARNING")
                                    || line.contains("VM warning")
                                    || line.contains("[warning]"))
                            .filter(line -> !line.contains("Using incubator modules"))
                            .toList(),
                    java.toString());
            assertEquals(Set.of("vector"), new Results(folder.resolve(java.getFileName())).values("work", "kernels"));
        }
    }

    /** This one, and those of version 17 or later beside it. */
    private static Set<Path> runtimes() throws IOException {
        var found = new TreeSet<Path>();
        try (Stream<Path> beside =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path java :
                    beside.filter(path -> Files.exists(path.resolve("release"))).toList()) {
                if (Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                        .matcher(Disk.read(java.resolve("release")))
                        .find()) {
                    found.add(java.toRealPath());
                }
            }
        }
        assertFalse(found.isEmpty());
        return found;
    }

    @ParameterizedTest
    @CsvSource({
        "SLURM_MEM_PER_NODE, 1000, 800",
        "SLURM_MEM_PER_NODE, 200, 160",
        "SLURM_MEM_PER_CPU, 400, 960",
        "JAVA_OPTS, -Xmx300m -XX:+UseSerialGC, 300"
    })
    void theHeapFollowsTheMemoryGranted(String variable, String value, double mebibytes) {
        String flags = release()
                .with("SLURM_CPUS_PER_TASK", "3")
                .with(variable, value)
                .with("FUGACITY_JAVA_OPTS", "-XX:+PrintFlagsFinal -version")
                .call()
                .succeeds()
                .err();
        Matcher heap = Pattern.compile("\\sMaxHeapSize += (\\d+)").matcher(flags);
        assertTrue(heap.find(), flags);
        assertEquals(mebibytes, Long.parseLong(heap.group(1)) >> 20, 32, "the JVM rounds to its alignment");
    }

    @Test
    void aMissingJavaIsExplained() {
        release()
                .with("JAVA_HOME", folder.toString())
                .call("--version")
                .exits(2)
                .says("Java 17");
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        assertTrue(Disk.read(home.resolve("LICENSE")).contains("Apache License"));
        String citation = Disk.read(home.resolve("CITATION.cff"));
        assertTrue(citation.contains("0710.1330"));
        assertTrue(citation.contains("\nversion: " + VERSION + "\n"), citation);
        String notices = Disk.read(home.resolve("NOTICE"));
        for (Path jar : Disk.files(home).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList()) {
            try (var zip = new ZipFile(jar.toFile())) {
                Stream.concat(
                                Stream.of(jar.getFileName().toString()),
                                zip.stream().map(ZipEntry::getName))
                        .filter(name -> name.endsWith(".jar") && !name.startsWith("fugacity-"))
                        .forEach(name -> assertTrue(notices.contains(name), "NOTICE lacks " + name));
            }
        }
    }

    private static Map<Path, FileTime> dates() throws IOException {
        var dates = new TreeMap<Path, FileTime>();
        try (Stream<Path> all = Files.walk(home)) {
            for (Path path : all.toList()) {
                dates.put(path, Files.getLastModifiedTime(path));
            }
        }
        return dates;
    }
}
