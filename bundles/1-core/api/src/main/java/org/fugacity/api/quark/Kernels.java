package org.fugacity.api.quark;

import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.Plugin;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The inner loops, as a service named {@code vector}, {@code scalar} or {@code opencl} by {@link Plugin#NAME}, in falling
 * order of service ranking. The vector one is missing where the JVM lacks the module jdk.incubator.vector.
 */
@ProviderType
public interface Kernels {
    /** The name of the kernels that run on devices. They are used only when asked for. */
    String OPENCL = "opencl";

    String name();

    /** Lays the links out for the hop. The result keeps no reference to them. */
    Dirac load(QuarkLinks links, Team team);

    /** The host's peak bytes for one configuration: its gauge field, its smearing and its {@link Dirac}. */
    long memory(Lattice lattice);

    /** The bytes of a {@link Dirac} on a {@link Device}; 0 for kernels that use none. */
    default long deviceMemory(Lattice lattice) {
        return 0;
    }

    /**
     * The devices with these numbers, or without any the default ones. The caller closes them. Kernels that use none return none.
     *
     * @param mostMemory the bytes that each is taken to have at most
     * @throws InputException if there is no such device, or it is unfit
     */
    default List<Device> devices(List<Integer> numbers, long mostMemory) {
        return List.of();
    }

    /** Runs a short burst of single-precision multiply-adds in registers, and returns its flops: the yardstick of the hop. */
    long multiplyAddBurst();
}
