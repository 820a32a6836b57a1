package org.fugacity.continuum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.lines.Family;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Names;
import org.fugacity.text.NumberText;

/**
 * Where a family's limit will be taken, or why it has none. That is known before anything is measured.
 *
 * @param number tells its ensembles from those of other limits; 0 if there are none
 */
record Plan<T extends Placed>(Family<T> family, ContinuumSettings settings, int number) {
    private static final int USUAL_STEPS = 25;

    /** One for each family. */
    static <T extends Placed> List<Plan<T>> of(List<T> ensembles, ContinuumSettings settings) {
        List<Plan<T>> plans = Family.of(ensembles.stream()
                        .filter(one ->
                                settings.nt().isEmpty() || one.nt().stream().anyMatch(settings.nt()::contains))
                        .toList())
                .stream()
                .map(family -> new Plan<>(family, settings, 0))
                .toList();
        List<Plan<T>> possible = plans.stream().filter(Plan::isPossible).toList();
        return possible.size() < 2
                ? plans
                : plans.stream()
                        .map(plan -> new Plan<>(plan.family, settings, possible.indexOf(plan) + 1))
                        .toList();
    }

    boolean isPossible() {
        return obstacle().isEmpty();
    }

    Optional<String> obstacle() {
        int degree = settings.degree().fixed().orElse(1);
        if (family.extents().size() <= degree) {
            return Optional.of("a fit of degree " + degree + " in 1/Nt^2 needs ensembles with temperatures at "
                    + (degree + 1) + " or more Nt, and there are only those at Nt = " + Names.list(family.extents()));
        }
        if (!family.rivals().isEmpty()) {
            return Optional.of("it takes one line for each Nt, and there are "
                    + family.rivals().stream()
                            .map(line -> line.name() + " (" + Names.of(line.members()) + ")")
                            .collect(Collectors.joining(" and "))
                    + "; leave one out, or give tables that are one curve the same 'line'");
        }
        if (overlap().isEmpty()) {
            return Optional.of("no temperature lies within the range of every Nt (" + overlap()
                    + "); nt chooses those that take part");
        }
        return temperatures().isEmpty()
                ? Optional.of("none of its temperatures lies within the range of every Nt (" + overlap()
                        + "), and it never extrapolates in T")
                : Optional.empty();
    }

    Overlap overlap() {
        return Overlap.of(family);
    }

    /** The temperatures of the settings, of which some may lie beyond the overlap. */
    List<Double> asked() {
        Overlap overlap = overlap();
        return settings.temperature()
                .orElse(Grid.AUTOMATIC)
                .values(Math.min(overlap.lowest(), overlap.highest()), overlap.highest(), USUAL_STEPS);
    }

    List<Double> temperatures() {
        return asked().stream().filter(overlap()::contains).toList();
    }

    String name(double temperature) {
        return "continuum-" + (number == 0 ? "" : number + "-") + NumberText.plain(temperature, 8);
    }

    /** What the column {@code line} says of it. */
    String apart() {
        return number == 0 ? "" : family.apart();
    }

    /** Its scale has no error: the fit has moved that into the coefficients. */
    Lineage lineage() {
        Lineage limit = Lineage.UNKNOWN.withLabel(Lineage.CONTINUUM);
        return number == 0 ? limit : limit.withTheory(family.apart());
    }
}
