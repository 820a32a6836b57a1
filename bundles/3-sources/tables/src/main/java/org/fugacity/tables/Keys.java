package org.fugacity.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.text.Numbers;
import org.fugacity.text.table.Header;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.Row;

/** The columns that say where a row belongs: its ensemble, temperature, chemical potentials and lattice. */
final class Keys {
    static final String ENSEMBLE = "ensemble";
    static final String TEMPERATURE = "temperature";
    static final String IMAGINARY_BARYON = "imaginary_baryon";

    /** Beyond three periods. A potential in MeV lies further out. */
    private static final double LARGEST_ANGLE = 20;

    /** No temperature of QCD is below this in MeV, or above it in GeV. */
    static final double MEV_OR_GEV = 10;

    private static final int LARGEST_EXTENT = 4096;

    /** A smaller potential is the rounding of zero. */
    private static final double ZERO = 1e-9;

    /** n_s and nS are densities, and m_u is a mass. */
    private static final Pattern LOOKALIKE = Pattern.compile("\\$?(n_\\{?[sS]\\b|nS\\b|a?m_\\{?u)");

    private static final String BARYON = "(hat)?mu(hat)?(b|baryon)(hat)?";
    private static final Pattern EXTENTS =
            Pattern.compile("(\\d{1,3}) *(?:\\^3|³|[x×] *\\1 *[x×] *\\1)? *[x×] *(\\d{1,3})");

    private static final Pattern STATEMENT =
            Pattern.compile("(?:^|[#%,;:(]|\\b(?:at|for|and|with) ) *+([^\\s=#,;:(]{2,30}) *= *(-?\\d+(?:[.,]\\d+)?)");

    /** Along a line of constant physics, m_h/m_l differs from row to row by less than this share. */
    private static final double SAME_PHYSICS = 0.1;

    /** What a column is, by the stem of its heading. */
    private enum Role {
        NAME("ensemble"),
        HEAT("t|temp|temperature"),
        NT("nt|ntau|lt/a"),
        NS("ns|nsigma|nx|l/a"),
        LATTICE("lattice|dims"),
        RATIO("a?m[sh]/a?m(l|ud)|mass-?ratio"),
        INVERSE_RATIO("a?m(l|ud)/a?m[sh]"),
        LIGHT("a?m(l|ud)|masslight"),
        HEAVY("a?m[sh]|massheavy"),
        LABEL("line|action|nf"),
        /** Real or imaginary, and a magnetic field too. A ratio of two, such as muS/muB, is none. */
        POTENTIAL("(a|i|im|re|imag|hat)*mu(hat)?"
                + "(baryon|charge|strange(ness)?|light|heavy|iso(spin)?|quark|im|imag|[bqsludhic3]{0,3})(hat)?"
                + "2?(/?(over)?3?(pi)?tc?2?|/mpi)?"
                + "|([a-z]+-?)?chem(ical)?-?pot.*|imaginary-?(mu|baryon|strangeness|charge).*|theta[bqsl]?|eb");

        @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
        private final Pattern stem;

        Role(String stem) {
            this.stem = Pattern.compile(stem);
        }

        static Optional<Role> of(Heading heading) {
            if (LOOKALIKE.matcher(heading.typed()).lookingAt()) {
                return Optional.empty();
            }
            return Arrays.stream(values())
                    .filter(role -> role.stem.matcher(heading.stem()).matches())
                    .filter(role -> role != HEAT || !heading.unit().matches(".*err.*|sigma|stat|sys.*"))
                    .findFirst();
        }
    }

    private final Map<Role, List<Heading>> columns = new EnumMap<>(Role.class);

    /** One of each line that has turned up. */
    private final List<Double> ratios = new ArrayList<>();

