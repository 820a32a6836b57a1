package org.fugacity.gauge.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeReport;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real files of many programs, which are under their own licences and so not part of the checkout. */
class PublicFilesTest {
    private static final Path FOLDER = TestData.root().resolveSibling("shared").resolve("gauge-files");
    private static final Map<String, String> REASONS = Map.of(
            "schroedinger",
            "Schroedinger",
            "smeared",
            "smeared",
            "su2",
            "SU(2)",
            "su4",
            "SU(4)",
            "propagator",
            "propagator",
            "fat-links",
            "fat",
            "three-fields",
            "not unitary",
            "test-pattern",
            "test pattern",
            "ddalphaamg",
            "DDalphaAMG");

    /** The columns are file, format, dims, precision, byte order, plaquette, checksum and verdict. */
    private static List<String[]> index(String verdict) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "skipped: there are no public gauge files in " + FOLDER);
        List<String[]> rows = Files.readAllLines(FOLDER.resolve("INDEX.tsv")).stream()
                .map(line -> line.split("\t"))
                .filter(row -> row[7].equals(verdict))
                .toList();
        assertFalse(rows.isEmpty());
        return rows;
    }

    @Test
    void soundFilesGiveTheirFormatSizeAndPlaquette() throws IOException {
        for (String[] row : index("read")) {
            var options = new ReadOptions(
                    Optional.of(Lattice.parse(row[2])).filter(dims -> row[0].matches("ildg.*bare.*")), false);
            GaugeReport report = Formats.FILES.inspect(FOLDER.resolve(row[0]), options, Team.SERIAL);
            GaugeHeader header = report.header();
            assertEquals(
                    List.of(row[1], row[2], row[3] + "-bit " + row[4] + "-endian", row[6]),
                    List.of(
                            header.format(),
                            header.lattice().toString(),
                            header.encoding().toString(),
                            report.checksum().status().toString()),
                    row[0]);
            assertEquals(Double.parseDouble(row[5]), report.plaquette(), 1e-9, row[0]);
            assertEquals(List.of(), report.warnings(), row[0]);
        }
    }

    @Test
    void theOthersAreRefusedWithTheirReason() throws IOException {
        for (String[] row : index("refuse")) {
            Path file = FOLDER.resolve(row[0]);
            String problem = assertThrows(InputException.class, () -> Formats.read(file))
                    .problem()
                    .replace(file.toString(), "");
            REASONS.entrySet().stream()
                    .filter(reason -> row[0].contains(reason.getKey()))
                    .forEach(reason -> Formats.assertSays(reason.getValue(), problem));
        }
    }

    @Test
    void milcFilesAreWrittenAgainWithTheSameLinksAndChecksums(@TempDir Path folder) throws IOException {
        for (String[] row : index("read")) {
            if (row[1].equals("milc5") && !row[0].contains("signed")) {
                GaugeFile file = Formats.read(FOLDER.resolve(row[0]));
                Path copy = folder.resolve(row[0]);
                Formats.FILES.write(
                        copy,
                        file.field(),
                        new WriteOptions(
                                "milc",
                                OptionalInt.empty(),
                                Optional.of(file.header().encoding().byteOrder()),
                                GaugeInfo.EMPTY),
                        Team.SERIAL);
                assertArrayEquals(withoutDate(FOLDER.resolve(row[0])), withoutDate(copy), row[0]);
            }
        }
    }

    private static byte[] withoutDate(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, 20, 84, (byte) 0);
        return bytes;
    }
}
