package org.fugacity.samples;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.samples.SampleTable.Column;
import org.fugacity.text.Numbers;
import org.fugacity.text.table.Row;

/** A row of a table of samples. Whatever it cannot give is refused with file and line. */
record SampleRow(Row row, List<Conditions.Column> conditions) {
    private static final int PLAIN_DIGITS = 9;
    private static final int LONGEST_NAME = 1000;

    Place place() {
        return new Place(row.file(), row.line());
    }

    String name(Column column) {
        String text = text(column);
        if (text.length() > LONGEST_NAME) {
            throw bad(column, "is longer than " + LONGEST_NAME + " characters", "Give a shorter name.");
        }
        return text;
    }

    String configuration() {
        String name = name(Column.CONFIGURATION);
        if (name.isEmpty()) {
            throw row.problem("the configuration is missing.", "Name it in every row.");
        }
        return name;
    }

    /** Empty if it is a derivative beyond this order. */
    Optional<Sample> sample(int order) {
        String observed = word(Column.OBSERVABLE);
        int loop = Quantity.LOOPS.indexOf(observed);
        if (loop >= 0) {
            return Optional.of(new Sample(loop, Traces.MAIN, Sample.EXACT, value(), place()));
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
            throw row.problem(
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
                place());
        return n > order ? Optional.empty() : Optional.of(sample);
    }

    private String text(Column column) {
        row.require(column.toString());
        return row.text(column.toString());
    }

    private String word(Column column) {
        return text(column).toLowerCase(Locale.ROOT);
    }

    private int whole(Column column, String remedy) {
        String text = text(column);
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
        if (Numbers.isUnknown(text(Column.VALUE))) {
            throw bad(Column.VALUE, "is not a finite number", "Leave out the row of what was not measured.");
        }
        double value = row.number(Column.VALUE.toString());
        if (Math.abs(value) > Quantity.LARGEST) {
            throw bad(Column.VALUE, "is too large for a trace", "Measure this source again, or remove its rows.");
        }
        return value;
    }

    private RuntimeException bad(Column column, String fault, String remedy) {
        return row.bad(column.toString(), fault, remedy);
    }
}
