package org.fugacity.gauge.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.fugacity.gauge.io.Formats.assertSays;
import static org.fugacity.gauge.io.Handmade.ildgFormat;
import static org.fugacity.gauge.io.Handmade.ints;
import static org.fugacity.gauge.io.Handmade.join;
import static org.fugacity.gauge.io.Handmade.links;
import static org.fugacity.gauge.io.Handmade.nersc;
import static org.fugacity.gauge.io.Handmade.record;
import static org.fugacity.gauge.io.Handmade.scaled;
import static org.fugacity.gauge.io.Handmade.scidacFile;
import static org.fugacity.gauge.io.Handmade.scidacRecord;
import static org.fugacity.gauge.io.Handmade.text;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.testing.GaugeTransforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only looks like a gauge field is refused by its name. */
class RefusalsTest {
    private static final Lattice LATTICE = new Lattice(4, 2, 6, 4);
    private static final GaugeField FIELD = Formats.field(LATTICE, 3);
    private static final byte[] LINKS = links(FIELD, Encoding.BIG_32, 3);
    private static final ReadOptions LENIENT = new ReadOptions(Optional.empty(), true);

    @TempDir
    Path folder;

    private void assertRefused(String reason, byte[] bytes, ReadOptions options) throws IOException {
        Path file = Files.write(folder.resolve("file"), bytes);
        String problem = assertThrows(InputException.class, () -> Formats.FILES.read(file, options, Team.SERIAL))
                .problem();
        assertSays(file + ": ", problem);
        assertSays(reason, problem);
    }

    /** Accepting wrong checksums must not let any of these through. */
    private void assertRefused(String reason, byte[] bytes) throws IOException {
        assertRefused(reason, bytes, LENIENT);
    }

    private void assertRefused(String reason, GaugeField field) throws IOException {
        assertRefused(reason, nersc(field, Encoding.BIG_32, 3, ""));
    }

    @Test
    void otherGroups() throws IOException {
        ByteBuffer su2 = ByteBuffer.allocate(256 * LATTICE.volume());
        IntStream.range(0, 4 * LATTICE.volume())
                .forEach(link -> su2.putDouble(64 * link, 1).putDouble(64 * link + 48, 1));
        assertRefused("SU(2)", record("ildg-binary-data", su2.array()));
        assertRefused(
                "SU(2)", join(ildgFormat(LATTICE, "<field>su3gauge</field>"), record("ildg-binary-data", su2.array())));
        assertRefused("SU(4)", join(ildgFormat(LATTICE, "<field>su4gauge</field>"), record("ildg-binary-data", LINKS)));
        assertRefused(
                "SU(2)",
                join(
                        scidacFile(LATTICE),
                        scidacRecord("Lattice", 2, 64, 4),
                        record("scidac-binary-data", su2.array())));
        assertRefused("SU(2)", nersc(FIELD, Encoding.BIG_32, 2, "DATATYPE = 4D_SU2_GAUGE_2x2\n"));
    }

    @Test
    void propagatorsAndOtherFields() throws IOException {
        byte[] data = record("scidac-binary-data", LINKS);
        assertRefused("propagator", join(scidacFile(LATTICE), scidacRecord("QDP_F3_ColorVector", 3, 24, 1), data));
        assertRefused("gauge transformation", join(scidacFile(LATTICE), scidacRecord("Lattice", 3, 72, 1), data));
        assertRefused("more than one", join(scidacFile(LATTICE), data, data));
        assertRefused("one part", join(scidacFile(LATTICE), record("scidac-sitelist", new byte[8]), data));
        assertRefused("propagator", join(ints(BIG_ENDIAN, 23209), LINKS));
    }

    @Test
    void linksThatAreNotInSu3() throws IOException {
        GaugeField fat = FIELD.copy();
        IntStream.range(0, 4).mapToObj(fat::links).forEach(links -> Arrays.setAll(links, k -> 1.01 * links[k]));
        assertRefused("fat or smeared", fat);
        assertRefused("determinant -1", scaled(FIELD, 0, 1, -1));
        assertRefused("NaN", scaled(FIELD, 0, 1, Double.NaN));
        GaugeField twisted = FIELD.copy();
        for (int k = 0; k < twisted.links(3).length; k += 2) {
            twisted.links(3)[k] = -FIELD.links(3)[k + 1];
            twisted.links(3)[k + 1] = FIELD.links(3)[k];
        }
        assertRefused("determinant is not 1", twisted);
    }

