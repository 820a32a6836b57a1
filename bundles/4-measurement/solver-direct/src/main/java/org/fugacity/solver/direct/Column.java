package org.fugacity.solver.direct;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.quark.HalfField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** A complex vector with a row for each colour of each even site. Its parts lie apart, so that the JIT vectorises the loop over rows. */
final class Column {
    final double[] re;
    final double[] im;

    private Column(int size) {
        re = new double[size];
        im = new double[size];
    }

    static int size(Lattice lattice) {
        return 3 * lattice.halfVolume();
    }

    static Column unit(Lattice lattice, int row) {
        var column = new Column(size(lattice));
        column.re[row] = 1;
        return column;
    }

    /** A column for each source. */
    static List<Column> read(HalfField field, Lattice lattice) {
        List<Column> columns = Stream.generate(() -> new Column(size(lattice)))
                .limit(HalfField.SOURCES)
                .toList();
        field.readSites(0, lattice.halfVolume(), (site, values) -> {
            for (int colour = 0; colour < 3; colour++) {
                for (int source = 0; source < HalfField.SOURCES; source++) {
                    int at = HalfField.index(colour, source);
                    columns.get(source).re[3 * site + colour] = values[at];
                    columns.get(source).im[3 * site + colour] = values[at + HalfField.SOURCES];
                }
            }
        });
        return columns;
    }

    static void write(HalfField field, List<Column> columns) {
        field.writeSites(0, columns.get(0).re.length / 3, Team.SERIAL, (site, values) -> {
            for (int colour = 0; colour < 3; colour++) {
                for (int source = 0; source < HalfField.SOURCES; source++) {
                    int at = HalfField.index(colour, source);
                    values[at] = columns.get(source).re[3 * site + colour];
                    values[at + HalfField.SOURCES] = columns.get(source).im[3 * site + colour];
                }
            }
        });
    }

    /** this -= (a + ib) x, on the rows from {@code from} up to, not including, {@code to}. */
    void subtract(double a, double b, Column x, int from, int to) {
        subtract(re, a, x.re, -b, x.im, from, to);
        subtract(im, b, x.re, a, x.im, from, to);
    }

    /** A loop with more in it than this is not vectorised. */
    private static void subtract(double[] y, double a, double[] u, double b, double[] v, int from, int to) {
        for (int row = from; row < to; row++) {
            y[row] -= a * u[row] + b * v[row];
        }
    }

    void scale(double factor, int from, int to) {
        for (int row = from; row < to; row++) {
            re[row] *= factor;
            im[row] *= factor;
        }
    }
}
