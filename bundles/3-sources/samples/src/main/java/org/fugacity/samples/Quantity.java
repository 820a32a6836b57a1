package org.fugacity.samples;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.lattice.GaugeLoops;

/** Numbers what a configuration can have: its gauge loops, then the two flavours of each trace. */
final class Quantity {
    static final List<String> LOOPS =
            List.of("plaquette", "rectangle", "parallelogram", "polyakov_real", "polyakov_imag");

    /** Far beyond any trace, and small enough that no product of them overflows at the sixth order. */
    static final double LARGEST = 1e40;

    private Quantity() {}

    static int of(Flavour flavour, Observable observable, int n) {
        return of(flavour, observable.index(n));
    }

    /** From the trace's place in an array of one flavour. */
    static int of(Flavour flavour, int trace) {
        return LOOPS.size() + 2 * trace + flavour.ordinal();
    }

    static int count(int order) {
        return LOOPS.size() + 2 * Observable.count(order);
    }

    /** Empty for a loop. */
    static Optional<Flavour> flavour(int quantity) {
        return quantity < LOOPS.size()
                ? Optional.empty()
                : Optional.of(Flavour.values()[(quantity - LOOPS.size()) % 2]);
    }

    static String name(int quantity) {
        if (quantity < LOOPS.size()) {
            return "the " + LOOPS.get(quantity);
        }
        int place = (quantity - LOOPS.size()) / 2 + 1;
        return "the " + flavour(quantity).orElseThrow() + " " + Observable.values()[place % 3] + "[" + place / 3 + "]";
    }

    /** In the order of {@link #LOOPS}. */
    static double[] values(GaugeLoops loops) {
        return new double[] {
            loops.plaquette(), loops.rectangle(), loops.parallelogram(), loops.polyakovReal(), loops.polyakovImag()
        };
    }

    static GaugeLoops loops(double[] values) {
        return new GaugeLoops(values[0], values[1], values[2], values[3], values[4]);
    }
}
