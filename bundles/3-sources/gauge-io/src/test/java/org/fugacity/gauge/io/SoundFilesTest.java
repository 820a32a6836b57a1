package org.fugacity.gauge.io;

import static org.fugacity.gauge.io.Formats.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Recorded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sound files of other programs are read, or refused for what they are; none is called damaged. */
class SoundFilesTest {
    private static final Lattice LATTICE = new Lattice(4, 6, 4, 8);
    private static final GaugeField FIELD = Formats.field(LATTICE, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"2, 2", "2, 1", "4, 4", "4, 3", "5, 2"})
    void anotherGroupUnderTheDatatypeOfSu3IsNamed(int colours, int rows) {
        ByteBuffer links = ByteBuffer.allocate(4 * LATTICE.volume() * rows * colours * 16);
        for (int row = 0; row < 4 * LATTICE.volume() * rows; row++) {
            links.putDouble(16 * (row * colours + row % rows), 1);
        }
        byte[] su3 = Handmade.nersc(FIELD, Encoding.BIG_64, 3, "FLOATING_POINT = IEEE64BIG\n");
        byte[] header = Arrays.copyOf(su3, su3.length - 576 * LATTICE.volume());
        assertSays(
                "is an SU(" + colours + ") field",
                assertThrows(InputException.class, () -> read(header, links.array()))
                        .problem());
        assertSays(
                "cut short",
                assertThrows(
                                InputException.class,
                                () -> read(Arrays.copyOf(su3, header.length + links.capacity() % 110_000)))
                        .problem());
    }

    @Test
    void ildgIsReadInEitherByteOrder() throws IOException {
        for (Encoding encoding : List.of(Encoding.LITTLE_32, Encoding.LITTLE_64)) {
            byte[] links = Handmade.links(FIELD, encoding, 3);
            GaugeFile file = read(
                    Handmade.ildgFormat(LATTICE, ""),
                    Handmade.record("ildg-binary-data", links),
                    Handmade.scidacChecksum(links, LATTICE.volume()));
            assertEquals(encoding, file.header().encoding());
            assertArrayEquals(FIELD.links(3), file.field().links(3));
        }
    }

    @Test
    void gridsOwnRecordGivesTheExtents() throws IOException {
        GaugeFile file = read(
                Handmade.record(
                        "grid-format",
                        "<FieldMetaData><nd>4</nd><dimension><elem>4</elem><elem>6</elem>\n<elem>4</elem><elem>8</elem></dimension></FieldMetaData>"),
                Handmade.record("ildg-binary-data", Handmade.links(FIELD, Encoding.BIG_64, 3)));
        assertEquals(LATTICE, file.header().lattice());
        assertArrayEquals(FIELD.links(1), file.field().links(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Symanzik 1x1 + 1x2 action | O(a^2): couplings(pi)=0, Naik term, No O(a^2) errors, tadpole weights | tadpole-symanzik | asqtad
            Symanzik 1x1 + 1x2 + 1x1x1 action | O(a^2): couplings(pi)=0, Naik term, No O(a^2) errors | one-loop-symanzik | asq
            Symanzik 1x1 + 1x2 + 1x1x1 action with HISQ quark loops | HISQ action version 1 | one-loop-symanzik-hisq | hisq
            """)
    void milcsActionsAreKnownByTheirDescriptions(String gauge, String quarks, String action, String operator) {
        GaugeInfo info =
                GaugeInfo.EMPTY.withText(GaugeInfo.GAUGE_ACTION, gauge).withText(GaugeInfo.QUARK_ACTION, quarks);
        assertEquals(Optional.of(operator), Recorded.of(info).operator());
        assertTrue(Recorded.of(info).hasGaugeAction(action));
        assertFalse(Recorded.of(info.with(GaugeInfo.U0, "0.8374")).hasGaugeAction("tree-symanzik"));
        assertEquals(
                action.equals("tadpole-symanzik"),
                Recorded.of(info.with(GaugeInfo.U0, "1")).hasGaugeAction("tree-symanzik"));
    }

    private GaugeFile read(byte[]... parts) throws IOException {
        return Formats.read(Files.write(folder.resolve("file"), Handmade.join(parts)));
    }
}
