package org.fugacity.generation;

import static org.fugacity.generation.Run.hashes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.source.Generator;
import org.fugacity.lattice.Team;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which streams an ensemble gets, as a pipeline is edited. */
class RenamingTest {
    private static final RhmcSettings ONE = Run.rhmc(1, 1, 1);

    @TempDir
    Path folder;

    private Run named(String name, double beta) {
        return Run.at(folder, beta, 0.1, 0.5, 0.86, false).named(name);
    }

    /** Each ensemble's configurations, after a whole run. */
    private static List<List<String>> run(Run... ensembles) {
        List<Generator> all = Run.open(ONE, ensembles);
        all.forEach(Generator::claimWork);
        return all.stream().map(each -> hashes(Run.complete(each, Team.SERIAL))).toList();
    }

    /** Those that they have before it. */
    private static List<List<String>> found(Run... ensembles) {
        return Run.open(ONE, ensembles).stream().map(Run::hashes).toList();
    }

    @Test
    void renamingAndReorderingAreFree() {
        var made = run(named("1", 6.2), named("2", 6.4));
        assertEquals(made, found(named("x", 6.2), named("y", 6.4)));
        assertEquals(List.of(made.get(1), made.get(0)), found(named("1", 6.4), named("2", 6.2)));
    }

    @Test
    void ensemblesThatDifferOnlyInNameStayIndependentAndKeepTheirOwn() {
        var made = run(named("a", 6.2), named("b", 6.2));
        assertNotEquals(made.get(0), made.get(1));
        assertEquals(
                List.of(List.of(), made.get(1), made.get(0)), found(named("c", 6.2), named("b", 6.2), named("a", 6.2)));
        assertEquals(List.of(made.get(1), made.get(0)), run(named("z", 6.2), named("a", 6.2)));
        // The name b is free again, but its first streams are now z's.
        var again = run(named("b", 6.2), named("a", 6.2), named("z", 6.2));
        assertEquals(made, again.subList(1, 3));
        assertEquals(3, again.stream().distinct().count());
        assertEquals(again, found(named("b", 6.2), named("a", 6.2), named("z", 6.2)));
    }

    /** With the same random numbers, so close a coupling would give the same plaquette to about seven digits. */
    @Test
    void oneNameAtTwoCouplingsDrawsOtherRandomNumbers() {
        assertTrue(Math.abs(plaquette(named("a", 6.2)) - plaquette(named("a", 6.2 + 1e-9))) > 1e-5);
    }

    /** The vector kernels' molecular dynamics is in single precision, and the twin's in double. */
    @Test
    void newStreamsObeyKernelsAndOldOnesKeepTheirs() {
        Run vector = Run.coarse(folder.resolve("vector"));
        Run scalar = Run.coarse(folder.resolve("scalar")).withKernels("scalar");
        assertNotEquals(plaquette(vector), plaquette(scalar));
        assertEquals(plaquette(vector), plaquette(scalar), 1e-5);

        Run changed = scalar.withKernels("vector");
        assertEquals(
                Run.coarse(folder.resolve("straight"))
                        .withKernels("scalar")
                        .complete(Run.rhmc(1, 2, 1), Team.SERIAL)
                        .history(),
                changed.complete(Run.rhmc(1, 2, 1), Team.SERIAL).history());
        assertTrue(changed.notices().notes().get(0).contains("keeps the scalar kernels"));
    }

    private static double plaquette(Run run) {
        return Run.series(run.complete(ONE, Team.SERIAL).history(), "production", "plaquette")[0];
    }
}
