package org.fugacity.samples;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.samples.SampleColumns.Column;
import org.fugacity.text.Numbers;
import org.fugacity.text.Separator;

/** A row of a table of samples. Whatever it cannot give is refused with file and line. */
record SampleRow(SampleColumns columns, List<String> cells, Place place) {
    private static final int PLAIN_DIGITS = 9;
    private static final int LONGEST_NAME = 1000;

    /** Without the apostrophe that keeps a spreadsheet from taking it for a formula. */
    String name(Column column) {
        String text = columns.cell(cells, column);
        if (text.length() > LONGEST_NAME) {
            throw bad(column, "is longer than " + LONGEST_NAME + " characters", "Give a shorter name.");
        }
        return text.length() > 1 && text.charAt(0) == '\'' && "-+=@'".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    String configuration() {
        String name = name(Column.CONFIGURATION);
        if (name.isEmpty()) {
            throw place.problem("the configuration is missing.", "Name it in every row.");
        }
        return name;
    }

    /** Empty if it is a derivative beyond this order. */
    Optional<Sample> sample(int order) {
        String observed = word(Column.OBSERVABLE);
        int loop = Quantity.LOOPS.indexOf(observed);
        if (loop >= 0) {
            return Optional.of(new Sample(loop, Traces.MAIN, Sample.EXACT, value(), place));
        }
        Observable observable = switch (observed) {
            case "lndet" -> Observable.LNDET;
            case "trinv" -> Observable.TRINV;
            case "trinv_du0" -> Observable.TRINV_DU0;
            default ->
                throw bad(
                        Column.OBSERVABLE,
                        "is not known",
                        "Give lndet, trinv or trinv_du0, or one of " + String.join(", ", Quantity.LOOPS) + ".");
        };
        Flavour flavour = switch (word(Column.FLAVOUR)) {
            case "light" -> Flavour.LIGHT;
            case "heavy", "strange" -> Flavour.HEAVY;
            default -> throw bad(Column.FLAVOUR, "is not known", "Give light or heavy.");
        };
        int n = whole(Column.ORDER, "Give the number of derivatives by a mu.");
        if (n < observable.lowestOrder()) {
            throw place.problem(
                    "lndet has the order 0.",
                    "Count derivatives: tr M^-1 dM/dmu is lndet of order 1. ln det M itself is not needed.");
        }
        int source = word(Column.SOURCE).equals("exact")
                ? Sample.EXACT
                : whole(Column.SOURCE, "Number the sources, and write exact for a part without noise.");
        String group = name(Column.GROUP);
        var sample = new Sample(
                Quantity.of(flavour, observable, Math.min(n, order + 1)),
                group.isEmpty() ? Traces.MAIN : group,
                source,
                value(),
                place);
        return n > order ? Optional.empty() : Optional.of(sample);
    }

    private String word(Column column) {
        return columns.cell(cells, column).toLowerCase(Locale.ROOT);
    }

    private int whole(Column column, String remedy) {
        String text = columns.cell(cells, column);
        boolean plain = !text.isEmpty() && text.length() <= PLAIN_DIGITS;
        for (int i = 0; plain && i < text.length(); i++) {
            plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        long number = plain ? Integer.parseInt(text) : Numbers.whole(text).orElse(-1);
        if (number < 0 || number > Integer.MAX_VALUE) {
            throw bad(column, "is not a whole number from 0 to " + Integer.MAX_VALUE, remedy);
        }
        return (int) number;
    }

    private double value() {
        String text = columns.cell(cells, Column.VALUE);
        double value = Numbers.real(columns.separator() == Separator.COMMA ? text : text.replace(',', '.'))
                .orElseThrow(
                        () -> bad(
                                Column.VALUE,
                                "is not a finite number",
                                "Give the real part of an even derivative or the imaginary part of an odd one, like -2.5e-1. Leave out the row of what was not measured."));
        if (Math.abs(value) > Quantity.LARGEST) {
            throw bad(Column.VALUE, "is too large for a trace", "Measure this source again, or remove its rows.");
        }
        return value;
    }

    private RuntimeException bad(Column column, String fault, String remedy) {
        return place.bad(column.toString(), columns.cell(cells, column), fault, remedy);
    }
}
