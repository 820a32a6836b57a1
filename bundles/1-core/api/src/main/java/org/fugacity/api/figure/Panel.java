package org.fugacity.api.figure;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Column;

/**
 * One pair of axes. Its layers share their abscissa.
 *
 * @param title in {@link Markup}, above the frame; empty for none
 * @param ceiling where the ordinate is cut off, for quantities that may be boundless
 */
public record Panel(Column y, List<Layer> layers, String title, double ceiling, Scale scale) {
    /** How the axes are laid. */
    public enum Scale {
        /** The ordinate reaches the ideal gas, or else zero. */
        USUAL,
        /** It spans the points alone. */
        TIGHT,
        /** It is the same in all such panels of the figure. */
        SHARED,
        /** Both axes are logarithmic, where their range is wide. */
        LOGARITHMIC
    }

    public Panel {
        layers = List.copyOf(layers);
    }

    public static Panel of(Column y, Layer... layers) {
        return new Panel(y, List.of(layers), "", Double.POSITIVE_INFINITY, Scale.USUAL);
    }

    /** With a further layer on top. */
    public Panel and(Layer layer) {
        return new Panel(y, Stream.concat(layers.stream(), Stream.of(layer)).toList(), title, ceiling, scale);
    }

    public Panel titled(String markup) {
        return new Panel(y, layers, markup, ceiling, scale);
    }

    public Panel cutOffAt(double highest) {
        return new Panel(y, layers, title, highest, scale);
    }

    public Panel scaled(Scale other) {
        return new Panel(y, layers, title, ceiling, other);
    }
}
