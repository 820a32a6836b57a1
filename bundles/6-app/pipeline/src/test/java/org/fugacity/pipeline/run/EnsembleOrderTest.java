package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The key order in an ensemble's entry. */
class EnsembleOrderTest {
    private static final String TWO = """
            ensembles=[&a {name: a, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: {use: files}},
                       {<<: *a, name: b, order: 2}]""";

    @TempDir
    Path folder;

    private List<Integer> orders(String... overrides) {
        return Studies.open(new World(folder, 1), overrides).ensembles().stream()
                .map(Ensemble::order)
                .toList();
    }

    @Test
    void itHoldsForThatEnsembleAlone() {
        assertEquals(List.of(6, 2), orders(TWO));
        assertEquals(List.of(4, 2), orders(TWO, "ensembles.a.order=4"));
    }

    @Test
    void theCommandLineOverridesItWithTheTopLevel() {
        assertEquals(List.of(8, 8), orders(TWO, "order=8"));
    }

    @Test
    void theMembersOfAScanMustAgreeInIt() {
        assertMentions(
                assertThrows(
                                InputException.class,
                                () -> orders(TWO, "imaginary-mu.scan=c", "ensembles.b.imaginary-mu.baryon=1"))
                        .problem(),
                "differs in its order");
    }
}
