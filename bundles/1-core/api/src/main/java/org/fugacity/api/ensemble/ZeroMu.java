package org.fugacity.api.ensemble;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;

/** The equation of state at zero chemical potential. Ensembles with equal settings in this slot are passed together. */
public interface ZeroMu {
    /** Whether each ensemble needs a zero-temperature partner. */
    default boolean needsPartners() {
        return false;
    }

    /**
     * Called before any solve.
     *
     * @throws InputException if this ensemble lacks something that is needed
     */
    void check(String ensemble, Parameters parameters);

    /**
     * Called after {@link #check}, with the points that {@link #evaluate} will get, as yet without measurements.
     *
     * @throws InputException if they do not suit the settings
     */
    default void checkTogether(List<Point> points) {}

    /** c_00 and b_00 for each point, in the same order. */
    List<Values> evaluate(List<Point> points, Notices notices);

    /**
     * An ensemble, with {@link Reduction.Reduced#actionSlope} of itself and of its partner.
     *
     * @param interaction b_00, if the ensemble came from a table that has it
     */
    record Point(
            String name,
            Parameters parameters,
            Optional<Lattice> lattice,
            Lineage lineage,
            Optional<Estimate> actionSlope,
            Optional<Partner> partner,
            Optional<Estimate> interaction)
            implements Placed {
        /** Before anything is measured. */
        public static Point at(Placed place) {
            return new Point(
                    place.name(),
                    place.parameters(),
                    place.lattice(),
                    place.lineage(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    /** An ensemble with the same couplings and a long time extent. */
    record Partner(Lattice lattice, Estimate actionSlope) {}

    /** c_00 = p/T^4 and b_00 = I/T^4. */
    record Values(Estimate pressure, Estimate interaction) {}
}
