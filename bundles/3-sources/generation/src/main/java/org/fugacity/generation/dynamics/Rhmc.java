package org.fugacity.generation.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Quark;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.links.Fields;
import org.fugacity.links.LinkEngine;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;

/**
 * Trajectories of the rational hybrid Monte Carlo algorithm (Clark and Kennedy) for 2+1 flavours. The pseudofermions and
 * the energy are computed in double precision, whatever the precision of the molecular dynamics.
 */
public final class Rhmc implements Updater {
    private final Dynamics dynamics;
    private final Quarks exact;
    private final LaneArray[] exactLinks;
    private final LinkChain chain;
    private final Scheme scheme;
    private final double length;
    private final double residual;
    private final OptionalDouble forceResidual;
    private final Map<Range, List<Pseudofermion>> approximations = new HashMap<>();

    /** The residual is that of the solves in double precision; that of the force is chosen if it is empty. */
    public Rhmc(
            Lattice lattice,
            Numerics numerics,
            Scheme scheme,
            double residual,
            OptionalDouble forceResidual,
            Team team) {
        this.forceResidual = forceResidual;
        this.scheme = scheme;
        this.residual = residual;
        length = numerics.length();
        chain = numerics.chain();
        dynamics = numerics.dynamics(lattice, team);
        KernelChoice kernels = numerics.kernels() == KernelChoice.SCALAR ? KernelChoice.SCALAR : KernelChoice.DOUBLE;
        exact = new Quarks(new Fields(kernels.create(lattice), team), chain, numerics.maxIterations());
        exactLinks = exact.fields.matrices(4);
    }

    @Override
    public Proposal propose(GaugeField start, GaugeLoops loops, Couplings couplings, int steps, Seed seed) {
        Sea sea = heatBath(start, couplings, seed);
        return propose(start, loops, couplings, steps, seed, sea, terms(sea, length / steps));
    }

    Proposal propose(
            GaugeField start,
            GaugeLoops loops,
            Couplings couplings,
            int steps,
            Seed seed,
            Sea sea,
            List<QuarkTerm> terms) {
        Team team = exact.fields.team;
        GaugeField momenta = Momenta.draw(start.lattice(), seed.derive("momenta"), team);
        dynamics.setLinks(start);
        dynamics.setMomenta(momenta);
        integrate(terms, couplings, steps);
        GaugeField end = dynamics.links();
        GaugeLoops endLoops = GaugeLoops.of(end, team);
        double kinetic = Momenta.energy(dynamics.momenta(), team) - Momenta.energy(momenta, team);
        double gauge = start.lattice().volume()
                * (couplings.gauge().weigh(loops) - couplings.gauge().weigh(endLoops));
        return new Proposal(
                end, endLoops, OptionalDouble.of(kinetic + gauge + (action(sea, end, couplings) - sea.action)));
    }

    @Override
    public Dynamics dynamics() {
        return dynamics;
    }

    Sea heatBath(GaugeField links, Couplings couplings, Seed seed) {
        Range range = Range.of(chain, couplings);
        List<Pseudofermion> factors =
                approximations.computeIfAbsent(range, r -> Pseudofermion.ladder(r.quarks, r.ceiling));
        smear(links, couplings);
        var phi = new ArrayList<LaneArray>();
        double action = 0;
        for (Pseudofermion factor : factors) {
            LaneArray eta =
                    exact.noise(Parity.EVEN, seed.derive("pseudofermion").derive(phi.size()));
            action += exact.fields.dot(eta, eta);
            exact.turnTo(factor.theta);
            phi.add(exact.apply(factor.heatBath, eta, residual, range.ceiling));
        }
        return new Sea(factors, phi, action);
    }

    void integrate(List<QuarkTerm> terms, Couplings couplings, int steps) {
        dynamics.softenFor(length / steps);
        new Integrator(dynamics, couplings, scheme, terms).integrate(length, steps);
    }

    /** The pseudofermions as the molecular dynamics sees them at this step. */
    List<QuarkTerm> terms(Sea sea, double step) {
        var guidance = new Guidance(step, forceResidual);
        double lightest =
                sea.factors.stream().mapToDouble(factor -> factor.mass).min().orElseThrow();
        var terms = new ArrayList<QuarkTerm>();
        for (int i = 0; i < sea.phi.size(); i++) {
            double[] phi = exact.fields.export(sea.phi.get(i));
            terms.add(guidance.term(
                    sea.factors.get(i), lightest, dynamics.fields.quark(Parity.EVEN, k -> phi[k]), dynamics.fields));
        }
        return terms;
    }

    /** The error of phi^+ x is of second order in the residual, so these solves can stop sooner than the heat bath's. */
    double action(Sea sea, GaugeField links, Couplings couplings) {
        smear(links, couplings);
        double action = 0;
        for (int i = 0; i < sea.phi.size(); i++) {
            LaneArray phi = sea.phi.get(i);
            exact.turnTo(sea.factors.get(i).theta);
            action += exact.fields.dot(
                    phi,
                    exact.apply(
                            sea.factors.get(i).action,
                            phi,
                            Math.max(residual, Math.sqrt(residual) / 10),
                            Range.of(chain, couplings).ceiling));
        }
        return action;
    }

    private void smear(GaugeField links, Couplings couplings) {
        exact.fields.load(exactLinks, links);
        exact.smear(exactLinks, couplings.u0());
    }

    /** The pseudofermion fields of a trajectory, and their action at its start. */
    record Sea(List<Pseudofermion> factors, List<LaneArray> phi, double action) {}

    /** What the approximations depend on. */
    private record Range(List<Quark> quarks, double ceiling) {
        static Range of(LinkChain chain, Couplings couplings) {
            return new Range(couplings.quarks(), LinkEngine.ceiling(chain, couplings.u0()));
        }
    }
}
