package org.fugacity.milc.log;

import static org.fugacity.milc.log.Logs.BANNER;
import static org.fugacity.milc.log.Logs.FAILED;
import static org.fugacity.milc.log.Logs.HEAVY;
import static org.fugacity.milc.log.Logs.LIGHT;
import static org.fugacity.milc.log.Logs.assertTraces;
import static org.fugacity.milc.log.Logs.load;
import static org.fugacity.milc.log.Logs.measurement;
import static org.fugacity.milc.log.Logs.samples;
import static org.fugacity.milc.log.Logs.trajectory;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.testing.SampleContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MilcLogTest {
    private static final String UPDATES = BANNER + "trajecs 2\nreload_serial start.0\nWARMUPS COMPLETED\n";

    private SampleContext context = Logs.context();

    @TempDir
    Path folder;

    private List<Measurement> read(String... logs) throws IOException {
        for (int job = 0; job < logs.length; job++) {
            Files.writeString(folder.resolve("out." + (9 + job)), logs[job]);
        }
        return Logs.read(folder, "out.*", context);
    }

    private List<String> names(String... logs) throws IOException {
        return read(logs).stream().map(Measurement::configuration).toList();
    }

    private void assertWarned(String words) {
        assertTrue(
                context.notices().warnings().stream().anyMatch(warning -> warning.contains(words)),
                context.notices().warnings().toString());
        context.notices().warnings().clear();
    }

    private void assertRefused(String words, String... logs) {
        String message = assertThrows(InputException.class, () -> read(logs)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void samplesAreScaledToOurTracesAndSortedByTheirGaugeFiles() throws IOException {
        List<Measurement> read =
                read((BANNER + measurement("/x/a.100", 1) + measurement("/x/b.1", 2) + measurement("/x/a.90", 3))
                        .replace("\n", "\r\n"));
        assertEquals(
                List.of("a.* a.90", "a.* a.100", "b.* b.1"),
                read.stream()
                        .map(one -> one.stream() + " " + one.configuration())
                        .toList());
        assertTraces(3, LIGHT, 3, read.get(0).light());
        assertTraces(3, HEAVY, 3, read.get(0).heavy());
        assertEquals(Optional.empty(), read.get(0).loops());
        assertEquals(List.of(), context.notices().warnings());
    }

    @Test
    void aJobThatUpdatesGivesLoopsAndGoesOnInTheNextLog() throws IOException {
        List<Measurement> read = read(UPDATES + trajectory(1) + trajectory(2), UPDATES + trajectory(3));
        assertEquals(
                List.of("out.* out.9:1", "out.* out.9:2", "out.* out.10:1"),
                read.stream()
                        .map(one -> one.stream() + " " + one.configuration())
                        .toList());
        assertTraces(2, HEAVY, 3, read.get(1).heavy());
        GaugeLoops loops = read.get(0).loops().orElseThrow();
        assertArrayEquals(
                new double[] {2.025 / 3, 1.555 / 3, 1.075 / 3, 0.5, -0.001},
                new double[] {
                    loops.plaquette(),
                    loops.rectangle(),
                    loops.parallelogram(),
                    loops.polyakovReal(),
                    loops.polyakovImag()
                },
                1e-12);
        assertEquals(List.of(), context.notices().warnings());
    }

    @Test
    void aCutAnywhereLosesOnlyTheUnfinishedConfiguration() throws IOException {
        context = context.withOrder(6);
        String whole = BANNER + load("c.1", 1) + samples(1, LIGHT, 7) + samples(1, HEAVY, 7);
        String last = load("c.2", 2) + samples(2, LIGHT, 7) + samples(2, HEAVY, 7);
        for (int cut = last.length() - 2; cut > 20; cut -= 211) {
            assertEquals(List.of("c.1"), names(whole + last.substring(0, cut)));
            assertWarned("unfinished");
        }
        assertEquals(List.of("c.1", "c.2"), names(whole + last.strip()));
    }

    @Test
    void aJobThatWasStartedAgainCountsOnce() throws IOException {
        String killed = BANNER + measurement("c.1", 1) + measurement("c.2", 2).substring(0, 3000);
        List<Measurement> read = read(killed + BANNER + measurement("c.1", 1) + measurement("c.2", 2));
        assertEquals(List.of(3, 3), read.stream().map(one -> one.light().size()).toList());
        assertWarned("more than once");
        assertEquals(
                List.of("out.9:1", "out.10:2"),
                names(UPDATES + trajectory(1), UPDATES + trajectory(1) + trajectory(2)));
        assertWarned("copies");
    }

    @Test
    void aFailedSolveOrANanLosesOnlyItsConfiguration() throws IOException {
        String first = BANNER + measurement("c.1", 1);
        assertEquals(
                List.of("c.1", "c.3"),
                names(first + measurement("c.2", 2).replaceFirst(" OK.*\n", FAILED) + measurement("c.3", 3)));
        assertWarned("did not converge");
        assertEquals(List.of("c.1"), names(first + measurement("c.2", 2).replaceFirst(" R: \\S+", " R: -nan")));
        assertWarned("not a number");
        assertEquals(List.of("out.9:1", "out.9:2"), names(UPDATES + trajectory(1) + FAILED + trajectory(2)));
        assertWarned("solves of the updates");
    }

    @Test
    void setsAndJobsAreJoinedAndOtherMassesPassedOver() throws IOException {
        String light = BANNER + load("c.1", 1) + samples(1, LIGHT, 6) + samples(1, 0.6, 1) + samples(1, LIGHT, 6);
        Measurement joined =
                read(light, BANNER + load("c.1", 1) + samples(1, HEAVY, 3)).get(0);
        assertEquals(3, joined.light().size());
        assertTraces(1, LIGHT, 6, joined.light());
        assertTraces(1, HEAVY, 3, joined.heavy());
        assertEquals(List.of(), context.notices().warnings());
    }

    @Test
    void anInputSetAddsToTheLastConfigurationOnlyIfItContinues() throws IOException {
        String first = BANNER + measurement("c.1", 1);
        String more = samples(2, LIGHT, 3) + samples(2, HEAVY, 3);
        assertEquals(
                List.of(6),
                read(first + "continue\n" + more).stream()
                        .map(one -> one.light().size())
                        .toList());
        assertEquals(
                List.of(3, 3),
                read(first + "rel??d_serial c.2\n" + more).stream()
                        .map(one -> one.light().size())
                        .toList());
    }

    @Test
    void configurationsThatWereCopiedToOneNameStayApart() throws IOException {
        assertEquals(
                List.of("out.9:1", "out.9:2"), names(BANNER + measurement("scratch", 1) + measurement("scratch", 2)));
    }

    @Test
    void aPackedLogOfSamplesAloneIsEnoughWithDims() throws IOException {
        try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("log.gz")))) {
            out.write((samples(1, LIGHT, 3) + samples(1, HEAVY, 3) + samples(2, LIGHT, 3) + samples(2, HEAVY, 3))
                    .getBytes(StandardCharsets.US_ASCII));
        }
        assertThrows(InputException.class, () -> Logs.read(folder, "log.gz", context));
        var settings =
                new MilcLogSettings(List.of(new Glob(folder, "log.gz")), 1, 1, Optional.of(new Lattice(4, 4, 6, 4)));
        List<Measurement> read =
                ((TraceSupply) new MilcLogPlugin().create(settings).open(context)).measurements();
        assertEquals(1, read.size());
        assertTraces(2, HEAVY, 3, read.get(0).heavy());
    }

    @Test
    void loopsAreWithheldWhereTheyWouldGiveWrongBnm() throws IOException {
        assertEquals(
                Optional.empty(),
                read(UPDATES + trajectory(1).replaceAll("d._trdMduMi.*\n", ""))
                        .get(0)
                        .loops());
        assertWarned("trinv_du0 was not measured");
        assertEquals(
                Optional.empty(),
                read(UPDATES + "\"Fat 7 (level 1)\"\n" + trajectory(1)).get(0).loops());
        assertWarned("asqtad in the pipeline, but hisq in the log");
    }

    @Test
    void contradictionsAreWarnedOfAndImpossibleRequestsRefused() throws IOException {
        String log = BANNER + measurement("c.1", 1);
        read(log.replace("u0 0.8616", "u0 0.87"));
        assertWarned("u0 is 0.8616 in the pipeline, but 0.87 in the log");
        assertRefused(
                "no samples of the heavy mass 0.065, only of 0.0065, 0.07",
                BANNER + samples(1, LIGHT, 3) + samples(1, 0.07, 3));
        assertRefused("has no samples", BANNER);
        assertRefused("time_bc periodic", log + "time_bc periodic\n");
        assertRefused("mixes lattice sizes", log + log.replace("nz 6", "nz 8"));
        context = context.withOrder(4);
        assertRefused("has 3 sources, but unbiased products to order 4 need 5", log);
        context = context.withOrder(8);
        assertRefused("end at 6", log);
    }
}
