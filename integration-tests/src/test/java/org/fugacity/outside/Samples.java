package org.fugacity.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.testing.TestData;

/** Small pipelines on the 4x4x4x4 test files. */
final class Samples {
    /** Three configurations and one batch: six units. */
    static final String SMALL = """
            seed: 11
            order: 4
            ensembles:
              - name: hot
                beta: 6.6
                masses: {light: 0.05, heavy: 0.1}
                u0: 0.8616
                temperature: 339.5
                slopes: {beta: -0.7993, light: 0.0425, heavy: 0.0850, u0: -0.03383}
                zero-mu: {use: values, pressure: 3.42, interaction: 2.52}
                source: {use: files, path: "data/*"}
            solver: {use: cg, residual: 1e-8}
            estimator: {use: stochastic, sources: 16}
            analyses:
              - {use: eos, mu-light: [0.2], mu-heavy: 0}
              - {use: isentropes, entropy-per-baryon: [300]}
            """;

    static final int CONFIGURATIONS = 3;

    /** With this, a run of {@link #SMALL} lasts far longer than any test waits. */
    static final String ENDLESS = "estimator.sources=160000";

    private Samples() {}

    /** Writes small.yaml, and copies its gauge files into data/, with .info files that claim its cheap masses. */
    static void install(Path folder) throws IOException {
        Path data = Files.createDirectories(folder.resolve("data"));
        for (String name : List.of("l44b6600.80", "l44b6600.90", "l44b6600.100")) {
            Files.copy(TestData.file("ensembles/" + name), data.resolve(name));
            Files.writeString(
                    data.resolve(name + ".info"),
                    Files.readString(TestData.file("ensembles/" + name + ".info"))
                            .replace("0.006500 0.065000", "0.05 0.1"));
        }
        Files.writeString(folder.resolve("small.yaml"), SMALL);
    }

    /** The units of {@link #SMALL} with so many sources. */
    static int units(int sources) {
        return 2 * CONFIGURATIONS * ((sources + 15) / 16);
    }
}
