package org.fugacity.api.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Configurations whose names differ only in their trajectory number, in the order of that number.
 *
 * <p>For {@link #sort}, the number is the last run of digits in the file's name that differs between names of the same form and is
 * not a coupling such as b6175. If there is none, it is the name's last run;
 * if the name has no digits, the folders' are used. A final .gz is ignored.
 *
 * @param name the members' name with * for the number
 */
public record MarkovStream(String name, List<String> members) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern COUPLING = Pattern.compile("(?:[^A-Za-z]b|^b|beta)(?:[0-9]\\.)?$");

    public MarkovStream {
        members = List.copyOf(members);
    }

    /** Sorts names, with / between folders, into streams, which come in the order of their own names. */
    public static List<MarkovStream> sort(Collection<String> names) {
        var forms = new HashMap<String, List<Numbered>>();
        for (String name : names) {
            Numbered numbered = Numbered.of(name);
            forms.computeIfAbsent(DIGITS.matcher(numbered.stem).replaceAll("0"), form -> new ArrayList<>())
                    .add(numbered);
        }
        var streams = new TreeMap<String, List<Member>>();
        for (List<Numbered> form : forms.values()) {
            int run = trajectoryRun(form);
            for (Numbered numbered : form) {
                streams.computeIfAbsent(numbered.stream(run), stream -> new ArrayList<>())
                        .add(new Member(
                                run < 0
                                        ? BigInteger.ZERO
                                        : new BigInteger(numbered.runs.get(run).group()),
                                numbered.name));
            }
        }
        return streams.entrySet().stream()
                .map(stream -> new MarkovStream(
                        stream.getKey(),
                        stream.getValue().stream()
                                .sorted(Comparator.comparing(Member::trajectory).thenComparing(Member::name))
                                .map(Member::name)
                                .toList()))
                .toList();
    }

    /** Drops the first members, and keeps the first of every so many of the rest. */
    public MarkovStream thinned(int skip, int every) {
        return new MarkovStream(
                name,
                IntStream.range(skip, members.size())
                        .filter(i -> (i - skip) % every == 0)
                        .mapToObj(members::get)
                        .toList());
    }

    private static int trajectoryRun(List<Numbered> form) {
        Numbered first = form.get(0);
        int last = first.runs.size() - 1;
        int folders = first.stem.lastIndexOf('/');
        int earliest = last >= 0 && first.runs.get(last).start() > folders ? folders : -1;
        for (int run = last; run >= 0 && first.runs.get(run).start() > earliest; run--) {
            if (COUPLING.matcher(first.stem.substring(0, first.runs.get(run).start()))
                    .find()) {
                continue;
            }
            for (Numbered other : form) {
                if (!other.runs.get(run).group().equals(first.runs.get(run).group())) {
                    return run;
                }
            }
        }
        return last;
    }

    private record Member(BigInteger trajectory, String name) {}

    private record Numbered(String name, String stem, List<MatchResult> runs) {
        static Numbered of(String name) {
            String stem = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
            return new Numbered(name, stem, DIGITS.matcher(stem).results().toList());
        }

        String stream(int run) {
            return run < 0
                    ? stem
                    : stem.substring(0, runs.get(run).start()) + "*"
                            + stem.substring(runs.get(run).end());
        }
    }
}
