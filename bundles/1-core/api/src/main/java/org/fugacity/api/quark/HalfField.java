package org.fugacity.api.quark;

import java.util.Arrays;
import java.util.List;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A colour vector for each of 16 sources on the sites of one parity. Its layout is the kernels' secret. Operations run
 * on its workspace's team, take and give one number for each source, and need operands of the same precision unless
 * they say otherwise. Sums run in a fixed order.
 */
@ProviderType
public interface HalfField extends AutoCloseable {
    int SOURCES = 16;
    int REALS_PER_SITE = 6 * SOURCES;

    /** Where a real part lies among a site's values. Its imaginary part follows at + {@link #SOURCES}. */
    static int index(int colour, int source) {
        return 2 * SOURCES * colour + source;
    }

    Precision precision();

    /** Copies out the values of the site with this half index. For many sites, {@link #readSites} is far faster on a device. */
    void read(int halfIndex, double[] values);

    /** Sets the values of the site with this half index. */
    void write(int halfIndex, double[] values);

    /** Shows the sites from {@code from} up to, not including, {@code to} in order. A device sends them in one transfer. */
    void readSites(int from, int to, SiteValues reader);

    /** Sets those sites. The team's threads call the writer, each time with zeros for it to fill in. */
    void writeSites(int from, int to, Team team, SiteValues writer);

    void clear();

    /** this = a x, where x may have either precision and may be this field. */
    void set(double[] a, HalfField x);

    /** this = a x + b this, where x may have either precision. */
    void combine(double[] a, HalfField x, double[] b);

    /**
     * A step of conjugate gradients on this search direction p, in one pass: x += alpha p, then p = r + beta p.
     *
     * @return the new p^+ p
     */
    double[] advance(HalfField x, double[] alpha, HalfField r, double[] beta);

    /** V^+ this, where the columns of V are the sources of these blocks. In single precision only. */
    ComplexMatrix overlaps(List<HalfField> basis);

    /** this += V c, where this is not among the blocks of V. In single precision only. */
    void addProduct(List<HalfField> basis, ComplexMatrix c);

    /** this^+ this. */
    default double[] norm2() {
        return dot(this).real();
    }

    /** this^+ x. */
    Overlap dot(HalfField x);

    /** The same number for every source. */
    static double[] all(double value) {
        double[] values = new double[SOURCES];
        Arrays.fill(values, value);
        return values;
    }

    /** Gives the field back to its workspace. */
    @Override
    void close();
}
