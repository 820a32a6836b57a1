package org.fugacity.reduction;

import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;

/** The layout of an array with both flavours' traces up to an order: the light ones, then the heavy. */
record TraceIndex(int order) {
    int length() {
        return 2 * Observable.count(order);
    }

    int of(Flavour flavour, Observable observable, int n) {
        return flavour.ordinal() * Observable.count(order) + observable.index(n);
    }

    /** Copies one flavour's traces, which may go to a higher order, into their half. */
    void put(double[] both, Flavour flavour, double[] traces) {
        System.arraycopy(traces, 0, both, flavour.ordinal() * Observable.count(order), Observable.count(order));
    }
}
