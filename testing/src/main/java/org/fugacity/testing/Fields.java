package org.fugacity.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;

/** Quark fields for tests. */
public final class Fields {
    private Fields() {}

    /** Gaussian entries that floats hold exactly, so that both precisions get the same field. */
    public static HalfField random(Workspace workspace, Precision precision, long seed) {
        HalfField field = workspace.take(precision);
        field.writeSites(0, workspace.lattice().halfVolume(), workspace.team(), (site, values) -> {
            Seed own = Seed.of(seed).derive(site);
            Arrays.setAll(values, k -> (float) own.gaussian(k));
        });
        return field;
    }

    public static QuarkField random(Workspace workspace, long seed) {
        return new QuarkField(
                random(workspace, Precision.DOUBLE, 2 * seed), random(workspace, Precision.DOUBLE, 2 * seed + 1));
    }

    /** A Gaussian number for each source, which floats hold exactly. */
    public static double[] factors(int seed) {
        return IntStream.range(0, HalfField.SOURCES)
                .mapToDouble(source -> (float) Seed.of(seed).gaussian(source))
                .toArray();
    }

    /** Every entry, site by site. */
    public static double[] values(HalfField field, Lattice lattice) {
        double[] all = new double[HalfField.REALS_PER_SITE * lattice.halfVolume()];
        field.readSites(
                0,
                lattice.halfVolume(),
                (site, values) -> System.arraycopy(values, 0, all, site * values.length, values.length));
        return all;
    }
}
