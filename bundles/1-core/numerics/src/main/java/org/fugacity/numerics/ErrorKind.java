package org.fugacity.numerics;

import java.util.Locale;

/** What an {@link Origin} of error stands for. The kinds add in squares. */
public enum ErrorKind {
    /** The fluctuations of an ensemble. */
    STATISTICS,
    /** Errors that a table or a setting states. */
    INPUT,
    /** Spacings, temperatures and slopes. */
    SCALE,
    /** The orders that a series or an expansion leaves out. */
    TRUNCATION,
    /** The shape of a curve between and at its temperatures. */
    INTERPOLATION,
    /** The form of the fit in 1/Nt^2. */
    CONTINUUM,
    /** What was assumed where there are no data. */
    MODEL;

    /** Whether the data bring it along. The other kinds are the systematic errors that the analyses add. */
    public boolean isMeasured() {
        return this == STATISTICS || this == INPUT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
