package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.links.kernels.SiteKernels;
import org.fugacity.links.kernels.SiteLayout;

/** The settings that both generating sources have. */
public record StreamSettings(
        @Setting("The extents x, y, z, t; each even and at least 4")
        Lattice dims,

        @Setting(value = "Trajectories of each stream before the first that counts", orElse = "50")
        int warmUp,

        @Setting(value = "Trajectories of each stream after the warm-up; raise it to extend a run", orElse = "200")
        int trajectories,

        @Setting(
                value = "Trajectories between saved configurations; auto is 4 until a campaign chooses",
                orElse = "auto")
        Count every,

        @Setting(
                value = "Trajectories after the warm-up to leave out; auto leaves out what still drifts",
                orElse = "auto")
        Count skip,

        @Setting(value = "Once their traces are stored, keep every so many gauge files: 1 is all, 0 none", orElse = "1")
        int keep,

        @Setting(value = "Independent Markov streams", orElse = "1")
        int streams,

        @Setting(value = "The first links: cold (unit) or hot (random)", orElse = "cold")
        Start start,

        @Setting("A gauge file to start from instead; a smaller one is tiled")
        Optional<Path> startFile,

        @Setting(value = "A solve that needs more stops the stream", orElse = "20000")
        int maxIterations,

        @Setting(value = "Bits of the molecular dynamics: 32 or 64", orElse = "32")
        int precision,

        @Setting(value = "How u0 is found where the ensemble says u0: auto", orElse = "{}")
        U0Tuning tuning) {
    private static final int FIRST_SPACING = 4;

    public StreamSettings {
        checkDims(dims);
        Require.within("warm-up", warmUp, 0, 1e6);
        int spacing = every.fixed().orElse(FIRST_SPACING);
        int skipped = skip.fixed().orElse(0);
        Require.within("every", spacing, 1, 1e6);
        Require.atLeast("skip", skipped, 0);
        Require.atLeast("keep", keep, 0);
        Require.within("trajectories", trajectories, 1, 1e8);
        Require.within("streams", streams, 1, 1000);
        if (trajectories < spacing) {
            throw new SettingException(
                    "trajectories",
                    "is " + trajectories + ", so with every: " + spacing + " no configuration would be saved",
                    "Raise trajectories, or lower every.");
        }
        if (skipped >= trajectories / spacing * spacing) {
            throw new SettingException(
                    "skip",
                    "is " + skipped + ", which leaves no configuration of " + trajectories + " trajectories",
                    "Lower skip, or raise trajectories.");
        }
        Require.atLeast("max-iterations", maxIterations, 1);
        if (precision != 32 && precision != 64) {
            throw new SettingException("precision", "is " + precision + ", which is not a precision", "Give 32 or 64.");
        }
        if (start == Start.HOT && startFile.isPresent()) {
            throw new SettingException("start-file", "cannot go with start: hot", "Remove one of the two.");
        }
    }

    /** The spacing that a stream begins with. */
    int firstSpacing() {
        return every.fixed().orElse(FIRST_SPACING);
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
}
