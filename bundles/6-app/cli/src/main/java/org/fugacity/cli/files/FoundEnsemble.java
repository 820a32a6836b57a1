package org.fugacity.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.Recorded;
import org.fugacity.text.NamedFile;

/**
 * Files that seem to be one ensemble.
 *
 * @param needsDims whether the files do not record their extents
 * @param streams of absolute paths
 */
record FoundEnsemble(
        Lattice lattice, boolean needsDims, Recorded recorded, NamedCouplings named, List<MarkovStream> streams) {
    int configurations() {
        return streams.stream().mapToInt(stream -> stream.members().size()).sum();
    }

    /** For each stream a pattern that matches its files and no others; where there is none, the files. */
    List<String> patterns() {
        return streams.stream()
                .flatMap(stream -> {
                    String digits = stream.name().replace("*", "[0-9]*");
                    return Stream.of(
                                    stream.name(),
                                    stream.name() + ".gz",
                                    digits,
                                    digits.replace("*", "*[0-9]"),
                                    stream.name() + "{,.gz}")
                            .filter(pattern -> stream.members().size() > 1 && matchesExactly(pattern, stream.members()))
                            .findFirst()
                            .map(Stream::of)
                            .orElseGet(() -> stream.members().stream());
                })
                .toList();
    }

    /** A name from the coupling, or else from the files. */
    String suggestedName() {
        return recorded.beta()
                .or(named::coupling)
                .map(FoundEnsemble::nameAt)
                .orElseGet(() -> PipelineText.nameOf(streams.get(0).name()));
    }

    static String nameAt(double beta) {
        return "b" + String.format(Locale.ROOT, "%.3f", beta).replace(".", "");
    }

    static boolean matchesExactly(String pattern, List<String> files) {
        try {
            return NamedFile.matching(List.of(new Glob(Path.of(""), pattern)), name -> !InfoFile.isOne(name)).stream()
                    .map(file -> file.path().toString())
                    .collect(Collectors.toSet())
                    .equals(Set.copyOf(files));
        } catch (InputException matchesNothing) {
            return false;
        }
    }
}
