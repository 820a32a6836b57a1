package org.fugacity.api.quark;

import org.osgi.annotation.versioning.ProviderType;

/** An estimate of the eigenvalues of A = -D_eo D_oe/4. */
@ProviderType
public interface Spectrum {
    /** A bound on the largest eigenvalue. */
    double largest();

    /** The value below which about so many eigenvalues lie. */
    double quantile(int modes);
}
