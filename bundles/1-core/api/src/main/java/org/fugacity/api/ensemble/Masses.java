package org.fugacity.api.ensemble;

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
        return switch (flavour) {
            case LIGHT -> light;
            case HEAVY -> heavy;
        };
    }
}
