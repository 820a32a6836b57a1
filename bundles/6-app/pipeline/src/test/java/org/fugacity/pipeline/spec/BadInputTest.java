package org.fugacity.pipeline.spec;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.run.RunStatus;
import org.fugacity.pipeline.toys.World;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    private InputException refusal(String pipeline, String... overrides) {
        var world = new World(folder, 1);
        InputException refusal = assertThrows(
                InputException.class,
                () -> world.start(world.request(pipeline, overrides)).await());
        assertFalse(Files.exists(world.out()), "a refused run leaves nothing behind");
        return refusal;
    }

    /** Each row replaces a piece of the plain pipeline; a backslash and n begin a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            analyses: []     | sede: 1                              | 6 | unknown key 'sede'                 | Did you mean 'seed'?
            u0: 0.86         | U0: 0.86                             | 4 | unknown key 'U0'                   | Did you mean 'u0'?
            u0: 0.86         | seed: 4                              | 4 | unknown key 'seed' in an ensemble  | Move it to the top
            u0: 0.86         | order: 3                             | 4 | must be even                       | Give 2, 4
            analyses: []     | beta: 6                              | 6 | unknown key 'beta'                 | Indent it
            analyses: []     | common: &c {}                        | 6 | unknown key 'common'               | x-common
            analyses: []     | solver:\\n  residaul: 1e-8           | 7 | unknown key 'residaul'             | Did you mean 'residual'?
            analyses: []     | solver:\\n  use: defalted            | 7 | no solver named 'defalted'         | Did you mean 'deflated'?
            analyses: []     | solver:\\n  residual: 0              | 7 | solver.residual must be positive   | above zero
            analyses: []     | solver: {residual:1e-8}              | 6 | unknown key 'residual:1e-8'        | a colon and a space
            analyses: []     | solver: {residual: }                 | 6 | solver.residual has no value       | number
            analyses: []     | solver: {residual: .nan}             | 6 | cannot be '.nan'                   | number
            analyses: []     | solver: {max-iterations: 2.5}        | 6 | it has a fraction                  | whole number
            analyses: []     | solver: {max-iterations: 3000000000} | 6 | it is beyond                       | whole number
            analyses: []     | estimator: {noise: gausian}          | 6 | cannot be 'gausian'                | Did you mean 'gaussian'?
            analyses: []     | estimator:\\n  sources: 6            | 7 | 6 sources are too few for order 6  | at least 7
            analyses: []     | order: 5                             | 6 | must be even                       | 2, 4, 6
            analyses: []     | kernels: scalar                      | 6 | scalar kernels are not available   | script
            analyses: []     | gauge-action: {}                     | 6 | names no plug-in                   | use:
            analyses: []     | zero-mu: {interaction: 1}            | 6 | zero-mu.pressure is missing        | Add the key 'pressure'
            analyses: []     | analyses:                            | 6 | takes a list                       | []
            analyses: []     | analyses: [eos]                      | 6 | eos cannot be made: it needs zero  | take it off
            analyses: []     | analyses: [eos, eos]                 | 6 | the name 'eos'                     | name of its own
            analyses: []     | analyses: [{use: eos, name: ../x}]   | 6 | cannot be '../x'                   | letters
            analyses: []     | analyses: [{use: eos, mu-light: [0,2, 0,4]}] | 6 | decimal commas             | decimal points
            analyses: []     | analyses: []\\nanalyses: []          | 7 | given twice, first on line 6       | Keep one
            analyses: []     | ---\\nseed: 1                        | 7 | second YAML document               | ---
            analyses: []     | seed: !include other.yaml            | 6 | the YAML tag !include              | Remove it
            light: 0.01      | light: 0                             | 3 | masses.light must be positive      | above zero
            light: 0.01      | light: 0,01                          | 3 | unknown key '01'                   | decimal point
            , heavy: 0.1     | ``                                   | 3 | masses.heavy is missing            | Give both
            u0: 0.86         | u0: 0,86                             | 4 | with a comma                       | decimal point
            u0: 0.86         | u0: 8.6                              | 4 | out of range                       | 0.1 to 1.5
            u0: 0.86         | u0: auto                             | 4 | generates nothing                  | Give the u0
            u0: 0.86         | beta: 6                              | 2 | has no u0                          | trajectory
            u0: 0.86         | u0: [0.86                            | 5 | is not valid YAML                  | brackets
            source: {use: files} | temperature: 150                 | 2 | has no source                      | path
            use: files       | dims: [4, 4, 5, 4]                   | 5 | odd extent                         | even
            use: files       | dims: [4, 4, 4]                      | 5 | four extents                       | 6x6x6x4
            {use: files}     | data/*                               | 5 | not the path 'data/*'              | {path: "data/*"}
            use: files       | path: ''                             | 5 | source.path has no value           | path or glob
            use: files       | path: *lat                           | 5 | refers to no anchor                | quotes
            """)
    void refusalNamesFileLineCauseAndRemedy(String piece, String replacement, int line, String cause, String remedy) {
        InputException refusal = refusal(World.PIPELINE.replace(piece, replacement.replace("\\n", "\n")));
        assertMentions(refusal.problem(), "study.yaml:" + line + ": ", cause);
        assertMentions(refusal.remedy(), remedy);
    }

    @Test
    void tabForIndentationIsNamed() {
        assertMentions(
                refusal(World.PIPELINE.replace("    u0", "\tu0")).getMessage(), "study.yaml:4", "Replace the tab");
    }

    @Test
    void pastedTextIsRecognised() {
        assertMentions(refusal("```yaml\n" + World.PIPELINE + "```").remedy(), "Remove the ```");
        assertMentions(refusal(World.PIPELINE.replace("u0: ", "u0:\u00A0")).remedy(), "non-breaking space on line 4");
    }

    @Test
    void pipelineWithNothingToDoIsRefused() {
        assertMentions(refusal("ensembles: []").problem(), "neither an ensemble nor an analysis");
    }

    @Test
    void likelySlipsAreNamed() throws InterruptedException {
        var world = new World(folder, 1);
        assertMentions(
                assertThrows(InputException.class, () -> world.run("temperature=0.34"))
                        .remedy(),
                "not in GeV");
        assertMentions(
                assertThrows(InputException.class, () -> world.run("slopes={beta: -0.6, light: 0.03, heavy: 0.1}"))
                        .problem(),
                "3.00 for the light mass and 1.00 for the heavy");
        world.run("masses.light=0.2");
        assertMentions(world.warnings.toString(), "swapped");
    }

    @ParameterizedTest
    @CsvSource({
        "solver.residaul=1, 'residual'",
        "sede=1, 'seed'",
        "order, KEY=VALUE",
        "u0.x=1, has no keys",
        "ensembles.b.u0=1, names are: a",
        "order=3, even"
    })
    void badOverrideIsNamedAsTyped(String assignment, String remedy) {
        assertMentions(refusal(World.PIPELINE, assignment).getMessage(), "--set " + assignment, remedy);
    }

    @Test
    void aliasBombIsRefusedWithoutBeingExpanded() {
        var bomb = new StringBuilder("x-0: &a0 [1, 1]\n");
        IntStream.range(1, 30)
                .forEach(i -> bomb.append("x-%1$d: &a%1$d [*a%2$d, *a%2$d, *a%2$d]\n".formatted(i, i - 1)));
        assertMentions(refusal(bomb + World.PIPELINE).problem(), "limit of 500000 values");
    }

    @Test
    void nestingSizeAndLinesHaveStatedLimits() {
        assertMentions(refusal("seed: " + "[".repeat(100_000)).problem(), "limit of 32 levels");
        assertMentions(refusal("seed: &self [*self]").problem(), "limit of 32 levels");
        assertMentions(refusal("seed: " + "1".repeat(300_000)).problem(), "limit of 262144 characters");
        assertMentions(refusal("# padding\n".repeat(900_000)).problem(), "limit of 8 MiB");
        assertMentions(refusal("ensembles: [" + "{}, ".repeat(1001) + "]").problem(), "limit of 1000");
    }

    @Test
    void jobTooLargeForTheHeapIsRefusedWithItsFigure() {
        // 64^4 sites at 576 bytes of links and 384 of the toy unit are 15 GiB, of which fields may fill 85%; 64 MiB
        // come on top, and the collector keeps up to 5% empty. That heap of 18.6 GiB is 80% of what must be granted.
        assertMentions(refusal(World.PIPELINE, "source.dims=64x64x64x64").getMessage(), "needs 23.3 GiB", "-Xmx19g");
    }

    @Test
    void solverThatTakesAShareOfTheHeapLeavesRoomForTheRest() throws InterruptedException {
        var world = new World(folder, 1);
        world.solverMemory = workload -> workload.memory() - (1 << 20);
        assertEquals(RunStatus.State.DONE, world.run().state());
    }

    @Test
    void mutilatedPipelinesAreReadOrRefusedButNeverCrash() throws IOException {
        var world = new World(folder, 1);
        byte[] sound = (World.PIPELINE.replace(
                                "[]", "[{use: eos, mu-light: &m [0, 0.5]}, {use: eos, name: \"x\", mu-light: *m}]")
                        + "x-a: &a {residual: 1e-8}\nsolver:\n  <<: *a\nzero-mu: {pressure: 0.9(1)}\ntrajectory: {file: 't.csv'}\n")
                .getBytes(StandardCharsets.UTF_8);
        byte[] syntax = "{}[]&*!|>%@`\"'\\:,-?#~\n\t <.e9x\0".getBytes(StandardCharsets.UTF_8);
        var random = new SplittableRandom(5);
        Path file = folder.resolve("fuzzed.yaml");
        int read = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bytes = Arrays.copyOf(sound, trial % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int flips = random.nextInt(4); flips > 0; flips--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt(256) : syntax[random.nextInt(syntax.length)];
            }
            Files.write(file, bytes);
            try {
                SpecReader.read(file, List.of(), Optional.empty(), world.registry, new RecordedNotices());
                read++;
            } catch (InputException refusal) {
                assertTrue(refusal.problem().matches("(?s).*fuzzed\\.yaml:\\d+: .*"), refusal.problem());
            }
        }
        assertTrue(read > 200 && read < 1800, read + " were read");
    }
}
