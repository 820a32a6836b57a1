package org.fugacity.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoFile;
import org.fugacity.recorded.Streams;
import org.fugacity.text.NamedFile;
import picocli.CommandLine.Option;

/** The options of the commands that read links. */
final class ReadingOptions {
    @Option(names = "--dims", paramLabel = "XxYxZxT", description = "The extents, for files that do not record them.")
    Optional<String> dims = Optional.empty();

    @Option(names = "--accept-wrong-checksum", description = "Only warn of a wrong checksum or header plaquette.")
    boolean acceptWrongChecksum;

    ReadOptions options() {
        return new ReadOptions(lattice(dims), acceptWrongChecksum);
    }

    static Optional<Lattice> lattice(Optional<String> dims) {
        try {
            return dims.map(text -> Lattice.parse(text.replace(',', 'x')));
        } catch (IllegalArgumentException e) {
            throw new InputException("--dims: " + e.getMessage(), "Give the extents in the order x, y, z, t.", e);
        }
    }

    /** The files that an argument names: itself, those in it, or those that it matches where the shell has not. A relative one starts from the folder. */
    static List<Path> files(Path folder, String argument) {
        Path path = path(argument);
        Path here = folder.toAbsolutePath();
        if (!Files.isDirectory(here.resolve(path))
                && (Files.exists(here.resolve(path))
                        || argument.chars().noneMatch(letter -> "*?[{".indexOf(letter) >= 0))) {
            return List.of(path);
        }
        List<String> found =
                NamedFile.matching(List.of(new Glob(here, argument)), name -> !InfoFile.isOne(name)).stream()
                        .map(file -> (path.isAbsolute() ? file.path() : here.relativize(file.path())).toString())
                        .toList();
        return Streams.of(found).stream()
                .flatMap(stream -> stream.members().stream())
                .map(Path::of)
                .toList();
    }

    /** An empty argument is usually a shell variable that was not set, and must not stand for the current folder. */
    static Path path(String argument) {
        if (argument.isEmpty()) {
            throw new InputException("an argument is empty", "Give a gauge file or a folder.");
        }
        return Path.of(argument);
    }

    static Team team() {
        return new Team(Runtime.getRuntime().availableProcessors());
    }

    static void tell(Notices notices, Path file, List<String> notes, List<String> warnings) {
        notes.forEach(note -> notices.note(file + ": " + note));
        warnings.forEach(warning -> notices.warn(file + ": " + warning));
    }
}
