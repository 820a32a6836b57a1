package org.fugacity.samples;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.recorded.MarkovStream;

/** Puts the configurations of a table's stream in order. */
final class MarkovOrder {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private MarkovOrder() {}

    /** By number if the names differ in one number alone, and else as they came. */
    static MarkovStream of(MarkovStream stream) {
        List<String> members = stream.members();
        if (members.stream()
                        .map(name -> DIGITS.matcher(name).replaceAll("0"))
                        .distinct()
                        .count()
                > 1) {
            return stream;
        }
        List<List<BigInteger>> numbers = members.stream()
                .map(name -> DIGITS.matcher(name)
                        .results()
                        .map(MatchResult::group)
                        .map(BigInteger::new)
                        .toList())
                .toList();
        int[] varying = IntStream.range(0, numbers.get(0).size())
                .filter(run -> numbers.stream()
                        .anyMatch(own -> !own.get(run).equals(numbers.get(0).get(run))))
                .toArray();
        return varying.length != 1
                ? stream
                : new MarkovStream(
                        stream.name(),
                        IntStream.range(0, members.size())
                                .boxed()
                                .sorted(Comparator.comparing(
                                        member -> numbers.get(member).get(varying[0])))
                                .map(members::get)
                                .toList());
    }
}
