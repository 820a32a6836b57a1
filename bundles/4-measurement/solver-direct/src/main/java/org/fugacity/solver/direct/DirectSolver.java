package org.fugacity.solver.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.EvenOdd;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workload;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.jspecify.annotations.Nullable;

/** Factorises K = m^2 - D_eo D_oe/4 once for each configuration and mass, when a unit first needs it. */
record DirectSolver(double residual) implements Solver {
    /** 8^4, where a factor takes 600 MB. Memory grows as the square of the volume, and time as its cube. */
    static final int MOST_SITES = 4096;

    @Override
    public Footprint footprint(Workload workload) {
        Lattice lattice = workload.lattice();
        if (lattice.volume() > MOST_SITES) {
            throw new InputException(
                    "the solver direct takes lattices of up to " + MOST_SITES + " sites (8x8x8x8), but " + lattice
                            + " has " + lattice.volume(),
                    "Use the solver cg.");
        }
        long size = Column.size(lattice);
        long factor = 2L * Double.BYTES * size * size;
        return new Footprint(
                workload.masses().stream().distinct().count() * factor,
                EvenOdd.memory(lattice) + 2 * Precision.DOUBLE.halfFieldBytes(lattice));
    }

    @Override
    public Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> lowModes, Team team) {
        var factors = new ConcurrentHashMap<Double, SharedFactor>();
        return (matrix, b, x) -> {
            Cholesky factor = factors.computeIfAbsent(matrix.mass(), mass -> new SharedFactor())
                    .of(matrix);
            return EvenOdd.solve(matrix, b, x, residual, Integer.MAX_VALUE, (r, norms, goals, budget) -> {
                List<Column> columns = Column.read(r, dirac.lattice());
                factor.solve(columns, matrix.workspace().team());
                Column.write(r, columns);
                return 0;
            });
        };
    }

    /** The first thread to ask makes it, and the others wait. */
    private static final class SharedFactor {
        private @Nullable Cholesky factor;

        synchronized Cholesky of(QuarkMatrix matrix) {
            if (factor == null) {
                factor = Cholesky.of(dense(matrix), matrix.workspace().team())
                        .orElseThrow(() -> new RunException(
                                "at mass " + matrix.mass() + " the quark matrix is singular in double precision",
                                "Use a larger mass."));
            }
            return factor;
        }
    }

    /** The columns of K, by applying it to 16 unit vectors at a time. The last block may wrap around. */
    private static List<Column> dense(QuarkMatrix matrix) {
        Lattice lattice = matrix.dirac().lattice();
        int size = Column.size(lattice);
        var columns = new ArrayList<Column>();
        try (HalfField even = matrix.workspace().take(Precision.DOUBLE);
                HalfField odd = matrix.workspace().take(Precision.DOUBLE)) {
            for (int first = 0; first < size; first += HalfField.SOURCES) {
                Column.write(
                        even,
                        IntStream.range(first, first + HalfField.SOURCES)
                                .mapToObj(row -> Column.unit(lattice, row % size))
                                .toList());
                matrix.dirac().hop(Parity.ODD, odd, 1, even, 0, odd);
                matrix.dirac().hop(Parity.EVEN, even, -1, odd, matrix.mass() * matrix.mass(), even);
                columns.addAll(Column.read(even, lattice));
            }
        }
        return List.copyOf(columns.subList(0, size));
    }
}