    /** @param refusal makes one of a problem with the header and its remedy */
    Keys(Header header, BiFunction<String, String, InputException> refusal) {
        for (Heading heading : header.headings()) {
            Role.of(heading).ifPresent(role -> {
                List<Heading> alike = columns.computeIfAbsent(role, unused -> new ArrayList<>());
                if ((role == Role.POTENTIAL || role == Role.LABEL) ? alike.contains(heading) : !alike.isEmpty()) {
                    throw refusal.apply(
                            "the column " + name(heading).orElseThrow() + " is there twice.",
                            "Remove or rename one of them.");
                }
                alike.add(heading);
            });
        }
        for (Heading heading : all(Role.HEAT)) {
            if (!List.of("", "mev", "gev").contains(heading.unit())) {
                throw refusal.apply("the column " + heading + " is not in MeV or GeV.", "Give the temperature in MeV.");
            }
        }
    }

    /** That by which a row knows the column, if it is a key. */
    static Optional<String> name(Heading heading) {
        return Role.of(heading).map(role -> switch (role) {
            case NAME -> ENSEMBLE;
            case HEAT -> TEMPERATURE;
            default -> heading.typed();
        });
    }

    static boolean isTemperature(Heading heading) {
        return Role.of(heading).equals(Optional.of(Role.HEAT));
    }

    /** Whether a header says where each row belongs. */
    static boolean placesRows(Header header) {
        return header.headings().stream()
                        .flatMap(heading -> Role.of(heading).stream())
                        .anyMatch(role -> role == Role.NAME || role == Role.HEAT)
                || header.headings().stream().anyMatch(heading -> isImaginary(heading, "baryon"));
    }

    /** Whether the header says that temperatures are in MeV or GeV. */
    boolean hasTemperatureUnit() {
        return all(Role.HEAT).stream().anyMatch(Heading::hasDimension);
    }

    /** In MeV. */
    double temperature(Row row) {
        double number = row.positive(TEMPERATURE);
        if (inGev() && number > MEV_OR_GEV) {
            throw row.bad(TEMPERATURE, "is in GeV, says the header, but can only be MeV", "Correct the header's unit.");
        }
        return inGev() ? BigDecimal.valueOf(number).movePointRight(3).doubleValue() : number;
    }

    /** The heading of the first potential that is not zero in this row, or not known. */
    Optional<Heading> nonzeroPotential(Row row) {
        return firstNonzero(all(Role.POTENTIAL).stream(), row);
    }

    /** The same among those that a scan does not have. */
    Optional<Heading> otherPotential(Row row) {
        return firstNonzero(
                all(Role.POTENTIAL).stream()
                        .filter(heading -> !isImaginary(heading, "baryon") && !isImaginary(heading, "strangeness")),
                row);
    }

    /** By the columns imaginary_baryon and imaginary_strangeness. One that is not there is zero. */
    ImaginaryMu imaginaryMu(Row row) {
        return new ImaginaryMu(angle(row, "baryon"), angle(row, "strangeness"));
    }

    private double angle(Row row, String charge) {
        for (Heading heading : all(Role.POTENTIAL)) {
            if (isImaginary(heading, charge)) {
                double theta = row.number(heading.typed());
                if (Math.abs(theta) > LARGEST_ANGLE) {
                    throw row.bad(
                            heading.typed(),
                            "is too large for Im mu/T",
                            "Divide it by the temperature, and give it in radians.");
                }
                return Math.abs(theta) > ZERO ? theta : 0;
            }
        }
        return 0;
    }

    private static boolean isImaginary(Heading heading, String charge) {
        return heading.plain().replace("-", "").equals("imaginary" + charge);
    }

    private static Optional<Heading> firstNonzero(Stream<Heading> potentials, Row row) {
        return potentials
                .filter(heading -> row.isBlank(heading.typed()) || Math.abs(row.number(heading.typed())) > ZERO)
                .findFirst();
    }

