package org.fugacity.api.gauge;

import java.util.Optional;
import org.fugacity.lattice.Lattice;

/**
 * What the user says of a file.
 *
 * @param dims needed if the file does not record its extents; if it does, they must agree
 * @param acceptWrongChecksum whether a wrong checksum or header plaquette gives a warning instead of an error
 */
public record ReadOptions(Optional<Lattice> dims, boolean acceptWrongChecksum) {
    public static final ReadOptions STRICT = new ReadOptions(Optional.empty(), false);
}
