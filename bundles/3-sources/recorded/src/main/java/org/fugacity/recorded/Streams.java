package org.fugacity.recorded;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.SettingException;

/**
 * Sorts the names of configurations into Markov streams. A final .gz is ignored, and / stands between folders.
 *
 * <p>The trajectory number is one that varies within the file's name and is not a coupling (b6175), a replica (r0) or a
 * job (job4711). Of several such it is the last if that is evenly spaced, and else the one with the most values. Names
 * that differ only in it, and in a job's number, are one stream.
 */
public final class Streams {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    // What stands before a number of each kind.
    private static final Pattern COUPLING = Pattern.compile("(?:[^A-Za-z]b|^b|beta)(?:[0-9]\\.)?$");
    private static final Pattern REPLICA =
            Pattern.compile("(?i)(?<![a-z])(?:r|rep|replica|run|s|stream|chain|seed)[-_=]?$");
    private static final Pattern JOB = Pattern.compile("(?i)(?<![a-z])(?:j|job|jobid|id|o|pid|slurm)[-_=]?$");

    private final SortedMap<String, List<Member>> streams = new TreeMap<>();
    private final List<String> doubts = new ArrayList<>();

    private record Member(BigInteger trajectory, String name) {}

    /** The name split at its numbers: text 0, number 0, text 1, and so on. */
    private record Name(String whole, List<String> texts, List<String> numbers) {
        static Name of(String whole) {
            String stem = stem(whole);
            return new Name(
                    whole,
                    List.of(DIGITS.split(stem, -1)),
                    DIGITS.matcher(stem).results().map(MatchResult::group).toList());
        }

        /** With * for the numbers at these places. */
        String without(Set<Integer> places) {
            return upTo(numbers.size(), place -> places.contains(place) ? "*" : numbers.get(place));
        }

        boolean isMarked(int place, Pattern mark) {
            return mark.matcher(upTo(place, numbers::get)).find();
        }

        private String upTo(int end, IntFunction<String> number) {
            return IntStream.range(0, end)
                            .mapToObj(place -> texts.get(place) + number.apply(place))
                            .collect(Collectors.joining())
                    + texts.get(end);
        }
    }

    private Streams() {}

    /** The streams come in the order of their names. */
    public static List<MarkovStream> of(Collection<String> names) {
        return of(names, Optional.empty(), doubt -> {});
    }

    /**
     * @param number the setting that says where the trajectory number is, such as conf.#.*
     * @param warn told where the names could be read in two ways
     * @throws SettingException if a name does not fit the setting
     */
    public static List<MarkovStream> of(Collection<String> names, Optional<String> number, Consumer<String> warn) {
        var sorted = new Streams();
        if (number.isPresent()) {
            sorted.addByPattern(names, number.get());
        } else {
            names.stream()
                    .sorted()
                    .map(Name::of)
                    .collect(Collectors.groupingBy(Name::texts))
                    .values()
                    .forEach(sorted::add);
        }
        sorted.doubts.stream().sorted().findFirst().ifPresent(warn);
        return sorted.streams.entrySet().stream()
                .map(stream -> new MarkovStream(
                        stream.getKey(),
                        stream.getValue().stream()
                                .sorted(Comparator.comparing(Member::trajectory).thenComparing(Member::name))
                                .map(Member::name)
                                .toList()))
                .toList();
    }

    /** Whether two names differ only in one number, and by 1 to so much. */
    static boolean areWithin(int trajectories, String one, String other) {
        Name first = Name.of(one);
        Name second = Name.of(other);
        if (!first.texts.equals(second.texts)) {
            return false;
        }
        List<BigInteger> steps = IntStream.range(0, first.numbers.size())
                .mapToObj(place -> new BigInteger(first.numbers.get(place))
                        .subtract(new BigInteger(second.numbers.get(place)))
                        .abs())
                .filter(step -> step.signum() != 0)
                .toList();
        return steps.size() == 1 && steps.get(0).compareTo(BigInteger.valueOf(trajectories)) <= 0;
    }

    /** Checks the setting {@code number}. */
    public static void checkPattern(String pattern) {
        if (pattern.chars().filter(letter -> letter == '#').count() != 1
                || pattern.chars().filter(letter -> letter == '*').count() > 4) {
            throw new SettingException(
                    "number",
                    "is '" + pattern + "', but must have one # and at most four *",
                    "Write the file's name with # for the trajectory number, in quotes: number: \"conf.#.*\".");
        }
    }

