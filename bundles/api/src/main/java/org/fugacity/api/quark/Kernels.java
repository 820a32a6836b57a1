package org.fugacity.api.quark;

import org.fugacity.api.Plugin;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The inner loops, as a service named {@code vector} or {@code scalar} by {@link Plugin#NAME}. The vector one has the
 * higher service ranking, and is missing where the JVM lacks the module jdk.incubator.vector.
 */
@ProviderType
public interface Kernels {
    String name();

    /** Lays the links out for the hop. The result keeps no reference to them. */
    Dirac load(QuarkLinks links, Team team);

    /** The peak bytes of one configuration: its gauge field, its smearing and its {@link Dirac}. */
    long memory(Lattice lattice);

    /** Runs a short burst of single-precision multiply-adds in registers, and returns its flops: the yardstick of the hop. */
    long multiplyAddBurst();
}
