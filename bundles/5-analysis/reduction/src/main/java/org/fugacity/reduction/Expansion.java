package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** Reads Taylor coefficients in mu/T, with their replicas, off ln <e^X> and the operators' means. */
final class Expansion {
    /** The operators are the two condensates, then O = -dS/dln a and the errors of its slopes. */
    static final int ACTION = 2;

    private final Reduction.Subject subject;
    private final SeriesAlgebra algebra;
    private final List<Insertion> operators;
    private final KnownOrders known;
    private final Jackknife.Replicas averages;

    Expansion(
            Reduction.Subject subject,
            SeriesAlgebra algebra,
            List<Insertion> operators,
            KnownOrders known,
            Jackknife.Replicas averages) {
        this.subject = subject;
        this.algebra = algebra;
        this.operators = operators;
        this.known = known;
        this.averages = averages;
    }

    static List<Insertion> operators(List<Insertion> actionSlopes) {
        var operators =
                new ArrayList<>(List.of(Insertion.condensate(Flavour.LIGHT), Insertion.condensate(Flavour.HEAVY)));
        operators.addAll(actionSlopes);
        return operators;
    }

    /** The c's. */
    Series pressure() {
        return terms(1, known::hasWeight, powers -> estimate(terms -> pressure(terms, powers)));
    }

    /** The b's. */
    Series interaction() {
        return terms(1, this::hasAction, powers -> action(powers, -factor(powers) * volumeFactor()));
    }

    /** Whether this term of O's mean is known. */
    boolean hasAction(Powers powers) {
        return operators.stream().skip(ACTION).allMatch(operator -> known.has(operator, powers));
    }

    /** A term of O's mean times a factor. The slopes' errors pass into it. */
    Estimate action(Powers powers, double factor) {
        int term = algebra.index(powers);
        Estimate action = estimate(terms -> factor * terms.operator(ACTION)[term]);
        for (int o = ACTION + 1; o < operators.size(); o++) {
            action = action.plus(
                    operators.get(o).weight().times(factor * averages.full().operator(o)[term]));
        }
        return action;
    }

    /** The coefficients of <tr M^-1>/(4 sites). */
    Series condensate(Flavour flavour) {
        int operator = flavour.ordinal();
        return terms(0, powers -> known.has(operators.get(operator), powers), powers -> {
            int term = algebra.index(powers);
            double factor = factor(powers) / subject.lattice().volume();
            return estimate(terms -> factor * terms.operator(operator)[term]);
        });
    }

    double pressure(Terms terms, Powers powers) {
        return factor(powers) * volumeFactor() * terms.weight()[algebra.index(powers)];
    }

    double interaction(Terms terms, Powers powers) {
        return -factor(powers) * volumeFactor() * terms.operator(ACTION)[algebra.index(powers)];
    }

    /** The series ends with the last order that has a known term. Within it, the other terms are unknown. */
    private Series terms(int lowest, Predicate<Powers> isKnown, Function<Powers, Estimate> term) {
        List<Powers> all = algebra.surviving();
        int highest = all.stream().filter(isKnown).mapToInt(Powers::order).max().orElse(-1);
        var terms = new TreeMap<Powers, Estimate>();
        all.stream()
                .filter(powers -> powers.order() >= lowest && powers.order() <= highest)
                .forEach(powers -> terms.put(powers, isKnown.test(powers) ? term.apply(powers) : Estimate.unknown()));
        return new Series(algebra.basis(), terms);
    }

    private Estimate estimate(ToDoubleFunction<Terms> reading) {
        return new Estimate(
                reading.applyAsDouble(averages.full()),
                Map.of(Origin.statistics(subject.name()), averages.read(reading)));
    }

    /** From powers of nu = a mu/i to powers of mu/T: the real or imaginary part of (i Nt)^-n. */
    private double factor(Powers powers) {
        int order = powers.order();
        return (order % 4 == 0 || order % 4 == 3 ? 1 : -1)
                * Math.pow(subject.lattice().nt(), -order);
    }

    /** 1/(V T^3). */
    private double volumeFactor() {
        return Math.pow(subject.lattice().nt(), 3) / subject.lattice().spatialVolume();
    }
}