    /** What a line of text above the table says of a potential that has no column, as in "muB = 300 MeV", unless that is zero. */
    Optional<String> statedPotential(String line) {
        Matcher stated = STATEMENT.matcher(line);
        while (all(Role.POTENTIAL).isEmpty() && stated.find()) {
            if (Role.of(Heading.of(stated.group(1))).equals(Optional.of(Role.POTENTIAL))
                    && Numbers.real(stated.group(2).replace(',', '.')).orElse(0) != 0) {
                return Optional.of(stated.group(1) + " = " + stated.group(2));
            }
        }
        return Optional.empty();
    }

    /** mu_B/T, if the table has a column of it or of mu_B. A run heads it mu_baryon; muB alone is in MeV. */
    OptionalDouble muBaryon(Row row) {
        for (Heading heading : all(Role.POTENTIAL)) {
            boolean overT = heading.stem().matches(BARYON + "(/?(over)?t)")
                    || heading.plain().matches("mubaryon|(?=.*hat)" + BARYON);
            if (overT && !row.isBlank(heading.typed())) {
                return OptionalDouble.of(row.number(heading.typed()));
            }
        }
        return OptionalDouble.empty();
    }

    /** What the row says of its lattice and line. In place of an extent, nt may hold a label such as inf. */
    Setup setup(Row row) {
        var labels = new ArrayList<String>();
        OptionalInt nt = OptionalInt.empty();
        OptionalInt ns = OptionalInt.empty();
        OptionalDouble ratio = OptionalDouble.empty();
        for (Map.Entry<Role, List<Heading>> key : columns.entrySet()) {
            for (Heading heading : key.getValue()) {
                String column = heading.typed();
                String text = row.text(column);
                if (text.isEmpty()) {
                    continue;
                }
                switch (key.getKey()) {
                    case NT -> {
                        if (Row.isNumber(text)) {
                            nt = OptionalInt.of(row.whole(column, 1, LARGEST_EXTENT));
                        } else {
                            labels.add(text);
                        }
                    }
                    case NS -> ns = OptionalInt.of(row.whole(column, 1, LARGEST_EXTENT));
                    case LATTICE -> {
                        Matcher extents = EXTENTS.matcher(text);
                        if (extents.matches()) {
                            ns = OptionalInt.of(Integer.parseInt(extents.group(1)));
                            nt = OptionalInt.of(Integer.parseInt(extents.group(2)));
                        } else {
                            labels.add(text);
                        }
                    }
                    case RATIO -> ratio = OptionalDouble.of(fraction(row, column));
                    case INVERSE_RATIO -> ratio = OptionalDouble.of(1 / fraction(row, column));
                    case LABEL -> labels.add(text);
                    default -> {}
                }
            }
        }
        if (ratio.isEmpty() && !all(Role.LIGHT).isEmpty() && !all(Role.HEAVY).isEmpty()) {
            String light = all(Role.LIGHT).get(0).typed();
            String heavy = all(Role.HEAVY).get(0).typed();
            if (!row.isBlank(light) && !row.isBlank(heavy)) {
                ratio = OptionalDouble.of(row.positive(heavy) / row.positive(light));
            }
        }
        return new Setup(nt, ns, ratio.stream().map(this::ofItsLine).findAny(), String.join("-", labels));
    }

    private double ofItsLine(double ratio) {
        for (double earlier : ratios) {
            if (Math.abs(ratio / earlier - 1) < SAME_PHYSICS) {
                return earlier;
            }
        }
        ratios.add(ratio);
        return ratio;
    }

    /** 27, 0.037 or 1/27. */
    private static double fraction(Row row, String column) {
        String text = row.text(column);
        double below = text.startsWith("1/") ? Numbers.real(text.substring(2)).orElse(0) : 0;
        return below > 0 ? 1 / below : row.positive(column);
    }

    private boolean inGev() {
        return all(Role.HEAT).stream().anyMatch(heading -> heading.unit().equals("gev"));
    }

    private List<Heading> all(Role role) {
        return columns.getOrDefault(role, List.of());
    }
}
