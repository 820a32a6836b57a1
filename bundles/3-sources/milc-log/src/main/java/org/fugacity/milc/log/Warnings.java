package org.fugacity.milc.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers what is wrong with many logs, so that each kind of fault is told once, with its first places. */
final class Warnings {
    private static final int PLACES_SHOWN = 3;

    private final Map<String, List<String>> places = new LinkedHashMap<>();

    void add(String finding, String place) {
        places.computeIfAbsent(finding, key -> new ArrayList<>()).add(place);
    }

    List<String> texts() {
        return places.entrySet().stream()
                .map(entry -> {
                    List<String> all = entry.getValue();
                    return entry.getKey() + ": "
                            + all.stream().limit(PLACES_SHOWN).collect(Collectors.joining(", "))
                            + (all.size() > PLACES_SHOWN ? " and " + (all.size() - PLACES_SHOWN) + " more" : "");
                })
                .toList();
    }
}
