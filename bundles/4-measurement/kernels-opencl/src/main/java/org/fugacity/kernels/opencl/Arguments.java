package org.fugacity.kernels.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.lwjgl.opencl.CL10;

/** The arguments of a launch, in order. */
final class Arguments {
    private final List<Argument> all = new ArrayList<>();

    static Arguments of(Buffer... buffers) {
        return new Arguments().and(buffers);
    }

    Arguments and(Buffer... buffers) {
        for (Buffer buffer : buffers) {
            all.add((kernel, index) -> CL10.clSetKernelArg1p(kernel, index, buffer.handle()));
        }
        return this;
    }

    Arguments and(int... values) {
        for (int value : values) {
            all.add((kernel, index) -> CL10.clSetKernelArg1i(kernel, index, value));
        }
        return this;
    }

    Arguments and(Arguments more) {
        all.addAll(more.all);
        return this;
    }

    /** One argument: a number, or a struct of nothing but numbers. */
    Arguments andReals(Precision precision, double... values) {
        if (precision == Precision.DOUBLE) {
            all.add((kernel, index) -> CL10.clSetKernelArg(kernel, index, values));
        } else {
            float[] singles = new float[values.length];
            for (int k = 0; k < values.length; k++) {
                singles[k] = (float) values[k];
            }
            all.add((kernel, index) -> CL10.clSetKernelArg(kernel, index, singles));
        }
        return this;
    }

    /** One argument: a struct of arrays with a number for each source. */
    Arguments andRows(Precision precision, double[]... rows) {
        double[] values = new double[rows.length * HalfField.SOURCES];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, values, row * HalfField.SOURCES, HalfField.SOURCES);
        }
        return andReals(precision, values);
    }

    /** Two arguments: the Factors of common.cl, and which of their terms are present. */
    Arguments andFactors(Precision precision, double[] a, double[] b, double[] c) {
        return andRows(precision, a, b, c).and((isPresent(b) ? 1 : 0) + (isPresent(c) ? 2 : 0));
    }

    private static boolean isPresent(double[] factors) {
        return Arrays.stream(factors).anyMatch(factor -> factor != 0);
    }

    /** Returns the driver's first error, if any. */
    int passTo(long kernel) {
        int status = CL10.CL_SUCCESS;
        for (int index = 0; index < all.size() && status == CL10.CL_SUCCESS; index++) {
            status = all.get(index).set(kernel, index);
        }
        return status;
    }

    private interface Argument {
        int set(long kernel, int index);
    }
}
