package org.fugacity.milc.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.recorded.MilcActions;
import org.fugacity.recorded.MilcSample;
import org.fugacity.text.Numbers;

/** What a log says of the job that wrote it: MILC echoes its input, a keyword and a value a line. */
final class LogFacts {
    private static final int MAX_VALUES = 16;
    private static final Set<String> NUMBERS = Set.of("nx", "ny", "nz", "nt", "beta", "u0");

    private final Map<String, Set<Double>> values = new HashMap<>();
    private final Set<Double> masses = new TreeSet<>();
    private final Set<Double> massesWithEpsilon = new TreeSet<>();
    private double lastMass = Double.NaN;
    private Optional<String> operator = Optional.empty();
    private boolean periodicInTime;
    private final BitSet printed = new BitSet();

    void echo(String keyword, String value) {
        double number = Numbers.real(value).orElse(Double.NaN);
        if (NUMBERS.contains(keyword)) {
            keep(values.computeIfAbsent(keyword, key -> new TreeSet<>()), number);
        } else if (keyword.equals("mass")) {
            lastMass = number;
        } else if (keyword.equals("naik_term_epsilon") && Math.abs(number) > 0) {
            keep(massesWithEpsilon, lastMass);
        } else if (keyword.equals("time_bc")) {
            periodicInTime |= value.equals("periodic");
        }
    }

    /** A line in double quotes, as the quark action is announced. HISQ's second level comes after its first. */
    void action(String description) {
        MilcActions.operator(description)
                .filter(name -> !description.startsWith("\"Symanzik") && (name.equals("hisq") || operator.isEmpty()))
                .ifPresent(name -> operator = Optional.of(name));
    }

    void sample(MilcSample line) {
        keep(masses, line.mass());
        printed.set(line.index());
    }

    Set<Double> values(String keyword) {
        return values.getOrDefault(keyword, Set.of());
    }

    /** The masses that have samples. */
    Set<Double> masses() {
        return masses;
    }

    Set<Double> massesWithEpsilon() {
        return massesWithEpsilon;
    }

    Optional<String> operator() {
        return operator;
    }

    boolean isPeriodicInTime() {
        return periodicInTime;
    }

    /** The observables of which the log has every derivative up to this order somewhere. */
    List<Observable> observables(int order) {
        return Arrays.stream(Observable.values())
                .filter(observable -> IntStream.rangeClosed(observable.lowestOrder(), order)
                        .allMatch(n -> printed.get(observable.index(n))))
                .toList();
    }

    private static void keep(Set<Double> set, double value) {
        if (set.size() < MAX_VALUES && Double.isFinite(value)) {
            set.add(value);
        }
    }
}
