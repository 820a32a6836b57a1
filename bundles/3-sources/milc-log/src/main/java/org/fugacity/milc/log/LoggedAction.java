package org.fugacity.milc.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.source.SourceContext;
import org.fugacity.recorded.MilcActions;
import org.fugacity.recorded.Recorded;
import org.fugacity.text.NumberText;
import org.fugacity.text.Numbers;

/** The gauge action and the sea quarks of a job that generates, as its log records them. */
final class LoggedAction {
    /** The coefficients have seven digits and u0 six, perhaps from single precision. */
    private static final double PRINTED = 5e-6;

    private static final int MAX_TABLES = 16;

    /** The loops' coefficients over beta, with the u0 that was echoed last before them. */
    private record Coefficients(List<Double> ofLoops, OptionalDouble u0) {}

    private final List<Coefficients> tables = new ArrayList<>();
    private final Map<String, List<Double>> echoed = new HashMap<>();
    private Optional<String> name = Optional.empty();
    private boolean inTable;

    /** To be given every line that is no sample. */
    void read(String line, List<String> words) {
        inTable &= words.size() == 4 && Numbers.whole(words.get(0)).isPresent();
        if (inTable) {
            tables.get(tables.size() - 1).ofLoops.add(Numbers.real(words.get(2)).orElse(Double.NaN));
        } else if (line.startsWith("loop coefficients:") && tables.size() < MAX_TABLES) {
            tables.add(new Coefficients(
                    new ArrayList<>(),
                    numbers("u0").stream().mapToDouble(Double::doubleValue).findFirst()));
            inTable = true;
        } else if (line.startsWith("Symanzik") || line.startsWith("\"Symanzik")) {
            name = MilcActions.gaugeAction(line);
        } else if (line.startsWith("gauge_action: total_dyn_flavors")) {
            echo("total_dyn_flavors", words.subList(words.size() - 1, words.size()));
        } else if (List.of("u0", "nflavors", "nflavors1", "nflavors2", "mass1", "mass2", "dyn_flavors", "dyn_mass")
                .contains(words.get(0))) {
            echo(words.get(0), words.subList(1, words.size()));
        }
    }

    /** How the log's gauge action differs from the pipeline's, if it does. */
    Optional<String> otherGaugeAction(SourceContext context) {
        for (Coefficients table : tables) {
            double u0 = table.u0.orElse(context.parameters().u0().orElse(1));
            List<Double> ours = context.gaugeAction()
                    .map(action -> action.couplings(1, u0))
                    .map(weights -> List.of(weights.plaquette(), weights.rectangle(), weights.parallelogram()))
                    .orElse(table.ofLoops);
            if (!table.ofLoops.isEmpty() && !agree(table.ofLoops, ours)) {
                return Optional.of("the gauge action"
                        + context.gaugeActionName().map(own -> " " + own).orElse("") + " has the loop coefficients "
                        + list(ours, ", ") + " in the pipeline, but the log has " + list(table.ofLoops, ", ")
                        + name.map(known -> " (" + known + ")").orElse(""));
            }
        }
        return Optional.empty();
    }

    /** The gauge action's plug-in. */
    Optional<String> name() {
        return name;
    }

    /** Empty if the job does not echo it. */
    List<Recorded.Quarks> sea() {
        return Recorded.sea(
                numbers("dyn_flavors", "nflavors", "nflavors1", "nflavors2"), numbers("dyn_mass", "mass1", "mass2"));
    }

    /** How the number of sea quarks differs from three, if the job echoes no more of them than that. */
    Optional<String> otherFlavours() {
        return numbers("total_dyn_flavors").stream()
                .filter(total -> total != Flavour.UDS.size() && sea().isEmpty())
                .findAny()
                .map(total -> "the expansion is for 2+1 flavours, but the job generated " + NumberText.plain(total));
    }

    /** A loop that one list lacks has the coefficient zero. */
    private static boolean agree(List<Double> one, List<Double> other) {
        return IntStream.range(0, Math.max(one.size(), other.size()))
                .allMatch(i ->
                        Math.abs((i < one.size() ? one.get(i) : 0) - (i < other.size() ? other.get(i) : 0)) <= PRINTED);
    }

    private void echo(String keyword, List<String> values) {
        echoed.put(
                keyword,
                values.stream()
                        .flatMap(value -> Numbers.real(value).stream().boxed())
                        .toList());
    }

    private List<Double> numbers(String... keywords) {
        return Arrays.stream(keywords)
                .flatMap(keyword -> echoed.getOrDefault(keyword, List.of()).stream())
                .toList();
    }

    private static String list(List<Double> numbers, String between) {
        return numbers.stream().limit(8).map(NumberText::plain).collect(Collectors.joining(between));
    }
}
