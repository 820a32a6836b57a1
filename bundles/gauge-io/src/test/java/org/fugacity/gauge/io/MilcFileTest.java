package org.fugacity.gauge.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MilcFileTest {
    private final GaugeFiles files = Formats.installed();
    private final Path sample = TestData.file("ensembles/l44b6175.100");

    @Test
    void aFileOfMilcsOwnGivesItsLinksAndParameters() {
        GaugeFile file = files.read(sample, ReadOptions.STRICT, Team.SERIAL);
        assertEquals(TestData.gauge(sample).hash(), file.field().hash());
        assertEquals(Checksum.Status.OK, file.checksum().status());
        assertEquals(Optional.of("6.175000"), file.header().info().text(GaugeInfo.BETA));
    }

    @Test
    void writingItAgainGivesTheSameBytes(@TempDir Path folder) throws IOException {
        GaugeFile file = files.read(sample, ReadOptions.STRICT, Team.SERIAL);
        files.write(
                folder.resolve("copy"),
                file.field(),
                WriteOptions.of("milc", file.header().info()),
                Team.SERIAL);
        byte[] original = Files.readAllBytes(sample);
        byte[] copy = Files.readAllBytes(folder.resolve("copy"));
        assertArrayEquals(Arrays.copyOf(original, 44), Arrays.copyOf(copy, 44));
        assertArrayEquals(Arrays.copyOfRange(original, 84, original.length), Arrays.copyOfRange(copy, 84, copy.length));
    }
}
