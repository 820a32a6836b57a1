package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

            quickstart.finish().succeeds().prints("b6175", "b6350", "b6600");
        }
        assertEquals(before, dates(), "permissions do not stop root, so look");

        var results = new Results(folder.resolve("results/quickstart"));
        assertEquals(Set.of("vector"), results.values("work", "kernels"));
        for (String isentrope : List.of("30", "45", "300")) {
            long reached = results.rows("isentropes").stream()
                    .filter(row -> row.get("entropy_per_baryon").equals(isentrope)
                            && row.get("status").equals("ok"))
                    .count();
            assertTrue(reached >= 2, "s/n_B = " + isentrope + " is reached at " + reached + " temperatures");
        }
        assertTracesScatterAboutTheExactOnes(results);
    }

    /**
     * Each pull has the variance 31/29 of Student's t. The orders of one configuration and flavour are correlated, so
     * take only 48 pulls as independent: their rms then scatters by 0.1, and the bounds are three times that.
     */
    private static void assertTracesScatterAboutTheExactOnes(Results results) {
        Map<List<String>, Map<String, String>> exact =
                new Results(TestData.file("reference/quickstart")).byKey("traces");
        double[] pulls = results.byKey("traces").entrySet().stream()
                .filter(entry -> exact.containsKey(entry.getKey()))
                .mapToDouble(entry -> (number(entry.getValue(), "value") - number(exact.get(entry.getKey()), "value"))
                        / number(entry.getValue(), "error"))
                .toArray();
        assertEquals(24 * 40, pulls.length);
        assertEquals(
                1.03,
                Math.sqrt(
                        Arrays.stream(pulls).map(pull -> pull * pull).average().orElseThrow()),
                0.3);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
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
