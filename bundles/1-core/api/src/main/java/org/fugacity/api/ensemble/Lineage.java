package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What, beside its lattice and masses, decides which ensembles one curve in T may pass through. Empty means unknown.
 *
 * @param label what stands for Nt where results come from no lattice, or where the user names the line
 * @param nt where that is known but the lattice is not
 * @param massRatio m_h/m_l, where that is known but the masses are not
 * @param theory the quark and gauge actions
 * @param table the table that gives a whole curve, of which this ensemble is one temperature
 * @param scan the scan in imaginary mu that it belongs to, by the name of its joint fit
 */
public record Lineage(
        Optional<String> label,
        OptionalInt nt,
        OptionalDouble massRatio,
        Optional<String> theory,
        Optional<String> table,
        Scale scale,
        Optional<String> scan) {
    /** The label of the continuum limit, whose Nt is infinite. */
    public static final String CONTINUUM = "inf";

    public static final String HADRON_GAS = "hadron-gas";

    public static final Lineage UNKNOWN = new Lineage(
            Optional.empty(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty(),
            Scale.UNKNOWN);

    /** Of no scan. */
    public Lineage(
            Optional<String> label,
            OptionalInt nt,
            OptionalDouble massRatio,
            Optional<String> theory,
            Optional<String> table,
            Scale scale) {
        this(label, nt, massRatio, theory, table, scale, Optional.empty());
    }

    public Lineage withScan(Optional<String> value) {
        return new Lineage(label, nt, massRatio, theory, table, scale, value);
    }

    public Lineage withLabel(String value) {
        return new Lineage(Optional.of(value), nt, massRatio, theory, table, scale, scan);
    }

    public Lineage withTheory(String value) {
        return new Lineage(label, nt, massRatio, Optional.of(value), table, scale, scan);
    }

    public Lineage withTable(String value) {
        return new Lineage(label, nt, massRatio, theory, Optional.of(value), scale, scan);
    }

    public Lineage withScale(Scale value) {
        return new Lineage(label, nt, massRatio, theory, table, value, scan);
    }
}
