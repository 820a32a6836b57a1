package org.fugacity.milc.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fugacity.recorded.Copies;
import org.fugacity.recorded.MarkovStream;

/**
 * Names the measured configurations and sorts them into Markov streams: by the names of their gauge files where each
 * has its own, and otherwise by the names of the logs and the order within them.
 */
record LogStreams(Map<String, Measured> byName, List<MarkovStream> streams) {
    static LogStreams of(List<Measured> measured, Function<Collection<String>, List<MarkovStream>> sort) {
        List<String> files = measured.stream()
                .flatMap(one -> one.first().file.stream())
                .distinct()
                .toList();
        return files.size() == measured.size() ? byFile(measured, files, sort) : byLog(measured, sort);
    }

    /** MILC's checksum tells a gauge file that was copied under another name. */
    List<MarkovStream> withoutCopies(Consumer<String> warn) {
        return Copies.leftOut(
                streams,
                member -> {
                    Visit visit =
                            Objects.requireNonNull(byName.get(member.name())).first();
                    return visit.file.isEmpty() || visit.checksum.isEmpty() ? member : visit.checksum;
                },
                warn);
    }

    private static LogStreams byFile(
            List<Measured> measured, List<String> files, Function<Collection<String>, List<MarkovStream>> sort) {
        String folder = files.get(0);
        do {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
        } while (!folder.isEmpty() && !folder.equals("/") && !allStartWith(files, folder));
        int common = allStartWith(files, folder) ? folder.length() : 0;
        var byName = new HashMap<String, Measured>();
        for (int i = 0; i < files.size(); i++) {
            byName.put(files.get(i).substring(common), measured.get(i));
        }
        return new LogStreams(byName, sort.apply(byName.keySet()));
    }

    private static boolean allStartWith(List<String> files, String folder) {
        return files.stream().allMatch(file -> file.startsWith(folder));
    }

    private static LogStreams byLog(List<Measured> measured, Function<Collection<String>, List<MarkovStream>> sort) {
        var byName = new HashMap<String, Measured>();
        var namesByLog = new HashMap<String, List<String>>();
        for (Measured one : measured) {
            String name = one.first().log.name() + ":" + one.first().number;
            byName.put(name, one);
            namesByLog
                    .computeIfAbsent(one.first().log.name(), log -> new ArrayList<>())
                    .add(name);
        }
        return new LogStreams(
                byName,
                sort.apply(namesByLog.keySet()).stream()
                        .map(logs -> new MarkovStream(
                                logs.name(),
                                logs.members().stream()
                                        .flatMap(log -> namesByLog.getOrDefault(log, List.of()).stream())
                                        .toList()))
                        .toList());
    }
}