    @Test
    void boundariesThatAreNotPeriodic() throws IOException {
        assertRefused("open boundaries", Handmade.openQcd(scaled(FIELD, 3, 3, 0), false));
        assertRefused("open or Schroedinger", nersc(FIELD, Encoding.BIG_32, 2, "BOUNDARY_4 = OPEN\n"));
        assertRefused("Schroedinger", scaled(scaled(scaled(FIELD, 0, 0, 0.5), 1, 0, 0.5), 2, 0, 0.5));
        GaugeField fixed = FIELD.copy();
        IntStream.range(0, 3 * LATTICE.spatialVolume())
                .forEach(link -> Su3.setIdentity(fixed.links(link % 3), 18 * (link / 3)));
        assertRefused("Schroedinger", Handmade.openQcd(fixed, false));
    }

    @Test
    void otherProgramsFormats() throws IOException {
        assertRefused("DDalphaAMG", Handmade.openQcd(FIELD, true));
        assertRefused("HiRep", join(ints(BIG_ENDIAN, 3, 4, 4, 2, 6, 0, 0), LINKS, LINKS));
        assertRefused("Git LFS", text("version https://git-lfs.github.com/spec/v1\n"));
        assertRefused("bzip2", text("BZh91AY"));
        assertRefused("empty", new byte[0]);
        assertRefused("any known format", text("beta 6.175\n"));
    }

    @Test
    void extentsThatAreMissingOrWrong() throws IOException {
        byte[] bare = record("ildg-binary-data", links(GaugeTransforms.random(FIELD, Seed.of(1)), Encoding.BIG_64, 3));
        assertRefused("does not record its extents; it holds 192 sites", bare);
        assertRefused("does not fit", bare, new ReadOptions(Optional.of(new Lattice(4, 2, 6, 2)), false));
        assertRefused("but as 4x2x6x4", bare, new ReadOptions(Optional.of(new Lattice(4, 6, 2, 4)), false));
        assertRefused(
                "dims says",
                nersc(FIELD, Encoding.BIG_32, 2, ""),
                new ReadOptions(Optional.of(new Lattice(4, 6, 2, 4)), false));
    }

    @Test
    void wrongChecksumsAndPlaquettes() throws IOException {
        byte[] milc = Handmade.milc(LATTICE, LINKS, BIG_ENDIAN, false);
        milc[milc.length - 1] ^= 1;
        assertRefused("wrong checksum", milc, ReadOptions.STRICT);
        double off = GaugeLoops.plaquette(FIELD, Team.SERIAL) + 1e-5;
        assertRefused(
                "wrong plaquette", nersc(FIELD, Encoding.BIG_32, 2, "PLAQUETTE = " + off + "\n"), ReadOptions.STRICT);
        byte[] openQcd = Handmade.openQcd(FIELD, false);
        ByteBuffer.wrap(openQcd).order(ByteOrder.LITTLE_ENDIAN).putDouble(16, 3 * off);
        assertRefused("wrong plaquette", openQcd, ReadOptions.STRICT);
    }

    @Test
    void hugeClaimsAllocateNothing() throws IOException {
        byte[] large = Handmade.milc(new Lattice(100, 100, 100, 100), LINKS, BIG_ENDIAN, false);
        assertRefused("cut short", large);
        assertRefused("cut short", Formats.gzip(large));
        assertRefused("above the limit", join(ints(BIG_ENDIAN, 20103, 65536, 65536, 65536, 65536), LINKS));
        byte[] lime = record("ildg-format", "<lx>4</lx>");
        ByteBuffer.wrap(lime).putLong(8, 1L << 40);
        assertRefused("cut short", lime);
        assertRefused("limit of 1 MB", join(text("BEGIN_HEADER\n"), new byte[2 << 20]));
    }

    @Test
    void aFieldThatDoesNotFitTheHeapSaysWhatItNeeds() throws IOException {
        Path file = Files.write(
                folder.resolve("file"), Handmade.milc(new Lattice(32, 32, 32, 32), new byte[0], BIG_ENDIAN, false));
        try (FileChannel sparse = FileChannel.open(file, StandardOpenOption.WRITE)) {
            sparse.write(ByteBuffer.allocate(1), 95 + 288L * 32 * 32 * 32 * 32);
        }
        assertSays(
                "needs 576 MB",
                assertThrows(InputException.class, () -> Formats.read(file)).problem());
    }
}
