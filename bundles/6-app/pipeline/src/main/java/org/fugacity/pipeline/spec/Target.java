package org.fugacity.pipeline.spec;

import org.fugacity.api.SettingException;
import org.fugacity.pipeline.settings.Scalars;
import org.fugacity.text.NumberText;

/**
 * The error that a campaign is to reach in one quantity.
 *
 * @param name as the pipeline spells it
 */
public record Target(String name, Quantity quantity, Tolerance tolerance) {
    /**
     * An error, as 0.012 or 5%.
     *
     * @param size in per cent of the value, if it is relative
     */
    public record Tolerance(double size, boolean relative) {
        public static Tolerance parse(String text) {
            boolean relative = text.endsWith("%");
            double size =
                    Scalars.real(relative ? text.substring(0, text.length() - 1).strip() : text);
            if (!(size > 0 && Double.isFinite(size))) {
                throw new SettingException("", "", "Give an error above zero, as 0.012 or 5%.");
            }
            return new Tolerance(size, relative);
        }

        @Override
        public String toString() {
            return NumberText.plain(size) + (relative ? "%" : "");
        }
    }

    @Override
    public String toString() {
        return name + ": " + tolerance;
    }
}
