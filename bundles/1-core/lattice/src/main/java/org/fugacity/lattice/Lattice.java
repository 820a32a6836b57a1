package org.fugacity.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A periodic four-dimensional lattice. Directions 0 to 3 are x, y, z, t, and site = x + nx (y + ny (z + nz t)).
 *
 * <p>With even nx, site / 2 numbers the sites of either parity: their <em>half index</em>.
 */
public record Lattice(int nx, int ny, int nz, int nt) {
    /** The direction of time. */
    public static final int TIME = 3;

    /** The most sites whose links of one direction fit a Java array. */
    public static final int MAX_VOLUME = (Integer.MAX_VALUE - 16) / Su3.REALS;

    public Lattice {
        if (Math.min(Math.min(nx, ny), Math.min(nz, nt)) < 1 || (double) nx * ny * nz * nt > MAX_VOLUME) {
            throw new IllegalArgumentException("a lattice needs positive extents and at most " + MAX_VOLUME
                    + " sites, not " + nx + "x" + ny + "x" + nz + "x" + nt);
        }
    }

    /** Reads the form 12x12x12x4. */
    public static Lattice parse(String text) {
        if (!text.strip().matches("\\d{1,9}([xX]\\d{1,9}){3}")) {
            throw new IllegalArgumentException("expected four extents such as 12x12x12x4, not '" + text + "'");
        }
        int[] n = Arrays.stream(text.strip().split("[xX]"))
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Lattice(n[0], n[1], n[2], n[3]);
    }

    public int volume() {
        return nx * ny * nz * nt;
    }

    public int spatialVolume() {
        return nx * ny * nz;
    }

    /** The number of sites of one parity. */
    public int halfVolume() {
        return volume() / 2;
    }

    /** Whether staggered quarks with three-link hops fit: every extent even and at least 4. */
    public boolean holdsStaggeredQuarks() {
        return IntStream.of(nx, ny, nz, nt).allMatch(n -> n >= 4 && n % 2 == 0);
    }

    public int extent(int mu) {
        return switch (mu) {
            case 0 -> nx;
            case 1 -> ny;
            case 2 -> nz;
            default -> nt;
        };
    }

    /** The difference in site number of one step in direction mu. */
    public int stride(int mu) {
        return switch (mu) {
            case 0 -> 1;
            case 1 -> nx;
            case 2 -> nx * ny;
            default -> nx * ny * nz;
        };
    }

    public int site(int x, int y, int z, int t) {
        return x + nx * (y + ny * (z + nz * t));
    }

    public int coordinate(int site, int mu) {
        return site / stride(mu) % extent(mu);
    }

    /** The site reached by so many steps along mu, backward if negative, wrapping around. */
    public int shift(int site, int mu, int steps) {
        int from = coordinate(site, mu);
        return site + (Math.floorMod(from + steps, extent(mu)) - from) * stride(mu);
    }

    /** {@link #shift} for every site, as a table. */
    public int[] shifts(int mu, int steps) {
        int[] table = new int[volume()];
        Arrays.setAll(table, site -> shift(site, mu, steps));
        return table;
    }

    public Parity parity(int site) {
        int sum = coordinate(site, 0) + coordinate(site, 1) + coordinate(site, 2) + coordinate(site, TIME);
        return sum % 2 == 0 ? Parity.EVEN : Parity.ODD;
    }

    /** The site of this parity with this half index. */
    public int site(Parity parity, int halfIndex) {
        return 2 * halfIndex + (parity(2 * halfIndex) == parity ? 0 : 1);
    }

    /** The staggered phase: eta_t = 1, eta_x = (-1)^t, eta_y = (-1)^(t+x), eta_z = (-1)^(t+x+y). */
    public int phase(int site, int mu) {
        if (mu == TIME) {
            return 1;
        }
        int sum = coordinate(site, TIME);
        for (int nu = 0; nu < mu; nu++) {
            sum += coordinate(site, nu);
        }
        return 1 - 2 * (sum % 2);
    }

    @Override
    public String toString() {
        return nx + "x" + ny + "x" + nz + "x" + nt;
    }
}
