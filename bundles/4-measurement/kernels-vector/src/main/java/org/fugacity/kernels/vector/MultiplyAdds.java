package org.fugacity.kernels.vector;

import static org.fugacity.kernels.vector.Lanes.fma;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The fastest that this core multiplies and adds: twelve independent chains that never leave the registers. */
final class MultiplyAdds {
    private static final VectorSpecies<Float> SPECIES = Lanes.of(float.class);
    private static final int ROUNDS = 4000;

    private MultiplyAdds() {}

    /** Returns the flops. The row is read and written, so that the compiler cannot drop the work. */
    static long burst(float[] row) {
        FloatVector x = FloatVector.fromArray(SPECIES, row, 0);
        FloatVector a = x.add(1), b = x.add(2), c = x.add(3), d = x.add(4), e = x.add(5), f = x.add(6);
        FloatVector g = x.add(7), h = x.add(8), i = x.add(9), j = x.add(10), k = x.add(11), l = x.add(12);
        for (int round = 0; round < ROUNDS; round++) {
            a = fma(x, x, a);
            b = fma(x, x, b);
            c = fma(x, x, c);
            d = fma(x, x, d);
            e = fma(x, x, e);
            f = fma(x, x, f);
            g = fma(x, x, g);
            h = fma(x, x, h);
            i = fma(x, x, i);
            j = fma(x, x, j);
            k = fma(x, x, k);
            l = fma(x, x, l);
        }
        a.add(b)
                .add(c)
                .add(d)
                .add(e)
                .add(f)
                .add(g)
                .add(h)
                .add(i)
                .add(j)
                .add(k)
                .add(l)
                .intoArray(row, 0);
        return 2L * 12 * ROUNDS * SPECIES.length();
    }
}
