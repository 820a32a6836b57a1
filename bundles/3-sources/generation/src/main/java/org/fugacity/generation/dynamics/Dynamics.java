package org.fugacity.generation.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.links.Fields;
import org.fugacity.links.GaugeForce;
import org.fugacity.links.kernels.LaneArray;

/**
 * Links and momenta, and the moves of the molecular dynamics: U' = P U with P = iH, and the kinetic energy tr H^2/2.
 */
public final class Dynamics {
    /** A condensate's error is of second order in the residual, and so far below its noise. */
    private static final double CONDENSATE_RESIDUAL = 1e-3;

    /** Less leaves spikes in the energy; more adds to the error at a trajectory's ends. Tuned on HISQ at beta 5.9. */
    private static final double SOFTENING_PER_STEP = 0.7;

    private static final double MOST_SOFTENING = 0.075;

    final Fields fields;
    final Quarks quarks;
    private final GaugeForce gaugeForce;
    private final LaneArray[] u;
    private final LaneArray[] p;
    private final LaneArray[] displaced;
    private final LaneArray[] displacement;
    private final LaneArray[] gradient;
    private final LaneArray byHops;

    Dynamics(Fields fields, LinkChain chain, int maxIterations) {
        this.fields = fields;
        quarks = new Quarks(fields, chain, maxIterations);
        gaugeForce = new GaugeForce(fields);
        u = fields.matrices(4);
        p = fields.matrices(4);
        displaced = fields.matrices(4);
        displacement = fields.matrices(4);
        gradient = fields.matrices(4);
        byHops = quarks.hopping.newLinks();
    }

    /** Makes the projection of the fat links smooth on the scale that they move between two kicks. */
    void softenFor(double step) {
        quarks.engine.softenBelow(Math.min(MOST_SOFTENING, SOFTENING_PER_STEP * step));
    }

    void setLinks(GaugeField links) {
        fields.load(u, links);
    }

    void setMomenta(GaugeField momenta) {
        fields.load(p, momenta);
    }

    GaugeField links() {
        return fields.export(u, true);
    }

    GaugeField momenta() {
        return fields.export(p, false);
    }

    /** Makes the quarks see the present links. */
    void smear(double u0) {
        quarks.smear(u, u0);
    }

    /** tr M^-1 = 2 m tr (Q + m^2)^-1 a site, from one Z4 source: the light flavour's, then the heavy one's. */
    public double[] condensates(GaugeField links, Couplings couplings, Seed seed) {
        setLinks(links);
        softenFor(0);
        smear(couplings.u0());
        LaneArray eta = fields.quark(Parity.EVEN, k -> seed.bits(k) < 0 ? Math.sqrt(0.5) : -Math.sqrt(0.5));
        return couplings.quarks().stream()
                .mapToDouble(quark -> {
                    double mass = quark.mass();
                    quarks.turnTo(quark.theta());
                    List<LaneArray> x = quarks.solver.solve(
                            eta, new double[] {mass * mass}, List.of(CONDENSATE_RESIDUAL), Double.POSITIVE_INFINITY);
                    return 2
                            * mass
                            * fields.dot(eta, x.get(0))
                            / links.lattice().volume();
                })
                .toArray();
    }

    /** U = exp(step P) U. */
    void drift(double step) {
        fields.forBlocks((products, x) -> {
            for (int mu = 0; mu < 4; mu++) {
                products.exponentiate(u[mu], x, step, p[mu]);
            }
        });
    }

    /** P -= the derivative of a weighted sum of terms, which all share one pass through the chain rule. */
    void kick(Kick kick) {
        kick(p, u, kick);
    }

    /** The kick, with its force taken at links that have first slid along another (Yin and Mawhinney, arXiv:1111.5059). */
    void kickDisplaced(Kick kick, Kick slide) {
        fields.clear(displacement);
        // The slide is itself a small correction, so half the digits do for it.
        kick(displacement, u, slide.rough());
        fields.forBlocks((products, x) -> {
            for (int mu = 0; mu < 4; mu++) {
                products.set(displaced[mu], x, 1, u[mu], x);
                products.exponentiate(displaced[mu], x, 1, displacement[mu]);
            }
        });
        kick(p, displaced, kick);
    }

    private void kick(LaneArray[] momenta, LaneArray[] links, Kick kick) {
        fields.clear(gradient);
        if (kick.gauge() != 0) {
            gaugeForce.addGradient(
                    gradient, kick.gauge(), links, kick.couplings().gauge());
        }
        if (kick.quarks() != 0) {
            addQuarkGradient(links, kick);
        }
        fields.forBlocks((products, x) -> {
            for (int mu = 0; mu < 4; mu++) {
                products.addProjected(momenta[mu], x, -1, gradient[mu], links[mu]);
            }
        });
    }

    /** d(phi^+ (Q + shift)^-1 phi) = -d|H x|^2 at fixed x = (Q + shift)^-1 phi. The gradient turns with the links. */
    private void addQuarkGradient(LaneArray[] links, Kick kick) {
        quarks.smear(links, kick.couplings().u0());
        double[] thetas =
                kick.terms().stream().mapToDouble(QuarkTerm::theta).distinct().toArray();
        for (int i = 0; i < thetas.length; i++) {
            quarks.turnTo(thetas[i]);
            var solutions = new ArrayList<LaneArray>();
            DoubleStream.Builder weights = DoubleStream.builder();
            for (QuarkTerm term : kick.terms()) {
                if (term.theta() == thetas[i]) {
                    solutions.addAll(quarks.solver.solve(
                            term.phi(), term.r().shifts(), term.residuals(), Double.POSITIVE_INFINITY));
                    term.r().poles().forEach(pole -> weights.add(-kick.quarks() * pole.residue()));
                }
            }
            quarks.hopping.gradient(byHops, i > 0, weights.build().toArray(), solutions);
            quarks.hopping.turn(byHops, (i + 1 < thetas.length ? thetas[i + 1] : 0) - thetas[i]);
        }
        quarks.engine.addGradient(gradient, byHops, links, kick.couplings().u0());
    }
}
