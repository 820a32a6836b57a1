package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.lattice.GaugeField;
import org.fugacity.testing.OpenCl;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example solver, built by its own Maven project against the installation, as a jar in the plug-in folder. */
class PluginFolderIT extends WithSamples {
    @TempDir
    static Path project;

    private static Path example;

    private Path plugins;

    @BeforeAll
    static void buildTheExample() throws IOException {
        Path source = TestData.root().resolve("examples/plain-solver");
        Files.copy(source.resolve("pom.xml"), project.resolve("pom.xml"));
        Disk.copyTree(source.resolve("src"), project.resolve("src"));
        addTheManualsListings();
        Running.tool(
                        project,
                        System.getProperty("maven.home") + "/bin/mvn",
                        "-B",
                        "-q",
                        "package",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                        "-Dfugacity.home=" + Fugacity.INSTALLATION)
                .succeeds();
        example = project.resolve("target/plain-solver.jar");
    }

    /** Every Java listing of docs/plugins.md, which leaves their imports out. */
    private static void addTheManualsListings() throws IOException {
        String head = Stream.of(
                        "java.io",
                        "java.nio",
                        "java.nio.charset",
                        "java.util",
                        "org.osgi.service.component.annotations",
                        "org.fugacity.lattice",
                        "org.fugacity.numerics",
                        "org.fugacity.lines.table",
                        "org.fugacity.api.figure",
                        "org.fugacity.api",
                        "org.fugacity.api.analysis",
                        "org.fugacity.api.ensemble",
                        "org.fugacity.api.gauge",
                        "org.fugacity.api.quark")
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining("", "package org.example.plain;\n", ""));
        List<String> listings = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Disk.read(TestData.root().resolve("docs/plugins.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(listings.isEmpty());
        for (String listing : listings) {
            Matcher type =
                    Pattern.compile("(?m)^public (?:final class|record) (\\w+)").matcher(listing);
            assertTrue(type.find(), () -> "not a whole class: " + listing);
            Files.writeString(
                    project.resolve("src/main/java/org/example/plain/" + type.group(1) + ".java"), head + listing);
        }
    }

    @BeforeEach
    void makeTheFolder() throws IOException {
        plugins = Files.createDirectory(folder.resolve("my jars"));
    }

    @Test
    @Tag("long")
    void theExampleRunsOnADeviceUnchanged() throws IOException {
        assumeTrue(OpenCl.hasPocl(), OpenCl.MISSING);
        Files.copy(example, plugins.resolve("plain.jar"));
        Files.writeString(
                folder.resolve("small.yaml"),
                Samples.SMALL.replace("order: 4", "order: 2").replace("data/*", "data/*80"));
        fugacity.call(small("cg")).succeeds();
        fugacity.call(small("plain", "--plugins", "my jars", "--set", "solver.use=plain", "--set", "kernels=opencl"))
                .succeeds();
        assertEquals(Set.of("opencl"), results("plain").values("work", "kernels"));
        results("plain").assertContains(results("cg"), "traces", 1e-5);
    }

    @Test
    void theExampleAndTheManualsOperatorAndAnalysisWork() throws IOException {
        Files.copy(example, plugins.resolve("plain.jar"));
        Files.writeString(
                folder.resolve("small.yaml"),
                Samples.SMALL.replaceAll("(?s)analyses:.*", "analyses: [ratio, report]\n"));
        String standard = "operator.use=standard";
        fugacity.runAll(
                        List.of(
                                small("standard", "--set", standard),
                                small("plain", "--set", standard, "--set", "solver.use=plain"),
                                small("thin", "--set", "operator.use=thin")),
                        "--plugins",
                        "my jars")
                .succeeds();
        assertEquals(Set.of("plain"), results("plain").values("work", "solver"));
        results("plain").assertContains(results("standard"), "coefficients", 1e-5);
        results("thin").assertContains(results("standard"), "coefficients", 1e-8);
        Map<List<String>, Map<String, String>> c = results("thin").byKey("coefficients");
        double c20 = Double.parseDouble(c.get(List.of("hot", "c", "2.0", "0.0")).get("value"));
        double c40 = Double.parseDouble(c.get(List.of("hot", "c", "4.0", "0.0")).get("value"));
        assertEquals(
                Math.sqrt(Math.abs(c20 / c40)),
                Double.parseDouble(results("thin").rows("ratio").get(0).get("radius")),
                1e-12);
        assertEquals(
                results("thin").values("ratio", "radius_error"),
                results("thin/figures").values("ratio", "error"));
        assertTrue(Disk.read(folder.resolve("thin/report.html")).contains("<figure id=\"figure-ratio\">\n<svg"));
        assertTrue(results("thin/figures").values("error-budget", "quantity").contains("radius"));
    }

    @Test
    void theManualsReaderWorks() throws IOException {
        Files.copy(example, plugins.resolve("plain.jar"));
        GaugeField field = TestData.gauge(folder.resolve("data/l44b6600.80"));
        try (var out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve("links.raw"))))) {
            out.writeBytes("RAW1");
            for (int mu = 0; mu < 4; mu++) {
                out.writeInt(field.lattice().extent(mu));
            }
            for (int mu = 0; mu < 4; mu++) {
                for (double real : field.links(mu)) {
                    out.writeDouble(real);
                }
            }
        }
        String plaquette = new Results(TestData.file("reference/small"))
                .byKey("gauge")
                .get(List.of("b6600", "l44b6600.80"))
                .get("plaquette");
        fugacity.call("inspect", "links.raw", "--json", "--plugins", "my jars")
                .succeeds()
                .prints("\"raw\"", plaquette.substring(0, 8));
    }

    @Test
    @Tag("long")
    void aPlainRunFollowsAJarThatIsReplacedRemovedAndDroppedIn() throws IOException {
        Path jar = Files.copy(example, plugins.resolve("plain.jar"));
        byte[] second = Jars.withVersion(example, "2.0.0");
        byte[] third = Jars.withVersion(example, "3.0.0");
        String[] run = small(
                "out",
                "--plugins",
                "my jars",
                "--set",
                "solver.use=plain",
                "--set",
                "estimator.sources=960",
                "--threads",
                "1");
        try (Running running = fugacity.start(run)) {
            running.until(() -> !segments("out").isEmpty());
            Files.write(jar, second);
            running.untilItSays("Loaded org.example.plain 2.0.0");
            for (int write = 0; write < 2; write++) {
                List<Path> before = segments("out");
                running.until(() -> !segments("out").equals(before));
            }
            Files.delete(jar);
            running.untilItSays("waiting");

            // A copy that is caught half done is no fault.
            Files.write(jar, Arrays.copyOf(third, third.length / 2));
            LockSupport.parkNanos(Duration.ofMillis(400).toNanos());
            Files.write(jar, third);
            running.finish().succeeds();
        }
        assertEquals(Set.of("1.0.0", "2.0.0", "3.0.0"), results("out").values("work", "solver_version"));
        assertEquals(Samples.units(960), results("out").count("measured"));
    }

    @Test
    void theFolderIsFollowedThroughAStandInABadJarAndItsOwnAbsence() throws IOException {
        Path cg =
                Files.copy(Fugacity.INSTALLATION.resolve("bundles/fugacity-solver-cg.jar"), plugins.resolve("cg.jar"));
        plugins = Files.move(plugins, folder.resolve("jars, and more"));
        try (Running shell = fugacity.start("shell", "--plugins", plugins.toString())) {
            shell.untilItSays("replaces the installed org.fugacity.solver.cg");
            Path away = Files.move(plugins, folder.resolve("away"));
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            Files.move(away, plugins);
            Files.writeString(plugins.resolve("bad.jar"), "no jar");
            shell.untilItSays("bad.jar: cannot be loaded");
            assertFalse(shell.err().contains("Unloading"), shell.err());
            Files.delete(plugins.resolve(cg.getFileName()));
            shell.untilItSays("is back in use");
            Files.copy(example, plugins.resolve("plain.jar"));
            shell.untilItSays("Loaded org.example.plain 1.0.0");
            shell.type("plugins plain\nplugins cg\n");
            shell.finish().succeeds().prints("20000", "100000");
        }
    }

    @Test
    void aJarThatCannotLoadIsRefusedWithItsCause() throws IOException {
        Files.write(
                plugins.resolve("plain.jar"),
                Jars.withHeader(example, "Import-Package", "org.fugacity.api;version=\"[99,100)\""));
        fugacity.call(small("out", "--plugins", "my jars")).exits(2).says("plain.jar", "org.fugacity.api 99");
    }
}
