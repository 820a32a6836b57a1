package org.fugacity.lattice;

/**
 * Turns 64 random bits into a normal number by the ziggurat method (Marsaglia and Tsang, 2000). It keeps no state, as
 * counter-based noise needs: the rare rejection draws its further bits from the first ones.
 */
final class Ziggurat {
    private static final int LAYERS = 256;
    private static final double TAIL = 3.654152885361009;
    private static final double LAYER_AREA = 0.004928673233974658;
    private static final double[] EDGE = edges();

    private Ziggurat() {}

    private static double[] edges() {
        double[] edge = new double[LAYERS + 1];
        edge[0] = LAYER_AREA / density(TAIL);
        edge[1] = TAIL;
        for (int i = 2; i < LAYERS; i++) {
            edge[i] = Math.sqrt(-2 * StrictMath.log(LAYER_AREA / edge[i - 1] + density(edge[i - 1])));
        }
        return edge;
    }

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    static double gaussian(long bits) {
        int layer = (int) bits & (LAYERS - 1);
        double x = (bits >> 11) * 0x1p-52 * EDGE[layer];
        return Math.abs(x) < EDGE[layer + 1] ? x : beyondCore(new Seed(bits), layer, x);
    }

    private static double beyondCore(Seed more, int layer, double x) {
        if (layer > 0) {
            double low = density(EDGE[layer]);
            double y = low + more.uniform(0) * (density(EDGE[layer + 1]) - low);
            return y < density(x) ? x : gaussian(more.bits(1));
        }
        for (long k = 0; ; k += 2) {
            double excess = -StrictMath.log(more.uniform(k)) / TAIL;
            if (-2 * StrictMath.log(more.uniform(k + 1)) > excess * excess) {
                return Math.copySign(TAIL + excess, x);
            }
        }
    }
}
