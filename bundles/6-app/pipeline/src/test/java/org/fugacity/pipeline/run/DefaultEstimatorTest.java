package org.fugacity.pipeline.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultEstimatorTest {
    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 2);
        world.installSchur();
    }

    private List<String> estimators(String... overrides) {
        var spec = Studies.open(world, overrides).spec().ensembles().get(0);
        return List.of(
                spec.choice(Slot.ESTIMATOR).name(),
                spec.partner()
                        .flatMap(partner -> partner.given(Slot.ESTIMATOR))
                        .orElse(spec.choice(Slot.ESTIMATOR))
                        .name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new        | seed=1                                   | schur      | schur
            new        | estimator.sources=64                     | schur      | schur
            new        | estimator.noise=z4                       | stochastic | stochastic
            new        | ensembles.a.estimator.noise=z4           | stochastic | stochastic
            new        | zero-temperature.estimator.sources=16    | schur      | schur
            new        | zero-temperature.estimator.noise=z4      | schur      | stochastic
            stochastic | seed=1                                   | stochastic | stochastic
            stochastic | zero-temperature.estimator.sources=16    | stochastic | stochastic
            stochastic | estimator.rough-error=0.1                | schur      | schur
            stochastic | estimator=schur                          | schur      | schur
            schur      | estimator.sources=64                     | schur      | schur
            schur      | estimator.noise=z4                       | stochastic | stochastic
            """)
    void anEntryWithoutUseFollowsItsKeysAndThenItsFolder(String begun, String setting, String own, String partners)
            throws InterruptedException {
        if (!begun.equals("new")) {
            world.run("estimator=" + begun);
        }
        assertEquals(List.of(own, partners), estimators(setting));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stochastic", "schur"})
    void aStoreWithoutARecordGoesOnByItsUnits(String begun) throws InterruptedException, IOException {
        world.run("estimator=" + begun);
        Files.delete(world.out().resolve("store/estimator.txt"));
        assertEquals(0, world.run().measured());
    }

    @ParameterizedTest
    @CsvSource({"stochastic, schur", "schur, stochastic"})
    void aTrialOfTheOtherLeavesTheDefaultAlone(String begun, String tried) throws InterruptedException {
        world.run("estimator=" + begun);
        world.run("estimator=" + tried);
        assertEquals(begun, estimators().get(0));
    }

    @Test
    void oneEnsemblesOwnEstimatorDoesNotBecomeThatOfTheOthers() throws InterruptedException {
        String pipeline = """
                ensembles:
                  - {name: a, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: files, estimator: stochastic}
                  - {name: b, masses: {light: 0.02, heavy: 0.2}, u0: 0.86, source: files}
                analyses: []
                """;
        world.start(world.request(pipeline)).await();
        assertEquals(0, world.start(world.request(pipeline)).await().measured());
    }
}
