package org.fugacity.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.Damage;
import org.fugacity.testing.PlainSourceContext;
import org.fugacity.testing.SampleContext;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DenseCodeTest {
    private static final String NAME = "dens1l84f21b6000m01m1a.10";
    private static final List<Integer> OPERATORS = List.of(1, 2, 3, 4, 5, 11, 12, 13, 14, 16, 18, 61, 62, 63, 312);
    private static final Powers C11 = Powers.of(1, 1);

    private final PlainSourceContext context = new PlainSourceContext("e", 4);

    @TempDir
    private Path folder;

    @Test
    void hotQcdsFilesGiveTheReferenceCoefficientsAndFurtherSourcesLessNoise() {
        Path shared = TestData.root().resolveSibling("shared");
        Path files = shared.resolve("published/densecode");
        assumeTrue(Files.isDirectory(files), "skipped: HotQCD's files are not in " + files);
        TraceSupply chief = open(files, "dens1*");
        assertEquals(new Lattice(40, 40, 40, 8), chief.lattice());
        Reduction.Reduced found = Sources.reduce(chief, 4);
        Map<Powers, Estimate> c = found.coefficients().pressure();
        List<Map<String, String>> rows = TestData.csv(shared.resolve("reference/densecode/coefficients.csv"));
        assertEquals(8, rows.size());
        for (Map<String, String> row : rows) {
            Estimate term = c.get(Powers.of(Integer.parseInt(row.get("n")), Integer.parseInt(row.get("m"))));
            assertEquals(0, TestData.deviation(Double.parseDouble(row.get("value")), term.value()), 1e-6);
            assertEquals(
                    0,
                    TestData.deviation(
                            Double.parseDouble(row.get("error")), term.error().orElseThrow()),
                    1e-6);
        }
        // a f_K at beta = 6.26, on the scale of 2012.
        ChiralMoments moments = found.chiral().orElseThrow();
        Estimate subtracted = ChiralScaling.subtracted(moments, new Masses(0.002025, 0.081), Powers.of(0, 0))
                .orElseThrow();
        assertEquals(20.34, subtracted.value() / Math.pow(0.10086410, 4), 0.005);
        assertEquals(0.35, subtracted.error().orElseThrow() / Math.pow(0.10086410, 4), 0.005);

        TraceSupply both = open(files, "dens*");
        Estimate better = Sources.reduce(both, 4).coefficients().pressure().get(C11);
        assertEquals(c.get(C11).value(), better.value(), 2 * c.get(C11).error().orElseThrow());
        double gain = chief.measurements().get(0).light().error(Observable.LNDET, 1)
                / both.measurements().get(0).light().error(Observable.LNDET, 1);
        assertEquals(Math.sqrt(2508.0 / 506), gain, 0.2);
        assertEquals(List.of(), context.notices().warnings());
    }

    /** For a matrix of one element, M = e^mu + 1, every A_k at mu = 0 is 1/2. */
    @Test
    void theOperatorsAddUpToTheDerivativesOfAKnownFunction() {
        Map<Observable, double[]> derivatives = Map.of(
                Observable.LNDET, new double[] {0, 0.5, 0.25, 0, -0.125}, Observable.TRINV, new double[] {0.5, -0.25, 0
                });
        for (DenseCodeTrace trace : DenseCodeTrace.ALL) {
            double found = trace.of(operator -> {
                        double product = 1;
                        for (int rest = operator; rest > 0; rest = (rest - 1) / 5) {
                            product /= 2;
                        }
                        return new DenseCodeFile.Value(product, product, 1);
                    })
                    .orElseThrow();
            assertEquals(derivatives.get(trace.observable())[trace.n()], found, 1e-15);
        }
    }

    @Test
    void aCutFileLosesOnlyItsUnfinishedSources() throws IOException {
        String text = text(3);
        Traces whole = read(text.getBytes(StandardCharsets.UTF_8));
        assertEquals(18, whole.size());
        assertEquals(List.of(), context.notices().warnings());
        // The last operator's lines are the last six; the cut falls within the exponent of the fourth.
        int line = text.indexOf('\n') + 1;
        for (int[] cut : new int[][] {{2 * line + 3, 15}, {2 * line, 16}, {20 * line + 30, 12}}) {
            Traces kept = read(text.substring(0, text.length() - cut[0]).getBytes(StandardCharsets.UTF_8));
            assertEquals(cut[1], kept.size());
            assertEquals(Arrays.toString(whole.sample(11)), Arrays.toString(kept.sample(11)));
            assertTrue(context.notices().warnings().toString().contains("its " + cut[1] + " finished sources"));
        }
        byte[] packed = SamplesTest.gzipped(text(40));
        assertEquals(120, read(Arrays.copyOf(packed, packed.length / 2)).size(), 24);
    }

    @Test
    void aLineCompleteAndABackupChangeNothing() throws IOException {
        String text = text(1);
        Traces plain = read(text.getBytes(StandardCharsets.UTF_8));
        for (String end : List.of("COMPLETE\n", "COMPLETE")) {
            assertEquals(
                    plain.value(Observable.LNDET, 4),
                    read((text + end).getBytes(StandardCharsets.UTF_8)).value(Observable.LNDET, 4));
        }
        assertEquals(List.of(), context.notices().warnings());
        Files.writeString(folder.resolve(NAME + "~"), text(2));
        Files.writeString(folder.resolve(NAME.replace("a.10", "b.70")), text);
        assertEquals(
                List.of(6),
                open(folder, "dens*").measurements().stream()
                        .map(one -> one.light().size())
                        .toList());
    }

    @Test
    void furtherSourcesThatRepeatTheFirstCountOnce() throws IOException {
        Files.write(
                folder.resolve(NAME.replace("dens1", "dens2")),
                text(2).lines().filter(line -> line.matches(" +[12] .*")).toList());
        assertEquals(12, read(text(1).getBytes(StandardCharsets.UTF_8)).size());
    }

    @Test
    void theNamesGiveBetaAndAreHeldAgainstThePipelineAndEachOther() throws IOException {
        Files.writeString(folder.resolve(NAME), text(1));
        Source source = new DenseCodePlugin()
                .create(new DenseCodePlugin.Settings(
                        List.of(new Glob(folder, "dens*")), Optional.empty(), 0, 1, Optional.empty(), false));
        assertEquals(Optional.of(6.0), source.provenance(context).beta());
        assertEquals(
                Optional.of(new Masses(0.01, 0.1)), source.provenance(context).masses());
        assertEquals(
                "it is given beta 6.001, but the name of " + NAME + " records 6.000",
                assertThrows(
                                InputException.class,
                                () -> source.open(
                                        SampleContext.of(6.001, 0.01, 0.1, 1).withOrder(2)))
                        .problem());
        Files.writeString(folder.resolve(NAME.replace("b6000", "b6001")), text(2));
        assertTrue(assertThrows(InputException.class, () -> source.provenance(context))
                .problem()
                .contains("not one ensemble"));
    }

    @Test
    void otherMassesExtentsOrOrdersAreRefused() throws IOException {
        Files.writeString(folder.resolve(NAME), text(1));
        var plain = new DenseCodePlugin.Settings(
                List.of(new Glob(folder, "dens*")), Optional.empty(), 0, 1, Optional.empty(), false);
        var large = new DenseCodePlugin.Settings(
                plain.path(), Optional.of(new Lattice(8, 8, 8, 8)), 0, 1, Optional.empty(), false);
        var plugin = new DenseCodePlugin();
        SampleContext other = SampleContext.of(6, 0.02, 0.1, 1);
        assertTrue(assertThrows(InputException.class, () -> plugin.create(plain).open(other.withOrder(4)))
                .problem()
                .contains("has the masses 0.01, 0.1"));
        assertTrue(assertThrows(InputException.class, () -> plugin.create(plain).open(other.withOrder(6)))
                .remedy()
                .contains("order: 4"));
        assertTrue(assertThrows(InputException.class, () -> plugin.create(large).open(context))
                .problem()
                .contains("8x8x8x4 by its name"));
        assertEquals(List.of(new Lattice(32, 32, 32, 12)), DenseCodeNames.lattices("dens1l3212f21b6712"));
    }

    @Test
    void damagedFilesAreReadOrRefusedAndNeverCrash() throws IOException {
        var random = new Random(2);
        String text = text(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] sound = trial % 4 == 0 ? SamplesTest.gzipped(text) : text.getBytes(StandardCharsets.UTF_8);
            try {
                assertTrue(read(Damage.values()[random.nextInt(Damage.values().length)].apply(sound, random))
                                .size()
                        > 4);
            } catch (InputException e) {
                refused++;
                assertFalse(e.remedy().isEmpty());
            }
        }
        assertTrue(refused > 50, refused + " were refused");
    }

    /** Blocks of six sources, each with all operators of one mass and then of the other. */
    private static String text(int blocks) {
        var random = new Random(1);
        var text = new StringBuilder();
        for (int block = 0; block < blocks; block++) {
            for (double mass : List.of(0.01, 0.1)) {
                for (int operator : OPERATORS) {
                    for (int source = 6 * block; source < 6 * block + 6; source++) {
                        text.append(String.format(
                                Locale.ROOT,
                                "%12d %3d %e % .16e % .16e \n",
                                operator,
                                source,
                                mass,
                                random.nextGaussian(),
                                random.nextGaussian()));
                    }
                }
            }
        }
        return text.toString();
    }

    private Traces read(byte[] bytes) throws IOException {
        Files.write(folder.resolve(NAME), bytes);
        return open(folder, "dens*").measurements().get(0).heavy();
    }

    private TraceSupply open(Path in, String pattern) {
        return (TraceSupply) new DenseCodePlugin()
                .create(new DenseCodePlugin.Settings(
                        List.of(new Glob(in, pattern)), Optional.empty(), 0, 1, Optional.empty(), false))
                .open(context);
    }
}
