package org.fugacity.tables;

/** What a term is that a table lacks, and that isospin symmetry does not fix. */
public enum Missing {
    UNKNOWN,
    ZERO
}
