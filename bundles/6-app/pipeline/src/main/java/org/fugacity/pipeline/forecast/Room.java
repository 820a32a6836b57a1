package org.fugacity.pipeline.forecast;

import java.util.List;
import java.util.Locale;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.text.NumberText;

/** What work adds to the output folder. The sizes of records and of rows are typical ones, as names vary in length. */
record Room(double bytes, double files) {
    static final Room NONE = new Room(0, 0);

    /** Of a stored unit, beside its traces. */
    private static final int UNIT_BYTES = 220;

    /** Its record in the store, and its rows of gauge.csv and work.csv. */
    private static final int CONFIGURATION_BYTES = 550;

    private static final int TRACE_ROW_BYTES = 70;
    private static final int HISTORY_ROW_BYTES = 210;

    static Room of(Generator.Storage storage) {
        return new Room(storage.bytes(), storage.files());
    }

    /** The rows of history.csv. */
    static Room ofHistory(double trajectories) {
        return new Room(trajectories * HISTORY_ROW_BYTES, 0);
    }

    /** In the store and the tables, for one configuration among many. */
    static Room ofMeasuring(List<Unit> units, int order) {
        int traces = Observable.count(order);
        double stored = units.stream()
                .mapToInt(unit -> unit.definition().seed().isPresent() ? 1 + HalfField.SOURCES : 1)
                .mapToDouble(arrays -> UNIT_BYTES + arrays * (Integer.BYTES + Double.BYTES * traces))
                .sum();
        return new Room(
                stored + CONFIGURATION_BYTES + Flavour.values().length * traces * TRACE_ROW_BYTES,
                1.0 / Store.OWN_PACKED);
    }

    /** A few configurations are not worth a pack, and keep a file each. */
    Room orLoose(long configurations) {
        return configurations < Store.FEWEST_PACKED ? new Room(bytes, configurations) : this;
    }

    Room plus(Room other) {
        return new Room(bytes + other.bytes, files + other.files);
    }

    Room times(double factor) {
        return new Room(factor * bytes, factor * files);
    }

    String size() {
        return NumberText.bytes((long) bytes);
    }

    long count() {
        return (long) Math.ceil(files);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s of disk in %d file%s", size(), count(), count() == 1 ? "" : "s");
    }
}
