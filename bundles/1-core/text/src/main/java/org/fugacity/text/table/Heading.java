package org.fugacity.text.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heading of a column, in plain letters, Greek ones or LaTeX. μ_B [MeV] and $\mu_B$/MeV both have the stem mub and
 * the unit mev.
 *
 * @param plain all of it in lower case, with Greek letters spelt out and nothing that typesetting adds
 * @param unit a power of eV or fm at the end, or else whatever stands there in brackets; may be empty
 */
public record Heading(String typed, String plain, String stem, String unit) {
    private static final String DIMENSION = "(?:1/)?(?:[kmg]ev(?:-?\\d)?(?:/?fm-?\\d)?|fm(?:-?\\d)?)";

    private static final int LONGEST = 100;
    private static final Pattern ONLY_DIMENSION = Pattern.compile("/fm\\d|" + DIMENSION);
    private static final Pattern WITH_DIMENSION = Pattern.compile("(.+?)(?:/(?!fm\\d)|in)?(/fm\\d|" + DIMENSION + ")");
    private static final Pattern WITH_BRACKETS = Pattern.compile("([^(\\[]*[^(\\[/])[(\\[]([^)\\]]*)[)\\]]\\$?");
    private static final Pattern FRACTION =
            Pattern.compile("\\\\[dt]?frac\\{((?:[^{}]|\\{[^{}]*+})*+)}\\{((?:[^{}]|\\{[^{}]*+})*+)}");
    private static final Pattern MARKUP = Pattern.compile(
            "\\(t\\)|\\\\(?:math(?:rm|it|bf)|text(?:rm)?|rm|left|right|var|[;!])|[\\\\${}_^()\\[\\],*~·\\s]");
    private static final Map<String, String> SPELT = Map.of(
            "μ", "mu", "χ", "chi", "τ", "tau", "σ", "sigma", "β", "beta", "ε", "epsilon", "δ", "delta", "θ", "theta",
            "π", "pi", "\u0302", "hat");

    public static Heading of(String typed) {
        String plain = plain(typed);
        Matcher dimension = WITH_DIMENSION.matcher(plain);
        if (dimension.matches()) {
            return new Heading(typed, plain, dimension.group(1), dimension.group(2));
        }
        Matcher brackets = WITH_BRACKETS.matcher(typed);
        return brackets.matches() && !plain.equals(plain(brackets.group(1)))
                ? new Heading(typed, plain, plain(brackets.group(1)), plain(brackets.group(2)))
                : new Heading(typed, plain, plain, "");
    }

    /** Whether the unit is a power of eV or fm. */
    public boolean hasDimension() {
        return !unit.isEmpty() && isDimension(unit);
    }

    /** Plain, and without a unit that is a power of eV or fm. Other brackets stay, as in err(chi2B). */
    public String quantity() {
        return hasDimension() ? stem : plain;
    }

    static boolean isDimension(String plain) {
        return ONLY_DIMENSION.matcher(plain).matches();
    }

    static String plain(String typed) {
        String text = Normalizer.normalize(typed.substring(0, Math.min(typed.length(), LONGEST)), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-');
        for (Map.Entry<String, String> letter : SPELT.entrySet()) {
            text = text.replace(letter.getKey(), letter.getValue());
        }
        return MARKUP.matcher(FRACTION.matcher(text).replaceAll("$1/$2")).replaceAll("");
    }

    @Override
    public String toString() {
        return typed;
    }
}
