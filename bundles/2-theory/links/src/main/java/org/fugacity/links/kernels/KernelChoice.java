package org.fugacity.links.kernels;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Processor;

/** The one place that chooses between the vector kernels and their twin. */
public enum KernelChoice {
    SINGLE,
    DOUBLE,
    SCALAR;

    private static final Optional<String> OBSTACLE = findObstacle();

    /** Why the vector kernels cannot run here, and what to do about it. */
    public static Optional<String> obstacle() {
        return OBSTACLE;
    }

    /** The bundle's import of the Vector API is optional. */
    private static Optional<String> findObstacle() {
        try {
            Class.forName("jdk.incubator.vector.FloatVector", false, KernelChoice.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return Optional.of(
                    "this JVM was started without the Vector API. Start it with --add-modules=jdk.incubator.vector, as the fugacity script does unless FUGACITY_VECTOR=off");
        }
        return Processor.hasFusedMultiplyAdd()
                ? Optional.empty()
                : Optional.of("this processor has no fused multiply-add. Use a newer one");
    }

    /** These kernels, or the scalar ones where the JVM has no others. */
    public SiteKernels create(Lattice lattice) {
        return switch (OBSTACLE.isEmpty() ? this : SCALAR) {
            case SINGLE -> new org.fugacity.links.kernels.floats.VectorSiteKernels(lattice);
            // Java 17 has no instruction to permute a pair of doubles, and is then ten times slower than the twin.
            case DOUBLE ->
                DoubleVector.SPECIES_PREFERRED.length() > 2
                        ? new org.fugacity.links.kernels.doubles.VectorSiteKernels(lattice)
                        : new ScalarSiteKernels(lattice);
            case SCALAR -> new ScalarSiteKernels(lattice);
        };
    }
}
