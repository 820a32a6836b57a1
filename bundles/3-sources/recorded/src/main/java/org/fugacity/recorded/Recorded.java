package org.fugacity.recorded;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.text.NumberText;
import org.fugacity.text.Numbers;

/**
 * What a file's header or .info file says of its ensemble.
 *
 * @param quarks the sea quarks, lightest first; empty if they are not recorded
 * @param operator a plug-in's name, or the recorded description in quotes if there is no such plug-in
 * @param gaugeAction likewise
 */
public record Recorded(
        Optional<Double> beta,
        Optional<Double> u0,
        List<Quarks> quarks,
        Optional<String> operator,
        Optional<String> gaugeAction,
        Optional<ImaginaryMu> imaginaryMu) {
    /** A plaquette in a note has six decimals, and may stem from a sum in single precision. */
    public static final double NOTED_PLAQUETTE_ERROR = 1e-4;

    public static final Recorded NOTHING = new Recorded(
            Optional.empty(), Optional.empty(), List.of(), Optional.empty(), Optional.empty(), Optional.empty());

    private static final Set<String> TREE_LEVEL = Set.of("tree-symanzik", "tadpole-symanzik");
    private static final int MAX_MASSES = 16;
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** So many flavours of one mass. */
    public record Quarks(int flavours, double mass) {}

    public static Recorded of(GaugeInfo info) {
        return new Recorded(
                positive(info, GaugeInfo.BETA),
                positive(info, GaugeInfo.U0),
                quarks(info),
                info.text(GaugeInfo.QUARK_ACTION)
                        .filter(text -> !text.isBlank())
                        .map(text -> MilcActions.operator(text).orElse('"' + text + '"')),
                info.text(GaugeInfo.GAUGE_ACTION)
                        .filter(text -> !text.isBlank())
                        .map(text -> MilcActions.gaugeAction(text).orElse('"' + text + '"')),
                Optional.of(numbers(info, GaugeInfo.IMAGINARY_MU))
                        .filter(values -> values.size() == 2)
                        .map(values -> new ImaginaryMu(values.get(0), values.get(1))));
    }

    /** As a pipeline takes it, to which no potential means zero. */
    public Recorded withoutZeroMu() {
        return new Recorded(beta, u0, quarks, operator, gaugeAction, imaginaryMu.filter(mu -> !mu.isZero()));
    }

    /** The plaquette that is noted in passing, as Re tr/3. Some writers note zero, or the sum over the lattice. */
    public static Optional<Double> plaquette(GaugeInfo info) {
        return number(info, "gauge.ssplaq")
                .flatMap(space -> number(info, "gauge.stplaq").map(time -> (space + time) / 6))
                .or(() -> number(info, InfoText.PLAQUETTE))
                .filter(noted -> noted != 0 && Math.abs(noted) <= 1);
    }

    /** The masses of two light quarks and a strange one, if the sea has them; a charm quark may come on top. */
    public Optional<Masses> masses() {
        return switch (flavours()) {
            case "3" -> Optional.of(new Masses(quarks.get(0).mass, quarks.get(0).mass));
            case "2+1", "2+1+1" -> Optional.of(new Masses(quarks.get(0).mass, quarks.get(1).mass));
            case "1+2" -> Optional.of(new Masses(quarks.get(1).mass, quarks.get(0).mass));
            default -> Optional.empty();
        };
    }

    /** One line for the user; empty if nothing is recorded. */
    public String summary() {
        return Stream.of(
                        beta.map(value -> "beta " + NumberText.exact(value)),
                        u0.map(value -> "u0 " + NumberText.exact(value)),
                        Optional.of(sea()).filter(text -> !quarks.isEmpty()),
                        operator,
                        gaugeAction,
                        withoutZeroMu().imaginaryMu.map(mu -> "imaginary-mu " + mu))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** Such as "2+1 flavours of mass 0.01 and 0.1". */
    public String sea() {
        return flavours() + " flavours of mass "
                + quarks.stream().map(quark -> NumberText.exact(quark.mass)).collect(Collectors.joining(" and "));
    }

    /** How many sea quarks there are; 0 if they are not recorded. */
    public int seaQuarks() {
        return quarks.stream().mapToInt(Quarks::flavours).sum();
    }

    /** Whether it records that gauge action. At u0 = 1 the two tree-level actions are one. */
    public boolean hasGaugeAction(String name) {
        return gaugeAction.equals(Optional.of(name))
                || (u0.equals(Optional.of(1.0))
                        && TREE_LEVEL.contains(name)
                        && TREE_LEVEL.contains(gaugeAction.orElse("")));
    }

    /** As physicists write it, such as 2+1. */
    private String flavours() {
        return quarks.stream().map(quark -> Integer.toString(quark.flavours)).collect(Collectors.joining("+"));
    }

    /** Whether the sea is recorded and is not the three flavours that the expansion assumes. */
    public boolean hasOtherSea() {
        return !quarks.isEmpty() && (masses().isEmpty() || quarks.size() > 2);
    }

    /** Whether a name of an operator or gauge action is that of a plug-in. */
    public static boolean isPlugin(String name) {
        return !name.startsWith("\"");
    }

    private static Optional<Double> positive(GaugeInfo info, String key) {
        return number(info, key).filter(value -> value > 0);
    }

    private static Optional<Double> number(GaugeInfo info, String key) {
        return numbers(info, key).stream().findFirst();
    }

    /** The numbers of a value such as {@code [2] 0.01 0.1}; none if anything else is among them. */
    private static List<Double> numbers(GaugeInfo info, String key) {
        String value = info.text(key).orElse("");
        String[] words = BLANKS.split(
                value.substring(value.startsWith("[") ? value.indexOf(']') + 1 : 0)
                        .strip(),
                MAX_MASSES);
        List<Double> values = Arrays.stream(words)
                .flatMap(word -> Numbers.real(word).stream().boxed())
                .toList();
        return values.size() == words.length ? values : List.of();
    }

    /** MILC's programs have used three sets of keys. */
    private static List<Quarks> quarks(GaugeInfo info) {
        List<Double> flavours = first(
                info,
                List.of(GaugeInfo.FLAVOURS),
                List.of("quark.flavors1", "quark.flavors2"),
                List.of("quark.flavors"));
        List<Double> masses = first(
                info,
                List.of(GaugeInfo.MASSES, "quark.dyn_masses"),
                List.of("quark.mass1", "quark.mass2"),
                List.of("quark.mass"));
        return sea(flavours, masses);
    }

    /** From a number of flavours for each mass, lightest first; empty if the two lists do not match. */
    public static List<Quarks> sea(List<Double> flavours, List<Double> masses) {
        if (flavours.size() != masses.size()) {
            return List.of();
        }
        var byMass = new TreeMap<Double, Integer>();
        for (int i = 0; i < masses.size(); i++) {
            if (flavours.get(i) >= 1 && masses.get(i) > 0) {
                byMass.merge(masses.get(i), flavours.get(i).intValue(), Integer::sum);
            }
        }
        return byMass.entrySet().stream()
                .map(entry -> new Quarks(entry.getValue(), entry.getKey()))
                .toList();
    }

    private static List<Double> first(GaugeInfo info, List<String> lists, List<String> pair, List<String> single) {
        return Stream.of(lists, pair, single)
                .map(keys -> keys.stream()
                        .flatMap(key -> numbers(info, key).stream())
                        .toList())
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
