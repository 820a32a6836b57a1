package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.testing.RecordedAnalysis;
import org.fugacity.thermodynamics.hydro.HydroCell;
import org.fugacity.thermodynamics.hydro.NeutralSurface;
import org.fugacity.thermodynamics.hydro.Regions;
import org.junit.jupiter.api.Test;

/** The NEOS-4D files on a coarse grid, read by the rules of MUSIC's reader. */
class Neos4dTest {
    private static final HydroTable.Settings SETTINGS =
            HydroModel.settings(HydroTable.Format.NEOS_4D, Run.TAYLOR, Optional.empty());
    private static final Run RUN = Run.of(new HydroTable(), SETTINGS, HydroModel.DATA);
    private static final List<FloatBuffer> FILES = Stream.of("p", "t", "mub", "muq", "mus", "cs")
            .map(name -> ByteBuffer.wrap(RUN.files().get("analysis/neos4d_" + name + "_b.dat"))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer())
            .toList();
    private static final FloatBuffer HEADER = FILES.get(1);
    private static final List<String> STATUSES = RUN.rows("analysis/status.csv").stream()
            .flatMap(run -> Collections.nCopies((int) run.get("cells"), run.text("status")).stream())
            .toList();
    private static final double VOLUME = Math.pow(Parameters.HBAR_C / 1000, 3);

    @Test
    void everyCellHasAStatusAndIsOneThatHydrodynamicsCanUse() {
        int cells = IntStream.range(0, 4).map(Neos4dTest::size).reduce(1, (a, b) -> a * b);
        FILES.forEach(file -> assertEquals(12 + cells, file.capacity()));
        assertEquals(cells, STATUSES.size());
        assertTrue(STATUSES.containsAll(List.of("ok", "hadron-gas", "joined", "extrapolated", "filled")));
        for (int i = 0; i < cells; i++) {
            HydroCell cell = cell(i);
            double[] n = densities(i);
            double work = cell.muBaryon() * n[1] + cell.muCharge() * n[2] + cell.muStrangeness() * n[3];
            assertTrue(cell.pressure() > 0 && cell.pressure() < n[0] && cell.temperature() > 0, cell::toString);
            assertTrue(n[0] + cell.pressure() > work, cell::toString);
            assertTrue(cell.sound() > 0 && cell.sound() * cell.sound() < 0.4, cell::toString);
        }
    }

    @Test
    void hadronsCarryACellsEnergyAndAllItsCharges() {
        List<String> hadrons = HydroModel.hadrons(Double.POSITIVE_INFINITY);
        int[] cold = IntStream.range(0, STATUSES.size())
                .filter(i -> i % 17 == 0 && densities(i)[0] <= 0.26 && !cell(i).filled())
                .toArray();
        assertTrue(cold.length > 30);
        for (int i : cold) {
            double[] n = densities(i);
            double[] gas = HydroModel.gas(hadrons, cell(i));
            // There are a few hadrons to each GeV, so this is under 1% of their number.
            IntStream.range(0, 4).forEach(k -> assertEquals(n[k], gas[k], 0.01 * n[0], cell(i)::toString));
        }
    }

    @Test
    void itAgreesWithTheNeutralSurface() {
        List<Double> energies = List.of(0.26, 0.5, 1.0, 2.0, 5.0, 12.0, 30.0);
        Regions regions = HydroModel.regions(HydroModel.DATA, Run.TAYLOR, Optional.empty());
        var surface = new NeutralSurface(regions.pressure(), energies);
        for (double e : energies) {
            double n = 0.05 * Math.pow(e, 0.75);
            HydroCell cell = HydroModel.cell(surface, e, n);
            assertEquals(1, read(0, e, n, 0.4 * n) / cell.pressure(), 0.02);
            assertEquals(1, read(1, e, n, 0.4 * n) / cell.temperature(), 0.02);
            // The steps of b and s are 2.5 times the usual ones, which makes these errors six times as large.
            assertEquals(1, read(2, e, n, 0.4 * n) / cell.muBaryon(), e < 1 ? 0.04 : 0.02);
        }
    }

    @Test
    void itReportsItsProgressAndStopsWhenInterrupted() {
        assertTrue(RUN.progress() > 0.9 && RUN.progress() <= 1);
        Thread caller = Thread.currentThread();
        var context = new RecordedAnalysis("analysis", HydroModel.DATA) {
            @Override
            public void progress(double fraction) {
                super.progress(fraction);
                caller.interrupt();
            }
        };
        try {
            assertThrows(
                    CancellationException.class,
                    () -> new HydroTable().create(SETTINGS).run(context));
        } finally {
            Thread.interrupted();
        }
        assertTrue(context.progress() < 0.2 && context.files().isEmpty());
    }

    /** Of the axis b, q, s or t. */
    private static int size(int axis) {
        return (int) HEADER.get(8 + axis) + 1;
    }

    private static HydroCell cell(int i) {
        double[] v = FILES.stream().mapToDouble(file -> file.get(12 + i)).toArray();
        return new HydroCell(v[0], v[1], v[2], v[3], v[4], v[5], STATUSES.get(i).equals("filled"));
    }

    /** e, n_B, n_Q and n_S, from the susceptibilities of the ideal gas. */
    private static double[] densities(int cell) {
        double[] x = new double[4];
        int rest = cell;
        for (int axis = 0; axis < 4; axis++) {
            x[axis] = HEADER.get(axis) + (double) HEADER.get(4 + axis) * (rest % size(axis));
            rest /= size(axis);
        }
        double unit = x[3] * x[3] / VOLUME;
        double up = unit * (x[0] + 2 * x[1]) / 3;
        double down = unit * (x[0] - x[1]) / 3;
        double strange = down - unit * x[2];
        return new double[] {
            19 * Math.PI * Math.PI / 12 * x[3] * x[3] * unit,
            (up + down + strange) / 3,
            (2 * up - down - strange) / 3,
            -strange
        };
    }

    /** At n_S = 0, linearly between the sixteen cells around. */
    private static double read(int file, double energy, double baryons, double charge) {
        double t = Math.pow(12 * energy * VOLUME / (19 * Math.PI * Math.PI), 0.25);
        double unit = VOLUME / (t * t);
        double[] x = {unit * (5 * baryons - charge), unit * (2 * charge - baryons), unit * (2 * baryons - charge), t};
        double sum = 0;
        for (int corner = 0; corner < 16; corner++) {
            int index = 0;
            double weight = 1;
            for (int axis = 3; axis >= 0; axis--) {
                double place = (x[axis] - HEADER.get(axis)) / HEADER.get(4 + axis);
                int node = (int) place + ((corner >> axis) & 1);
                weight *= 1 - Math.abs(place - node);
                index = index * size(axis) + node;
            }
            sum += weight * FILES.get(file).get(12 + index);
        }
        return sum;
    }
}
