package org.fugacity.kernels.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.fugacity.lattice.Processor;

/**
 * What this processor's vectors are like. Constants, so that the compiler folds them.
 *
 * <p>The kernels cast a vector to its species' own class before they store it, and before they call a method on one that
 * comes out of a loop or a branch. The compiler makes such a call one instruction only if it knows that class, and without
 * the cast it knows it only from a profile. Where that is still young, as on a busy machine, the vector is boxed and the
 * kernel runs at half its speed or less, for the rest of the run.
 */
public final class Lanes {
    /** A row of 16 floats is 512 bits; wider vectors would span two rows. */
    private static final VectorShape SHAPE =
            VectorShape.forBitSize(Math.min(512, FloatVector.SPECIES_PREFERRED.vectorBitSize()));

    /** 32 vector registers, which x86 has only with AVX-512. */
    public static final boolean MANY_REGISTERS =
            SHAPE.vectorBitSize() == 512 || !System.getProperty("os.arch").matches("amd64|x86_64");

    private static final boolean FUSED = Processor.hasFusedMultiplyAdd();

    private Lanes() {}

    /** The widest vectors of float or double that the kernels use. */
    public static <E> VectorSpecies<E> of(Class<E> real) {
        return VectorSpecies.of(real, SHAPE);
    }

    /** a b + c. */
    public static FloatVector fma(FloatVector a, FloatVector b, FloatVector c) {
        return FUSED ? a.fma(b, c) : a.mul(b).add(c);
    }

    /** a b + c. */
    public static DoubleVector fma(DoubleVector a, DoubleVector b, DoubleVector c) {
        return FUSED ? a.fma(b, c) : a.mul(b).add(c);
    }
}
