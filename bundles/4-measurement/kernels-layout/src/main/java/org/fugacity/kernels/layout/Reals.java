package org.fugacity.kernels.layout;

import java.util.Arrays;
import org.fugacity.api.quark.Precision;

/** Arrays of one precision, so that everything above the inner loops is written once for both. */
interface Reals<A> {
    /**
     * The first index used. With objects aligned to 64 bytes and a 16-byte array header, float 12 starts a cache line;
     * so does double 6, which {@link #start} gives.
     */
    int ALIGNED = 12;

    Reals<float[]> SINGLE = new Singles();
    Reals<double[]> DOUBLE = new Doubles();

    Precision precision();

    /** The first index that is aligned to a cache line. */
    int start();

    /** Room for so many reals, from {@link #ALIGNED} or {@link #start}. */
    A allocate(int length);

    A cast(Object array);

    void clear(A array, int at, int length);

    void read(A array, int at, double[] values, int valuesAt, int length);

    void write(A array, int at, double[] values, int valuesAt, int length);

    /** Sets so many reals to those of another array times a factor. */
    void scale(A array, int at, double factor, A other, int otherAt, int length);

    /** Copies from an array of the other precision. */
    void convert(A array, int at, Object other, int otherAt, int length);

    /** Floats. */
    final class Singles implements Reals<float[]> {
        @Override
        public Precision precision() {
            return Precision.SINGLE;
        }

        @Override
        public int start() {
            return ALIGNED;
        }

        @Override
        public float[] allocate(int length) {
            return new float[ALIGNED + length];
        }

        @Override
        public float[] cast(Object array) {
            return (float[]) array;
        }

        @Override
        public void clear(float[] array, int at, int length) {
            Arrays.fill(array, at, at + length, 0);
        }

        @Override
        public void read(float[] array, int at, double[] values, int valuesAt, int length) {
            for (int k = 0; k < length; k++) {
                values[valuesAt + k] = array[at + k];
            }
        }

        @Override
        public void write(float[] array, int at, double[] values, int valuesAt, int length) {
            for (int k = 0; k < length; k++) {
                array[at + k] = (float) values[valuesAt + k];
            }
        }

        @Override
        public void scale(float[] array, int at, double factor, float[] other, int otherAt, int length) {
            for (int k = 0; k < length; k++) {
                array[at + k] = (float) factor * other[otherAt + k];
            }
        }

        @Override
        public void convert(float[] array, int at, Object other, int otherAt, int length) {
            write(array, at, DOUBLE.cast(other), otherAt, length);
        }
    }

    /** Doubles. */
    final class Doubles implements Reals<double[]> {
        @Override
        public Precision precision() {
            return Precision.DOUBLE;
        }

        @Override
        public int start() {
            return ALIGNED / 2;
        }

        @Override
        public double[] allocate(int length) {
            return new double[ALIGNED + length];
        }

        @Override
        public double[] cast(Object array) {
            return (double[]) array;
        }

        @Override
        public void clear(double[] array, int at, int length) {
            Arrays.fill(array, at, at + length, 0);
        }

        @Override
        public void read(double[] array, int at, double[] values, int valuesAt, int length) {
            System.arraycopy(array, at, values, valuesAt, length);
        }

        @Override
        public void write(double[] array, int at, double[] values, int valuesAt, int length) {
            System.arraycopy(values, valuesAt, array, at, length);
        }

        @Override
        public void scale(double[] array, int at, double factor, double[] other, int otherAt, int length) {
            for (int k = 0; k < length; k++) {
                array[at + k] = factor * other[otherAt + k];
            }
        }

        @Override
        public void convert(double[] array, int at, Object other, int otherAt, int length) {
            SINGLE.read(SINGLE.cast(other), otherAt, array, at, length);
        }
    }
}
