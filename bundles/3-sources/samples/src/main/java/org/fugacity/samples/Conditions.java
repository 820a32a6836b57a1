package org.fugacity.samples;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.Recorded;
import org.fugacity.text.NumberText;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.Row;

/** What further columns of a table of samples say of one ensemble. Each must say the same in all its rows. */
final class Conditions {
    private static final String BARYON = "imaginarybaryon";
    private static final String STRANGENESS = "imaginarystrangeness";

    /** Any other potential is refused unless it is zero, since its name leaves open whether it is real, and its unit. */
    private static final Pattern POTENTIAL = Pattern.compile(
            "(?:a|im|re|imag|imaginary|hat)*mu(?:hat)?(?:[bqsludhi]|baryon|charge|strange(?:ness)?|light|heavy)?(?:hat)?(?:/t|overt)?");

    private static final Pattern CONSTANT =
            Pattern.compile("beta|u0|nt|ntau|t|temperature|weight|mass|am|" + BARYON + "|" + STRANGENESS);

    /** A column that changes what a row means. */
    record Column(String typed, String stem) {
        static Optional<Column> of(String typed) {
            String stem = Heading.of(typed).stem();
            return POTENTIAL.matcher(stem).matches() || CONSTANT.matcher(stem).matches()
                    ? Optional.of(new Column(
                            typed,
                            switch (stem) {
                                case "am" -> "mass";
                                case "ntau" -> "nt";
                                default -> stem;
                            }))
                    : Optional.empty();
        }
    }

    private final Map<String, Double> values = new HashMap<>();

    /** @param flavour that of the row's trace; empty for a loop */
    void add(Row row, Column column, Optional<Flavour> flavour) {
        boolean isMass = column.stem.equals("mass");
        if (row.isBlank(column.typed) || (isMass && flavour.isEmpty())) {
            return;
        }
        double value = row.number(column.typed);
        if (value != 0 && !CONSTANT.matcher(column.stem).matches()) {
            throw row.bad(
                    column.typed,
                    "is not zero",
                    "Give samples at zero chemical potential, or Im mu/T in the columns imaginary_baryon and imaginary_strangeness.");
        }
        Double first = values.putIfAbsent(isMass ? flavour.get().toString() : column.stem, value);
        if (first != null && first != value) {
            throw row.bad(
                    column.typed,
                    "is not the " + NumberText.exact(first) + " of earlier rows, so they are not one ensemble",
                    "Tell ensembles apart by the column ensemble. Configurations cannot be weighted.");
        }
    }

    /** The masses that the traces were measured with. */
    Optional<Masses> masses() {
        return positive(Flavour.LIGHT.toString())
                .flatMap(light -> positive(Flavour.HEAVY.toString()).map(heavy -> new Masses(light, heavy)));
    }

    /** To be held against the pipeline. */
    Agreement recordedIn(Path file) {
        var agreement = new Agreement();
        List<Recorded.Quarks> quarks = masses().map(
                        both -> Recorded.sea(List.of(2.0, 1.0), List.of(both.light(), both.heavy())))
                .orElse(List.of());
        agreement.add(
                String.valueOf(file.getFileName()),
                new Recorded(
                        positive("beta"), positive("u0"), quarks, Optional.empty(), Optional.empty(), imaginaryMu()),
                NamedCouplings.NONE);
        return agreement;
    }

    private Optional<ImaginaryMu> imaginaryMu() {
        return values.containsKey(BARYON) || values.containsKey(STRANGENESS)
                ? Optional.of(new ImaginaryMu(values.getOrDefault(BARYON, 0.0), values.getOrDefault(STRANGENESS, 0.0)))
                : Optional.empty();
    }

    void require(Lattice dims) {
        positive("nt").filter(nt -> nt != dims.nt()).ifPresent(nt -> {
            throw new SettingException(
                    "dims",
                    "is " + dims + ", but the table has Nt = " + NumberText.exact(nt),
                    "Correct dims; time comes last.");
        });
    }

    private Optional<Double> positive(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> value > 0);
    }
}
