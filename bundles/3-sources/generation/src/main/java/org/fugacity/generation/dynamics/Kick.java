package org.fugacity.generation.dynamics;

import java.util.List;

/** The times for which the force of the gauge action and that of the quark terms act, at one set of links. */
record Kick(Couplings couplings, double gauge, double quarks, List<QuarkTerm> terms) {
    Kick rough() {
        return new Kick(
                couplings, gauge, quarks, terms.stream().map(QuarkTerm::rough).toList());
    }
}
