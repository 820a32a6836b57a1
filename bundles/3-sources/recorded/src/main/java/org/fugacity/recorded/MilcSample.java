package org.fugacity.recorded;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.text.Numbers;

/**
 * One line of a log of MILC: {@code LABEL: mass M,  R: real  Im: imaginary ( j of N )}.
 *
 * @param value in our normalisation but still divided by the volume: the real part of an even order, the imaginary part
 *     of an odd one; NaN if MILC printed no number
 */
public record MilcSample(Observable observable, int order, double mass, double value, int source, int sources) {
    /** The highest derivative that MILC measures. */
    public static final int MAX_ORDER = 6;

    private static final Pattern FORM = Pattern.compile(
            "(?:trM_inv|d([0-6])_(trlnM|trMi|trdMduMi)_dmu\\1): ++mass ++([^ ,]++), ++R: ++(\\S++) ++Im: ++(\\S++) ++\\( *+(\\d{1,7}) of (\\d{1,7}) *+\\)");

    public static Optional<MilcSample> parse(String line) {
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
        double value = (observable == Observable.TRINV ? 2 : 1)
                * Numbers.real(parts.group(4 + order % 2)).orElse(Double.NaN);
        return order < observable.lowestOrder()
                ? Optional.empty()
                : Optional.of(new MilcSample(
                        observable,
                        order,
                        Numbers.real(parts.group(3)).orElse(Double.NaN),
                        value,
                        Integer.parseInt(parts.group(6)),
                        Integer.parseInt(parts.group(7))));
    }

    public int index() {
        return observable.index(order);
    }
}
