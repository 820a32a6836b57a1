package org.fugacity.samples;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.samples.SampleTable.Column;
import org.fugacity.text.NamedFile;

/** Picks one ensemble's rows from tables of samples, and puts its configurations in order. */
final class TabledEnsemble {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final int NAMES_SHOWN = 20;

    private final SamplesPlugin.Settings settings;
    private final SourceContext context;
    private final String wanted;
    private final Set<String> names = new LinkedHashSet<>();
    private SampledEnsemble samples;
    private boolean found;

    TabledEnsemble(SamplesPlugin.Settings settings, SourceContext context) {
        this.settings = settings;
        this.context = context;
        wanted = settings.ensemble().orElse(context.ensemble());
        samples = new SampledEnsemble(context);
    }

    TraceSupply open() {
        List<NamedFile> files = NamedFile.matching(settings.path(), name -> true);
        files.forEach(file -> new SampleTable(file.path(), context.notices()).forEachRow(this::add));
        if (!found
                && !names.isEmpty()
                && (names.size() > 1 || settings.ensemble().isPresent())) {
            throw new SettingException(
                    "ensemble",
                    "is '" + wanted + "', but " + files.get(0).path() + " has "
                            + names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", ")),
                    "Pick one by the source's setting 'ensemble'.");
        }
        if (samples.isEmpty()) {
            throw new InputException(
                    files.get(0).path(),
                    "has no samples up to order " + context.order() + ".",
                    "Give a row for each sample below the header.");
        }
        return samples.supply(
                settings.dims(),
                samples.streams().stream().map(TabledEnsemble::inMarkovOrder).toList(),
                settings.skip(),
                settings.every());
    }

    /** A table's only ensemble serves under any name, so the first one is kept until the wanted one turns up. */
    private void add(SampleRow row) {
        String name = row.name(Column.ENSEMBLE);
        if (!found && name.equals(wanted)) {
            found = true;
            samples = samples.isEmpty() ? samples : new SampledEnsemble(context);
        }
        if (names.size() < NAMES_SHOWN) {
            names.add(name);
        }
        if (found && names.contains("")) {
            throw row.place()
                    .problem("some rows name their ensemble, and others do not.", "Name it in all rows, or in none.");
        }
        if (found ? name.equals(wanted) : names.size() == 1) {
            String configuration = row.configuration();
            row.sample(context.order())
                    .ifPresent(sample -> samples.add(row.name(Column.STREAM), configuration, sample));
        }
    }

    /** By number if the names differ in one number alone, and else as they came. */
    private static MarkovStream inMarkovOrder(MarkovStream stream) {
        List<String> members = stream.members();
        if (members.stream()
                        .map(name -> DIGITS.matcher(name).replaceAll("0"))
                        .distinct()
                        .count()
                > 1) {
            return stream;
        }
        List<List<BigInteger>> numbers = members.stream()
                .map(name -> DIGITS.matcher(name)
                        .results()
                        .map(MatchResult::group)
                        .map(BigInteger::new)
                        .toList())
                .toList();
        int[] varying = IntStream.range(0, numbers.get(0).size())
                .filter(run -> numbers.stream()
                        .anyMatch(own -> !own.get(run).equals(numbers.get(0).get(run))))
                .toArray();
        return varying.length != 1
                ? stream
                : new MarkovStream(
                        stream.name(),
                        IntStream.range(0, members.size())
                                .boxed()
                                .sorted(Comparator.comparing(
                                        member -> numbers.get(member).get(varying[0])))
                                .map(members::get)
                                .toList());
    }
}
