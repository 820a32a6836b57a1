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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.Damage;
import org.fugacity.testing.PlainSourceContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    private static final String HEADER = "configuration,flavour,observable,order,source,value\n";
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
    void aMissingPartOfATraceDrawsAWarning() throws IOException {
        read(CLEAN.replace("c.10,light,lndet,2,exact,12.0\n", "").strip());

        assertTrue(context.notices().warnings().get(0).contains("the exact part holds other traces"));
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
        var settings = new SamplesPlugin.Settings(
                List.of(new Glob(folder, "samples.csv")), new Lattice(4, 4, 4, 4), Optional.empty(), 0, 1);
        return (TraceSupply) new SamplesPlugin()
                .create(settings)
                .open(new PlainSourceContext("e", context.parameters(), order, context.notices()));
    }
}
