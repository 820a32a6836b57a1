package org.fugacity.gauge.io.source;

import static org.fugacity.gauge.io.Formats.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.gauge.io.Formats;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.testing.SampleContext;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);

    private final SampleContext context = SampleContext.of(6.175, 0.0139, 0.1388, 0.8374);

    @TempDir
    Path folder;

    private Path write(String name, Lattice lattice) throws IOException {
        return Formats.write(
                folder.resolve(name),
                Formats.field(lattice, name.hashCode()),
                "milc",
                GaugeInfo.of(context.parameters()));
    }

    private GaugeSupply open(Glob glob, int skip, int every, SampleContext given) {
        return (GaugeSupply) new FilesPlugin(Formats.FILES)
                .create(new FilesSettings(List.of(glob), skip, every, Optional.empty(), false, Optional.empty(), false))
                .open(given);
    }

    private GaugeSupply open(int skip, int every) {
        return open(new Glob(folder, "*"), skip, every, context);
    }

    private String refusal() {
        return assertThrows(InputException.class, () -> open(0, 1)).problem();
    }

    @Test
    void skipAndEveryActWithinEachStream() throws IOException {
        for (String name : List.of("a.80", "a.90", "a.100", "a.110", "b.1", "b.2")) {
            write(name, LATTICE);
        }
        assertEquals(
                List.of("a.* a.90", "a.* a.110", "b.* b.2"),
                open(1, 2).configurations().stream()
                        .map(one -> one.stream() + " " + one.name())
                        .toList());
        assertEquals(List.of(), context.notices().warnings());
        assertEquals(2, open(2, 1).configurations().size());
        assertSays("nothing of 1 of its 2 streams", context.notices().warnings().get(0));
        assertThrows(SettingException.class, () -> open(4, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"milc", "nersc", "ildg", "scidac", "openqcd"})
    void anyCutFileIsFoundBeforeTheFirstSolve(String format) throws IOException {
        write("c.1", LATTICE);
        for (String name : List.of("c.2", "c.2.gz")) {
            Path last = Formats.write(folder.resolve(name), Formats.field(LATTICE, 2), format, GaugeInfo.EMPTY);
            Files.write(last, Arrays.copyOf(Files.readAllBytes(last), (int) Files.size(last) - 10));
            assertSays(name + ": is cut short", refusal());
            Files.delete(last);
        }
    }

    @Test
    void theFirstFileIsVerifiedAtOnceAndTheOthersWhenTheyAreRead() throws IOException {
        Path first = write("c.1", LATTICE);
        Path second = write("c.2", LATTICE);
        byte[] bytes = Files.readAllBytes(second);
        bytes[100] ^= 1;
        Files.write(second, bytes);
        Configuration damaged = open(0, 1).configurations().get(1);
        assertSays(
                "c.2: has a wrong checksum",
                assertThrows(InputException.class, () -> damaged.read(Team.SERIAL))
                        .problem());
        Files.write(first, bytes);
        assertSays("c.1: has a wrong checksum", refusal());
    }

    @Test
    void mixedSizesAndOddExtentsAreRefused() throws IOException {
        write("c.1", new Lattice(4, 4, 5, 4));
        assertSays("odd extent", refusal());
        write("c.2", LATTICE);
        assertSays("c.2: holds a 4x4x4x4 lattice, but c.1", refusal());
    }

    @Test
    void theFingerprintChangesWithTheFile() throws IOException {
        Path file = write("c.1", LATTICE);
        Configuration configuration = open(0, 1).configurations().get(0);
        String before = configuration.fingerprint();
        assertEquals(before, open(0, 1).configurations().get(0).fingerprint());
        assertTrue(file.toFile().setLastModified(1000));
        assertNotEquals(before, configuration.fingerprint());
    }

    @Test
    void couplingsThatContradictTheInfoFilesAreRefused() {
        var glob = new Glob(TestData.file("ensembles"), "l44b6175.*");
        open(glob, 0, 1, context);
        assertEquals(List.of(), context.notices().warnings());
        Map.of(
                        SampleContext.of(6.2, 0.0139, 0.1388, 0.8374), "beta 6.2, but l44b6175.60 records 6.175",
                        SampleContext.of(6.175, 0.0139, 0.139, 0.8374),
                                "records 2+1 flavours of mass 0.0139 and 0.1388",
                        SampleContext.of(6.175, 0.1388, 0.0139, 0.8374),
                                "records 2+1 flavours of mass 0.0139 and 0.1388",
                        SampleContext.of(6.175, 0.0139, 0.1388, 0.85), "u0 0.85, but l44b6175.60 records 0.8374")
                .forEach((other, cause) -> assertSays(
                        cause,
                        assertThrows(InputException.class, () -> open(glob, 0, 1, other))
                                .problem()));
    }

    @Test
    void filesOfTwoCouplingsAreRefusedByTheirRecordsOrElseByTheirPlaquettes() throws IOException {
        for (int n : List.of(60, 70, 80, 90)) {
            Files.copy(TestData.file("ensembles/l44b6175." + n), folder.resolve("conf." + n));
        }
        Path stray = Files.copy(TestData.file("ensembles/l44b6600.60"), folder.resolve("conf.75"));
        assertSays("to 0.56088 in conf.75", refusal());
        Files.copy(TestData.file("ensembles/l44b6175.60.info"), folder.resolve("conf.60.info"));
        Files.copy(TestData.file("ensembles/l44b6600.60.info"), InfoFile.of(stray));
        assertSays("conf.60 has beta 6.175, but conf.75 has 6.6", refusal());
    }

    @Test
    void copiesLinksAndBackupsCountOnce() throws IOException {
        Path first = write("c.10", LATTICE);
        write("c.20", LATTICE);
        Files.copy(first, folder.resolve("c.30"));
        Files.createSymbolicLink(folder.resolve("b.20"), first);
        try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("c.10.gz")))) {
            Files.copy(first, out);
        }
        for (String backup : List.of(
                "c.20~", "c.20.bak", "c.20.orig", "#c.20#", "c.20 (copy)", "c (copy).20", "c - Copy.20", "c.20.~1~")) {
            write(backup, LATTICE);
        }
        Files.copy(InfoFile.of(first), folder.resolve("c.10.info~"));
        assertEquals(
                List.of("c.10", "c.20"),
                open(0, 1).configurations().stream().map(Configuration::name).toList());
    }

    @Test
    void aDamagedLaterMemberOfAGzipFileIsRefused() throws IOException {
        Path file = Formats.write(folder.resolve("c.1.gz"), Formats.field(LATTICE, 1), "nersc", GaugeInfo.EMPTY);
        Files.write(file, new byte[] {0, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0}, StandardOpenOption.APPEND);
        assertSays("damaged gzip file", refusal());
    }

    @Test
    void theUnitSourceIsOneFreeField() {
        var supply = (GaugeSupply)
                new UnitPlugin().create(new UnitPlugin.Settings(LATTICE)).open(context);
        assertEquals(
                List.of(1.0),
                supply.configurations().stream()
                        .map(one -> GaugeLoops.plaquette(one.read(Team.SERIAL), Team.SERIAL))
                        .toList());
        assertThrows(SettingException.class, () -> new UnitPlugin.Settings(new Lattice(4, 4, 4, 2)));
    }
}
