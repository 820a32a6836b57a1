package org.fugacity.recorded;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.SourceContext;
import org.fugacity.text.NumberText;

/**
 * Holds what an ensemble's files record against each other and against the pipeline, and refuses a contradiction. A
 * file's name counts where its content is silent.
 */
public final class Agreement {
    /** The help text of the sources' setting of that name. */
    public static final String PARTIALLY_QUENCHED =
            "Measures on purpose with other masses, another u0 or another imaginary mu than the sea quarks had; there are then no b_nm";

    /** MILC prints six decimals or six digits, at times of a single-precision number. */
    private static final double PRINTED = 6e-7;

    private static final double RELATIVE = 1e-5;

    private static final String BETA = "beta";
    private static final String U0 = "u0";
    private static final String LIGHT = "the light mass";
    private static final String HEAVY = "the heavy mass";
    private static final String BARYON = "imaginary-mu.baryon";
    private static final String STRANGENESS = "imaginary-mu.strangeness";
    private static final String ON_PURPOSE =
            " To measure with others than the sea's on purpose, add partially-quenched: true to the source.";

    /** @param from the file that records it, or its name */
    private record Fact<T>(T value, String from) {}

    private final boolean partiallyQuenched;
    private final String onPurpose;
    private final Map<String, Fact<Double>> numbers = new HashMap<>();
    private final Map<String, Fact<BigDecimal>> named = new LinkedHashMap<>();
    private final Map<String, Fact<String>> actions = new HashMap<>();
    private Optional<Fact<Recorded>> sea = Optional.empty();
    private Optional<Fact<NamedCouplings>> namedSea = Optional.empty();

    /** For a source that has the setting partially-quenched. */
    public Agreement(boolean partiallyQuenched) {
        this(partiallyQuenched, ON_PURPOSE);
    }

    /** For files that record what was measured, which no setting can overrule. */
    public Agreement() {
        this(false, "");
    }

    private Agreement(boolean partiallyQuenched, String onPurpose) {
        this.partiallyQuenched = partiallyQuenched;
        this.onPurpose = onPurpose;
    }

    /** @throws InputException if it contradicts an earlier file */
    public void add(String file, Recorded recorded, NamedCouplings name) {
        recorded.beta().ifPresent(beta -> keep(numbers, BETA, new Fact<>(beta, file), Agreement::same));
        recorded.u0().ifPresent(u0 -> keep(numbers, U0, new Fact<>(u0, file), Agreement::same));
        recorded.imaginaryMu().ifPresent(mu -> {
            keep(numbers, BARYON, new Fact<>(mu.baryon(), file), Agreement::same);
            keep(numbers, STRANGENESS, new Fact<>(mu.strangeness(), file), Agreement::same);
        });
        recorded.operator().ifPresent(own -> keep(actions, "the operator", new Fact<>(own, file), String::equals));
        recorded.gaugeAction()
                .ifPresent(own -> keep(
                        actions,
                        "the gauge action",
                        new Fact<>(own, file),
                        (first, unused) -> recorded.hasGaugeAction(first)));
        String fromName = "the name of " + file;
        if (recorded.beta().isEmpty()) {
            name.beta().ifPresent(beta -> keep(named, BETA, new Fact<>(beta, fromName), Agreement::sameDigits));
        }
        if (!recorded.quarks().isEmpty()) {
            addSea(new Fact<>(recorded, file));
            return;
        }
        for (int i = 0; i < name.lightAndHeavy().size(); i++) {
            keep(
                    named,
                    i == 0 ? LIGHT : HEAVY,
                    new Fact<>(name.lightAndHeavy().get(i), fromName),
                    Agreement::sameDigits);
        }
        if (name.seaQuarks() != Flavour.UDS.size() && namedSea.isEmpty()) {
            namedSea = Optional.of(new Fact<>(name, fromName));
        }
    }

    /** @param measured the masses of the traces, if the files hold traces of just two */
    public Provenance provenance(Optional<Masses> measured) {
        return new Provenance(
                value(numbers, BETA).or(() -> value(named, BETA).map(BigDecimal::doubleValue)),
                measured.or(() -> sea.flatMap(fact -> fact.value.masses())),
                value(numbers, U0),
                value(actions, "the operator"),
                value(actions, "the gauge action"),
                otherSea(),
                value(numbers, BARYON)
                        .flatMap(baryon -> value(numbers, STRANGENESS).map(other -> new ImaginaryMu(baryon, other)))
                        .orElse(ImaginaryMu.ZERO));
    }

