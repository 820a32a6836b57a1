package org.fugacity.api.source;

import java.util.Locale;

/**
 * What the history of a generated stream says of it so far. The averages are over the trajectories that count, and NaN
 * where they are unknown.
 *
 * @param trajectories made after the warm-up
 * @param skipped the first of those, which do not count
 * @param tauInt of the slowest observable, in trajectories; 1/2 if they are independent
 * @param expMinusDeltaH 1 for an exact algorithm in equilibrium
 */
public record StreamHealth(
        String stream,
        int trajectories,
        int skipped,
        double acceptance,
        double tauInt,
        double expMinusDeltaH,
        double expMinusDeltaHError,
        Status status) {
    /** The verdict on the trajectories that count. */
    public enum Status {
        THERMALISED,
        DRIFTING,
        TOO_SHORT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
