package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Cell;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;

/** The settings of an analysis that takes one line only. It never guesses between lines of which none is better. */
public record LineChoice(
        @Setting("the Nt whose ensembles are used; by default the continuum limit, or else the largest")
        Optional<Integer> nt,

        @Setting("the line that is used where there are several, as the column nt or line of other tables names it")
        Optional<String> line) {
    /** What keeps it from choosing one of these, with the remedy. */
    <T extends Placed> Optional<String> obstacle(List<Line<T>> lines) {
        List<Line<T>> best = best(lines);
        if (best.isEmpty()) {
            return Optional.of("no line fits its settings nt and line. Choose among " + names(lines) + ".");
        }
        return best.size() == 1
                ? Optional.empty()
                : Optional.of("it takes one line, and there are " + names(best) + ". Name one with the setting line.");
    }

    /** Where there is no obstacle. */
    <T extends Placed> Line<T> among(List<Line<T>> lines) {
        return best(lines).get(0);
    }

    /** A line without an Nt may be a published continuum limit, so only a known one beats it. The gas comes last. */
    private <T extends Placed> List<Line<T>> best(List<Line<T>> lines) {
        List<Line<T>> wanted = lines.stream().filter(this::isWanted).toList();
        List<Line<T>> data = wanted.stream()
                .filter(each -> !each.nt().equals(Cell.of(Lineage.HADRON_GAS)))
                .toList();
        double largest = data.stream()
                .mapToDouble(each -> each.nt().number().orElse(0))
                .max()
                .orElse(0);
        return data.isEmpty()
                ? wanted
                : data.stream()
                        .filter(each -> each.nt().number().orElse(Math.min(largest, Double.MAX_VALUE)) == largest)
                        .toList();
    }

    private boolean isWanted(Line<?> each) {
        return nt.map(wanted -> each.nt().equals(Cell.of(wanted))).orElse(true)
                && line.map(List.of(each.name(), each.apart(), each.nt().toString())::contains)
                        .orElse(true);
    }

    private static <T extends Placed> String names(List<Line<T>> lines) {
        return Names.list(lines.stream().map(each -> "'" + each.name() + "'").toList());
    }
}
