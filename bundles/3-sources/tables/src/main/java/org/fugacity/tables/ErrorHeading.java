package org.fugacity.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.Row;

/**
 * One way of reading a heading as that of an error.
 *
 * @param subject the plain heading of the column whose error it is, as in dchi2B; empty if that is the column before
 */
record ErrorHeading(Share share, String subject) {
    private static final String SIDE = "\\+|-|up|upper|high|hi|plus|down|lower|low|lo|minus";
    private static final String PART = "stat|statistical|sys|syst|systematic";
    private static final String WORD = "err|error|errors|sigma|unc|uncertainty|std|stddev|stderr|sd|pm|±|\\+/?-";

    private static final Pattern PLAIN = Pattern.compile(WORD);

    /** Such as error, err+, stat or sys_error. */
    private static final Pattern ERROR = Pattern.compile(
            "(?<first>" + PART + "|" + SIDE + ")?\\.?(?<word>" + WORD + ")?\\.?(?<last>" + PART + "|" + SIDE + ")?");

    /** What marks an error only together with its subject. */
    private static final Pattern PREFIX = Pattern.compile("d|e|delta");

    /** How much of the whole error a column holds. */
    enum Share {
        TOTAL,
        /** Statistical or systematic; these add in squares. */
        PART,
        /** Below or above; their mean is taken. */
        SIDE
    }

    static List<ErrorHeading> readings(Heading heading) {
        String text = heading.quantity();
        Optional<Share> bare = share(text);
        if (bare.isPresent()) {
            return List.of(new ErrorHeading(bare.get(), ""));
        }
        var readings = new ArrayList<ErrorHeading>();
        for (int cut = 1; cut < text.length() && Character.isLetter(text.charAt(0)); cut++) {
            String before = text.substring(0, cut);
            String after = text.substring(cut);
            share(after)
                    .or(() -> after.startsWith("-") ? share(after.substring(1)) : Optional.empty())
                    .ifPresent(share -> readings.add(new ErrorHeading(share, before)));
            (PREFIX.matcher(before).matches() ? Optional.of(Share.TOTAL) : share(before))
                    .ifPresent(share -> readings.add(new ErrorHeading(share, after)));
        }
        return readings;
    }

    /** One error of those that a row gives in several columns. */
    static OptionalDouble combined(Row row, Map<String, Share> columns) {
        var given = new EnumMap<Share, List<Double>>(Share.class);
        columns.forEach((name, share) -> {
            row.require(name);
            if (!row.isBlank(name)) {
                given.computeIfAbsent(share, unused -> new ArrayList<>())
                        .add(share == Share.SIDE ? Math.abs(row.number(name)) : row.error(name));
            }
        });
        if (given.containsKey(Share.TOTAL)) {
            return OptionalDouble.of(given.get(Share.TOTAL).get(0));
        }
        double sides = given.getOrDefault(Share.SIDE, List.of()).stream()
                .collect(Collectors.averagingDouble(Double::doubleValue));
        return given.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        given.getOrDefault(Share.PART, List.of()).stream().reduce(sides, Math::hypot));
    }

    private static Optional<Share> share(String plain) {
        if (PLAIN.matcher(plain).matches()) {
            return Optional.of(Share.TOTAL);
        }
        Matcher parts = ERROR.matcher(plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean hasWord = parts.group("word") != null;
        String qualifier = parts.replaceFirst("${first}${last}");
        if (qualifier.matches(PART)) {
            return Optional.of(Share.PART);
        }
        // A column headed 'upper' alone holds a bound, not an error.
        return qualifier.matches(SIDE) && hasWord ? Optional.of(Share.SIDE) : Optional.empty();
    }
}
