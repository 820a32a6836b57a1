package org.fugacity.api.quark;

import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/** One unit's threads and its pool of fields. It serves one caller at a time, and any {@link Dirac} of its lattice and kernels. */
@ProviderType
public interface Workspace {
    Lattice lattice();

    Team team();

    /** A field with arbitrary contents. Closing it gives it back. */
    HalfField take(Precision precision);

    /** A field on all sites, in double precision, with arbitrary contents. */
    default QuarkField takeQuarkField() {
        return takeQuarkField(Precision.DOUBLE);
    }

    /** A field on all sites, with arbitrary contents. */
    default QuarkField takeQuarkField(Precision precision) {
        return new QuarkField(take(precision), take(precision));
    }
}
