package org.fugacity.api.ensemble;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;

/** Bare quark masses in lattice units, for M = am + D/2. */
public record Masses(
        @Setting("am of the up and down quarks") double light,
        @Setting("am of the strange quark") double heavy) {
    public Masses {
        Require.positive("light", light);
        Require.positive("heavy", heavy);
    }

    public double of(Flavour flavour) {
        return flavour.pick(light, heavy);
    }

    public Quark quark(Flavour flavour, ImaginaryMu mu) {
        return new Quark(of(flavour), flavour.count(), mu.of(flavour));
    }

    /** In the order of {@link Flavour}. */
    public List<Quark> quarks(ImaginaryMu mu) {
        return Stream.of(Flavour.values()).map(flavour -> quark(flavour, mu)).toList();
    }
}
