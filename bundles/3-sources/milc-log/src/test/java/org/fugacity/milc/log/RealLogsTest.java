package org.fugacity.milc.log;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.reduction.TaylorPlugin;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.SampleContext;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;

/** Logs that MILC itself wrote. */
class RealLogsTest {
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);

    @Test
    void theLogOfKsMeasureGivesTheReferenceCoefficients() {
        Path folder = TestData.file("reference/milc-log");
        SampleContext context = Logs.context().withOrder(6);
        var subject = new Reduction.Subject("log", LATTICE, 6, context.parameters(), Optional.empty());
        Coefficients found = new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.of(1)))
                .reduce(subject, Logs.read(folder, "b6600.log.gz", context), List.of(), new RecordedNotices())
                .coefficients();
        List<Map<String, String>> rows = TestData.csv(folder.resolve("coefficients.csv"));
        assertEquals(rows.size(), found.pressure().size());
        for (Map<String, String> row : rows) {
            Estimate c =
                    found.pressure().get(Powers.of(Integer.parseInt(row.get("n")), Integer.parseInt(row.get("m"))));
            assertEquals(0, TestData.deviation(Double.parseDouble(row.get("value")), c.value()), 1e-6, row.toString());
            assertEquals(
                    0,
                    TestData.deviation(
                            Double.parseDouble(row.get("error")), c.error().orElseThrow()),
                    1e-6,
                    row.toString());
        }
        assertEquals(List.of(), context.notices().warnings());
    }

    @Test
    void theLoopsOfSu3RmdAgreeWithThePlaquetteThatItPrints() throws IOException {
        Path log = TestData.root().resolveSibling("shared").resolve("milc-logs/su3_rmd_mu_eos.2.sample-out");
        assumeTrue(Files.exists(log), "skipped: there is no public log " + log);
        double[] printed = Files.readAllLines(log).stream()
                .filter(line -> line.startsWith("PLAQ:"))
                .map(line -> line.split("\t"))
                .mapToDouble(words -> (Double.parseDouble(words[1]) + Double.parseDouble(words[2])) / 6)
                .toArray();
        List<Measurement> read = Logs.read(
                log.getParent(),
                log.getFileName().toString(),
                SampleContext.of(7, 0.1, 0.1145, 0.8441).withOrder(2));
        assertArrayEquals(
                printed,
                read.stream()
                        .mapToDouble(one -> one.loops().orElseThrow().plaquette())
                        .toArray(),
                1e-14);
    }
}
