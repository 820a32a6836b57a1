package org.fugacity.thermodynamics.matter;

import java.util.Locale;

/** What can be read off a {@link State}. Its name, in lower case, is its column. */
public enum Quantity {
    MU_LIGHT,
    MU_HEAVY,
    MU_BARYON,
    MU_CHARGE,
    MU_STRANGENESS,
    DELTA_PRESSURE,
    DELTA_INTERACTION,
    DELTA_ENERGY,
    PRESSURE,
    INTERACTION,
    ENERGY,
    ENTROPY,
    N_LIGHT,
    N_HEAVY,
    N_BARYON,
    N_CHARGE,
    CHI_UU,
    CHI_SS,
    CHI_US,
    CS2;

    double of(State state) {
        Derivatives p = state.pressure;
        return switch (this) {
            case MU_LIGHT, MU_BARYON -> state.mu[0];
            case MU_CHARGE -> state.mu[1];
            case MU_HEAVY, MU_STRANGENESS -> state.mu[2];
            case DELTA_PRESSURE -> p.change;
            case DELTA_INTERACTION -> state.interaction.change;
            case DELTA_ENERGY -> state.interaction.change + 3 * p.change;
            case PRESSURE -> p.value();
            case INTERACTION -> state.interaction.value();
            case ENERGY -> state.energy();
            case ENTROPY -> state.entropy();
            case N_LIGHT, N_BARYON -> p.gradient[0];
            case N_CHARGE -> p.gradient[1];
            case N_HEAVY -> p.gradient[2];
            case CHI_UU -> p.hessian[0][0];
            case CHI_SS -> p.hessian[2][2];
            case CHI_US -> p.hessian[0][2];
            case CS2 -> new Sound(state).soundSquared();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
