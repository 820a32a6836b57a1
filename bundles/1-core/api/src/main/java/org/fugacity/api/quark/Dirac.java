package org.fugacity.api.quark;

import java.util.List;
import java.util.Optional;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The hopping term D/2 of one configuration at zero or imaginary mu, which is anti-Hermitian. Immutable, and shared by threads. An
 * operation writes the sites of parity {@code to} from a field {@code in} of the other parity.
 */
@ProviderType
public interface Dirac extends AutoCloseable {
    /** The lengths h of the hops in time. With T_h their part of D/2, the k-th derivative by mu is sum_h h^k T_h. */
    List<Integer> TIME_HOPS = List.of(1, -1, 3, -3);

    Lattice lattice();

    Workspace workspace(Team team);

    /** out = a (D/2) in + b plus. {@code plus} may be {@code out}, and is not read if b = 0. */
    default void hop(Parity to, HalfField out, double a, HalfField in, double b, HalfField plus) {
        hop(to, out, a, in, b, plus, 0);
    }

    /** out = a (D/2) in + b plus + c out. It returns no norm, so the caller need not wait for a device. */
    default void hop(Parity to, HalfField out, double a, HalfField in, double b, HalfField plus, double c) {
        hop(to, out, HalfField.all(a), in, HalfField.all(b), plus, HalfField.all(c));
    }

    /**
     * out = a (D/2) in + b plus + c out, with factors for each source. A field whose factors are all zero is not read.
     *
     * @return the new out^+ out
     */
    double[] hop(Parity to, HalfField out, double[] a, HalfField in, double[] b, HalfField plus, double[] c);

    /** out += sum_h weight_h T_h in, with weights in the order of {@link #TIME_HOPS}. */
    void addTimeHops(Parity to, HalfField out, double[] weights, HalfField in);

    /** left^+ T_h in, for each of {@link #TIME_HOPS}. */
    List<Overlap> timeOverlaps(Parity to, HalfField left, HalfField in);

    /** The derivative by u0, unless it is zero. */
    Optional<Dirac> du0();

    /** The kernels' own loop of conjugate gradients, if that beats calling their operations one by one. */
    default Optional<CgIterations> cgIterations() {
        return Optional.empty();
    }

    /** On a device, frees the links, the derivative and every field from its workspaces. Whoever loaded it calls this. */
    @Override
    default void close() {}
}
