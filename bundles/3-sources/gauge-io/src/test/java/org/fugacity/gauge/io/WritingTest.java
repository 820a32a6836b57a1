package org.fugacity.gauge.io;

import static org.fugacity.gauge.io.Formats.FILES;
import static org.fugacity.gauge.io.Formats.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.api.gauge.GaugeReader;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.Recorded;
import org.fugacity.recorded.WriterChoice;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static final GaugeField FIELD = Formats.field(new Lattice(4, 6, 2, 8), 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"milc", "nersc", "ildg", "scidac", "openqcd"})
    void everyEncodingGivesBackTheSameLinksPackedOrNot(String format) {
        for (Encoding encoding : WriterChoice.writer(FILES.writers(), format).encodings()) {
            for (String name : List.of("plain", "packed.gz")) {
                var options = new WriteOptions(
                        format,
                        OptionalInt.of(encoding.precision()),
                        Optional.of(encoding.byteOrder()),
                        GaugeInfo.EMPTY);
                FILES.write(folder.resolve(name), FIELD, options, Team.SERIAL);
                GaugeFile file = Formats.read(folder.resolve(name));
                assertEquals(FIELD.hash(), file.field().hash());
                assertEquals(encoding, file.header().encoding());
                assertEquals(file.header(), FILES.header(folder.resolve(name), ReadOptions.STRICT));
                assertEquals(
                        format.equals("openqcd") ? Checksum.Status.ABSENT : Checksum.Status.OK,
                        file.checksum().status());
                assertEquals(List.of(), file.warnings());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"milc", "nersc", "ildg", "scidac"})
    void theParametersTravelWithTheField(String format) throws IOException {
        GaugeFile original = Formats.read(TestData.file("ensembles/l44b6175.100"));
        GaugeFile copy = Formats.read(Formats.write(
                folder.resolve("copy"),
                original.field(),
                format,
                original.header().info()));
        assertEquals(
                "beta 6.175, u0 0.8374, 2+1 flavours of mass 0.0139 and 0.1388, asqtad, one-loop-symanzik",
                Recorded.of(copy.header().info()).summary());
        assertEquals(List.of(), copy.warnings());
    }

    @Test
    void aFileOfMilcsOwnIsWrittenAgainByteForByte() throws IOException {
        Path sample = TestData.file("ensembles/l44b6175.100");
        GaugeFile file = Formats.read(sample);
        assertEquals(TestData.gauge(sample).hash(), file.field().hash());
        assertArrayEquals(
                Files.readAllBytes(sample),
                Files.readAllBytes(Formats.write(
                        folder.resolve("copy"),
                        file.field(),
                        "milc",
                        file.header().info())));
    }

    @Test
    void openQcdsLayoutIsWrittenAsDefined() throws IOException {
        assertArrayEquals(
                Handmade.openQcd(FIELD, false),
                Files.readAllBytes(Formats.write(folder.resolve("file"), FIELD, "openqcd", GaugeInfo.EMPTY)));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        GaugeField odd = Formats.field(new Lattice(3, 2, 2, 2), 1);
        assertSays(
                "odd extent",
                assertThrows(InputException.class, () -> Formats.write(file, odd, "openqcd", GaugeInfo.EMPTY))
                        .getMessage());
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Formats.write(file, FIELD, "ildg", GaugeInfo.EMPTY));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"file"}, folder.toFile().list());
    }

    @Test
    void anotherBundlesFormatIsReadAndChecked() throws IOException {
        InstalledFormats files = Formats.installed();
        var reader = new GaugeReader() {
            @Override
            public String title() {
                return "empty";
            }

            @Override
            public Optional<StoredField> open(GaugeInput input) {
                return Optional.of(
                        new Zeros(new GaugeHeader("empty", FIELD.lattice(), Encoding.BIG_64, GaugeInfo.EMPTY)));
            }
        };
        Path file = Files.writeString(folder.resolve("file"), "anything");
        files.addReader(reader);
        assertEquals("empty", files.header(file, ReadOptions.STRICT).format());
        assertSays(
                "not unitary",
                assertThrows(InputException.class, () -> files.read(file, ReadOptions.STRICT, Team.SERIAL))
                        .getMessage());
        files.removeReader(reader);
        assertThrows(InputException.class, () -> files.header(file, ReadOptions.STRICT));
    }

    private record Zeros(GaugeHeader header) implements StoredField {
        @Override
        public Checksum readInto(GaugeField field) {
            return Checksum.ABSENT;
        }
    }
}
