package org.fugacity.solver.cg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Workload;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.vector.VectorKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.testing.Fields;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgTest {
    private static final GaugeField GAUGE = TestData.gauge(TestData.file("ensembles/l44b6175.60"));

    private final Dirac dirac =
            new VectorKernels().load(new AsqtadOperator().links(GAUGE, 0.8374, Team.SERIAL), Team.SERIAL);
    private final Workspace space = dirac.workspace(Team.SERIAL);
    private final QuarkField b = Fields.random(space, 1);
    private final QuarkField x = space.takeQuarkField();

    private double solve(double mass, double residual, int maxIterations) {
        var matrix = new QuarkMatrix(dirac, mass, space);
        var workload = new Workload(GAUGE.lattice(), List.of(mass), 1, 0, Long.MAX_VALUE);
        new CgPlugin()
                .create(new CgSettings(residual, maxIterations))
                .prepare(dirac, workload, Optional.empty(), Team.SERIAL)
                .solve(matrix, b, x);
        return matrix.residual(b, x);
    }

    @ParameterizedTest
    @CsvSource({"0.0139, 1e-6", "0.0139, 1e-12", "0.0001, 1e-10", "5, 1e-13", "0.1, 0.1"})
    void solutionsReachTheTrueResidual(double mass, double residual) {
        assertTrue(solve(mass, residual, 100_000) <= residual);
    }

    @Test
    void eachSourceConvergesWhateverItsScale() {
        double[] scales = HalfField.all(1);
        scales[2] = 1e60;
        scales[5] = 1e-60;
        scales[11] = 0;
        b.even().set(scales, b.even());
        b.odd().set(scales, b.odd());
        assertTrue(solve(0.0139, 1e-10, 100_000) <= 1e-10);
        assertEquals(0, x.norm2()[11]);
    }

    @Test
    void runningOutOfIterationsNamesMassAndResidual() {
        String message =
                assertThrows(RunException.class, () -> solve(0.0139, 1e-6, 20)).getMessage();
        assertTrue(
                message.matches("(?s).*mass 0.0139 ran out of its 20 iterations at residual \\d\\.\\d\\de.*"), message);
    }

    @Test
    void residualBelowRoundingStalls() {
        assertTrue(assertThrows(RunException.class, () -> solve(0.0139, 1e-20, 100_000))
                .getMessage()
                .contains("stalled"));
    }

    @Test
    void sourceThatIsNotANumberFails() {
        b.even().set(HalfField.all(Double.NaN), b.even());
        assertThrows(RunException.class, () -> solve(0.0139, 1e-6, 100_000));
    }
}
