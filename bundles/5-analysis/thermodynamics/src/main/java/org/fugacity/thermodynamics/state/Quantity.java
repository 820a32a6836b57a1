package org.fugacity.thermodynamics.state;

import java.util.Locale;
import org.fugacity.thermodynamics.pressure.Jet;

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
    N_STRANGENESS,
    CHI_UU,
    CHI_SS,
    CHI_US,
    CS2,
    CHI1,
    CHI2,
    CHI3,
    CHI4,
    R12,
    R31,
    R42;

    double of(State state) {
        Jet p = state.pressure;
        return switch (this) {
            case MU_LIGHT, MU_BARYON -> state.mu[0];
            case MU_CHARGE -> state.mu[1];
            case MU_HEAVY, MU_STRANGENESS -> state.mu[2];
            case DELTA_PRESSURE -> state.change.value();
            case DELTA_INTERACTION -> state.change.derivative(Jet.LOG_T);
            case DELTA_ENERGY -> state.change.derivative(Jet.LOG_T) + 3 * state.change.value();
            case PRESSURE -> p.value();
            case INTERACTION -> state.interaction();
            case ENERGY -> state.energy();
            case ENTROPY -> state.entropy();
            case N_LIGHT, N_BARYON, CHI1 -> p.derivative(0);
            case N_CHARGE -> p.derivative(1);
            case N_HEAVY, N_STRANGENESS -> p.derivative(2);
            case CHI_UU, CHI2 -> p.derivative(0, 0);
            case CHI_SS -> p.derivative(2, 2);
            case CHI_US -> p.derivative(0, 2);
            case CS2 -> new Sound(state).soundSquared();
            case CHI3 -> state.third();
            case CHI4 -> state.fourth();
            case R12 -> p.derivative(0) / p.derivative(0, 0);
            case R31 -> state.third() / p.derivative(0);
            case R42 -> state.fourth() / p.derivative(0, 0);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
