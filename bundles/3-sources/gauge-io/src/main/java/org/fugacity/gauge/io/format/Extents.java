package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.lattice.Lattice;

/** Checks of the lattice that a header claims, made before anything is allocated for it. */
final class Extents {
    static final String COPY_AGAIN = "Copy the file again, or leave it out.";

    private Extents() {}

    static Lattice lattice(GaugeInput input, long nx, long ny, long nz, long nt) {
        String claim = "its header claims a " + nx + "x" + ny + "x" + nz + "x" + nt + " lattice";
        if (Math.min(Math.min(nx, ny), Math.min(nz, nt)) < 1) {
            throw new InputException(input.file(), claim + ", so it is damaged", COPY_AGAIN);
        }
        if ((double) nx * ny * nz * nt > Lattice.MAX_VOLUME) {
            throw new InputException(
                    input.file(),
                    claim + ", above the limit of " + Lattice.MAX_VOLUME + " sites",
                    "The header is probably damaged. " + COPY_AGAIN);
        }
        return new Lattice((int) nx, (int) ny, (int) nz, (int) nt);
    }

    static void requireSize(GaugeInput input, Lattice lattice, long needed) throws IOException {
        long size = input.size(needed);
        if (size != needed) {
            throw new InputException(
                    input.file(),
                    (size < needed ? "is cut short" : "is too long") + ": it holds " + size + " bytes, but its "
                            + lattice + " lattice needs " + needed,
                    COPY_AGAIN);
        }
    }

    /** The file's first bytes, which must be at least so many. */
    static ByteBuffer head(GaugeInput input, int needed) {
        ByteBuffer head = input.head();
        if (head.limit() < needed) {
            throw new InputException(
                    input.file(), "is cut short within its header, after " + head.limit() + " bytes", COPY_AGAIN);
        }
        return head;
    }
}
