package org.fugacity.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.Damage;
import org.fugacity.testing.LoneContext;
import org.fugacity.testing.PlainSourceContext;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.SampleContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    private static final String HEADER = "configuration,flavour,observable,order,source,value\n";
    private static final String GROUPED = HEADER.replace("\n", ",group\n");
    private static final String CLEAN = HEADER + """
            c.9,light,lndet,1,0,1.5
            c.9,light,lndet,1,1,2.5
            c.9,light,lndet,1,2,-1.0
            c.9,light,lndet,2,exact,10.0
            c.9,light,lndet,2,2,4.0
            c.10,light,lndet,1,0,0.5
            c.10,light,lndet,1,1,1.0
            c.10,light,lndet,1,2,3.0
            c.10,light,lndet,2,exact,12.0
            c.10,light,lndet,2,0,-2.0
            """;

    private final PlainSourceContext context = new PlainSourceContext("e", 2);

    @TempDir
    private Path folder;

    /** Source 2 of c.9 and source 0 of c.10 are alone in holding lndet[2], so the other two give the square of lndet[1]. */
    @Test
    void onlyWhatATermNeedsMustBeThere() throws IOException {
        Map<Powers, Estimate> c = Sources.reduce(read(CLEAN), 2).coefficients().pressure();
        double second = (14.0 + 10) / 2 / 4;
        double square = (1.5 * 2.5 + 1.0 * 3.0) / 2 / 8;
        assertEquals((second - square) / 16, c.get(Powers.of(2, 0)).value(), 1e-14);
        assertFalse(c.get(Powers.of(0, 2)).isKnown());
    }

    @Test
    void aTableAsPeopleSaveItGivesTheCleanOnesSamples() throws IOException {
        List<String> expected = Sources.contents(read(CLEAN).measurements());
        List<UnaryOperator<String>> forms = List.of(
                text -> "\uFEFF" + text.replace("\n", "\r\n"),
                text -> text.replace(',', '\t'),
                text -> "# " + text.replace(",", "   "),
                text -> text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
                text -> text.replaceAll("[^,\n]+", "\"$0\""),
                text -> "Run 7\n# a comment\n\n" + text.replace("\n", ",,\n") + ",,,,,,,\n",
                text -> text.replace("c.10,light,lndet,1,0", HEADER + "c.10, Light, lndet, 1.0, 0"),
                text -> text + "c.9,light,lndet,6,0,7 # beyond the order\n",
                SamplesTest::shuffled);
        for (UnaryOperator<String> form : forms) {
            assertEquals(expected, Sources.contents(read(form.apply(CLEAN)).measurements()), form.apply(CLEAN));
        }
        assertEquals(expected, Sources.contents(read(gzipped(CLEAN), 2).measurements()));
        assertEquals(
                expected,
                Sources.contents(
                        read(CLEAN.getBytes(StandardCharsets.UTF_16), 2).measurements()));
        assertEquals(List.of(), context.notices().warnings());
    }

    @Test
    void badInputIsRefusedWithItsLineAndItsTrueCause() {
        Map.of(
                        CLEAN.replace("2.5", "nan"),
                        ":3: the value 'nan'",
                        CLEAN.replace("2.5", "2,5"),
                        ":3: has 7 cells",
                        CLEAN.replace("1,1,2.5", "1,0,2.5"),
                        ":3: the light lndet[1] of c.9 is there twice",
                        CLEAN.replace("lndet,1,1,2.5", "logdet,1,1,2.5"),
                        ":3: the observable 'logdet'",
                        CLEAN.replace("source,value", "value,error"),
                        ":1: has no column source",
                        CLEAN.substring(0, CLEAN.indexOf("c.10,light,lndet,2")),
                        ":7: the configuration c.10 lacks the light lndet[2]",
                        CLEAN.substring(0, CLEAN.length() - 10),
                        ":11: has 3 cells",
                        HEADER,
                        "has no samples",
                        "1 2 3\n",
                        "has no header")
                .forEach((text, cause) -> {
                    String problem =
                            assertThrows(InputException.class, () -> read(text)).problem();
                    assertTrue(problem.contains(cause), problem);
                });
    }

    @Test
    void aMissingPartOfATraceIsRefused() {
        assertRefused(
                "c.10 lacks the light lndet[2] in the exact part",
                CLEAN.replace("c.10,light,lndet,2,exact,12.0\n", ""));
    }

    @Test
    void namesThatDifferInCaseAloneAreRefused() {
        String grouped = GROUPED + rows("c.10", "main", 1);
        assertRefused("the groups 'main' and 'Main'", grouped + rows("c.10", "Main", 2));
        assertRefused("the groups 'main' and 'MAIN'", grouped.replace(",main", ",") + rows("c.10", "MAIN", 2));
        assertRefused("the configurations 'c.10' and 'C.10'", grouped + rows("C.10", "main", 2));
    }

    @Test
    void copiedConfigurationsAndSourcesCountOnceAndACopiedGroupIsRefused() throws IOException {
        String two = GROUPED + rows("c.10", "", 1) + rows("c.20", "", 2);
        List<String> expected = Sources.contents(read(two).measurements());
        assertEquals(expected, Sources.contents(read(two + rows("c.30", "", 1)).measurements()));
        String renumbered = rows("c.20", "", 2).replaceAll("(lndet,\\d),", "$1,1");
        assertEquals(expected, Sources.contents(read(two + renumbered).measurements()));
        assertEquals(2, context.notices().warnings().size());
        assertRefused(
                "the groups again and main hold the same samples",
                GROUPED + rows("c.10", "", 1) + rows("c.10", "again", 1));
    }

    @Test
    void columnsThatChangeTheMeaningOfARowAreHeldAgainstEachOther() throws IOException {
        BiFunction<String, List<String>, String> with = (heading, cells) -> GROUPED.replace("\n", "," + heading + "\n")
                + rows("c.10", "", 1).replace("\n", "," + cells.get(0) + "\n")
                + rows("c.20", "", 2).replace("\n", "," + cells.get(1) + "\n");
        assertEquals(
                2, read(with.apply("μ_B/T", List.of("0", "0.0"))).measurements().size());
        assertRefused("the μ_B/T '0.5' is not zero", with.apply("μ_B/T", List.of("0", "0.5")));
        assertRefused("the beta '6.6' is not the 6.175", with.apply("beta", List.of("6.175", "6.6")));
        assertRefused("the mass '0.02' is not the 0.01", with.apply("mass", List.of("0.01", "0.02")));
        assertRefused("the table has Nt = 8", with.apply("Nt", List.of("8", "8")));
        read(with.apply("beta", List.of("6.6", "6.6")));
        assertEquals(
                "it is given beta 6.175, but samples.csv records 6.6",
                assertThrows(
                                InputException.class,
                                () -> open(SampleContext.of(6.175, 0.01, 0.1, 1).withOrder(2)))
                        .problem());
    }

    @Test
    void aFieldThatTheMetropolisStepKeptCountsAgain() throws IOException {
        assertEquals(
                3,
                read(GROUPED + rows("c.1", "", 1) + rows("c.2", "", 1) + rows("c.3", "", 2))
                        .measurements()
                        .size());
    }

    @Test
    void aTableThatIsCutBetweenTwoSourcesIsRefused() {
        String last = rows("c.30", "", 3);
        assertRefused(
                "ends within the configuration c.30",
                GROUPED
                        + rows("c.10", "", 1)
                        + rows("c.20", "", 2)
                        + last.substring(0, last.indexOf("c.30,light,lndet,1,3")));
    }

    @Test
    void aTableIsReadOnceForAllItsEnsemblesAndOneThatItHasLostIsMissed() throws IOException {
        var shared = new HashMap<Record, Object>();
        String a = rows("c.10", "", 1).replace("\n", ",a\n");
        String header = GROUPED.replace("\n", ",ensemble\n");
        Path file = Files.writeString(
                folder.resolve("samples.csv"), header + a + rows("c.20", "", 2).replace("\n", ",b\n"));
        assertEquals(
                "c.10", open(new InRun("a", 2, shared)).measurements().get(0).configuration());
        Files.delete(file);
        assertEquals(
                "c.20", open(new InRun("b", 2, shared)).measurements().get(0).configuration());

        shared.clear();
        Files.writeString(file, header + a);
        open(new InRun("a", 2, shared));
        assertTrue(assertThrows(InputException.class, () -> open(new InRun("b", 2, shared)))
                .problem()
                .contains("is 'b', but"));
    }

    private record InRun(String ensemble, int order, Map<Record, Object> shared) implements LoneContext {
        @Override
        public <T> T once(Record key, Class<T> type, Supplier<T> make) {
            return type.cast(shared.computeIfAbsent(key, unused -> make.get()));
        }

        @Override
        public Parameters parameters() {
            return Parameters.UNKNOWN;
        }

        @Override
        public String operator() {
            return "asqtad";
        }

        @Override
        public Optional<GaugeAction> gaugeAction() {
            return Optional.empty();
        }

        @Override
        public Seed seed() {
            return Seed.of(1);
        }

        @Override
        public Path folder() {
            throw new UnsupportedOperationException("this source writes nothing");
        }

        @Override
        public Notices notices() {
            return new RecordedNotices();
        }
    }

    /** Four sources of both flavours, for the header {@link #GROUPED}. */
    private static String rows(String configuration, String group, int seed) {
        var random = new Random(seed);
        var text = new StringBuilder();
        for (int source = 0; source < 4; source++) {
            for (Flavour flavour : Flavour.values()) {
                for (int n = 1; n <= 2; n++) {
                    text.append("%s,%s,lndet,%d,%d,%s,%s\n"
                            .formatted(configuration, flavour, n, source, random.nextGaussian(), group));
                }
            }
        }
        return text.toString();
    }

    private void assertRefused(String cause, String text) {
        String problem = assertThrows(InputException.class, () -> read(text)).problem();
        assertTrue(problem.contains(cause), problem);
    }

    @Test
    void whatARunWritesIsReadBackToTheBit() throws IOException {
        var random = new Random(1);
        List<Measurement> written = Stream.of("a", "b")
                .flatMap(stream -> Stream.of(8, 10, 12)
                        .map(number -> new Measurement(
                                stream + "." + number,
                                stream,
                                Optional.of(new GaugeLoops(random.nextDouble(), 0.3, Double.NaN, 0.1, 0)),
                                grouped(random),
                                grouped(random))))
                .toList();
        String text = Stream.concat(
                        Stream.of(String.join(",", WriteSamplesPlugin.COLUMNS)),
                        WriteSamplesPlugin.rows(Map.of("other", written.subList(0, 1), "e", written))
                                .map(row -> row.stream().map(Cell::toString).collect(Collectors.joining(","))))
                .collect(Collectors.joining("\n", "", "\n"));
        assertEquals(Sources.contents(written), Sources.contents(read(text).measurements()));
        String problem = assertThrows(InputException.class, () -> read(text.replace("\ne,", "\nf,")))
                .problem();
        assertTrue(problem.contains("'other'") && problem.contains("'f'"), problem);
    }

    @Test
    void damagedFilesAreReadOrRefusedAndNeverCrash() throws IOException {
        var random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] sound = trial % 4 == 0 ? gzipped(CLEAN) : CLEAN.getBytes(StandardCharsets.UTF_8);
            try {
                Sources.reduce(
                        read(Damage.values()[random.nextInt(Damage.values().length)].apply(sound, random), 2), 2);
            } catch (InputException e) {
                refused++;
                assertFalse(e.remedy().isEmpty());
            }
        }
        assertTrue(refused > 100, refused + " were refused");
    }

    /** The tests' heap is 256 MB. The table has 6.4 million rows. */
    @Test
    @Tag("long")
    void tenThousandConfigurationsFitASmallHeap() throws IOException {
        var random = new Random(3);
        try (Writer out = Files.newBufferedWriter(folder.resolve("samples.csv"))) {
            out.write(HEADER);
            for (int c = 0; c < 10_000; c++) {
                for (int row = 0; row < 16 * 2 * 20; row++) {
                    int place = row % 20 + 1;
                    out.write(c + (row / 20 % 2 == 0 ? ",light," : ",heavy,") + Observable.values()[place % 3] + ","
                            + place / 3 + "," + row / 40 + "," + (random.nextInt(2001) - 1000) + "e-3\n");
                }
            }
        }
        Estimate c20 = Sources.reduce(open(6), 6).coefficients().pressure().get(Powers.of(2, 0));
        assertEquals(0, c20.value(), 4 * c20.error().orElseThrow());
    }

    private static Traces grouped(Random random) {
        int count = Observable.count(2);
        List<double[]> first = Stream.generate(() -> {
                    double[] sample = new double[count];
                    Arrays.fill(sample, Double.NaN);
                    sample[Observable.LNDET.index(1)] = random.nextGaussian();
                    return sample;
                })
                .limit(5)
                .toList();
        List<double[]> main =
                Stream.generate(() -> random.doubles(count).toArray()).limit(3).toList();
        return new Traces(2, random.doubles(count).toArray(), Map.of("main", main, "first", first));
    }

    private static String shuffled(String text) {
        var rows = new ArrayList<>(text.lines().skip(1).toList());
        Collections.reverse(rows);
        Collections.swap(rows, 1, 7);
        return HEADER + String.join("\n", rows) + "\n";
    }

    static byte[] gzipped(String text) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private TraceSupply read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), 2);
    }

    private TraceSupply read(byte[] bytes, int order) throws IOException {
        Files.write(folder.resolve("samples.csv"), bytes);
        return open(order);
    }

    private TraceSupply open(int order) {
        return open(new PlainSourceContext("e", context.parameters(), order, context.notices()));
    }

    private TraceSupply open(SourceContext given) {
        var settings = new SamplesPlugin.Settings(
                List.of(new Glob(folder, "samples.csv")), new Lattice(4, 4, 4, 4), Optional.empty(), 0, 1);
        return (TraceSupply) new SamplesPlugin().create(settings).open(given);
    }
}
