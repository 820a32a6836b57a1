package org.fugacity.cli.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.gauge.io.InstalledFormats;
import org.fugacity.gauge.io.format.LimeReader;
import org.fugacity.gauge.io.format.LimeWriter;
import org.fugacity.gauge.io.format.MilcReader;
import org.fugacity.gauge.io.format.MilcWriter;
import org.fugacity.gauge.io.format.NerscReader;
import org.fugacity.gauge.io.format.NerscWriter;
import org.fugacity.gauge.io.format.OpenQcdReader;
import org.fugacity.gauge.io.format.OpenQcdWriter;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.tables.Curves;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CommandsTest {
    private static final GaugeFiles FILES = installed();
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
    void aFolderOfFoldersIsNamedAsSuchAndItsRemedyWorks() throws Exception {
        Path inner = Files.createDirectory(folder.resolve("b6175"));
        Files.copy(SAMPLE, inner.resolve("l44.100"));
        InputException refusal = assertThrows(InputException.class, () -> run(new InspectCommand(FILES), folder));
        assertSays("only folders, such as " + inner, refusal.getMessage());
        assertSays("/**", refusal.remedy());
        assertEquals(0, run(new InspectCommand(FILES), "--json", folder + "/**"));
        assertEquals(1, out.toString().lines().count());
    }

    @Test
    void convertKeepsThePrecisionWhereItCanAndSaysWhereItCannot() throws Exception {
        run(new ConvertCommand(FILES), SAMPLE, folder.resolve("a"), "--format", "ildg");
        assertEquals(Encoding.BIG_32, read(folder.resolve("a")).header().encoding());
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
        assertEquals(read(SAMPLE).checksum(), read(folder.resolve("c")).checksum());
        assertThrows(
                InputException.class,
                () -> run(
                        new ConvertCommand(FILES), SAMPLE, folder.resolve("d"), "--format", "milc", "--precision", 64));
    }

    @Test
    void convertNeverOverwritesItsInputUnderAnyName() throws IOException {
        Path in = write(folder.resolve("in"), "milc", GaugeInfo.EMPTY);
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
        GaugeInfo info = read(SAMPLE).header().info();
        for (String name : List.of("hot/a.1", "hot/a.2", "hot/b.1", "hot/b.2")) {
            write(folder.resolve(name), "nersc", info);
        }
        Files.writeString(folder.resolve("hot/a.log"), "text");
        run(new InitCommand(FILES, new Curves()), folder);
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
                        "estimator: {use: schur}"),
                out.toString()
                        .lines()
                        .map(line -> line.replaceAll("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList());
        assertFalse(out.toString().contains(PipelineText.UNKNOWN));
        assertSays("left out " + folder.resolve("hot/a.log"), told.get(0));
    }

    @Test
    void initMarksWhatItCouldNotKnowAndInventsNothing() throws Exception {
        run(new InitCommand(FILES, new Curves()), write(folder.resolve("it's \"c\".1"), "openqcd", GaugeInfo.EMPTY));
        assertEquals(
                List.of("# beta", "# masses", "# u0", "# operator", "# gauge-action"),
                out.toString()
                        .lines()
                        .filter(line -> line.contains(PipelineText.UNKNOWN))
                        .map(line -> line.strip().split(":")[0])
                        .toList());
        assertSays("/it's \\\"c\\\".1\"", out.toString());
    }

    @Test
    void initGuessesCouplingsFromNamesAndMarksThem() throws Exception {
        for (String name : List.of("l44f21b6390m00257m0694a.10", "l44f21b6390m00257m0694b.10")) {
            write(folder.resolve(name), "openqcd", GaugeInfo.EMPTY);
        }
        run(new InitCommand(FILES, new Curves()), folder);
        assertEquals(
                List.of("beta: 6.39", "masses: {light: 0.00257, heavy: 0.0694}"),
                out.toString()
                        .lines()
                        .filter(line -> line.contains("# GUESS"))
                        .map(line -> line.replaceAll("#.*", "").strip())
                        .toList());
        assertSays("2 configurations in 2 streams", out.toString());
        assertEquals(
                Optional.of(10.0), NamedCouplings.of("l4816f21b10000m001m01").coupling());
        assertEquals(Optional.empty(), NamedCouplings.of("l168f2b528m01m02").masses());
    }

    @Test
    void initJoinsTablesAndTakesOneOfThePressureAsZeroMu() throws Exception {
        Files.writeString(folder.resolve("chi2.dat"), "T chi2B\n140 0.05(1)\n150 0.08(1)\n160 0.12(1)\n");
        Files.writeString(folder.resolve("chi4.dat"), "T chi4B\n150 0.07(1)\n160 0.09(1)\n");
        Files.writeString(folder.resolve("eos.dat"), "T p/T^4 I/T^4\n150 0.65(9) 2.1(3)\n170 1.0(1) 3.4(3)\n");
        Files.writeString(folder.resolve("other.dat"), "T Chi4\n150 1\n");
        run(new InitCommand(FILES, new Curves()), folder);
        assertEquals(
                "order: 6 ensembles: - name: \"chi2\" source: use: table path: - \"/chi2.dat\" - \"/chi4.dat\" from: 150 to: 170"
                        + " zero-mu: {use: table, path: \"/eos.dat\"}",
                keys());
        assertSays("other.dat:1: has no column whose heading is known", told.get(0));
    }

    @Test
    void initKnowsSamplesAndDenseCode() throws Exception {
        Files.writeString(
                folder.resolve("s.csv"), "configuration,flavour,observable,order,source,value\nc,light,lndet,3,0,1\n");
        for (String kind : List.of("dens1", "dens2")) {
            Files.writeString(folder.resolve(kind + "l408f21b6260m002025m0810a_000.6300"), "1 0 0.081 1 0\n");
        }
        run(new InitCommand(FILES, new Curves()), folder, "--dims", "8x8x8x4");
        assertSays("order: 2 ", keys());
        assertSays("beta: 6.26 source: use: densecode path: \"/dens?l408f21b6260m002025m0810*\"", keys());
        assertSays("use: samples path: \"/s.csv\" dims: [8, 8, 8, 4]", keys());
    }

    /** The output without its comments and the test's folder. */
    private String keys() {
        return out.toString()
                .replace(folder.toString(), "")
                .replaceAll("#.*", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static GaugeFiles installed() {
        var files = new InstalledFormats();
        List.of(new MilcReader(), new NerscReader(), new LimeReader(), new OpenQcdReader())
                .forEach(files::addReader);
        List.of(new MilcWriter(), new NerscWriter(), new LimeWriter.Ildg(), new OpenQcdWriter())
                .forEach(files::addWriter);
        return files;
    }

    private static Path write(Path file, String format, GaugeInfo info) throws IOException {
        Files.createDirectories(file.getParent());
        FILES.write(file, GaugeField.random(LATTICE, Seed.of(1), 0.15), WriteOptions.of(format, info), Team.SERIAL);
        return file;
    }

    private static GaugeFile read(Path file) {
        return FILES.read(file, ReadOptions.STRICT, Team.SERIAL);
    }

    private static void assertSays(String words, String message) {
        assertTrue(message.contains(words), message);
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
