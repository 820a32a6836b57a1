package org.fugacity.api;

/** Checks for the constructors of settings records. Each throws {@link SettingException}. */
public final class Require {
    private Require() {}

    public static void positive(String key, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new SettingException(key, "must be positive, not " + plain(value), "Give a number above zero.");
        }
    }

    /** Both ends are allowed. */
    public static void within(String key, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new SettingException(
                    key,
                    "is " + plain(value) + ", which is out of range",
                    "Give a number from " + plain(lowest) + " to " + plain(highest) + ".");
        }
    }

    public static void atLeast(String key, double value, double lowest) {
        if (!(value >= lowest && Double.isFinite(value))) {
            throw new SettingException(
                    key, "is " + plain(value) + ", which is out of range", "Give " + plain(lowest) + " or more.");
        }
    }

    private static String plain(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
