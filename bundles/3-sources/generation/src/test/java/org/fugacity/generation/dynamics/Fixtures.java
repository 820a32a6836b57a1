package org.fugacity.generation.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.api.quark.Operator;
import org.fugacity.gauge.actions.OneLoopSymanzik;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.operator.asqtad.NaikOperator;
import org.fugacity.operator.asqtad.StandardOperator;
import org.fugacity.operator.hisq.HisqOperator;
import org.fugacity.testing.TestData;

/** The coupling beta = 6.175 and one of its configurations. */
public final class Fixtures {
    static final Couplings COUPLINGS = new Couplings(
            new OneLoopSymanzik().couplings(6.175, 0.8374), new Masses(0.0139, 0.1388), 0.8374, ImaginaryMu.ZERO);

    static final LinkChain ASQTAD = chain("asqtad");

    private Fixtures() {}

    static Couplings at(double baryon, double strangeness) {
        return new Couplings(
                COUPLINGS.gauge(), COUPLINGS.masses(), COUPLINGS.u0(), new ImaginaryMu(baryon, strangeness));
    }

    public static Operator operator(String name) {
        return Stream.<Operator>of(new AsqtadOperator(), new HisqOperator(), new NaikOperator(), new StandardOperator())
                .filter(operator -> operator.definition().startsWith(name))
                .findAny()
                .orElseThrow();
    }

    static LinkChain chain(String operator) {
        return operator(operator).chain().orElseThrow();
    }

    static GaugeField thermalised() {
        GaugeField links = TestData.gauge(TestData.file("ensembles/l44b6175.100"));
        Dynamics dynamics = dynamics(KernelChoice.SCALAR, links);
        return dynamics.links();
    }

    static Dynamics dynamics(KernelChoice kernels, GaugeField links) {
        return dynamics(ASQTAD, kernels, links);
    }

    static Dynamics dynamics(LinkChain chain, KernelChoice kernels, GaugeField links) {
        Dynamics dynamics = new Numerics(chain, kernels, 1, 5000).dynamics(links.lattice(), Team.SERIAL);
        dynamics.setLinks(links);
        return dynamics;
    }

    /** ln det M of asqtad quarks, from the dense matrix Q + m^2. */
    public static double lnDet(GaugeField links, double u0, double mass) {
        Dynamics dynamics = dynamics(KernelChoice.DOUBLE, links);
        dynamics.smear(u0);
        int size = 3 * links.lattice().halfVolume();
        var matrix = new ComplexMatrix(size, size);
        LaneArray image = dynamics.fields.quark();
        for (int row = 0; row < size; row++) {
            int one = 2 * row;
            dynamics.quarks.hopping.applySquare(
                    image, mass * mass, dynamics.fields.quark(Parity.EVEN, k -> k == one ? 1 : 0));
            double[] values = dynamics.fields.export(image);
            Arrays.setAll(matrix.real(row), k -> values[2 * k]);
            Arrays.setAll(matrix.imaginary(row), k -> values[2 * k + 1]);
        }
        ComplexMatrix factor = matrix.inverseCholeskyFactor(0).orElseThrow();
        return IntStream.range(0, size)
                .mapToDouble(k -> -2 * Math.log(factor.real(k)[k]))
                .sum();
    }

    /** Re tr(a^+ b), summed over the links. */
    static double overlap(GaugeField a, GaugeField b) {
        double sum = 0;
        for (int mu = 0; mu < 4; mu++) {
            for (int k = 0; k < a.links(mu).length; k++) {
                sum += a.links(mu)[k] * b.links(mu)[k];
            }
        }
        return sum;
    }

    static double largestDifference(GaugeField a, GaugeField b) {
        double largest = 0;
        for (int mu = 0; mu < 4; mu++) {
            for (int k = 0; k < a.links(mu).length; k++) {
                largest = Math.max(largest, Math.abs(a.links(mu)[k] - b.links(mu)[k]));
            }
        }
        return largest;
    }
}
