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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.gauge.actions.TadpoleSymanzik;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.testing.PlainSourceContext;
import org.fugacity.testing.SampleContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        var settings = new MilcLogSettings(
                List.of(new Glob(folder, "log.gz")),
                1,
                1,
                Optional.of(new Lattice(4, 4, 6, 4)),
                Optional.empty(),
                false);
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
                read(UPDATES + "mass 0.065\nnaik_term_epsilon -0.1\n" + trajectory(1))
                        .get(0)
                        .loops());
        assertWarned("naik_term_epsilon");
    }

    @ParameterizedTest
    @ValueSource(strings = {" 0: ", "12: ", "[0] ", "[1,0]<stdout>:", "[1,0]<stdout>: ", "0: 0: "})
    void aLaunchersLabelBeforeEachLineChangesNothing(String label) throws IOException {
        String log = BANNER + measurement("c.1", 1);
        List<Measurement> read = read(log.replaceAll("(?m)^(?=.)", label));
        assertEquals("c.1", read.get(0).configuration());
        assertTraces(1, HEAVY, 3, read.get(0).heavy());
        assertRefused("several ranks", log.replaceAll("(?m)^(?=.)", label) + log.replaceAll("(?m)^(?=.)", "7: "));
    }

    @Test
    void linesOfLndetAloneGiveItAndLeaveTheOtherTracesUnknown() throws IOException {
        Traces light = read((UPDATES + trajectory(1)).replaceAll("(?m)^(trM_inv|d._trMi|d._trdMduMi).*\n", ""))
                .get(0)
                .light();
        assertEquals(
                Logs.VOLUME * Logs.printed(1, LIGHT, 2, Observable.LNDET, 2), light.value(Observable.LNDET, 2), 1e-9);
        assertTrue(
                Double.isNaN(light.value(Observable.TRINV, 0)) && Double.isNaN(light.value(Observable.TRINV_DU0, 0)));
        assertWarned("trinv was not measured");
    }

    /** A sample's lndet[2] is here the number of its noise vector, and the heavy job's vectors overlap the light job's. */
    @ParameterizedTest
    @CsvSource({"4, 6", "6, 4", "5, 5", "6, 7", "3, 12"})
    void noiseThatTwoJobsShareStaysWithinOneSample(int light, int heavy) throws IOException {
        Measurement joined = read(job(LIGHT, light), job(HEAVY, heavy)).get(0);
        int index = Observable.LNDET.index(2);
        int count = Math.min(light, heavy);
        assertEquals(count, joined.light().size());
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                long shared = vectors(joined.light().sample(i)[index])
                        & vectors(joined.heavy().sample(j)[index]);
                assertTrue(i == j || shared == 0, "samples " + i + " and " + j + " share noise");
            }
        }
    }

    /** Source j is vector N + j, and has 2 to that power as its lndet[2]. */
    private static String job(double mass, int sources) {
        var text = new StringBuilder(
                BANNER + "iseed 7\n" + load("c.1", 1) + "npbp_reps " + sources + "\nmass " + mass + "\n");
        for (int j = 1; j <= sources; j++) {
            text.append("d1_trlnM_dmu1: mass %s,  R: 0  Im: 0 ( %d of %d )\n".formatted(mass, j, sources));
            text.append("d2_trlnM_dmu2: mass %s,  R: %d  Im: 0 ( %d of %d )\n"
                    .formatted(mass, 1L << (sources + j), j, sources));
        }
        return text.toString();
    }

    /** The bits of the vectors of which a sample is the mean. */
    private static long vectors(double sample) {
        for (int members = 1; ; members++) {
            long sum = Math.round(sample / Logs.VOLUME * members);
            if (Long.bitCount(sum) == members) {
                return sum;
            }
            assertTrue(members < 12);
        }
    }

    @Test
    void theGaugeActionAndTheSeaAreHeldAgainstThePipelines() throws IOException {
        context = new SampleContext(
                context.parameters(), "asqtad", Optional.of(new TadpoleSymanzik()), 2, context.notices());
        String job = "nflavors1 2\nnflavors2 1\n" + UPDATES + "mass1 0.0065\nmass2 0.065\nu0 0.8616\n"
                + "loop coefficients: nloop rep loop_coeff  multiplicity\n 0 0 1.000000e+00 6\n 1 0 -6.735330e-02 12\n";
        assertTrue(read(job + trajectory(1)).get(0).loops().isPresent());
        assertEquals(List.of(), context.notices().warnings());
        assertTrue(
                read(job + " 2 0 -8.7e-03 16\n" + trajectory(1)).get(0).loops().isEmpty());
        assertWarned("but the log has 1, -0.0673533, -0.0087, so no b_nm");
        assertRefused(
                "records 1+2 flavours of mass 0.0065 and 0.065",
                job.replace("s1 2", "s1 1").replace("s2 1", "s2 2") + trajectory(1));
        read(UPDATES + "gauge_action: total_dyn_flavors = 4\n" + trajectory(1));
        assertWarned("but the job generated 4");
    }

    @Test
    void aGaugeFileThatWasCopiedUnderAnotherNameCountsOnce() throws IOException {
        String again = load("b.20", 1) + samples(5, LIGHT, 3) + samples(5, HEAVY, 3);
        assertEquals(List.of("a.10", "a.20"), names(BANNER + measurement("a.10", 1) + measurement("a.20", 2) + again));
        assertWarned("b.20 holds the same configuration as a.10");
        assertEquals(
                List.of("a.10"),
                names(BANNER + measurement("a.10", 1) + measurement("a.20", 1).replace("e71", "e72")));
        assertWarned("copies");
    }

    @Test
    void manyFailedSolvesAreRefusedUntilTheyAreDoneAgain() throws IOException {
        String failed = IntStream.of(2, 3, 4)
                .mapToObj(c -> measurement("c." + c, c).replaceFirst(" OK.*\n", FAILED))
                .collect(Collectors.joining("", BANNER + measurement("c.1", 1), ""));
        assertRefused(
                "in the updates before 3 of the 3",
                UPDATES + FAILED + trajectory(1) + FAILED + trajectory(2) + FAILED + trajectory(3));
        assertRefused("failed on 3 of 4 configurations", failed);
        assertEquals(
                3,
                names(failed, BANNER + measurement("c.2", 2) + measurement("c.3", 3))
                        .size());
    }

    @Test
    void theLogGivesItsMassesU0AndOperator() throws IOException {
        read(BANNER + "\"O(a^2) asqtad\"\n" + measurement("l44b6600.10", 1));
        var settings = new MilcLogSettings(
                List.of(new Glob(folder, "out.*")), 0, 1, Optional.empty(), Optional.empty(), false);
        assertEquals(
                new Provenance(
                        Optional.of(6.6),
                        Optional.of(new Masses(LIGHT, HEAVY)),
                        Optional.of(0.8616),
                        Optional.of("asqtad"),
                        Optional.empty(),
                        Optional.empty(),
                        ImaginaryMu.ZERO),
                new MilcLogPlugin().create(settings).provenance(new PlainSourceContext("e", 2)));
    }

    @Test
    void contradictionsAndImpossibleRequestsAreRefused() throws IOException {
        String log = BANNER + measurement("c.1", 1);
        assertRefused("given u0 0.8616, but out.9 records 0.87", log.replace("u0 0.8616", "u0 0.87"));
        assertRefused("given beta 6.6, but out.9 records 6.5", "beta 6.5\n" + log);
        assertRefused("a later job in out.9 has 6.7", "beta 6.6\n" + log + "beta 6.7\n");
        assertRefused("the name of l44b6175.10 in out.9 records 6.175", BANNER + measurement("l44b6175.10", 1));
        assertRefused("measured with the operator hisq", "\"Fat 7 (level 1)\"\n" + log);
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
