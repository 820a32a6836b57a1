package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs that begin with nothing but couplings. */
class GenerationIT extends WithSamples {
    @BeforeEach
    void writePipeline() throws IOException {
        Files.writeString(folder.resolve("small.yaml"), """
                order: 2
                estimator: {sources: 16}
                analyses: []
                ensembles:
                  - name: hot
                    beta: 6.6
                    masses: {light: 0.0065, heavy: 0.065}
                    u0: 0.8616
                    source: {use: rhmc, dims: [4, 4, 4, 4], warm-up: 4, trajectories: 2, every: 2}
                """);
    }

    @Test
    void anExtendedRunHasTheTablesOfOneThatWasLongFromTheStart() {
        fugacity.call(small("long", "--set", "source.trajectories=6", "--threads", "1"))
                .succeeds();
        fugacity.call(small("extended")).succeeds();
        fugacity.call(small("extended", "--set", "source.trajectories=6", "--threads", "2"))
                .succeeds();

        assertEquals(10, results("long").rows("history").size());
        results("extended").assertIdenticalTo(results("long"));
    }

    @Test
    void withoutTheVectorApiTheScalarKernelsAreAnnounced() {
        fugacity.with("FUGACITY_VECTOR", "off")
                .call(small("out"))
                .succeeds()
                .says("Generation uses its scalar kernels");

        assertEquals(6, results("out").rows("history").size());
    }
}
