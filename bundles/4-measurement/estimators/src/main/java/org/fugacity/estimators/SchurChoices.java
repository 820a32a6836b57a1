package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.lattice.Lattice;

/**
 * The numbers of modes and sources of one ensemble: the settings, and the defaults where they are silent.
 *
 * @param heavyMass by which a sampler tells the flavours apart
 */
record SchurChoices(
        SchurSettings settings, int lightModes, int heavyModes, double heavyMass, int defaultSources, int nt) {
    /**
     * More modes shorten every solve in proportion, so their exact part costs little more, until the products with them
     * take as long as the hops. That is at about one mode for this many sites.
     */
    private static final int SITES_PER_MODE = 27;

    private static final int MOST_AUTO_MODES = 1024;
    /** The share of the run's memory that one configuration's modes may take. */
    private static final double MEMORY_SHARE = 0.4;
    /** A flavour that is heavier than the light one by more than this has little noise from the lowest modes. */
    private static final double NEAR_MASSES = 4;

    private static final int FEWEST_SOURCES = 32;
    private static final int MOST_DEFAULT_SOURCES = 256;
    /** The solves for the first derivative, for each source of the higher ones. */
    private static final int FIRST_DERIVATIVE_SOLVES = 8;

    private static final int FIRST_DERIVATIVE_CAP_FACTOR = 16;

    /** Where nothing is known of the ensemble, auto is one block of modes. */
    static SchurChoices unfitted(SchurSettings settings) {
        int modes = rounded(settings.lowModes().fixed().orElse(SOURCES));
        return new SchurChoices(settings, modes, modes, Double.NaN, FEWEST_SOURCES, FIRST_DERIVATIVE_SOLVES);
    }

    /** At order 0 there are too few solves for modes to pay. */
    static SchurChoices of(
            SchurSettings settings, Eigensolver eigensolver, Lattice lattice, Masses masses, int order, long memory) {
        int best = order == 0 ? 0 : Math.min(MOST_AUTO_MODES, rounded(lattice.volume() / SITES_PER_MODE));
        while (best > 0 && 2.0 * eigensolver.memory(lattice, best) > MEMORY_SHARE * (double) memory) {
            best -= SOURCES;
        }
        int light = rounded(settings.lowModes().fixed().orElse(best));
        int heavy = rounded(
                settings.heavyLowModes().fixed().orElse(masses.heavy() < NEAR_MASSES * masses.light() ? light : 0));
        return new SchurChoices(
                settings,
                light,
                masses.heavy() == masses.light() ? light : heavy,
                masses.heavy(),
                Math.max(FEWEST_SOURCES, Math.min(MOST_DEFAULT_SOURCES, light)),
                lattice.nt());
    }

    private static int rounded(int vectors) {
        return (int) Math.min(Integer.MAX_VALUE, (long) SOURCES * StochasticEstimator.blocks(vectors));
    }

    int modes(double mass) {
        return mass == heavyMass ? heavyModes : lightModes;
    }

    /** Empty for the exact part. */
    Optional<Estimator.Sources> sources(SchurPart part, int order) {
        int most = settings.maxSources();
        int higher = settings.sources()
                .map(count -> count.fixed().orElse(FEWEST_SOURCES))
                .orElse(defaultSources);
        return switch (part) {
            case LOW_MODES -> Optional.empty();
            case CORRECTION -> Optional.of(sources(settings.correctionSources(), rounded(2 * (order + 1)), most));
            case HIGHER_DERIVATIVES -> Optional.of(sources(settings.sources(), higher, most));
            case FIRST_DERIVATIVE ->
                Optional.of(sources(
                        settings.firstDerivativeSources(),
                        order == 0 ? higher : Math.max(FEWEST_SOURCES, rounded(FIRST_DERIVATIVE_SOLVES * higher / nt)),
                        FIRST_DERIVATIVE_CAP_FACTOR * most));
        };
    }

    /** A group without a setting of its own is topped up if {@code sources} is auto. */
    private Estimator.Sources sources(Optional<Count> given, int usual, int most) {
        boolean auto = given.or(settings::sources).filter(Count::isAuto).isPresent();
        int cap = auto ? Math.min(most, SchurSettings.MOST_SOURCES) : SchurSettings.MOST_SOURCES;
        int first =
                Math.min(cap, given.map(count -> count.fixed().orElse(usual)).orElse(usual));
        return new Estimator.Sources(first, auto ? cap : first, settings.noiseShare());
    }
}
