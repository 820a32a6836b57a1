package org.fugacity.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.cli.files.PipelineText.Entry;
import org.fugacity.cli.files.PipelineText.Line;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.text.Numbers;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.TableReader;

/** The entries of a pipeline for traces that other codes measured: tables of samples, and DenseCode's files. */
final class TraceEntries {
    private static final Pattern DENSE_CODE = Pattern.compile("dens\\d(.*?)[a-z]?(?:_\\d+)?\\.\\d+(?:\\.gz)?");
    private static final int DENSE_CODE_ORDER = 4;
    private static final NamedColumns SAMPLES =
            new NamedColumns(List.of("configuration", "observable", "order", "source", "value"), List.of("ensemble"));

    private final Optional<Lattice> dims;
    private final Map<String, List<Path>> denseCode = new TreeMap<>();
    private final List<Entry> samples = new ArrayList<>();

    TraceEntries(Optional<Lattice> dims) {
        this.dims = dims;
    }

    /** Whether the file is of either kind. DenseCode's are known by their names, which also tell their ensemble. */
    boolean add(Path file) {
        Matcher name = DENSE_CODE.matcher(String.valueOf(file.getFileName()));
        if (name.matches()) {
            denseCode
                    .computeIfAbsent(name.group(1), unused -> new ArrayList<>())
                    .add(file);
            return true;
        }
        Optional<TableReader> table;
        try {
            table = TableReader.find(file, SAMPLES);
        } catch (InputException noText) {
            return false;
        }
        table.ifPresent(found -> addSamples(file, found));
        return table.isPresent();
    }

    List<Entry> entries() {
        return Stream.concat(denseCode.entrySet().stream().map(this::denseCodeEntry), samples.stream())
                .toList();
    }

    /** An ensemble's order is that of its highest lndet. Partners, which have none, are not listed. */
    private void addSamples(Path file, TableReader table) {
        var orders = new LinkedHashMap<String, Long>();
        table.forEachRow(row -> {
            if (row.text("observable").equalsIgnoreCase("lndet")) {
                orders.merge(
                        row.text("ensemble"), Numbers.whole(row.text("order")).orElse(0), Math::max);
            }
        });
        if (orders.isEmpty()) {
            throw new InputException(
                    file, "is a table of samples, but has no row of lndet", "Check that the file is whole.");
        }
        orders.forEach((name, order) -> {
            var keys = new ArrayList<>(List.of(new Line("# temperature: ?", "MeV; not in the file")));
            keys.addAll(PipelineText.source("samples", List.of(file.toString())));
            keys.add(dims.map(PipelineText::dims)
                    .orElse(new Line("  # dims: [?, ?, ?, ?]", PipelineText.UNKNOWN + ": required; x, y, z, t")));
            if (!name.isEmpty()) {
                keys.add(new Line("  ensemble: " + PipelineText.quoted(name), ""));
            }
            samples.add(new Entry(
                    PipelineText.Data.TRACES,
                    name.isEmpty() ? PipelineText.nameOf(file.toString()) : name,
                    "samples of the traces",
                    Math.max(2, (int) Math.min(order, 100) / 2 * 2),
                    keys,
                    List.of()));
        });
    }

    /** The source takes the extents from the names and the masses from the files, so a guess of those is not needed. */
    private Entry denseCodeEntry(Map.Entry<String, List<Path>> ensemble) {
        NamedCouplings named = NamedCouplings.of(ensemble.getKey());
        var keys = new ArrayList<>(List.of(
                CouplingLines.beta(Optional.empty(), named), new Line("# temperature: ?", "MeV; not in the files")));
        keys.addAll(PipelineText.source("densecode", patterns(ensemble.getKey(), ensemble.getValue())));
        dims.map(PipelineText::dims).ifPresent(keys::add);
        return new Entry(
                PipelineText.Data.TRACES,
                named.coupling().map(FoundEnsemble::nameAt).orElseGet(() -> PipelineText.nameOf(ensemble.getKey())),
                PipelineText.count(ensemble.getValue().size(), "file") + " of DenseCode",
                DENSE_CODE_ORDER,
                keys,
                List.of(new Line(
                        "operator: {use: hisq}",
                        PipelineText.GUESS + ": DenseCode's usual one; the c_nm do not depend on it")));
    }

    /** For each folder a pattern, if that matches these files and no others. */
    private static List<String> patterns(String ensemble, List<Path> files) {
        return files.stream()
                .collect(Collectors.groupingBy(
                        file -> file.resolveSibling("dens?" + ensemble + "*").toString(),
                        TreeMap::new,
                        Collectors.mapping(Path::toString, Collectors.toList())))
                .entrySet()
                .stream()
                .flatMap(folder -> FoundEnsemble.matchesExactly(folder.getKey(), folder.getValue())
                        ? Stream.of(folder.getKey())
                        : folder.getValue().stream())
                .toList();
    }
}
