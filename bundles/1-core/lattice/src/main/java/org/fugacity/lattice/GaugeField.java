package org.fugacity.lattice;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * A 3x3 complex matrix on every link, in double precision, without staggered phases or boundary signs. It holds smeared
 * links as well as SU(3) ones. Mutable: whoever hands one out stops writing to it.
 */
public final class GaugeField {
    private final Lattice lattice;
    private final double[][] links;

    /** A field of zero matrices. */
    public GaugeField(Lattice lattice) {
        this(lattice, new double[4][Su3.REALS * lattice.volume()]);
    }

    private GaugeField(Lattice lattice, double[][] links) {
        this.lattice = lattice;
        this.links = links;
    }

    /** The free field. */
    public static GaugeField unit(Lattice lattice) {
        var field = new GaugeField(lattice);
        for (double[] direction : field.links) {
            for (int at = 0; at < direction.length; at += Su3.REALS) {
                Su3.setIdentity(direction, at);
            }
        }
        return field;
    }

    /** SU(3) links scattered about the identity; a large spread gives the Haar measure. */
    public static GaugeField random(Lattice lattice, Seed seed, double spread) {
        GaugeField field = unit(lattice);
        for (int mu = 0; mu < 4; mu++) {
            double[] direction = field.links[mu];
            Seed own = seed.derive(mu);
            for (int k = 0; k < direction.length; k++) {
                direction[k] += spread * own.gaussian(k);
            }
            for (int at = 0; at < direction.length; at += Su3.REALS) {
                Su3.reunitarise(direction, at);
            }
        }
        return field;
    }

    /** The memory that a field takes. */
    public static long bytes(Lattice lattice) {
        return 4L * Su3.REALS * Double.BYTES * lattice.volume();
    }

    public Lattice lattice() {
        return lattice;
    }

    /** The live array of direction mu: U_mu(site) starts at {@code Su3.REALS * site}. */
    public double[] links(int mu) {
        return links[mu];
    }

    public GaugeField copy() {
        return tiled(lattice);
    }

    /** With every link in time multiplied by e^(i angle). Those in space are shared with this field. */
    public GaugeField withTimePhase(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double[] u = links[Lattice.TIME];
        double[][] turned = links.clone();
        turned[Lattice.TIME] = new double[u.length];
        for (int k = 0; k < u.length; k += 2) {
            turned[Lattice.TIME][k] = cos * u[k] - sin * u[k + 1];
            turned[Lattice.TIME][k + 1] = sin * u[k] + cos * u[k + 1];
        }
        return new GaugeField(lattice, turned);
    }

    /** This field repeated periodically over a lattice whose extents are multiples of its own. */
    public GaugeField tiled(Lattice larger) {
        for (int mu = 0; mu < 4; mu++) {
            if (larger.extent(mu) % lattice.extent(mu) != 0) {
                throw new IllegalArgumentException(lattice + " does not tile " + larger);
            }
        }
        var field = new GaugeField(larger);
        for (int site = 0; site < larger.volume(); site += lattice.nx()) {
            int from = 0;
            for (int mu = 1; mu < 4; mu++) {
                from += larger.coordinate(site, mu) % lattice.extent(mu) * lattice.stride(mu);
            }
            for (int mu = 0; mu < 4; mu++) {
                System.arraycopy(
                        links[mu], Su3.REALS * from, field.links[mu], Su3.REALS * site, Su3.REALS * lattice.nx());
            }
        }
        return field;
    }

    /** 32 hexadecimal digits of the SHA-256 of the extents and link values: the same in any file format. */
    public String hash() {
        MessageDigest digest = Seed.sha256();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        buffer.putInt(lattice.nx()).putInt(lattice.ny()).putInt(lattice.nz()).putInt(lattice.nt());
        for (double[] direction : links) {
            for (double value : direction) {
                if (!buffer.hasRemaining()) {
                    digest.update(buffer.flip());
                    buffer.clear();
                }
                buffer.putDouble(value + 0.0); // -0.0 hashes as 0.0
            }
        }
        digest.update(buffer.flip());
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }
}
