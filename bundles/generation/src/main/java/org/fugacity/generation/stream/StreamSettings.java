package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.Require;
import org.fugacity.api.SettingException;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.links.kernels.SiteKernels;
import org.fugacity.links.kernels.SiteLayout;

/** The settings that both generating sources have. */
public interface StreamSettings {
    String DIMS = "The extents x, y, z, t; each even and at least 4";
    String WARM_UP = "Trajectories of each stream before the first that counts";
    String TRAJECTORIES = "Trajectories of each stream after the warm-up; raise it to extend a run";
    String EVERY = "Trajectories between saved configurations";
    String STREAMS = "Independent Markov streams";
    String START = "The first links: cold (unit) or hot (random)";
    String START_FILE = "A gauge file to start from instead; a smaller one is tiled";
    String LENGTH = "The length of a trajectory, in MILC's units";
    String FORCE_RESIDUAL = "The relative residual of the solves for the force";
    String MAX_ITERATIONS = "A solve that needs more stops the stream";
    String PRECISION = "Bits of the molecular dynamics: 32 or 64";
    String TUNING = "How u0 is found where the ensemble says u0: auto";

    Lattice dims();

    int warmUp();

    int trajectories();

    int every();

    int streams();

    Start start();

    Optional<Path> startFile();

    double length();

    double forceResidual();

    int maxIterations();

    int precision();

    U0Tuning tuning();

    Algorithm algorithm();

    /** The settings of the numerics that shape the trajectories. */
    default Definition numericsDefinition(String algorithm) {
        return Definition.EMPTY
                .with("use", algorithm)
                .with("length", length())
                .with("force-residual", forceResidual())
                .with("precision", precision());
    }

    static void checkDims(Lattice dims) {
        if (!dims.holdsStaggeredQuarks()) {
            throw new SettingException(
                    "dims",
                    "is " + dims + ", which does not hold staggered quarks",
                    "Make every extent even and at least 4.");
        }
        // The links of all hops are one array; some lattices fill it twice over.
        long most = SiteKernels.MAX_LENGTH / (Su3.REALS * SiteLayout.HOPS / 2) / (dims.volume() % 32 == 0 ? 1 : 2);
        if (dims.volume() >= most) {
            throw new SettingException(
                    "dims",
                    "is " + dims + ", which is too large to generate on one machine",
                    "Stay below " + most + " sites.");
        }
    }

    static void checkCounts(int warmUp, int trajectories, int every, int streams) {
        Require.within("warm-up", warmUp, 0, 1e6);
        Require.atLeast("every", every, 1);
        Require.within("trajectories", trajectories, 1, 1e6);
        Require.within("streams", streams, 1, 1000);
        if (trajectories < every) {
            throw new SettingException(
                    "trajectories",
                    "is " + trajectories + ", so with every: " + every + " no configuration would be saved",
                    "Raise trajectories, or lower every.");
        }
    }

    static void checkNumerics(double length, double forceResidual, int maxIterations, int precision) {
        Require.within("length", length, 1e-3, 10);
        Require.within("force-residual", forceResidual, 1e-14, 1e-2);
        Require.atLeast("max-iterations", maxIterations, 1);
        if (precision != 32 && precision != 64) {
            throw new SettingException("precision", "is " + precision + ", which is not a precision", "Give 32 or 64.");
        }
    }

    static void checkStart(Start start, Optional<Path> startFile) {
        if (start == Start.HOT && startFile.isPresent()) {
            throw new SettingException("start-file", "cannot go with start: hot", "Remove one of the two.");
        }
    }
}
