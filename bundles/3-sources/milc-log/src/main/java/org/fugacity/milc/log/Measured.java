package org.fugacity.milc.log;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;

/** A configuration with whole samples of both flavours, which may come from two visits. */
record Measured(Visit first, Samples light, Samples heavy) {
    /** Joins the visits to each gauge file, and leaves out repeated measurements and those that lack a flavour. */
    static List<Measured> join(List<Visit> visits, Warnings warnings) {
        var byConfiguration = new LinkedHashMap<List<String>, List<Visit>>();
        for (Visit visit : visits) {
            // The checksum tells apart files that had the same name in different jobs.
            List<String> key = visit.file
                    .map(file -> List.of(
                            file.substring(file.lastIndexOf('/') + 1),
                            visit.checksum.isEmpty() ? file : visit.checksum))
                    .orElseGet(() -> List.of(visit.place()));
            byConfiguration.computeIfAbsent(key, same -> new ArrayList<>()).add(visit);
        }
        var measured = new ArrayList<Measured>();
        var signatures = new HashSet<DoubleBuffer>();
        for (List<Visit> same : byConfiguration.values()) {
            Optional<Samples> light = best(same, Flavour.LIGHT);
            Optional<Samples> heavy = best(same, Flavour.HEAVY);
            Visit first = same.get(0);
            if (light.isEmpty() || heavy.isEmpty()) {
                warnings.add(
                        "left out unfinished configurations, which lack the "
                                + (light.isEmpty() ? Flavour.LIGHT : Flavour.HEAVY) + " mass",
                        first.place());
                continue;
            }
            if (!signatures.add(light.get().signature())) {
                warnings.add("left out copies of an earlier measurement", first.place());
                continue;
            }
            if (same.stream().mapToInt(visit -> visit.samples.size()).sum() > Flavour.values().length) {
                warnings.add(
                        "configurations were measured more than once, perhaps with the same noise, so only the measurement with the most sources is used",
                        same.get(1).place());
            }
            measured.add(new Measured(first, light.get(), heavy.get()));
        }
        return measured;
    }

    private static Optional<Samples> best(List<Visit> visits, Flavour flavour) {
        return visits.stream()
                .flatMap(visit -> Stream.ofNullable(visit.samples.get(flavour)))
                .max(Comparator.comparingInt(Samples::size));
    }

    /** A sample holds both flavours, so the flavour with fewer sources sets their number. */
    Samples fewer() {
        return light.size() <= heavy.size() ? light : heavy;
    }
}
