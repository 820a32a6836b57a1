package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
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
        fugacity.runAll(List.of(
                        small("long", "--set", "source.trajectories=6", "--threads", "1"),
                        small("extended"),
                        small("extended", "--set", "source.trajectories=6", "--threads", "2")))
                .succeeds();
        assertEquals(10, results("long").rows("history").size());
        results("extended").assertIdenticalTo(results("long"));
    }

    @Test
    @Tag("long")
    void aRenamedEnsembleKeepsItsTunedU0ItsPartnerAndItsTraces() throws IOException {
        String pipeline = """
                order: 2
                estimator: {sources: 4}
                analyses: []
                ensembles:
                  - name: %s
                    beta: 6.6
                    masses: {light: 0.1, heavy: 0.5}
                    u0: auto
                    source: &small
                      {use: rhmc, dims: [4, 4, 4, 4], warm-up: 0, trajectories: 2, every: 1, tuning: {dims: [4, 4, 4, 4], trajectories: 20}}
                    zero-temperature: *small
                """;
        Files.writeString(folder.resolve("small.yaml"), pipeline.formatted("été"));
        fugacity.call(small("out")).succeeds();
        Files.writeString(folder.resolve("small.yaml"), pipeline.formatted("hot"));
        fugacity.call(small("out")).succeeds().says("ensemble hot-T0 goes on with the streams in");

        assertEquals(0, results("out").count("measured"));
        assertEquals(Set.of("hot", "hot-T0"), results("out").values("history", "ensemble"));
    }

    @Test
    @Tag("long")
    void withoutTheVectorApiTheScalarKernelsAreAnnounced() {
        fugacity.with("FUGACITY_VECTOR", "off")
                .call(small("out"))
                .succeeds()
                .says("Generation uses its scalar kernels");

        assertEquals(6, results("out").rows("history").size());
    }
}
