package org.fugacity.recorded;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Masses;

/**
 * The couplings in a name of MILC's kind: l328f21b6390m00257m0694a has beta 6.390, 2+1 flavours and the masses 0.00257
 * and 0.0694. The numbers have as many digits as the name.
 *
 * @param flavours a digit for each mass; 21 if the name does not tell
 * @param lightAndHeavy both, or none
 */
public record NamedCouplings(Optional<BigDecimal> beta, String flavours, List<BigDecimal> lightAndHeavy) {
    private static final String USUAL_SEA = "21";

    public static final NamedCouplings NONE = new NamedCouplings(Optional.empty(), USUAL_SEA, List.of());

    /** A beta from 10 up begins with a 1, since none is below 2. */
    private static final Pattern NAME = Pattern.compile(
            "(?<![A-Za-z])l\\d{2,6}(?:f(?<flavours>\\d{1,4}))?b(?<units>1\\d|[2-9])(?<decimals>\\d{1,5})(?:m(?<light>\\d{1,8})m(?<heavy>\\d{1,8}))?");

    /** From the last such name in the path that has masses, or else the last. */
    public static NamedCouplings of(String path) {
        NamedCouplings found = NONE;
        for (Matcher name = NAME.matcher(path); name.find(); ) {
            var beta = Optional.of(new BigDecimal(name.group("units") + "." + name.group("decimals")));
            String flavours = Objects.requireNonNullElse(name.group("flavours"), USUAL_SEA);
            List<BigDecimal> masses = flavours.startsWith(USUAL_SEA) ? masses(name) : List.of();
            if (!masses.isEmpty() || !beta.equals(found.beta)) {
                found = new NamedCouplings(beta, flavours, masses);
            }
        }
        return found;
    }

    /** From the names of a file and its folder. Those further up may be of anything. */
    public static NamedCouplings of(Path file) {
        int names = file.getNameCount();
        return of(file.subpath(Math.max(0, names - 2), names).toString());
    }

    public Optional<Double> coupling() {
        return beta.map(BigDecimal::doubleValue);
    }

    public Optional<Masses> masses() {
        return lightAndHeavy.isEmpty()
                ? Optional.empty()
                : Optional.of(new Masses(
                        lightAndHeavy.get(0).doubleValue(), lightAndHeavy.get(1).doubleValue()));
    }

    /** How many sea quarks the name tells of. */
    int seaQuarks() {
        return flavours.chars().map(Character::getNumericValue).sum();
    }

    private static List<BigDecimal> masses(Matcher name) {
        List<BigDecimal> masses = Stream.of(name.group("light"), name.group("heavy"))
                .filter(Objects::nonNull)
                .map(digits -> new BigDecimal("0." + digits))
                .filter(mass -> mass.signum() > 0)
                .toList();
        return masses.size() == 2 ? masses : List.of();
    }
}
