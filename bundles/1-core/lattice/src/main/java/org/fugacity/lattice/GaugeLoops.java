package org.fugacity.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The gauge observables of one configuration, each tr/3 averaged over sites and orientations: the plaquette, the 1x2
 * rectangle, the six-link parallelogram (a, b, c, -a, -b, -c) and the Polyakov loop.
 */
public record GaugeLoops(
        double plaquette, double rectangle, double parallelogram, double polyakovReal, double polyakovImag) {

    public static GaugeLoops of(GaugeField field, Team team) {
        var paths = new PathProducts(field);
        Lattice lattice = field.lattice();
        return new GaugeLoops(
                paths.meanLoop(plaquettes(), team),
                paths.meanLoop(rectangles(), team),
                paths.meanLoop(parallelograms(), team),
                polyakov(paths, lattice, true),
                polyakov(paths, lattice, false));
    }

    /** The plaquette alone, which costs far less. */
    public static double plaquette(GaugeField field, Team team) {
        return new PathProducts(field).meanLoop(plaquettes(), team);
    }

    private static List<int[]> plaquettes() {
        var loops = new ArrayList<int[]>();
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < a; b++) {
                loops.add(new int[] {a, b, ~a, ~b});
            }
        }
        return loops;
    }

    private static List<int[]> rectangles() {
        var loops = new ArrayList<int[]>();
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                if (a != b) {
                    loops.add(new int[] {a, a, b, ~a, ~a, ~b});
                }
            }
        }
        return loops;
    }

    /** Each cube has four, one for each of its body diagonals. */
    private static List<int[]> parallelograms() {
        var loops = new ArrayList<int[]>();
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    loops.add(new int[] {a, b, c, ~a, ~b, ~c});
                    loops.add(new int[] {a, b, ~c, ~a, ~b, c});
                    loops.add(new int[] {a, ~b, c, ~a, b, ~c});
                    loops.add(new int[] {a, ~b, ~c, ~a, b, c});
                }
            }
        }
        return loops;
    }

    private static double polyakov(PathProducts paths, Lattice lattice, boolean real) {
        int[] line = new int[lattice.nt()];
        Arrays.fill(line, Lattice.TIME);
        double[] product = new double[2 * Su3.REALS];
        double sum = 0;
        for (int site = 0; site < lattice.spatialVolume(); site++) {
            int at = paths.multiply(site, line, product);
            sum += real ? Su3.realTrace(product, at) : Su3.imaginaryTrace(product, at);
        }
        return sum / (3.0 * lattice.spatialVolume());
    }
}