    static String stem(String name) {
        return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** In the pattern # is the trajectory number, * and ? tell streams apart, and % is a job's number, which does not. */
    private void addByPattern(Collection<String> names, String pattern) {
        Pattern form = Pattern.compile("(?:.*/)?"
                + stem(pattern)
                        .chars()
                        .mapToObj(letter -> switch (letter) {
                            case '#' -> "(?<![0-9])(?<trajectory>[0-9]++)";
                            case '%' -> "([0-9]++)";
                            case '*' -> "[^/]*";
                            case '?' -> "[^/]";
                            default -> Pattern.quote(Character.toString(letter));
                        })
                        .collect(Collectors.joining()));
        for (String name : names) {
            Matcher parts = form.matcher(stem(name));
            if (!parts.matches()) {
                throw new SettingException(
                        "number",
                        "is '" + pattern + "', which the name " + name + " does not fit",
                        "Write the whole name, with # for the trajectory number and * for what else varies.");
            }
            var stream = new StringBuilder(stem(name));
            for (int group = parts.groupCount(); group > 0; group--) {
                stream.replace(parts.start(group), parts.end(group), "*");
            }
            add(stream.toString(), parts.group("trajectory"), name);
        }
    }

    /** Adds names that differ only in their numbers. */
    private void add(List<Name> form) {
        Name first = form.get(0);
        if (first.numbers.isEmpty()) {
            form.forEach(name -> add(name.without(Set.of()), "0", name.whole));
            return;
        }
        List<Integer> varying = varying(form);
        List<Integer> unmarked = varying.stream()
                .filter(place -> !first.isMarked(place, REPLICA) && !first.isMarked(place, JOB))
                .toList();
        List<Integer> candidates = unmarked.isEmpty() ? varying : unmarked;
        int trajectory = candidates.isEmpty() ? first.numbers.size() - 1 : choose(form, candidates);
        var common = new HashSet<>(Set.of(trajectory));
        varying.stream().filter(place -> isJob(form, place, trajectory)).forEach(common::add);
        form.forEach(name -> add(name.without(common), name.numbers.get(trajectory), name.whole));
    }

    private void add(String stream, String trajectory, String name) {
        streams.computeIfAbsent(stream, unused -> new ArrayList<>()).add(new Member(new BigInteger(trajectory), name));
    }

    /** The places of the numbers that vary and are no couplings: in the file's own name if that has any, else in the folders'. */
    private static List<Integer> varying(List<Name> form) {
        Name first = form.get(0);
        int count = first.numbers.size();
        int inFile = IntStream.rangeClosed(0, count)
                .filter(place -> first.texts.get(place).contains("/"))
                .max()
                .orElse(0);
        return IntStream.range(inFile < count ? inFile : 0, count)
                .filter(place ->
                        !first.isMarked(place, COUPLING) && values(form, place).size() > 1)
                .boxed()
                .toList();
    }

    private int choose(List<Name> form, List<Integer> candidates) {
        int last = candidates.get(candidates.size() - 1);
        if (candidates.size() == 1 || isEvenlySpaced(values(form, last))) {
            return last;
        }
        int chosen = Collections.max(
                candidates,
                Comparator.comparing((Integer place) -> values(form, place).size())
                        .thenComparing(place -> isEvenlySpaced(values(form, place)))
                        .thenComparing(Comparator.naturalOrder()));
        if (!isEvenlySpaced(values(form, chosen))) {
            candidates.stream()
                    .filter(place -> place != chosen && (place == last || isEvenlySpaced(values(form, place))))
                    .findFirst()
                    .ifPresent(rival ->
                            doubts.add("the trajectory number in " + form.get(0).whole + " is taken to be as in "
                                    + reading(form, chosen) + ", but could be as in " + reading(form, rival)
                                    + ". The source's setting 'number' says which."));
        }
        return chosen;
    }

    private static String reading(List<Name> form, int place) {
        long streams = form.stream()
                .map(name -> name.without(Set.of(place)))
                .distinct()
                .count();
        return form.get(0).without(Set.of(place)).replace('*', '#') + " (" + streams + " streams)";
    }

    /** A job's number changes along a stream, so no trajectory comes with two of its values. */
    private static boolean isJob(List<Name> form, int place, int trajectory) {
        Name first = form.get(0);
        boolean couldBe = first.isMarked(place, JOB)
                || (!first.isMarked(place, REPLICA)
                        && (place > trajectory
                                || (form.size() > 2 && values(form, place).size() == form.size())));
        return couldBe
                && form.stream()
                                .map(name -> name.without(Set.of(place)))
                                .distinct()
                                .count()
                        == form.stream()
                                .map(name -> name.without(Set.of()))
                                .distinct()
                                .count();
    }

    private static NavigableSet<BigInteger> values(List<Name> form, int place) {
        return form.stream()
                .map(name -> new BigInteger(name.numbers.get(place)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether they are multiples of a step above 1, by which two of them differ, as saved trajectories are. */
    private static boolean isEvenlySpaced(NavigableSet<BigInteger> values) {
        List<BigInteger> sorted = List.copyOf(values);
        List<BigInteger> gaps = IntStream.range(1, sorted.size())
                .mapToObj(i -> sorted.get(i).subtract(sorted.get(i - 1)))
                .toList();
        BigInteger step = gaps.stream().reduce(sorted.size() > 2 ? BigInteger.ZERO : sorted.get(0), BigInteger::gcd);
        return step.compareTo(BigInteger.ONE) > 0 && gaps.contains(step);
    }
}
