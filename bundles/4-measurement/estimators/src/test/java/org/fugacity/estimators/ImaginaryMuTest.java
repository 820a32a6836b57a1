package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.testing.TestData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The noisy estimators at theta_B = 1.5 against the dense calculation. */
class ImaginaryMuTest {
    private static final int ORDER = 4;
    private static final String FILE = "l44b6175.120";
    private static final Masses MASSES = new Masses(0.0139, 0.1388);
    private static final Dirac DIRAC =
            Measurer.dirac(new AsqtadOperator(), TestData.gauge(TestData.file("ensembles/" + FILE)), 0.8374, 0.5);

    static Stream<Estimator> estimators() {
        Optional<Count> open = Optional.empty();
        return Stream.of(
                Measurer.stochastic(Noise.Z4, 32),
                new SchurPlugin(Measurer.EIGENSOLVER)
                        .create(new SchurSettings(open, open, open, Count.of(32), Count.AUTO, 0.03, 0.2, 1024))
                        .fittedTo(DIRAC.lattice(), MASSES, ORDER, 1L << 32));
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void estimatesLieWithinTheirErrorsOfTheExactTraces(Estimator estimator) {
        Traces traces = new Measurer(DIRAC, Measurer.solver("deflated", 1e-6), ORDER, Team.SERIAL)
                .measure(estimator, MASSES.light(), 128);
        for (ReferenceTrace expected : ReferenceTrace.of("imaginary", FILE, "light")) {
            assertEquals(0, expected.pull(traces), 4, expected.toString());
        }
    }
}
