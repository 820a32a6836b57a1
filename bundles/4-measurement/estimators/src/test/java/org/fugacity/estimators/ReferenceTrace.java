package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.testing.TestData;

/** A trace from the independent dense-matrix calculation. */
record ReferenceTrace(Observable observable, int order, double value) {
    static List<ReferenceTrace> of(String reference, String configuration, String flavour) {
        List<ReferenceTrace> traces = TestData.csv(TestData.file("reference/" + reference + "/traces.csv")).stream()
                .filter(row -> row.get("configuration").equals(configuration)
                        && row.get("flavour").equals(flavour))
                .map(row -> new ReferenceTrace(
                        Observable.valueOf(row.get("observable").toUpperCase(Locale.ROOT)),
                        Integer.parseInt(row.get("order")),
                        Double.parseDouble(row.get("value"))))
                .toList();
        assertEquals(reference.equals("imaginary") ? 14 : 20, traces.size());
        return traces;
    }

    double in(Traces traces) {
        return traces.value(observable, order);
    }

    /** How many errors an estimate lies off. */
    double pull(Traces traces) {
        return (in(traces) - value) / traces.error(observable, order);
    }
}
