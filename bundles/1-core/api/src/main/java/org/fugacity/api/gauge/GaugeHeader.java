package org.fugacity.api.gauge;

import java.util.Optional;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Uncertain;

/**
 * What a file says of itself.
 *
 * @param format milc5, milc1, nersc, ildg, scidac, openqcd, or the name that another reader gives
 * @param plaquette Re tr/3; its error is how far the computed one may lie from it
 * @param linkTrace likewise
 */
public record GaugeHeader(
        String format,
        Lattice lattice,
        Encoding encoding,
        Optional<Uncertain> plaquette,
        Optional<Uncertain> linkTrace,
        GaugeInfo info) {
    /** A header that records neither plaquette nor link trace. */
    public GaugeHeader(String format, Lattice lattice, Encoding encoding, GaugeInfo info) {
        this(format, lattice, encoding, Optional.empty(), Optional.empty(), info);
    }

    public GaugeHeader withInfo(GaugeInfo other) {
        return new GaugeHeader(format, lattice, encoding, plaquette, linkTrace, other);
    }
}
