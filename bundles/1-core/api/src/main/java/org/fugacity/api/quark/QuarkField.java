package org.fugacity.api.quark;

import java.util.Arrays;
import org.fugacity.lattice.Parity;

/** A block of 16 sources on all sites. */
public record QuarkField(HalfField even, HalfField odd) implements AutoCloseable {
    public HalfField on(Parity parity) {
        return parity == Parity.EVEN ? even : odd;
    }

    public void clear() {
        even.clear();
        odd.clear();
    }

    public double[] norm2() {
        double[] sum = even.norm2();
        double[] rest = odd.norm2();
        Arrays.setAll(sum, source -> sum[source] + rest[source]);
        return sum;
    }

    @Override
    public void close() {
        even.close();
        odd.close();
    }
}
