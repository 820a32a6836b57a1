package org.fugacity.api.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What is known of an ensemble beside its coefficients: where they come from, and how far to trust them. A source or a
 * reduction gives it, the pipeline writes it to ensembles.csv, and analyses read it. Immutable.
 */
public final class EnsembleDetails {
    public static final EnsembleDetails NONE = new EnsembleDetails();

    /** The {@link #line} of results in the continuum limit, whose Nt is infinite. */
    public static final String CONTINUUM = "inf";

    /** The {@link #line} of the hadron resonance gas. */
    public static final String HADRON_GAS = "hadron-gas";

    private Optional<Statistics> statistics = Optional.empty();
    private Optional<ErrorQuality> errors = Optional.empty();
    private Optional<Boolean> missingIsZero = Optional.empty();
    private Parameters couplings = Parameters.UNKNOWN;
    private List<GroupNoise> groupNoise = List.of();
    private Optional<ChiralMoments> chiral = Optional.empty();
    private Optional<ScaledChiral> scaledChiral = Optional.empty();
    private OptionalDouble aFk = OptionalDouble.empty();
    private Optional<String> line = Optional.empty();

    private EnsembleDetails() {}

    /** As measured, or as recorded beside a table. */
    public Optional<Statistics> statistics() {
        return statistics;
    }

    public EnsembleDetails withStatistics(Statistics value) {
        return copy(copy -> copy.statistics = Optional.of(value));
    }

    /** As stated, or else as the statistics imply. Empty if nothing is known, as of a published table. */
    public Optional<ErrorQuality> errors() {
        return errors.or(() -> statistics.map(Statistics::errors));
    }

    public EnsembleDetails withErrors(ErrorQuality value) {
        return copy(copy -> copy.errors = Optional.of(value));
    }

    public boolean isRough() {
        return errors().equals(Optional.of(ErrorQuality.ROUGH));
    }

    /** Whether the terms that a table lacks were taken as zero, not as unknown. Empty if it came from no table. */
    public Optional<Boolean> missingIsZero() {
        return missingIsZero;
    }

    public EnsembleDetails withMissingIsZero(boolean value) {
        return copy(copy -> copy.missingIsZero = Optional.of(value));
    }

    /** Beta, masses, u0 and spacing as the source records them. They fill what the pipeline leaves open. */
    public Parameters couplings() {
        return couplings;
    }

    public EnsembleDetails withCouplings(Parameters value) {
        return copy(copy -> copy.couplings = value);
    }

    /** For each group of samples whose noise could be told. */
    public List<GroupNoise> groupNoise() {
        return groupNoise;
    }

    public EnsembleDetails withGroupNoise(List<GroupNoise> value) {
        return copy(copy -> copy.groupNoise = List.copyOf(value));
    }

    /**
     * What stands for Nt where results come from no lattice. Analyses across temperatures take the ensembles of one line
     * together, and tables write it in their column nt.
     */
    public Optional<String> line() {
        return line;
    }

    public EnsembleDetails withLine(String value) {
        return copy(copy -> copy.line = Optional.of(value));
    }

    /** Its condensates and Polyakov loop. */
    public Optional<ChiralMoments> chiral() {
        return chiral;
    }

    public EnsembleDetails withChiral(ChiralMoments value) {
        return copy(copy -> copy.chiral = Optional.of(value));
    }

    /** Given only where there are no bare moments to make them from, as in the continuum. */
    public Optional<ScaledChiral> scaledChiral() {
        return scaledChiral;
    }

    public EnsembleDetails withScaledChiral(ScaledChiral value) {
        return copy(copy -> copy.scaledChiral = Optional.of(value));
    }

    /** The kaon decay constant in lattice units, if the scale gives it. */
    public OptionalDouble aFk() {
        return aFk;
    }

    public EnsembleDetails withAFk(OptionalDouble value) {
        return copy(copy -> copy.aFk = value);
    }

    private EnsembleDetails copy(Consumer<EnsembleDetails> change) {
        var copy = new EnsembleDetails();
        copy.statistics = statistics;
        copy.errors = errors;
        copy.missingIsZero = missingIsZero;
        copy.couplings = couplings;
        copy.groupNoise = groupNoise;
        copy.chiral = chiral;
        copy.scaledChiral = scaledChiral;
        copy.aFk = aFk;
        copy.line = line;
        change.accept(copy);
        return copy;
    }
}
