package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.testing.OpenCl;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real command with kernels: opencl, on PoCL. */
class OpenClIT extends WithSamples {
    @BeforeEach
    void needPocl() {
        assumeTrue(OpenCl.hasPocl(), OpenCl.MISSING);
    }

    private static String[] onDevice(String out, String... more) {
        return small(
                out,
                Stream.concat(Stream.of("--set", "kernels=opencl"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private void assertReference(String name, String tables, String solver) {
        String pipeline = TestData.file("reference/" + name + ".yaml").toString();
        fugacity.call("run", pipeline, "--out", name, "--set", "kernels=opencl", "--set", "solver=" + solver)
                .succeeds();
        assertEquals(Set.of("opencl"), results(name).values("work", "kernels"));
        for (String table : tables.split(" ")) {
            results(name).assertContains(new Results(TestData.file("reference/" + name)), table, 1e-5);
        }
    }

    @Test
    void theReferenceTracesOfHisqHold() {
        assertReference("hisq", "traces", "{use: direct}");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"small, traces coefficients, '{use: direct}'", "hisq, traces, '{use: cg, residual: 1e-9}'"})
    void theOtherReferencesHold(String name, String tables, String solver) {
        assertReference(name, tables, solver);
    }

    @Test
    @Tag("long")
    void aStoreBegunOnTheProcessorIsFinishedOnADevice() {
        String more = "estimator.sources=32";
        fugacity.call(small("whole", "--set", more)).succeeds();
        fugacity.call(small("mixed")).succeeds();
        fugacity.call(onDevice("mixed", "--set", more, "--set", "solver={use: deflated, modes: 16, residual: 1e-8}"))
                .succeeds()
                .says("finds no GPU");
        assertEquals(Samples.units(16), results("mixed").count("measured"));
        assertEquals(Set.of("vector", "opencl"), results("mixed").values("work", "kernels"));
        results("mixed").assertContains(results("whole"), "traces", 1e-5);
        results("mixed").assertContains(results("whole"), "coefficients", 1e-5);

        // What is stored needs no device.
        fugacity.with("OCL_ICD_VENDORS", folder.resolve("data").toString())
                .call(onDevice("mixed", "--set", more))
                .succeeds();
    }

    /** The same noise on modes that differ by rounding, so the traces lie far closer than their errors. */
    @Test
    @Tag("long")
    void schurGivesTheTracesOfTheProcessor() {
        String schur = "estimator={use: schur, sources: 16, first-derivative-sources: 16}";
        fugacity.call(small("vector", "--set", schur, "--set", "order=2")).succeeds();
        fugacity.call(onDevice("device", "--set", schur, "--set", "order=2")).succeeds();
        var found = results("device").byKey("traces");
        results("vector")
                .byKey("traces")
                .forEach((key, row) -> assertEquals(
                        Double.parseDouble(row.get("value")),
                        Double.parseDouble(found.get(key).get("value")),
                        0.05 * Double.parseDouble(row.get("error")),
                        key.toString()));
    }

    /** Each configuration takes over a MiB, so a leak would show many times over. */
    @Test
    @Tag("long")
    void twoDevicesShareMoreThanFiftyConfigurationsInTheMemoryOfOne() throws IOException {
        Files.writeString(folder.resolve("many.yaml"), """
                order: 2
                kernels: opencl
                devices: [0, 1]
                ensembles:
                  - {name: a, masses: {light: 3, heavy: 4}, u0: 0.8374, source: &files {use: files, path: "%s", partially-quenched: true}}
                  - {name: b, masses: {light: 5, heavy: 6}, u0: 0.8374, source: *files}
                  - {name: c, masses: {light: 7, heavy: 8}, u0: 0.8374, source: *files}
                  - {name: d, masses: {light: 9, heavy: 10}, u0: 0.8374, source: *files}
                solver: {use: cg, residual: 1e-3}
                estimator: {use: stochastic, sources: 16}
                analyses: []
                """.formatted(TestData.file("ensembles") + "/l44b6175.*"));
        String said = fugacity.with("POCL_DEVICES", "pthread pthread")
                .call("run", "many.yaml")
                .succeeds()
                .err();
        List<Integer> shares = numbers("measured (\\d+) configuration", said);
        assertEquals(2, shares.size(), said);
        assertEquals(64, shares.get(0) + shares.get(1), said);
        assertEquals(List.of(2, 2), numbers("in at most (\\d+) MiB", said));
    }

    @Test
    @Tag("long")
    void generationStaysOnTheProcessor() {
        String source = "source={use: rhmc, dims: [4, 4, 4, 4], warm-up: 2, trajectories: 2, every: 1}";
        fugacity.call(small("auto", "--set", source)).succeeds();
        fugacity.call(onDevice("device", "--set", source)).succeeds();
        assertEquals(results("auto").rows("gauge"), results("device").rows("gauge"));
    }

    private static List<Integer> numbers(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> Integer.parseInt(match.group(1)))
                .toList();
    }

    @Test
    @Tag("long")
    void whatIsMissingIsNamedBeforeAnyWork() {
        fugacity.with("JAVA_OPTS", "-Dorg.lwjgl.opencl.libname=libNone.so.1")
                .call(onDevice("out"))
                .exits(2)
                .says("OpenCL cannot be loaded", "libNone.so.1", "kernels: auto");
        Fugacity noDriver =
                fugacity.with("OCL_ICD_VENDORS", folder.resolve("data").toString());
        noDriver.call(onDevice("out")).exits(2).says("finds no driver", "/etc/OpenCL/vendors");
        noDriver.call(onDevice("out", "--dry-run")).succeeds().prints("device ").says("finds no driver");
        fugacity.with("POCL_DEVICES", "none").call(onDevice("out")).exits(2).says("finds no device");
        fugacity.call(onDevice("out", "--set", "devices=[7]")).exits(2).says("no OpenCL device 7", "device 0 (");
        fugacity.call(onDevice("out", "--set", "device-memory=0.002"))
                .exits(2)
                .says("MiB on a device, but device-memory allows 2 MiB");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    @Tag("long")
    void aFailedBuildStopsTheRunWithTheCompilersWords() {
        fugacity.with("POCL_EXTRA_BUILD_FLAGS", "-Dget_local_id=unheard_of")
                .call(onDevice("out"))
                .exits(1)
                .says("cannot build the kernels", "update the driver");
    }
}
