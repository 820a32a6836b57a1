package org.fugacity.thermodynamics.hadrons;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Reads a list of hadrons in any {@link ListLayout}, with each state once and each antiparticle. */
final class HadronList {
    private static final String SHIPPED = "hadrons.txt";
    private static final int MOST_STATES = 10_000;

    /** A line of decays has the parent, the number of products, the share and five products. */
    private static final int DECAY_CELLS = 8;

    /** The names of K0_L and K0_S end so. They are the two K0 again. */
    private static final Pattern NEUTRAL_KAON = Pattern.compile(".* \\((130|310)\\)");

    private static final NamedColumns HEADER =
            new NamedColumns(List.of(ListLayout.HOTQCD.columns()), List.of(), Map.of("state", "name", "mass", "M"));

    private final Path file;
    private final List<String> hotQcdColumns;
    private final List<ListedState> states = new ArrayList<>();
    private @Nullable ListLayout layout;
    private @Nullable Row last;
    private int decaysOfLast;
    private boolean hasDecays;

    private HadronList(Path file, List<String> hotQcdColumns) {
        this.file = file;
        this.hotQcdColumns = hotQcdColumns;
    }

    static List<Hadron> read(Path file) {
        var list = new HadronList(
                file,
                TableReader.find(TableReader.small(file), HEADER)
                        .map(table -> table.columns().stream()
                                .filter(ListLayout.HOTQCD.columns()::contains)
                                .toList())
                        .orElse(ListLayout.HOTQCD.columns()));
        TableReader.forEachBareRow(file, list::add);
        return list.completed();
    }

    static List<Hadron> shipped() {
        var list = new HadronList(Path.of(SHIPPED), ListLayout.HOTQCD.columns());
        try (InputStream in = Objects.requireNonNull(HadronList.class.getResourceAsStream(SHIPPED))) {
            TableReader.forEachBareRow(list.file, new String(in.readAllBytes(), StandardCharsets.UTF_8), list::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return list.completed();
    }

    private void add(Row row) {
        long numbers = row.cells().stream().filter(Row::isNumber).count();
        boolean title = layout == null && numbers < 3;
        if (title || (numbers == 0 && row.cells().size() > 3)) {
            return;
        }
        if (layout == null) {
            layout = hotQcdColumns.equals(ListLayout.HOTQCD.columns()) ? ListLayout.of(row) : ListLayout.HOTQCD;
        }
        if (layout == ListLayout.MUSIC && numbers == DECAY_CELLS && row.cells().size() == DECAY_CELLS) {
            hasDecays = true;
            decaysOfLast++;
            return;
        }
        last = layout.named(row, layout == ListLayout.HOTQCD ? hotQcdColumns : layout.columns());
        decaysOfLast = 0;
        states.addAll(layout.states(last));
        if (states.size() > MOST_STATES) {
            throw row.problem("the list has more than " + MOST_STATES + " states.", "Leave out the heaviest.");
        }
    }

    private List<Hadron> completed() {
        if (layout == null || last == null || states.isEmpty()) {
            throw new InputException(
                    file,
                    "lists no hadron.",
                    "Give a list as HotQCD, MUSIC, iSS, Thermal-FIST, SMASH or PDG2016+ have it.");
        }
        if (hasDecays && decaysOfLast < last.number("decays")) {
            throw last.problem(
                    "the file ends after " + decaysOfLast + " of this state's " + last.text("decays") + " decays.",
                    "Copy it again.");
        }
        refuseRepeats(layout);
        if (states.stream().anyMatch(state -> state.name().endsWith(" (311)"))) {
            states.removeIf(state -> NEUTRAL_KAON.matcher(state.name()).matches());
        }
        Predicate<ListedState> implied = implied(layout);
        refuseUnpaired(states.stream().filter(implied.negate()).toList());
        return states.stream()
                .flatMap(state -> implied.test(state) ? Stream.of(state, state.antiparticle()) : Stream.of(state))
                .map(ListedState::hadron)
                .toList();
    }

    /** The states whose antiparticles a list of this layout leaves out, unless it shows that it has them. */
    private Predicate<ListedState> implied(ListLayout kind) {
        boolean listsAntibaryons =
                states.stream().anyMatch(state -> state.hadron().charges().baryon() < 0);
        boolean listsAny = states.stream().anyMatch(state -> state.name().matches(".* \\(-\\d+\\)"));
        return state -> switch (kind) {
            case HOTQCD -> false;
            case MUSIC -> !listsAntibaryons && state.hadron().charges().baryon() > 0;
            case THERMAL_FIST, SMASH -> !listsAny && !state.isOwnAntiparticle();
        };
    }

    /** HotQCD give one name to several states, which then differ in mass or charge. */
    private void refuseRepeats(ListLayout kind) {
        var byName = new HashMap<String, List<ListedState>>();
        for (ListedState state : states) {
            String key = kind == ListLayout.HOTQCD
                    ? state.name().toLowerCase(Locale.ROOT)
                    : state.name().substring(state.name().lastIndexOf(' '));
            List<ListedState> namesakes = byName.computeIfAbsent(key, unused -> new ArrayList<>());
            for (ListedState earlier : namesakes) {
                if (kind != ListLayout.HOTQCD || earlier.isLike(state)) {
                    throw state.row()
                            .problem(
                                    state.name() + " is already in line "
                                            + earlier.row().line() + ", and would count twice.",
                                    "List each state once.");
                }
            }
            namesakes.add(state);
        }
    }

    private static void refuseUnpaired(List<ListedState> listed) {
        var waiting = new ArrayList<ListedState>();
        listed.stream()
                .filter(state -> !state.isOwnAntiparticle())
                .sorted(Comparator.comparingDouble(state -> state.hadron().mass()))
                .forEach(state -> waiting.stream()
                        .filter(state.antiparticle()::isLike)
                        .findFirst()
                        .ifPresentOrElse(waiting::remove, () -> waiting.add(state)));
        if (!waiting.isEmpty()) {
            throw waiting.get(0)
                    .row()
                    .problem(
                            waiting.get(0).name() + " has no antiparticle in the list"
                                    + (waiting.size() > 1
                                            ? ", nor have " + (waiting.size() - 1) + " more states."
                                            : "."),
                            "List all antiparticles, each in a row of its own. If the file was cut short, copy it again.");
        }
    }
}
