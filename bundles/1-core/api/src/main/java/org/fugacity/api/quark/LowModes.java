package org.fugacity.api.quark;

import java.util.List;
import org.fugacity.lattice.ComplexMatrix;

/**
 * An orthonormal basis V that spans, approximately, the lowest eigenvectors of A = -D_eo D_oe/4 on the even sites. The
 * lower a mode, the better it is spanned. Shared by threads, which only read it.
 *
 * @param blocks the columns of V, 16 to a field, in single precision
 * @param projected the upper triangle of V^+ A V
 */
public record LowModes(List<HalfField> blocks, ComplexMatrix projected, Spectrum spectrum) {
    public LowModes {
        blocks = List.copyOf(blocks);
    }

    public int size() {
        return HalfField.SOURCES * blocks.size();
    }
}
