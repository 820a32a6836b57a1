package org.fugacity.api.quark;

import org.osgi.annotation.versioning.ProviderType;

/** Approximate eigenvectors of -D_eo D_oe/4 on the even sites, lowest first. Immutable, and shared by threads. */
@ProviderType
public interface LowModes {
    int size();
}
