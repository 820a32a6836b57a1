package org.fugacity.api.ensemble;

import java.util.List;
import org.fugacity.numerics.Estimate;

/**
 * An ensemble at zero mu, reweighted to real mu_B at mu_Q = mu_S = 0: Z(mu)/Z(0) = <e^X>. X is the series of the quarks'
 * ln det to the measured order, and the exponential is not cut. The replicas are those of the ensemble's coefficients.
 */
public interface Reweighting {
    /** That of X: the highest even one up to which every configuration has all derivatives. 0 if there is none. */
    int order();

    /** A point for each mu_B/T. It goes through the measurements again, once. */
    List<Point> at(List<Double> muBaryon);

    /**
     * The truncation errors are those that X itself shows. The natural size of the next Taylor coefficients is not in them.
     *
     * @param deltaPressure the change of p/T^4
     * @param density n_B/T^3
     * @param phaseFactor <cos Im X>
     * @param weight <e^X>, in some unit
     * @param carriers how many configurations carry the weight w = |e^X|, as (sum w)^2/sum w^2
     */
    record Point(Estimate deltaPressure, Estimate density, Estimate phaseFactor, Estimate weight, double carriers) {}
}
