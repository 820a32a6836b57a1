package org.fugacity.pipeline.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.run.Slot;
import org.fugacity.numerics.Uncertain;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.yaml.Node;

/**
 * An ensemble as the pipeline gives it, with the top-level slots merged into its own.
 *
 * @param node its entry, for the places of its keys
 * @param slots those that it or the top of the pipeline gives
 */
public record EnsembleSpec(
        String name, EnsembleSettings settings, Node.Mapping node, Map<Slot, Choice> slots, Optional<Partner> partner) {
    private static final int DECIMALS = 3;

    /**
     * Its zero-temperature partner.
     *
     * @param slots those in which it differs from its ensemble
     */
    public record Partner(Choice source, List<Choice> slots) {
        public Optional<Choice> given(Slot slot) {
            return Stream.concat(Stream.of(source), slots.stream())
                    .filter(choice -> choice.slot() == slot)
                    .findAny();
        }
    }

    public EnsembleSpec {
        slots = Map.copyOf(slots);
    }

    public Optional<Choice> given(Slot slot) {
        return Optional.ofNullable(slots.get(slot));
    }

    /** As given, or else the slot's default plug-in. */
    public Choice choice(Slot slot) {
        return given(slot)
                .orElseGet(() -> Choice.plain(slot, Choice.defaultName(slot).orElseThrow(), node.place()));
    }

    /** Whether its entry has a list of imaginary potentials. */
    public boolean listsPotentials() {
        return node.entries().get(GivenPotentials.KEY) instanceof Node.Mapping given
                && given.entries().values().stream().anyMatch(Node.Sequence.class::isInstance);
    }

    /** An ensemble at each potential of a list, named as c-i0; itself if there is no list. */
    List<EnsembleSpec> atEachPotential() {
        if (!listsPotentials()) {
            return List.of(this);
        }
        List<ImaginaryMu> all = settings.imaginaryMu().orElseThrow().each();
        Optional<String> scan = Optional.of(settings.scan().orElse(name));
        int withPartner = Math.max(0, all.indexOf(ImaginaryMu.ZERO));
        return IntStream.range(0, all.size())
                .mapToObj(i -> new EnsembleSpec(
                        name + "-i" + i,
                        settings.at(GivenPotentials.of(all.get(i), scan)),
                        node,
                        slots,
                        partner.filter(unused -> i == withPartner)))
                .toList();
    }

    /** An entry for each part of its source, named as d-nt8; itself if there is none. */
    public List<EnsembleSpec> inParts(List<String> parts) {
        return parts.isEmpty()
                ? List.of(this)
                : parts.stream()
                        .map(part -> {
                            var own = new HashMap<>(slots);
                            own.put(Slot.SOURCE, choice(Slot.SOURCE).with("part", Node.text(part)));
                            return new EnsembleSpec(name + "-" + part, settings, node, own, partner);
                        })
                        .toList();
    }

    /** An ensemble at each temperature, named as d-150 or d-135.004; itself if there is none. */
    public List<EnsembleSpec> atEach(List<Double> temperatures) {
        long distinct = temperatures.stream().distinct().count();
        int decimals = IntStream.iterate(DECIMALS, more -> more + 1)
                .filter(places -> temperatures.stream()
                                .map(t -> rounded(t, places))
                                .distinct()
                                .count()
                        == distinct)
                .findFirst()
                .orElseThrow();
        return temperatures.isEmpty()
                ? List.of(this)
                : temperatures.stream()
                        .distinct()
                        .map(t -> at(t, name + "-" + rounded(t, decimals)))
                        .toList();
    }

    private EnsembleSpec at(double temperature, String ownName) {
        return new EnsembleSpec(ownName, settings.at(Uncertain.exact(temperature)), node, slots, partner);
    }

    private static String rounded(double temperature, int decimals) {
        return BigDecimal.valueOf(temperature)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The name of its zero-temperature partner in the result tables. */
    public String partnerName() {
        return name + "-T0";
    }
}
