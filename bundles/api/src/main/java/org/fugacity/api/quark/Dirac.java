package org.fugacity.api.quark;

import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/** The hopping term D/2 of one configuration at mu = 0, which is anti-Hermitian. Immutable, and shared by threads. */
@ProviderType
public interface Dirac {
    Lattice lattice();

    Workspace workspace(Team team);

    /** out = a (D/2) in + b plus, on the sites of parity {@code to}. {@code plus} may be {@code out}, and is not read if b = 0. */
    void hop(Parity to, HalfField out, double a, HalfField in, double b, HalfField plus);
}
