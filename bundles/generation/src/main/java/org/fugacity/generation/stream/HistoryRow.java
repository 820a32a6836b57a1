package org.fugacity.generation.stream;

import java.nio.ByteBuffer;
import org.fugacity.lattice.GaugeLoops;

/**
 * One trajectory, and the field that the stream had after it.
 *
 * @param deltaH NaN for the R algorithm
 * @param trinvLight tr M^-1 a site
 */
public record HistoryRow(
        int steps, double u0, boolean accepted, double deltaH, GaugeLoops loops, double trinvLight, double trinvHeavy) {
    static final int BYTES = Integer.BYTES + 1 + 9 * Double.BYTES;

    static HistoryRow read(ByteBuffer in) {
        return new HistoryRow(
                in.getInt(),
                in.getDouble(),
                in.get() != 0,
                in.getDouble(),
                new GaugeLoops(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                in.getDouble(),
                in.getDouble());
    }

    /** Those whose autocorrelation is watched. */
    double[] observables() {
        return new double[] {loops.plaquette(), loops.polyakovReal(), trinvLight, trinvHeavy};
    }

    void write(ByteBuffer out) {
        out.putInt(steps).putDouble(u0).put((byte) (accepted ? 1 : 0)).putDouble(deltaH);
        out.putDouble(loops.plaquette()).putDouble(loops.rectangle()).putDouble(loops.parallelogram());
        out.putDouble(loops.polyakovReal())
                .putDouble(loops.polyakovImag())
                .putDouble(trinvLight)
                .putDouble(trinvHeavy);
    }
}
