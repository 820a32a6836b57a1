package org.fugacity.generation.dynamics;

import java.util.List;
import org.fugacity.api.quark.LinkChain;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.links.Fields;
import org.fugacity.links.Hopping;
import org.fugacity.links.LinkEngine;
import org.fugacity.links.kernels.LaneArray;

/** Functions of Q = -D^2/4 on even sites, on the links that were last smeared, at the imaginary mu that was last set. */
final class Quarks {
    final Fields fields;
    final LinkEngine engine;
    final Hopping hopping;
    final MultiShiftSolver solver;
    private double theta;

    Quarks(Fields fields, LinkChain chain, int maxIterations) {
        this.fields = fields;
        engine = new LinkEngine(fields, chain);
        hopping = new Hopping(fields);
        solver = new MultiShiftSolver(fields, hopping, maxIterations);
    }

    void smear(LaneArray[] u, double u0) {
        engine.smear(hopping.links, u, u0);
        hopping.update();
        theta = 0;
    }

    /** Sets Im mu/T, which is zero after smearing. */
    void turnTo(double wanted) {
        if (wanted != theta) {
            hopping.turn(hopping.links, wanted - theta);
            hopping.update();
            theta = wanted;
        }
    }

    /**
     * r(Q) b, for an approximation that holds up to the ceiling. A pole that makes a small share of r needs fewer digits:
     * each may add as much error as the residual would to r's constant. The lowest shift's true residual is checked.
     */
    LaneArray apply(PartialFractions r, LaneArray b, double residual, double ceiling) {
        double[] shifts = r.shifts();
        List<Double> residuals = r.poles().stream()
                .map(pole -> residual * Math.max(1, r.constant() / pole.largest()))
                .toList();
        List<LaneArray> x = solver.solve(b, shifts, residuals, ceiling);
        solver.verify(x.get(0), b, shifts[0], residuals.get(0));
        LaneArray sum = fields.quark();
        fields.combine(sum, 0, r.constant(), b);
        for (int i = 0; i < shifts.length; i++) {
            fields.combine(sum, 1, r.poles().get(i).residue(), x.get(i));
        }
        return sum;
    }

    /** Complex normal noise with the weight exp(-|eta|^2). */
    LaneArray noise(Parity parity, Seed seed) {
        return fields.quark(parity, k -> seed.gaussian(k) * Math.sqrt(0.5));
    }
}
