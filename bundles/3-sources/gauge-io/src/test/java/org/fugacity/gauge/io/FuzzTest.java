package org.fugacity.gauge.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.Recorded;
import org.fugacity.testing.Damage;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a clear error or the right field: never a crash, a hang, or other links that pass a checksum. */
@Timeout(600)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);
    private static final Lattice LATTICE = new Lattice(2, 2, 4, 2);
    private static final GaugeField FIELD = Formats.field(LATTICE, 4);

    @TempDir
    Path folder;

    @BeforeAll
    static void theHeapIsSmall() {
        assertTrue(Runtime.getRuntime().maxMemory() <= 256 << 20);
    }

    private byte[] sound(String kind) throws IOException {
        byte[] links = Handmade.links(FIELD, Encoding.BIG_32, 3);
        GaugeInfo info =
                Formats.read(TestData.file("ensembles/l44b6175.100")).header().info();
        return switch (kind) {
            case "milc1" -> Handmade.join(Handmade.ints(ByteOrder.BIG_ENDIAN, 59354, 2, 2, 4, 2, 0, 0), links);
            case "fermilab" ->
                Handmade.join(Handmade.ints(ByteOrder.BIG_ENDIAN, 0x71626434, 0, 4, 72, 2, 2, 4, 2, 0), links);
            case "checkpoint" ->
                Handmade.milc(
                        LATTICE,
                        links,
                        ByteOrder.BIG_ENDIAN,
                        false,
                        IntStream.range(0, LATTICE.volume()).toArray());
            case "two-row" -> Handmade.nersc(FIELD, Encoding.LITTLE_32, 2, "FLOATING_POINT = IEEE32\n");
            case "bare" -> Handmade.record("ildg-binary-data", links);
            default -> Files.readAllBytes(Formats.write(folder.resolve("sound"), FIELD, kind, info));
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "milc",
                "milc1",
                "fermilab",
                "checkpoint",
                "nersc",
                "two-row",
                "ildg",
                "bare",
                "scidac",
                "openqcd"
            })
    void damagedGaugeFiles(String kind) throws IOException {
        var options = new ReadOptions(Optional.of(LATTICE).filter(dims -> kind.equals("bare")), false);
        byte[] sound = sound(kind);
        Path file = Files.write(folder.resolve("file"), sound);
        GaugeField right = Formats.FILES.read(file, options, Team.SERIAL).field();
        byte[] packed = Formats.gzip(sound);
        var random = new SplittableRandom(kind.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (Damage damage : Damage.values()) {
                Files.write(
                        file,
                        switch (round % 6) {
                            case 0 -> damage.apply(packed, random);
                            case 1 -> Formats.gzip(damage.apply(sound, random));
                            default -> damage.apply(sound, random);
                        });
                refused += isRefused(file, options, right, kind + ", " + damage + ", round " + round) ? 1 : 0;
            }
        }
        assertTrue(2 * refused > ROUNDS * Damage.values().length, "most of the damage should matter");
    }

    private static boolean isRefused(Path file, ReadOptions options, GaugeField right, String trial) {
        try {
            Recorded.of(Formats.FILES.header(file, options).info());
            GaugeFile read = Formats.FILES.read(file, options, Team.SERIAL);
            assertEquals(LATTICE, read.field().lattice(), trial);
            // Without a checksum, only unitarity limits a change.
            double tolerance = read.checksum().status() == Checksum.Status.OK ? 0 : 3e-4;
            for (int mu = 0; mu < 4; mu++) {
                assertArrayEquals(right.links(mu), read.field().links(mu), tolerance, trial);
            }
            return false;
        } catch (InputException e) {
            assertTrue(
                    e.problem().startsWith(file + ": ") && e.problem().chars().noneMatch(Character::isISOControl),
                    trial + ": " + e.problem());
            return true;
        }
    }

    @Test
    void aDamagedInfoFileNeverStopsItsConfiguration() throws IOException {
        Path file = Formats.write(folder.resolve("file"), FIELD, "milc", GaugeInfo.EMPTY);
        byte[] sound = Files.readAllBytes(TestData.file("ensembles/l44b6175.100.info"));
        var random = new SplittableRandom(5);
        for (int round = 0; round < ROUNDS; round++) {
            for (Damage damage : Damage.values()) {
                Files.write(InfoFile.of(file), damage.apply(sound, random));
                GaugeFile read = Formats.read(file);
                Recorded recorded = Recorded.of(read.header().info());
                assertEquals(FIELD.hash(), read.field().hash());
                assertTrue(recorded.summary().chars().noneMatch(Character::isISOControl));
                recorded.masses().ifPresent(masses -> assertTrue(masses.light() > 0));
            }
        }
    }
}
