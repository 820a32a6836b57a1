package org.fugacity.milc.log;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Observable;

/**
 * One line {@code LABEL: mass M,  R: real  Im: imaginary ( j of N )}.
 *
 * @param value in our normalisation but still divided by the volume: the real part of an even order, the imaginary part
 *     of an odd one; NaN if MILC printed no number
 */
record SampleLine(Observable observable, int order, double mass, double value, int source, int sources) {
    /** The highest derivative that MILC measures. */
    static final int MAX_ORDER = 6;

    private static final Pattern FORM = Pattern.compile(
            "(?:trM_inv|d([0-6])_(trlnM|trMi|trdMduMi)_dmu\\1): ++mass ++([^ ,]++), ++R: ++(\\S++) ++Im: ++(\\S++) ++\\( *+(\\d{1,7}) of (\\d{1,7}) *+\\)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

    static Optional<SampleLine> parse(String line) {
        Matcher parts = FORM.matcher(line);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int order = parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1));
        Observable observable = switch (Objects.requireNonNullElse(parts.group(2), "trMi")) {
            case "trlnM" -> Observable.LNDET;
            case "trMi" -> Observable.TRINV;
            default -> Observable.TRINV_DU0;
        };
        // MILC's quark matrix is twice ours, which shows only in tr M^-1.
        double value = (observable == Observable.TRINV ? 2 : 1) * number(parts.group(4 + order % 2));
        return order < observable.lowestOrder()
                ? Optional.empty()
                : Optional.of(new SampleLine(
                        observable,
                        order,
                        number(parts.group(3)),
                        value,
                        Integer.parseInt(parts.group(6)),
                        Integer.parseInt(parts.group(7))));
    }

    /** NaN unless the text is a plain decimal number. */
    static double number(String text) {
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    int index() {
        return observable.index(order);
    }
}
