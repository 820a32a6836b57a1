package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of earlier runs as input: their correlations, couplings and statistics. */
class EarlierRunTest {
    private static final String VALUES = """
            ensemble,temperature,coefficient,n,m,value,error,noise_share
            a,150,c,0,2,0.2,0.01,0.25
            a,150,c,0,0,1.0,0.1,
            b,170,c,0,2,0.3,0.01,
            b,170,c,0,0,2.0,0.2,
            """;
    /** The pressure of b shares an error with that of a. */
    private static final String REPLICAS = """
            ensemble,replica,coefficient,n,m,value,origin
            a,0,c,0,2,0.19,
            a,1,c,0,2,0.21,
            a,0,c,0,0,0.9,
            a,1,c,0,0,1.1,
            b,0,c,0,2,0.29,
            b,1,c,0,2,0.31,
            b,0,c,0,0,1.8,a
            b,1,c,0,0,2.2,a
            """;

    @TempDir
    Path folder;

    private final Run run = new Run();

    @Test
    void anOriginFollowsTheFileAndNotTheName() throws IOException {
        Path table = write("first", VALUES, REPLICAS);
        var asA = new TablePlugin.Settings(
                List.of(table),
                Optional.of("a"),
                true,
                Optional.empty(),
                Optional.empty(),
                Missing.UNKNOWN,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        Estimate renamed = pressure(Run.coefficients(run.detailed(asA, "renamed", OptionalDouble.empty())));
        assertEquals(0.1 * 0.2, renamed.covariance(pressure(run.named(table, "b"))), 1e-15);
        assertEquals(0.1 * 0.2, renamed.covariance(pressure(run.named(write("copy", VALUES, REPLICAS), "b"))), 1e-15);
    }

    @Test
    void soDoesThatOfAnErrorWithoutReplicas() throws IOException {
        Path table =
                Files.writeString(folder.resolve("one.csv"), "coefficient n m value\nc 0 0 1.0(1)\nc 2 0 0.5(1)\n");
        Path other =
                Files.writeString(folder.resolve("other.csv"), "coefficient n m value\nc 0 0 1.0(1)\nc 2 0 0.6(1)\n");
        assertEquals(0.01, pressure(run.named(table, "x")).covariance(pressure(run.named(table, "y"))), 1e-15);
        assertEquals(0, pressure(run.named(table, "x")).covariance(pressure(run.named(other, "x"))));
    }

    /** The jackknife of a non-linear quantity over two blocks. */
    @Test
    void fewReplicasMayLieFarFromTheirValue() throws IOException {
        Path table = write("first", VALUES.replace("a,150,c,0,2,0.2,", "a,150,c,0,2,0.25,"), REPLICAS);
        assertEquals(
                0.25, run.named(table, "a").pressure().term(Powers.of(0, 2)).value());
    }

    @Test
    void twoRunsWithALikeOriginAreIndependent() throws IOException {
        Estimate a = pressure(run.named(write("first", VALUES, REPLICAS), "a"));
        String remeasured = REPLICAS.replace("0.19,", "0.191,");
        String dependentAlone = REPLICAS.replaceAll("(?m)^a,.*\n", "") + "b,2,c,0,0,2.0,a\n";
        for (Path table : List.of(write("second", VALUES, remeasured), write("third", VALUES, dependentAlone))) {
            Estimate b = pressure(run.named(table, "b"));
            assertEquals(
                    Math.hypot(a.error().orElseThrow(), b.error().orElseThrow()),
                    Estimate.sum(List.of(a, b), 1, 1).error().orElseThrow(),
                    1e-12);
        }
    }

    @Test
    void anOriginSurvivesALaterRunAndAnotherBasis() throws IOException {
        Path first = write("first", VALUES, REPLICAS);
        Estimate a = pressure(run.named(first, "a"));
        String passedOn = REPLICAS.replaceAll("(?m)^a,.*\n", "")
                .replace(",a\n", "," + a.origins().get(0).name() + "\n");
        assertEquals(0.02, a.covariance(pressure(run.named(write("later", VALUES, passedOn), "b"))), 1e-15);

        Files.writeString(
                first.resolveSibling("cumulants-replicas.csv"),
                "ensemble,replica,b,q,s,value,origin\na,0,0,0,2,0.38,\na,1,0,0,2,0.42,\n");
        Path cumulants = Files.writeString(
                first.resolveSibling("cumulants.csv"), "ensemble,b,q,s,value,error\na,0,0,2,0.4,0.02\n");
        assertEquals(0.1 * 0.02, a.covariance(Run.chi(run.named(cumulants, "a"), false, 0, 0, 2)), 1e-15);
    }

    @Test
    void theFilesAreReadOnceForAllTheirEnsembles() throws IOException {
        Path table = write("first", VALUES, REPLICAS);
        Path record = Files.writeString(table.resolveSibling("ensembles.csv"), "ensemble,beta\na,6.1\nb,6.2\n");
        run.named(table, "a");
        for (Path file : List.of(table, record, table.resolveSibling("replicas.csv"))) {
            Files.delete(file);
        }
        EnsembleResult b = run.detailed(Run.settings(table), "b", OptionalDouble.empty());
        assertEquals(0.2, pressure(Run.coefficients(b)).error().orElseThrow(), 1e-15);
        assertEquals(OptionalDouble.of(6.2), b.parameters().beta());
    }

    @Test
    void couplingsStatisticsAndCaveatsComeAlong() throws IOException {
        Path table = write("first", VALUES, REPLICAS);
        Files.writeString(table.resolveSibling("ensembles.csv"), """
                ensemble,beta,nx,ny,nz,nt,streams,configurations,sources,tau_int,block,errors,missing,mass_light,mass_heavy
                a,6.1,8,8,8,4,1,50,32,1.8,25,,,0.01,0.1
                b,,,,,inf,,,,,,rough,zero,,
                """);
        EnsembleResult a = run.detailed(Run.settings(table), "a", OptionalDouble.empty());
        assertEquals(
                new Statistics(1, 50, 32, OptionalDouble.of(1.8), 25, 2, Map.of(Powers.of(0, 2), 0.25), Map.of()),
                a.statistics().orElseThrow());
        assertTrue(a.caveats().isRough());
        assertEquals(Optional.of(new Masses(0.01, 0.1)), a.parameters().masses());
        EnsembleResult b = run.detailed(Run.settings(table), "b", OptionalDouble.empty());
        assertTrue(b.caveats().isRough());
        assertEquals(Optional.of(true), b.caveats().missingIsZero());
        assertEquals(Optional.of(Lineage.CONTINUUM), b.lineage().label());
    }

    private static Estimate pressure(Coefficients found) {
        return found.pressure().get(Powers.of(0, 0));
    }

    private Path write(String name, String values, String replicas) throws IOException {
        Path run = Files.createDirectory(folder.resolve(name));
        Files.writeString(run.resolve("replicas.csv"), replicas);
        return Files.writeString(run.resolve("coefficients.csv"), values);
    }
}
