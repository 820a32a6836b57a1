package org.fugacity.pipeline.campaign;

import java.util.List;
import org.fugacity.text.NumberText;

/**
 * What an ensemble's work takes, in core-seconds.
 *
 * @param configuration the part of a measurement that no number of sources changes
 * @param source one more, in each of the estimator's parts
 */
public record Prices(double trajectory, double configuration, List<Double> source) {
    static final double HOUR = 3600;

    static String inWords(double seconds, int digits) {
        String hours = NumberText.plain(seconds / HOUR, digits);
        return hours + (hours.equals("1") ? " core-hour" : " core-hours");
    }

    /** One more configuration, made and measured. */
    public double of(Sampling sampling) {
        return sampling.every() * trajectory + configuration + ofSources(sampling);
    }

    double ofSources(Sampling sampling) {
        double seconds = 0;
        for (int part = 0; part < source.size(); part++) {
            seconds += source.get(part) * sampling.sources().get(part);
        }
        return seconds;
    }
}
