package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Panel;

/** Lays the figures of one name over each other, as {@link Figure} describes it. */
public final class Merging {
    private Merging() {}

    public static List<Figure> of(Stream<Figure> figures) {
        return merged(figures, Figure::name, Merging::figure);
    }

    private static Figure figure(Figure first, Figure next) {
        List<Panel> panels = merged(
                Stream.concat(first.panels().stream(), next.panels().stream()),
                panel -> List.of(panel.title(), panel.y()),
                Merging::panel);
        return new Figure(first.name(), first.chapter(), first.caption(), panels, first.overlay(), first.leads());
    }

    private static Panel panel(Panel first, Panel next) {
        List<Layer> layers = merged(
                Stream.concat(first.layers().stream(), next.layers().stream()),
                layer -> layer.rows().read().stream()
                        .map(layer.key().legend())
                        .distinct()
                        .toList(),
                (a, b) -> b.rows().rows().size() > a.rows().rows().size() ? b : a);
        return new Panel(first.y(), layers, first.title(), first.ceiling(), first.scale());
    }

    private static <T> List<T> merged(Stream<T> all, Function<T, Object> identity, BinaryOperator<T> both) {
        return new ArrayList<>(all.collect(Collectors.toMap(identity, each -> each, both, LinkedHashMap::new))
                .values());
    }
}