    /** @throws InputException if the ensemble's couplings are not the recorded ones */
    public void require(SourceContext context) {
        Parameters given = context.parameters();
        given.beta().ifPresent(beta -> require(BETA, beta, "Correct beta, or the source's path."));
        if (partiallyQuenched) {
            return;
        }
        boolean usesU0 = given.slopes().isPresent()
                || context.quarkAction().map(Operator::dependsOnU0).orElse(true);
        if (usesU0 && !given.tuneU0()) {
            given.u0().ifPresent(u0 -> require(U0, u0, "Give the recorded u0, or none." + onPurpose));
        }
        given.masses().ifPresent(this::requireInSea);
        String remedy = "Give the recorded potential, or none." + onPurpose;
        require(BARYON, given.imaginaryMu().baryon(), remedy);
        require(STRANGENESS, given.imaginaryMu().strangeness(), remedy);
    }

    private void requireInSea(Masses masses) {
        String remedy = "Give the masses that the configurations were made with." + onPurpose;
        require(LIGHT, masses.light(), remedy);
        require(HEAVY, masses.heavy(), remedy);
        String quarks =
                "2+1 flavours of mass " + NumberText.exact(masses.light()) + " and " + NumberText.exact(masses.heavy());
        sea.filter(fact -> !holds(fact.value, masses)).ifPresent(fact -> {
            throw contradiction(quarks, fact.value.sea(), fact.from, remedy);
        });
        namedSea.filter(fact -> fact.value.seaQuarks() < Flavour.UDS.size()).ifPresent(fact -> {
            throw contradiction(quarks, "f" + fact.value.flavours(), fact.from, remedy);
        });
    }

    /** Further sea quarks, such as a charm quark, stay at zero chemical potential and leave the c_nm exact. */
    private static boolean holds(Recorded sea, Masses masses) {
        return Stream.of(masses.light(), masses.heavy())
                .allMatch(mass -> sea.quarks().stream()
                                .filter(quarks -> same(quarks.mass(), mass))
                                .mapToInt(Recorded.Quarks::flavours)
                                .sum()
                        >= Flavour.UDS.stream()
                                .filter(quark -> same(masses.of(quark), mass))
                                .count());
    }

    private Optional<String> otherSea() {
        if (partiallyQuenched) {
            return Optional.of("it is partially quenched");
        }
        return sea.filter(fact -> fact.value.hasOtherSea())
                .map(fact -> "its sea has " + fact.value.sea())
                .or(() -> namedSea.map(fact -> "its sea has " + fact.value.seaQuarks() + " quarks by " + fact.from));
    }

    private void require(String what, double given, String remedy) {
        String own = what + " " + NumberText.exact(given);
        Fact<Double> recorded = numbers.get(what);
        if (recorded != null && !same(recorded.value, given)) {
            throw contradiction(own, NumberText.exact(recorded.value), recorded.from, remedy);
        }
        Fact<BigDecimal> inName = named.get(what);
        if (inName != null && !sameDigits(inName.value, BigDecimal.valueOf(given), inName.value.ulp())) {
            throw contradiction(own, inName.value.toPlainString(), inName.from, remedy);
        }
    }

    private void addSea(Fact<Recorded> next) {
        Fact<Recorded> first = sea.orElse(next);
        List<Recorded.Quarks> one = first.value.quarks();
        List<Recorded.Quarks> other = next.value.quarks();
        if (one.size() != other.size()
                || IntStream.range(0, one.size())
                        .anyMatch(i -> one.get(i).flavours() != other.get(i).flavours()
                                || !same(one.get(i).mass(), other.get(i).mass()))) {
            throw mixed(first.from + " has " + first.value.sea(), next.from + " has " + next.value.sea());
        }
        sea = Optional.of(first);
    }

    private static <T> void keep(Map<String, Fact<T>> facts, String what, Fact<T> next, BiPredicate<T, T> same) {
        Fact<T> first = facts.putIfAbsent(what, next);
        if (first != null && !same.test(first.value, next.value)) {
            throw mixed(first.from + " has " + what + " " + first.value, next.from + " has " + next.value);
        }
    }

    private static <T> Optional<T> value(Map<String, Fact<T>> facts, String what) {
        return Optional.ofNullable(facts.get(what)).map(Fact::value);
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) <= PRINTED + RELATIVE * Math.abs(one);
    }

    private static boolean sameDigits(BigDecimal one, BigDecimal other) {
        return sameDigits(one, other, one.ulp().max(other.ulp()));
    }

    /** A name's number may be rounded or cut off. */
    private static boolean sameDigits(BigDecimal one, BigDecimal other, BigDecimal lastDigit) {
        return one.subtract(other).abs().compareTo(lastDigit) < 0;
    }

    private static InputException mixed(String one, String other) {
        return new InputException(
                one + ", but " + other + ", so they are not one ensemble",
                "Narrow the source's path, and give the others an ensemble of their own.");
    }

    private static InputException contradiction(String own, String recorded, String from, String remedy) {
        return new InputException("it is given " + own + ", but " + from + " records " + recorded, remedy);
    }
}
