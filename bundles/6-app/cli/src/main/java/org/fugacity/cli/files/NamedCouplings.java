package org.fugacity.cli.files;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.cli.files.PipelineText.Line;
import org.fugacity.text.NumberText;
import org.fugacity.text.Numbers;

/** The couplings in a name of MILC's kind: l328f21b6390m00257m0694a has beta 6.390 and the masses 0.00257 and 0.0694. */
record NamedCouplings(Optional<Double> beta, Optional<Masses> masses) {
    private static final String GUESSED = PipelineText.GUESS + " from the files' names: check it";
    /** A beta from 10 up begins with a 1, since none is below 2. */
    private static final Pattern NAME = Pattern.compile(
            "(?<![A-Za-z])l\\d{2,6}(?:f(?<flavours>\\d{1,4}))?b(?<units>1\\d|[2-9])(?<decimals>\\d{1,5})(?:m(?<light>\\d{1,8})m(?<heavy>\\d{1,8}))?");

    /** From the last such name in the path that has masses, or else the last. */
    static NamedCouplings of(String path) {
        var found = new NamedCouplings(Optional.empty(), Optional.empty());
        for (Matcher name = NAME.matcher(path); name.find(); ) {
            Optional<Double> beta = Optional.of(Numbers.real(name.group("units") + "." + name.group("decimals"))
                    .orElseThrow());
            Optional<Masses> masses = masses(name);
            found = new NamedCouplings(beta, masses.isPresent() || !beta.equals(found.beta) ? masses : found.masses);
        }
        return found;
    }

    /** The line of a pipeline, with what the files record or else with the guess. */
    Line betaLine(Optional<Double> recorded) {
        return recorded.or(() -> beta)
                .map(value -> new Line("beta: " + NumberText.exact(value), recorded.isPresent() ? "" : GUESSED))
                .orElse(new Line("# beta: ?", PipelineText.UNKNOWN + ": needed for the b_nm"));
    }

    Optional<Line> massesLine() {
        return masses.map(guess -> massesLine(guess, GUESSED));
    }

    static Line massesLine(Masses masses, String comment) {
        return new Line(
                "masses: {light: " + NumberText.exact(masses.light()) + ", heavy: " + NumberText.exact(masses.heavy())
                        + "}",
                comment);
    }

    private static Optional<Masses> masses(Matcher name) {
        if (name.group("light") == null
                || !Objects.requireNonNullElse(name.group("flavours"), "21").startsWith("21")) {
            return Optional.empty();
        }
        double light = Numbers.real("0." + name.group("light")).orElseThrow();
        double heavy = Numbers.real("0." + name.group("heavy")).orElseThrow();
        return light > 0 && heavy > 0 ? Optional.of(new Masses(light, heavy)) : Optional.empty();
    }
}
