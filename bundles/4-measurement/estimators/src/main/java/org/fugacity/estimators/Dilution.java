package org.fugacity.estimators;

/** A way to split each source into pieces that are solved apart and summed, which removes the noise between them. */
public enum Dilution {
    NONE,
    /** The even sites alone. The odd ones' part of each trace is the same, so this costs no further solve. */
    EVEN,
    /** A piece for each time slice. */
    TIME,
    /** A piece for each colour. */
    COLOUR
}
