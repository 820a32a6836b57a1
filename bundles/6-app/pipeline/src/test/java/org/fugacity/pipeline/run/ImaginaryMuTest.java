package org.fugacity.pipeline.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImaginaryMuTest {
    @TempDir
    Path folder;

    private List<Ensemble> ensembles(String potentials) {
        return Studies.open(new World(folder, 1), "imaginary-mu=" + potentials).ensembles();
    }

    private static long measured(World world, String potentials) throws InterruptedException {
        var run = world.start(world.request(World.PIPELINE, "imaginary-mu=" + potentials));
        run.await();
        return run.status().measured();
    }

    @Test
    void aListStandsForAnEnsembleAtEachPotential() {
        List<Ensemble> scan = ensembles("{baryon: [0, 0.8], strangeness: 0.5}");
        assertEquals(List.of("a-i0", "a-i1"), scan.stream().map(Ensemble::name).toList());
        assertEquals(new ImaginaryMu(0.8, 0.5), scan.get(1).parameters().imaginaryMu());
        assertEquals("a", ensembles("{baryon: 0.8}").get(0).name());
    }

    /** The light quarks do not feel mu_S. */
    @Test
    void aUnitIsFoundByItsOwnQuarksPotential() throws InterruptedException {
        var world = new World(folder, 2);
        var plain = world.start(world.request(World.PIPELINE));
        plain.await();
        long units = plain.status().measured();
        assertEquals(0, measured(world, "{baryon: -0.0}"));
        assertEquals(units / 2, measured(world, "{strangeness: 0.7}"));
        assertEquals(units, measured(world, "{baryon: 0.1}"));
        assertEquals(0, measured(world, "{baryon: 0.1}"));
    }

    @Test
    void twoHoppingTermsTakeTwiceTheSharedMemory() {
        assertEquals(
                2
                        * ensembles("{baryon: 1}")
                                .get(0)
                                .method()
                                .orElseThrow()
                                .footprint()
                                .shared(),
                ensembles("{strangeness: 1}")
                        .get(0)
                        .method()
                        .orElseThrow()
                        .footprint()
                        .shared());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {baryon: 300}                               | u0=0.86 | out of range
            {baryon: []}                                | u0=0.86 | has 0 values
            {baryon: [0, 1, 1]}                         | u0=0.86 | twice
            {baryon: [0, 1, 2], strangeness: [0, 1]}    | u0=0.86 | has 2 values, and baryon has 3
            {charge: 1}                                 | u0=0.86 | unknown key 'charge'
            {baryon: [0, 1]}                            | u0=auto | another action
            {baryon: [1, 2]}                            | zero-temperature={use: files} | serves one at zero mu
            """)
    void whatCannotBeMeantIsRefused(String potentials, String other, String cause) {
        String problem = assertThrows(
                        InputException.class,
                        () -> Studies.open(new World(folder, 1), "imaginary-mu=" + potentials, other))
                .problem();
        assertTrue(problem.contains(cause), problem);
    }
}
