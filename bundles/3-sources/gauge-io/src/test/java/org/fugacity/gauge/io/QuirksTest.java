package org.fugacity.gauge.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.fugacity.gauge.io.Formats.assertSays;
import static org.fugacity.gauge.io.Handmade.ildgFormat;
import static org.fugacity.gauge.io.Handmade.ints;
import static org.fugacity.gauge.io.Handmade.join;
import static org.fugacity.gauge.io.Handmade.links;
import static org.fugacity.gauge.io.Handmade.nersc;
import static org.fugacity.gauge.io.Handmade.record;
import static org.fugacity.gauge.io.Handmade.scidacChecksum;
import static org.fugacity.gauge.io.Handmade.scidacFile;
import static org.fugacity.gauge.io.Handmade.scidacRecord;
import static org.fugacity.gauge.io.Handmade.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.InfoText;
import org.fugacity.recorded.Recorded;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of oddity that real files have gives the field that was stored. */
class QuirksTest {
    private static final Lattice LATTICE = new Lattice(4, 2, 6, 4);
    private static final GaugeField FIELD = Formats.field(LATTICE, 2);
    private static final byte[] LINKS = links(FIELD, Encoding.BIG_32, 3);
    private static final double PLAQUETTE = GaugeLoops.plaquette(FIELD, Team.SERIAL);

    @TempDir
    Path folder;

    /** Reads the bytes as they are and gzipped, and compares the links; rebuilt third rows differ by rounding. */
    private GaugeFile assertGivesTheField(String format, Checksum.Status checksum, byte[] bytes, ReadOptions options)
            throws IOException {
        GaugeFile file = null;
        for (byte[] stored : List.of(Formats.gzip(bytes), bytes)) {
            Path path = Files.write(folder.resolve("file"), stored);
            file = Formats.FILES.read(path, options, Team.SERIAL);
            assertEquals(format, Formats.FILES.header(path, options).format());
            assertEquals(checksum, file.checksum().status());
            for (int mu = 0; mu < 4; mu++) {
                assertArrayEquals(FIELD.links(mu), file.field().links(mu), 3e-7);
            }
        }
        return file;
    }

    private GaugeFile assertVerifies(String format, byte[] bytes) throws IOException {
        return assertGivesTheField(format, Checksum.Status.OK, bytes, ReadOptions.STRICT);
    }

    private void assertReadsUnsummed(String format, byte[] bytes) throws IOException {
        assertGivesTheField(format, Checksum.Status.ABSENT, bytes, ReadOptions.STRICT);
    }

    @Test
    void milcsVersionsAreReadInBothByteOrders() throws IOException {
        for (Encoding encoding : List.of(Encoding.BIG_32, Encoding.LITTLE_32)) {
            byte[] links = links(FIELD, encoding, 3);
            ByteOrder order = encoding.byteOrder();
            assertVerifies("milc5", Handmade.milc(LATTICE, links, order, false));
            assertVerifies("milc5", Handmade.milc(LATTICE, links, order, true));
            assertReadsUnsummed("milc1", join(ints(order, 59354, 4, 2, 6, 4, 0, 0), links));
            assertReadsUnsummed("fermilab", join(ints(order, 0x71626434, 0, 4, 72, 4, 2, 6, 4, 0), links));
        }
    }

