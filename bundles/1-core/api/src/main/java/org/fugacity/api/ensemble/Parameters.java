package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the pipeline knows of an ensemble, from its keys and the trajectory.
 *
 * @param temperature in MeV
 * @param spacing in fm
 * @param tuneU0 whether the pipeline says {@code u0: auto}; then u0, if present, is only a first guess
 */
public record Parameters(
        OptionalDouble beta,
        Optional<Masses> masses,
        OptionalDouble u0,
        boolean tuneU0,
        OptionalDouble temperature,
        OptionalDouble spacing,
        Optional<Slopes> slopes,
        ImaginaryMu imaginaryMu) {
    /** hbar c in MeV fm: T = HBAR_C/(a Nt). */
    public static final double HBAR_C = 197.327;

    public static final Parameters UNKNOWN = new Parameters(
            OptionalDouble.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            false,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty());

    /** At zero mu. */
    public Parameters(
            OptionalDouble beta,
            Optional<Masses> masses,
            OptionalDouble u0,
            boolean tuneU0,
            OptionalDouble temperature,
            OptionalDouble spacing,
            Optional<Slopes> slopes) {
        this(beta, masses, u0, tuneU0, temperature, spacing, slopes, ImaginaryMu.ZERO);
    }

    /** Nothing but a temperature in MeV. */
    public static Parameters at(double temperature) {
        OptionalDouble none = OptionalDouble.empty();
        return new Parameters(
                none, Optional.empty(), none, false, OptionalDouble.of(temperature), none, Optional.empty());
    }

    /** The same with u0 settled. */
    public Parameters withU0(double value) {
        return new Parameters(beta, masses, OptionalDouble.of(value), false, temperature, spacing, slopes, imaginaryMu);
    }

    public Parameters withSlopes(Optional<Slopes> value) {
        return new Parameters(beta, masses, u0, tuneU0, temperature, spacing, value, imaginaryMu);
    }

    public Parameters with(ImaginaryMu value) {
        return new Parameters(beta, masses, u0, tuneU0, temperature, spacing, slopes, value);
    }
}
