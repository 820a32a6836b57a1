package org.fugacity.generation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.text.AtomicFile;

/**
 * OUT/ensembles/NAME/HASH, which holds the streams of one definition. It stays under the name that it began with, since
 * stored traces know their configurations by path.
 *
 * @param owner the NAME of the ensemble that used it last
 */
record EnsembleFolder(Path path, Definition definition, String owner) {
    static final String SEED = "seed";
    static final String KERNELS = "kernels";

    private static final String DEFINITION_FILE = "definition.txt";
    private static final String OWNER_FILE = "ensemble.txt";

    /** The folder of a definition under an ensemble's name, whether or not it exists. */
    static EnsembleFolder in(Path named, Definition definition) {
        Path path = named.resolve(definition.hash());
        return new EnsembleFolder(path, definition, owner(path));
    }

    /** Those that exist, under any name. */
    static List<EnsembleFolder> all(Path ensembles) {
        return list(ensembles).stream()
                .flatMap(named -> list(named).stream())
                .map(path ->
                        new EnsembleFolder(path, new Definition(lines(path.resolve(DEFINITION_FILE))), owner(path)))
                .filter(folder -> folder.path.endsWith(folder.definition.hash()))
                .toList();
    }

    private static String owner(Path path) {
        return lines(path.resolve(OWNER_FILE)).stream().findFirst().orElse(firstName(path));
    }

    private static String firstName(Path path) {
        return path.getName(path.getNameCount() - 2).toString();
    }

    /** The NAME that it lies under. */
    String firstName() {
        return firstName(path);
    }

    boolean exists() {
        return Files.isDirectory(path);
    }

    Seed seed() {
        return new Seed(HexFormat.fromHexDigitsToLong(definition.value(SEED).orElseThrow()));
    }

    boolean hasScalarKernels() {
        return definition.value(KERNELS).filter("scalar"::equals).isPresent();
    }

    Checkpoint checkpoint(String stream) {
        return new Checkpoint(path.resolve(stream + ".checkpoint"));
    }

    Path configurations() {
        return path.resolve("configurations");
    }

    int savedFiles() {
        return list(configurations()).size();
    }

    /** Makes the folder. Several processes may do so at once. */
    void create() {
        try {
            Files.createDirectories(configurations());
            AtomicFile.sweep(configurations());
            write(DEFINITION_FILE, definition.text());
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Records a new owner, so that no ensemble that is added later takes the streams from it. */
    void passTo(String name) {
        try {
            if (!name.equals(owner(path))) {
                write(OWNER_FILE, name);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private void write(String file, String text) throws IOException {
        AtomicFile.write(path.resolve(file), true, out -> out.write((text + "\n").getBytes(UTF_8)));
    }

    private RunException cannotWrite(IOException cause) {
        Team.stopIfInterrupted();
        return new RunException(
                path + ": the folder cannot be written", "Check its permissions, and the room on the disk.", cause);
    }

    private static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw cannotRead(folder, e);
        }
    }

    private static List<String> lines(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
                    : List.of();
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    private static InputException cannotRead(Path path, IOException cause) {
        Team.stopIfInterrupted();
        return new InputException(path + ": it cannot be read", "Check its permissions.", cause);
    }
}
