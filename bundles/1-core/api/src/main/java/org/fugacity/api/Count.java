package org.fugacity.api;

import java.util.OptionalInt;

/** A whole number, or {@code auto} to leave the choice to the product. */
public record Count(OptionalInt fixed) {
    public static final Count AUTO = new Count(OptionalInt.empty());

    public static Count of(int number) {
        return new Count(OptionalInt.of(number));
    }

    public static Count parse(String text) {
        if (text.strip().equalsIgnoreCase("auto")) {
            return AUTO;
        }
        try {
            return of(Integer.parseInt(text.strip()));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a whole number or auto, not '" + text + "'", e);
        }
    }

    public boolean isAuto() {
        return fixed.isEmpty();
    }

    @Override
    public String toString() {
        return isAuto() ? "auto" : Integer.toString(fixed.getAsInt());
    }
}
