package org.fugacity.generation.stream;

import java.nio.ByteBuffer;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.lattice.GaugeLoops;

/**
 * One trajectory, and the field that the stream had after it.
 *
 * @param deltaH NaN for the R algorithm
 * @param trinvLight tr M^-1 a site
 * @param saved whether the field became a configuration; unknown in a row of format 1
 * @param seconds by the clock, times the threads; NaN in a row of format 1
 */
public record HistoryRow(
        int steps,
        double u0,
        boolean accepted,
        double deltaH,
        GaugeLoops loops,
        double trinvLight,
        double trinvHeavy,
        boolean saved,
        float seconds) {
    static final int FORMAT_1_BYTES = Integer.BYTES + 1 + 9 * Double.BYTES;
    static final int BYTES = FORMAT_1_BYTES + 1 + Float.BYTES;

    /** The names of {@link #observables}. */
    static final List<String> OBSERVABLES =
            List.of("plaquette", "Polyakov loop", "light condensate", "heavy condensate");

    /** Of history.csv. */
    static final List<String> COLUMNS = List.of(
            "trajectory",
            "accepted",
            "delta_h",
            "plaquette",
            "rectangle",
            "parallelogram",
            "polyakov_real",
            "polyakov_imag",
            "trinv_light",
            "trinv_heavy",
            "stream",
            "phase",
            "steps",
            "u0",
            "length");

    List<Cell> cells(String stream, int trajectory, String phase, double length) {
        return List.of(
                Cell.of(trajectory),
                Cell.of(accepted ? 1 : 0),
                Cell.of(deltaH),
                Cell.of(loops.plaquette()),
                Cell.of(loops.rectangle()),
                Cell.of(loops.parallelogram()),
                Cell.of(loops.polyakovReal()),
                Cell.of(loops.polyakovImag()),
                Cell.of(trinvLight),
                Cell.of(trinvHeavy),
                Cell.of(stream),
                Cell.of(phase),
                Cell.of(steps),
                Cell.of(u0),
                Cell.of(length));
    }

    static HistoryRow read(ByteBuffer in, boolean format1) {
        return new HistoryRow(
                in.getInt(),
                in.getDouble(),
                in.get() != 0,
                in.getDouble(),
                new GaugeLoops(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()),
                in.getDouble(),
                in.getDouble(),
                !format1 && in.get() != 0,
                format1 ? Float.NaN : in.getFloat());
    }

    boolean isOfFormat1() {
        return Float.isNaN(seconds);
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
        out.put((byte) (saved ? 1 : 0)).putFloat(seconds);
    }
}
