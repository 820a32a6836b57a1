package org.fugacity.thermodynamics.hydro;

import org.fugacity.api.ensemble.Parameters;
import org.fugacity.thermodynamics.state.Inversion.Solution;

/**
 * What a table holds at one energy density and three charge densities, in GeV and fm.
 *
 * @param sound c_s, not its square
 * @param filled whether it only repeats a less dense state, and is none itself
 */
public record HydroCell(
        double pressure,
        double temperature,
        double muBaryon,
        double muCharge,
        double muStrangeness,
        double sound,
        boolean filled) {
    static final double MEV_PER_GEV = 1000;

    /** 1/fm^3 in MeV^3. */
    static final double DENSITY_UNIT = Math.pow(Parameters.HBAR_C, 3);

    /** 1 GeV/fm^3 in MeV^4. */
    static final double ENERGY_UNIT = MEV_PER_GEV * DENSITY_UNIT;

    /** In a filled cell mu n is at most this share of e + p. */
    private static final double MOST_OF_ENTHALPY = 0.95;

    static HydroCell of(Solution state) {
        return new HydroCell(
                state.pressure() / ENERGY_UNIT,
                state.temperature() / MEV_PER_GEV,
                state.potential(0) / MEV_PER_GEV,
                state.potential(1) / MEV_PER_GEV,
                state.potential(2) / MEV_PER_GEV,
                Math.sqrt(state.soundSquared()),
                false);
    }

    /** As the filling of a denser cell. Its potentials are scaled down where the entropy would not stay positive. */
    HydroCell filling(double energy, double baryons, double charge, double strangeness) {
        double work = muBaryon * baryons + muCharge * charge + muStrangeness * strangeness;
        double most = MOST_OF_ENTHALPY * (energy + pressure);
        double share = work > most ? most / work : 1;
        return new HydroCell(
                pressure, temperature, share * muBaryon, share * muCharge, share * muStrangeness, sound, true);
    }

    /** This share of the way to another. It is filled if either is. */
    HydroCell towards(HydroCell other, double share) {
        return new HydroCell(
                pressure + share * (other.pressure - pressure),
                temperature + share * (other.temperature - temperature),
                muBaryon + share * (other.muBaryon - muBaryon),
                muCharge + share * (other.muCharge - muCharge),
                muStrangeness + share * (other.muStrangeness - muStrangeness),
                sound + share * (other.sound - sound),
                filled || other.filled);
    }

    public double temperatureInMev() {
        return MEV_PER_GEV * temperature;
    }

    double[] muOverT() {
        return new double[] {muBaryon / temperature, muCharge / temperature, muStrangeness / temperature};
    }
}
