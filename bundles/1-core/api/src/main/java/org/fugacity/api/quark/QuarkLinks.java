package org.fugacity.api.quark;

import java.util.Optional;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;

/**
 * The links of D in M = am + D/2, and of dD/du0 where that is not zero.
 *
 * <p>(D psi)(x) = sum_mu eta_mu(x) [F(x) psi(x + mu) - F(x - mu)^+ psi(x - mu) + L(x) psi(x + 3mu) - L(x - 3mu)^+ psi(x - 3mu)].
 * The kernels add the phases eta and the antiperiodic sign in time.
 */
public record QuarkLinks(Hops hops, Optional<Hops> du0) {
    /** The fat links F and the long links L, with their weights. */
    public record Hops(GaugeField fat, GaugeField naik) {
        private Hops turned(double angle) {
            return new Hops(fat.withTimePhase(angle), naik.withTimePhase(3 * angle));
        }
    }

    /** For a quark with mu/T = i theta. D stays anti-Hermitian, so the kernels and solvers need not know of it. */
    public QuarkLinks at(double theta) {
        double angle = theta / lattice().nt();
        return theta == 0 ? this : new QuarkLinks(hops.turned(angle), du0.map(slope -> slope.turned(angle)));
    }

    public Lattice lattice() {
        return hops.fat().lattice();
    }
}
