package org.fugacity.generation.dynamics;

import java.util.stream.DoubleStream;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.links.kernels.LaneArray;

/** tr M^-1 = 2 m tr (Q + m^2)^-1 over the even sites, estimated with one Z4 source. */
final class Condensates {
    /** The estimate's error is of second order in the residual, and so far below its noise. */
    private static final double RESIDUAL = 1e-3;

    private Condensates() {}

    static double[] measure(Dynamics dynamics, GaugeField links, Couplings couplings, Seed seed) {
        dynamics.setLinks(links);
        dynamics.smear(couplings.u0());
        LaneArray eta = dynamics.fields.quark(Parity.EVEN, k -> seed.bits(k) < 0 ? Math.sqrt(0.5) : -Math.sqrt(0.5));
        return DoubleStream.of(couplings.masses().light(), couplings.masses().heavy())
                .map(mass -> {
                    LaneArray x = dynamics.quarks
                            .solver
                            .solve(eta, new double[] {mass * mass}, RESIDUAL, Double.POSITIVE_INFINITY)
                            .get(0);
                    return 2
                            * mass
                            * dynamics.fields.dot(eta, x)
                            / links.lattice().volume();
                })
                .toArray();
    }
}
