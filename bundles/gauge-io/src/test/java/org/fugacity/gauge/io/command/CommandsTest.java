package org.fugacity.gauge.io.command;

import static org.fugacity.gauge.io.Formats.FILES;
import static org.fugacity.gauge.io.Formats.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.gauge.io.Formats;
import org.fugacity.gauge.io.InfoFile;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CommandsTest {
    private static final Path SAMPLE = TestData.file("ensembles/l44b6175.100");
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);

    private final StringWriter out = new StringWriter();
    private final List<String> told = new ArrayList<>();

    @TempDir
    Path folder;

    private int run(Subcommand command, Object... arguments) throws Exception {
        Callable<Integer> call = command.create(console());
        new CommandLine(call)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return call.call();
    }

    @Test
    void inspectGoesOnPastABadFileAndLeavesOutInfoFiles() throws Exception {
        Path bad = Files.writeString(folder.resolve("bad"), "text");
        assertEquals(2, run(new InspectCommand(FILES), "--json", bad, SAMPLE, SAMPLE + ".info"));
        double plaquette = GaugeLoops.plaquette(TestData.gauge(SAMPLE), Team.SERIAL);
        assertEquals(1, out.toString().lines().count());
        assertSays(
                "\"format\":\"milc5\",\"dims\":[4,4,4,4],\"precision\":32,\"byte_order\":\"little\",\"checksum\":\"ok\",\"plaquette\":"
                        + plaquette,
                out.toString());
        assertEquals(1, told.size());
        assertSays(bad.toString(), told.get(0));
    }

    @Test
    void convertKeepsThePrecisionWhereItCanAndSaysWhereItCannot() throws Exception {
        run(new ConvertCommand(FILES), SAMPLE, folder.resolve("a"), "--format", "ildg");
        assertEquals(Encoding.BIG_32, Formats.read(folder.resolve("a")).header().encoding());
        run(new ConvertCommand(FILES), folder.resolve("a"), folder.resolve("b"), "--format", "openqcd");
        assertEquals(List.of(), told);
        run(
                new ConvertCommand(FILES),
                folder.resolve("b"),
                folder.resolve("c"),
                "--format",
                "milc",
                "--byte-order",
                "big");
        assertEquals(List.of("the links were rounded from 64 to 32 bits"), told);
        assertEquals(
                Formats.read(SAMPLE).checksum(),
                Formats.read(folder.resolve("c")).checksum());
        assertThrows(
                InputException.class,
                () -> run(
                        new ConvertCommand(FILES), SAMPLE, folder.resolve("d"), "--format", "milc", "--precision", 64));
    }

    @Test
    void convertNeverOverwritesItsInputUnderAnyName() throws IOException {
        Path in = Formats.write(folder.resolve("in"), Formats.field(LATTICE, 1), "milc", GaugeInfo.EMPTY);
        byte[] before = Files.readAllBytes(in);
        for (Path alias : List.of(
                in,
                folder.resolve("./in"),
                InfoFile.of(in),
                Files.createSymbolicLink(folder.resolve("soft"), in),
                Files.createLink(folder.resolve("hard"), in))) {
            assertSays(
                    "overwrite the input",
                    assertThrows(
                                    InputException.class,
                                    () -> run(new ConvertCommand(FILES), in, alias, "--format", "nersc"))
                            .problem());
        }
        assertArrayEquals(before, Files.readAllBytes(in));
    }

    @Test
    void initSortsFilesIntoEnsemblesByWhatTheyRecord() throws Exception {
        GaugeInfo info = Formats.read(SAMPLE).header().info();
        for (String name : List.of("hot/a.1", "hot/a.2", "hot/b.1", "hot/b.2")) {
            Formats.write(folder.resolve(name), Formats.field(LATTICE, 1), "nersc", info);
        }
        Files.writeString(folder.resolve("hot/a.log"), "text");
        run(new InitCommand(FILES), folder);
        assertEquals(
                List.of(
                        "seed: 2007",
                        "order: 6",
                        "ensembles:",
                        "- name: \"b6175\"",
                        "beta: 6.175",
                        "masses: {light: 0.0139, heavy: 0.1388}",
                        "u0: 0.8374",
                        "source:",
                        "use: files",
                        "path:",
                        "- \"" + folder + "/hot/a.[0-9]*\"",
                        "- \"" + folder + "/hot/b.*\"",
                        "skip: 0",
                        "operator: {use: asqtad}",
                        "gauge-action: {use: one-loop-symanzik}",
                        "estimator: " + Recommendation.estimator(LATTICE, 0),
                        "solver: {use: cg, residual: 1.0e-6}"),
                out.toString()
                        .lines()
                        .map(line -> line.replaceAll("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList());
        assertFalse(out.toString().contains(Draft.UNKNOWN));
        assertSays("left out " + folder.resolve("hot/a.log"), told.get(0));
    }

    @Test
    void initMarksWhatItCouldNotKnowAndInventsNothing() throws Exception {
        run(
                new InitCommand(FILES),
                Formats.write(folder.resolve("it's \"c\".1"), Formats.field(LATTICE, 1), "openqcd", GaugeInfo.EMPTY));
        assertEquals(
                List.of("# beta", "# masses", "# u0", "# operator", "# gauge-action"),
                out.toString()
                        .lines()
                        .filter(line -> line.contains(Draft.UNKNOWN))
                        .map(line -> line.strip().split(":")[0])
                        .toList());
        assertSays("/it's \\\"c\\\".1\"", out.toString());
    }

    @Test
    void lowModesAreProposedForLargeLatticesThatFitTheMemory() {
        assertSays("low-modes", Recommendation.estimator(new Lattice(8, 8, 8, 4), 1L << 30));
        assertFalse(Recommendation.estimator(new Lattice(6, 6, 6, 4), 1L << 30).contains("low-modes"));
        assertFalse(
                Recommendation.estimator(new Lattice(32, 32, 32, 8), 1L << 30).contains("low-modes"));
    }

    /** Keeps the output, and every notice and error. */
    private Console console() {
        var printer = new PrintWriter(out);
        return (Console) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Console.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("out")) {
                        return printer;
                    }
                    told.add(arguments[0].toString());
                    return null;
                });
    }
}
