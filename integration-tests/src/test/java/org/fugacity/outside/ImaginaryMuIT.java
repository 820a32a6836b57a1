package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.fugacity.testing.OpenCl;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The real command at imaginary mu. */
class ImaginaryMuIT extends WithSamples {
    private static final String REFERENCE =
            TestData.file("reference/imaginary.yaml").toString();

    private static final String CHEAP = """
            order: 2
            estimator: {use: schur, sources: 8, first-derivative-sources: 8}
            solver: cg
            analyses: [write-samples]
            ensembles:
            """;

    private final Results expected = new Results(TestData.file("reference/imaginary"));

    @Test
    void theReferenceHoldsAndEntersNoTableAtZeroMu() {
        fugacity.call("run", REFERENCE, "--out", "out", "--set", "solver={use: direct}")
                .succeeds();
        results("out").assertContains(expected, "traces", 1e-5);
        results("out").assertContains(expected, "imaginary-cumulants", 1e-5);
        assertFalse(results("out").values("coefficients", "ensemble").contains("b6175"));
    }

    /** With theta_l as in the reference, and the strange quark back at zero. */
    @Tag("long")
    @Test
    void aDeviceGivesEachFlavourItsOwnPotential() {
        assumeTrue(OpenCl.hasPocl(), OpenCl.MISSING);
        fugacity.call(
                        "run",
                        REFERENCE,
                        "--out=out",
                        "--set=kernels=opencl",
                        "--set=solver={use: direct}",
                        "--set=source.every=5",
                        "--set=imaginary-mu.strangeness=0.5")
                .succeeds();
        assertEquals(Set.of("opencl"), results("out").values("work", "kernels"));
        var light = expected.byKey("traces");
        var heavy = new Results(TestData.file("reference/small")).byKey("traces");
        assertEquals(56, results("out").rows("traces").size());
        results("out").byKey("traces").forEach((key, row) -> {
            String value = (key.contains("light") ? light : heavy).get(key).get("value");
            assertEquals(
                    0,
                    TestData.deviation(Double.parseDouble(value), Double.parseDouble(row.get("value"))),
                    1e-5,
                    key::toString);
        });
    }

    private Outcome run(String out, String ensemble) throws IOException {
        Files.writeString(folder.resolve(out + ".yaml"), CHEAP + "  - " + ensemble);
        return fugacity.call("run", out + ".yaml", "--out", out);
    }

    @Tag("long")
    @Test
    void filesAndSamplesRecordTheirPotential() throws IOException {
        run("made", """
                {name: c, beta: 6.6, u0: 0.86, masses: {light: 0.5, heavy: 1}, imaginary-mu: {baryon: [0, 1.5], strangeness: [0, -0.5]},
                   source: {use: rhmc, dims: [4, 4, 4, 4], warm-up: 2, trajectories: 3, every: 1}}""").succeeds();
        assertFalse(results("made").values("coefficients", "ensemble").contains("c-i1"));
        String files = "source: {use: files, path: 'made/ensembles/c-i1/*/configurations/*'}}";
        String samples = "source: {use: samples, path: made/samples.csv, dims: [4, 4, 4, 4]}}";
        for (String source : List.of(files, samples)) {
            run("again", "{name: c-i1, " + source).succeeds();
            var made = results("made").byKey("imaginary-cumulants");
            results("again")
                    .byKey("imaginary-cumulants")
                    .forEach((key, row) -> assertEquals(
                            Double.parseDouble(made.get(key).get("value")),
                            Double.parseDouble(row.get("value")),
                            1e-12,
                            key::toString));
            assertEquals(Set.of("-0.5"), results("again").values("imaginary-cumulants", "imaginary_strangeness"));
            run("other", "{name: c-i1, imaginary-mu: {baryon: 1.5}, " + source)
                    .exits(2)
                    .says("imaginary-mu.strangeness 0", "records -0.5");
        }
        // Two hopping terms share the folder's memory, and must not lower it for the next run.
        assertEquals(
                Disk.read(folder.resolve("made/store/memory.txt")),
                Disk.read(folder.resolve("again/store/memory.txt")));
        run("other", "{imaginary-mu: {baryon: 1.5}, " + files.replace("c-i1", "c-i0"))
                .exits(2)
                .says("imaginary-mu.baryon 1.5", "records 0");
    }
}
