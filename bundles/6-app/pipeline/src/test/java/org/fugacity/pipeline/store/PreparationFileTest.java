package org.fugacity.pipeline.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.low.modes.SubspaceIteration;
import org.fugacity.testing.Fields;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreparationFileTest {
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);
    private static final GaugeField LINKS = GaugeField.random(LATTICE, Seed.of(1), 0.3);
    private static final Dirac DIRAC =
            new ScalarKernels().load(new QuarkLinks(new QuarkLinks.Hops(LINKS, LINKS), Optional.empty()), Team.SERIAL);
    private static final int NEVER = -1;

    @TempDir
    Path out;

    private final RecordedNotices notices = new RecordedNotices();
    private final List<Integer> steps = new ArrayList<>();

    private PreparationFile file() {
        var definition = new Definition(
                Flavour.LIGHT, 0.1, 0, "thin", OptionalDouble.empty(), "modes", "exact", 2, OptionalLong.empty());
        return new PreparationFile(out, "ab", definition, LATTICE, Duration.ZERO, notices);
    }

    /** The highest block of 32 modes, from a process that is killed after so many steps. */
    private double[] modes(int killedAfter) {
        steps.clear();
        var eigensolver = new SubspaceIteration();
        var checkpoint = new Checkpoint() {
            @Override
            public Optional<State> load(Workspace workspace) {
                return file().load(workspace);
            }

            @Override
            public void offer(State state) {
                steps.add(state.steps());
                if (state.steps() == killedAfter) {
                    file().offer(state);
                    throw new CancellationException();
                }
            }
        };
        return Fields.values(
                eigensolver
                        .eigenvectors(DIRAC, eigensolver.survey(DIRAC, 32, Team.SERIAL), 32, Team.SERIAL, checkpoint)
                        .blocks()
                        .get(1),
                LATTICE);
    }

    @Test
    void killedEigensolverGoesOnToTheSameBitsAndADamagedFileOnlyCostsTime() throws IOException {
        double[] undisturbed = modes(NEVER);
        assertThrows(CancellationException.class, () -> modes(5));
        assertArrayEquals(undisturbed, modes(NEVER));
        assertEquals(List.of(6, 7, 8), steps);

        Path saved = Disk.list(out.resolve("store/preparing")).get(0);
        byte[] bytes = Files.readAllBytes(saved);
        bytes[1000] ^= 1;
        Files.write(saved, bytes);
        assertArrayEquals(undisturbed, modes(NEVER));
        assertEquals(8, steps.size());
        assertTrue(notices.warnings().get(0).contains("damaged"));

        file().discard();
        assertEquals(List.of(), Disk.list(saved.getParent()));
    }
}
