package org.fugacity.api.quark;

import org.fugacity.lattice.Parity;

/** M = am + D/2, with the workspace of the unit that uses it. */
public record QuarkMatrix(Dirac dirac, double mass, Workspace workspace) {
    /** out = M in. */
    public void apply(QuarkField out, QuarkField in) {
        for (Parity parity : Parity.values()) {
            dirac.hop(parity, out.on(parity), 1, in.on(parity.opposite()), mass, in.on(parity));
        }
    }

    /** The largest true |b - Mx|/|b| among the sources, in double precision. Infinite if x is not finite. */
    public double residual(QuarkField b, QuarkField x) {
        try (QuarkField r = workspace.takeQuarkField()) {
            apply(r, x);
            for (Parity parity : Parity.values()) {
                r.on(parity).combine(HalfField.all(1), b.on(parity), HalfField.all(-1));
            }
            return EvenOdd.worst(r.norm2(), b.norm2());
        }
    }
}
