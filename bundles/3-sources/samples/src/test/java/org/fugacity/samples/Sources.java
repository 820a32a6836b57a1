package org.fugacity.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.reduction.TaylorPlugin;
import org.fugacity.testing.RecordedNotices;

/** What the tests do with an opened source. */
final class Sources {
    private Sources() {}

    static Reduction.Reduced reduce(TraceSupply supply, int order) {
        var subject = new Reduction.Subject("e", supply.lattice(), order, Parameters.UNKNOWN, Optional.empty());
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.of(1)))
                .reduce(subject, supply.measurements(), List.of(), new RecordedNotices());
    }

    /** All that the measurements hold, in a form that can be compared. */
    static List<String> contents(List<Measurement> measurements) {
        var lines = new ArrayList<String>();
        for (Measurement measurement : measurements) {
            lines.add(measurement.stream() + " " + measurement.configuration() + " " + measurement.loops());
            for (Flavour flavour : Flavour.values()) {
                Traces traces = measurement.traces(flavour);
                lines.add(Arrays.toString(traces.known()));
                for (String group : traces.groups()) {
                    for (int source = 0; source < traces.size(group); source++) {
                        lines.add(group + Arrays.toString(traces.sample(group, source)));
                    }
                }
            }
        }
        return lines;
    }
}
