package org.fugacity.generation.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Quark;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.LaneArray;

/**
 * Trajectories of the R algorithm (Gottlieb, Liu, Toussaint, Renken and Sugar): leapfrog steps with a noisy quark force
 * and no Metropolis step. Each flavour's noise is drawn a fraction 1/2 - n_f/8 into the step and its force acts at the
 * middle, which leaves an error of second order in the step size.
 */
public record RAlgorithm(Dynamics dynamics, double length, double residual) implements Updater {
    public RAlgorithm(Lattice lattice, Numerics numerics, double residual, Team team) {
        this(numerics.dynamics(lattice, team), numerics.length(), residual);
    }

    @Override
    public Proposal propose(GaugeField start, GaugeLoops loops, Couplings couplings, int steps, Seed seed) {
        Team team = dynamics.fields.team;
        dynamics.setLinks(start);
        dynamics.setMomenta(Momenta.draw(start.lattice(), seed.derive("momenta"), team));
        double h = length / steps;
        dynamics.softenFor(h);
        Seed noise = seed.derive("noise");
        List<Quark> quarks = couplings.quarks();
        // The time of the links, in steps from the start of the present one.
        double now = 0;
        for (int step = 0; step < steps; step++) {
            var terms = new ArrayList<QuarkTerm>();
            for (Quark quark : quarks) {
                double drawn = (1 - quark.weight()) / 2;
                dynamics.drift((drawn - now) * h);
                now = drawn;
                terms.add(draw(quark, couplings.u0(), noise.derive((long) quarks.size() * step + terms.size())));
            }
            dynamics.drift((0.5 - now) * h);
            dynamics.kick(new Kick(couplings, h, h, terms));
            now = -0.5;
        }
        dynamics.drift(h / 2);
        GaugeField end = dynamics.links();
        return new Proposal(end, GaugeLoops.of(end, team), OptionalDouble.empty());
    }

    /** phi = m R_even + H^+ R_odd has the covariance Q + m^2. */
    private QuarkTerm draw(Quark quark, double u0, Seed seed) {
        double mass = quark.mass();
        dynamics.smear(u0);
        Quarks quarks = dynamics.quarks;
        quarks.turnTo(quark.theta());
        LaneArray phi = dynamics.fields.quark();
        dynamics.fields.combine(phi, 0, mass, quarks.noise(Parity.EVEN, seed.derive(0)));
        quarks.hopping.addAdjoint(phi, quarks.noise(Parity.ODD, seed.derive(1)));
        return QuarkTerm.of(phi, quark.theta(), PartialFractions.ofPole(quark.weight(), mass * mass), residual);
    }
}
