package org.fugacity.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.source.CurveReader;
import org.fugacity.api.source.CurveReader.Contents;
import org.fugacity.cli.files.PipelineText.Entry;
import org.fugacity.cli.files.PipelineText.Line;
import org.fugacity.text.NumberText;

/** The entries of a pipeline for tables of cumulants or coefficients, with a table of the pressure as their zero-mu. */
final class TableEntries {
    private static final int HIGHEST_ORDER = 12;

    private final CurveReader reader;
    private final Notices notices;
    private final Map<Path, Contents> cumulants = new LinkedHashMap<>();
    private final Map<Path, Contents> pressures = new LinkedHashMap<>();

    TableEntries(CurveReader reader, Notices notices) {
        this.reader = reader;
        this.notices = notices;
    }

    /** Throws an {@link InputException} if the file is no table that a pipeline can start from. */
    void add(Path file) {
        Contents contents = reader.describe(file);
        if (!contents.orders().isEmpty()) {
            cumulants.put(file, contents);
        } else if (contents.hasPressure() && contents.ensembles().isEmpty()) {
            pressures.put(file, contents);
        } else {
            throw new InputException(
                    file,
                    "is a table with neither cumulants nor a curve of the pressure",
                    "The report can show it as a comparison.");
        }
    }

    /** The line for the first table of the pressure, if there is one. */
    Optional<Line> zeroMu() {
        return pressures.keySet().stream()
                .findFirst()
                .map(file -> new Line("zero-mu: {use: table, path: " + PipelineText.quoted(file.toString()) + "}", ""));
    }

    List<Entry> entries() {
        pressures.keySet().stream()
                .skip(1)
                .forEach(file -> notices.warn("left out " + file + ": it is a second table for zero-mu"));
        var entries = new ArrayList<Entry>();
        var taken = new HashSet<List<?>>();
        // A table that begins above the second order goes with the first that has it.
        List<Path> higher = cumulants.keySet().stream()
                .filter(file -> isSeries(file) && !contents(file).orders().contains(2))
                .toList();
        Optional<Path> second = cumulants.keySet().stream()
                .filter(file -> isSeries(file) && !higher.contains(file))
                .findFirst();
        cumulants.forEach((file, contents) -> {
            if (contents.ensembles().isEmpty()) {
                if (second.isEmpty() || !higher.contains(file)) {
                    List<Path> joined = second.equals(Optional.of(file)) ? higher : List.of();
                    entries.add(entry(
                            PipelineText.nameOf(file.toString()),
                            Stream.concat(Stream.of(file), joined.stream()).toList()));
                }
            } else {
                // A run writes the same ensembles into several tables, of which one is enough.
                contents.ensembles().stream()
                        .filter(name -> taken.add(List.of(file.resolveSibling(""), name)))
                        .forEach(name -> entries.add(entry(name, List.of(file))));
            }
        });
        return entries;
    }

    private Contents contents(Path file) {
        return Objects.requireNonNull(cumulants.get(file));
    }

    private boolean isSeries(Path file) {
        return contents(file).temperatures().size() > 1;
    }

    private Entry entry(String name, List<Path> files) {
        Contents contents = contents(files.get(0));
        var keys = new ArrayList<>(
                PipelineText.source("table", files.stream().map(Path::toString).toList()));
        if (!contents.ensembles().isEmpty()) {
            keys.add(new Line("  ensemble: " + PipelineText.quoted(name), ""));
        }
        if (isSeries(files.get(0))
                && cumulants.keySet().stream().anyMatch(file -> isSeries(file) && !files.contains(file))) {
            keys.add(new Line(
                    "  line: " + PipelineText.quoted(name.replaceFirst("^(?=\\d)", "table-")),
                    "keeps it apart from the other tables"));
        }
        List<Double> own = contents.temperatures();
        List<Double> curve = pressures.values().stream()
                .findFirst()
                .filter(any -> !contents.hasPressure())
                .map(Contents::temperatures)
                .orElse(List.of());
        long within = own.stream()
                .filter(t -> !curve.isEmpty() && t >= curve.get(0) && t <= curve.get(curve.size() - 1))
                .count();
        if (within > 0 && within < own.size()) {
            keys.add(new Line("  from: " + NumberText.exact(curve.get(0)), "the range of the table of zero-mu"));
            keys.add(new Line("  to: " + NumberText.exact(curve.get(curve.size() - 1)), ""));
        }
        return new Entry(
                PipelineText.Data.TABLE,
                name,
                "a table to order "
                        + files.stream()
                                .mapToInt(file -> Collections.max(contents(file).orders()))
                                .max()
                                .orElse(0)
                        + (own.size() > 1 ? ", an ensemble at each of " + own.size() + " temperatures" : ""),
                HIGHEST_ORDER,
                keys,
                zeroMu().filter(line -> within > 0).stream().toList());
    }
}
