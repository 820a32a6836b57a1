package org.fugacity.api.gauge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.ensemble.Parameters;

/**
 * What is recorded of how a configuration was made, as the ordered lines {@code key = value} of MILC's .info files.
 * Values are as they stand there: text in double quotes, lists as {@code [2] 0.01 0.1}.
 */
public record GaugeInfo(Map<String, String> entries) {
    public static final GaugeInfo EMPTY = new GaugeInfo(Map.of());

    public static final String BETA = "gauge.beta11";
    public static final String U0 = "gauge.tadpole.u0";
    public static final String FLAVOURS = "quark.dyn_flavors";
    public static final String MASSES = "quark.dyn_mass";
    public static final String GAUGE_ACTION = "gauge.description";
    public static final String QUARK_ACTION = "quark.description";

    /** Im mu_B/T and Im mu_S/T. MILC has no such key. */
    public static final String IMAGINARY_MU = "quark.imaginary_mu";

    /** The date in a MILC header; the time of writing if it is not given. */
    public static final String TIME_STAMP = "time_stamp";

    public GaugeInfo {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** Records beta, u0 and the masses of 2+1 flavours, as far as they are known, with all their digits. */
    public static GaugeInfo of(Parameters parameters) {
        var entries = new LinkedHashMap<String, String>();
        parameters.beta().ifPresent(beta -> entries.put(BETA, Double.toString(beta)));
        parameters.u0().ifPresent(u0 -> entries.put(U0, Double.toString(u0)));
        parameters.masses().ifPresent(masses -> {
            entries.put(FLAVOURS, "[2] 2 1");
            entries.put(MASSES, "[2] " + masses.light() + " " + masses.heavy());
        });
        return new GaugeInfo(entries);
    }

    /** Adds or replaces a number or a list. */
    public GaugeInfo with(String key, String value) {
        return with(new GaugeInfo(Map.of(key, value)));
    }

    /** Adds or replaces a text, which gets its quotes here. */
    public GaugeInfo withText(String key, String text) {
        return with(key, '"' + text + '"');
    }

    /** The entries of both; the other's win. */
    public GaugeInfo with(GaugeInfo other) {
        var all = new LinkedHashMap<>(entries);
        all.putAll(other.entries);
        return new GaugeInfo(all);
    }

    /** A value without its quotes. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(entries.get(key))
                .map(value -> value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
                        ? value.substring(1, value.length() - 1)
                        : value);
    }
}