    @Test
    void aMilcCheckpointIsPutBackInOrder() throws IOException {
        int[] sites = IntStream.range(0, LATTICE.volume())
                .map(place -> (5 * place + 1) % LATTICE.volume())
                .toArray();
        byte[] shuffled = join(Arrays.stream(sites)
                .mapToObj(site -> Arrays.copyOfRange(LINKS, 288 * site, 288 * site + 288))
                .toArray(byte[][]::new));
        assertVerifies("milc5", Handmade.milc(LATTICE, shuffled, BIG_ENDIAN, false, sites));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void nerscsByteOrderIsFoundWhetherNamedOrNot(int rows) throws IOException {
        for (Encoding encoding : List.of(Encoding.BIG_32, Encoding.LITTLE_32, Encoding.BIG_64, Encoding.LITTLE_64)) {
            String bare = "FLOATING_POINT = IEEE" + encoding.precision();
            for (String line : List.of("", bare + "\n", bare + (encoding.isBigEndian() ? "BIG" : "LITTLE") + " \r\n")) {
                assertEquals(
                        encoding,
                        assertVerifies("nersc", nersc(FIELD, encoding, rows, line))
                                .header()
                                .encoding());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%.5f", "%.3e", "%.16f", "0.0000000000", ""})
    void aHeaderPlaquetteIsGoodToItsLastDigit(String form) throws IOException {
        String lines = "MILC_INFO = a = b\nMILC_INFO =\nnonsense\nPLAQUETTE = "
                + String.format(Locale.ROOT, form, PLAQUETTE) + "\n";
        assertEquals(
                List.of(),
                assertVerifies("nersc", nersc(FIELD, Encoding.BIG_32, 2, lines)).warnings());
    }

    @Test
    void limeRecordsAreFoundByTypeAlone() throws IOException {
        byte[] data = record("ildg-binary-data", LINKS);
        byte[] format = ildgFormat(LATTICE, "");
        byte[] sum = scidacChecksum(LINKS, LATTICE.volume());
        assertReadsUnsummed("ildg", join(record("alien", "?"), format, data, text("\n")));
        assertReadsUnsummed("ildg", join(data, format, new byte[1024]));
        assertVerifies(
                "ildg",
                join(record("xlf-info", "plaquette = 877.17\n"), format, data, record("ildg-data-lfn", "lfn://"), sum));
        assertVerifies("ildg", join(scidacFile(LATTICE), scidacRecord("Lattice", 3, 144, 4), data, sum));
        byte[] unpadded = join(format, data, sum, record("last", "x"));
        assertVerifies("ildg", Arrays.copyOf(unpadded, unpadded.length - 7));
    }

    @Test
    void ildgMayStoreTwoRows() throws IOException {
        byte[] links = links(FIELD, Encoding.BIG_64, 2);
        assertVerifies(
                "ildg",
                join(
                        ildgFormat(LATTICE, "<rows>2</rows>"),
                        record("ildg-binary-data", links),
                        scidacChecksum(links, LATTICE.volume())));
    }

    @Test
    void aChecksumBelongsToTheRecordBeforeIt() throws IOException {
        byte[] scalar = new byte[4 * LATTICE.volume()];
        byte[] other = join(
                scidacRecord("QDP_F_Real", 0, 4, 1),
                record("scidac-binary-data", scalar),
                scidacChecksum(scalar, LATTICE.volume()));
        byte[] gauge = join(scidacRecord("Lattice", 3, 72, 4), record("scidac-binary-data", LINKS));
        assertVerifies(
                "scidac", join(scidacFile(LATTICE), other, gauge, scidacChecksum(LINKS, LATTICE.volume()), other));
        assertReadsUnsummed("scidac", join(scidacFile(LATTICE), other, gauge, other));
    }

    @Test
    void bareLinksTakeTheirExtentsFromTheUser() throws IOException {
        for (Encoding encoding : List.of(Encoding.BIG_32, Encoding.BIG_64)) {
            assertGivesTheField(
                    "ildg",
                    Checksum.Status.ABSENT,
                    record("ildg-binary-data", links(FIELD, encoding, 3)),
                    new ReadOptions(Optional.of(LATTICE), false));
        }
    }

    @Test
    void openQcdsOddSitesHoldAllLinks() throws IOException {
        assertReadsUnsummed("openqcd", Handmade.openQcd(FIELD, false));
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "3, 0", "2, 3"})
    void aFoldedAntiperiodicSignIsRemovedAndReported(int rows, int time) throws IOException {
        GaugeField folded = Handmade.scaled(FIELD, Lattice.TIME, time, -1);
        GaugeFile file =
                assertVerifies("nersc", nersc(folded, Encoding.BIG_32, rows, "PLAQUETTE = " + PLAQUETTE + "\n"));
        assertEquals(
                List.of("has an antiperiodic sign folded into its t links at t = " + time + "; the sign was removed"),
                file.notes());
    }

    @Test
    void aWrongChecksumOrPlaquetteCanBeAcceptedWithAWarning() throws IOException {
        byte[] bytes = nersc(FIELD, Encoding.BIG_32, 3, "CHECKSUM = 46b62a47\nPLAQUETTE = 0.123456\n");
        GaugeFile file =
                assertGivesTheField("nersc", Checksum.Status.WRONG, bytes, new ReadOptions(Optional.empty(), true));
        assertSays("wrong checksum: 46b62a47", file.warnings().get(0));
        assertSays("wrong plaquette", file.warnings().get(1));
    }

    @Test
    void aGzipFileOfSeveralMembersIsOneFile() throws IOException {
        byte[] whole = Handmade.milc(LATTICE, LINKS, BIG_ENDIAN, false);
        Path file = Files.write(
                folder.resolve("file"),
                join(
                        Formats.gzip(Arrays.copyOf(whole, 9000)),
                        Formats.gzip(Arrays.copyOfRange(whole, 9000, whole.length))));
        assertEquals(LATTICE, Formats.FILES.header(file, ReadOptions.STRICT).lattice());
        assertEquals(FIELD.hash(), Formats.read(file).field().hash());
    }

    @Test
    void anotherConfigurationsInfoFileIsNoticed() throws IOException {
        for (String format : List.of("milc", "openqcd")) {
            Path file = Formats.write(folder.resolve(format), FIELD, format, GaugeInfo.EMPTY);
            Files.copy(
                    TestData.file("ensembles/l44b6175.100.info"),
                    InfoFile.of(file),
                    StandardCopyOption.REPLACE_EXISTING);
            assertSays(
                    "may describe another configuration",
                    Formats.read(file).warnings().get(0));
        }
    }

    @Test
    void milcsOlderKeysGiveTheMassesToo() {
        Recorded recorded = Recorded.of(
                InfoText.parse("quark.flavors1 = 1\r\nquark.flavors2 = 2\nquark.mass1 = 0.05\nquark.mass2 = 1.0e-2\n"));
        assertEquals(Optional.of(new Masses(0.01, 0.05)), recorded.masses());
        assertFalse(recorded.hasOtherSea());
        assertTrue(Recorded.of(InfoText.parse("quark.dyn_flavors =[3] 2 1 1\nquark.dyn_masses =[3] 0.01 0.05 0.6"))
                .hasOtherSea());
    }
}
