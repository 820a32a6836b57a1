package org.fugacity.text;

import java.util.ArrayList;
import java.util.List;

/** Numbers that come row by row and are read column by column, kept in a {@link Scratch}. */
public final class ScratchColumns {
    private static final int ROWS_IN_A_CHUNK = 1024;

    /** The columns of the first chunk of rows, then those of the second, and so on. */
    private final List<double[]> chunks;

    private final List<double[]> pending = new ArrayList<>();
    private int rows;

    public ScratchColumns(Scratch scratch) {
        chunks = scratch.arrays();
    }

    /** All rows are equally long. */
    public void add(double... row) {
        pending.add(row);
        if (++rows % ROWS_IN_A_CHUNK == 0) {
            for (int column = 0; column < row.length; column++) {
                chunks.add(pending(column));
            }
            pending.clear();
        }
    }

    public int rows() {
        return rows;
    }

    public double[] column(int column) {
        double[] values = new double[rows];
        int whole = rows / ROWS_IN_A_CHUNK;
        for (int chunk = 0; chunk < whole; chunk++) {
            double[] part = chunks.get(chunk * (chunks.size() / whole) + column);
            System.arraycopy(part, 0, values, chunk * ROWS_IN_A_CHUNK, ROWS_IN_A_CHUNK);
        }
        System.arraycopy(pending(column), 0, values, whole * ROWS_IN_A_CHUNK, pending.size());
        return values;
    }

    private double[] pending(int column) {
        return pending.stream().mapToDouble(row -> row[column]).toArray();
    }
}
