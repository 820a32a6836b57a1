package org.fugacity.gauge.io.format;

import org.fugacity.api.gauge.Encoding;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * openQCD's order of links. Sites run with t slowest, then x and y, and z fastest; each odd one holds, for mu = t, x,
 * y, z, its own link and that of the even site behind it.
 */
record OpenQcdOrder(Lattice lattice) implements LinkCodec.LinkOrder {
    /** The extents t, x, y, z and three times the plaquette. */
    static final int HEADER_BYTES = 24;

    static final LinkCodec CODEC = new LinkCodec(Encoding.LITTLE_64);

    /** Our direction for openQCD's 0 to 3. */
    static int direction(int theirs) {
        return (theirs + Lattice.TIME) % 4;
    }

    /** Our number of the site that comes at this place when z runs fastest. */
    int site(int place) {
        int rest = place / lattice.nz();
        return lattice.site(
                rest / lattice.ny() % lattice.nx(),
                rest % lattice.ny(),
                place % lattice.nz(),
                rest / lattice.ny() / lattice.nx());
    }

    @Override
    public int link(int index) {
        int first = site(index / 8 * 2);
        int odd = lattice.parity(first) == Parity.ODD ? first : first + lattice.stride(2);
        int mu = direction(index % 8 / 2);
        return 4 * (index % 2 == 0 ? odd : lattice.shift(odd, mu, -1)) + mu;
    }
}
