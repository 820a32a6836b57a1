package org.fugacity.generation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.text.AtomicFile;

/**
 * OUT/ensembles/NAME/HASH, which holds the streams of one definition. It stays under the name that it began with.
 *
 * @param owner the NAME of the ensemble that used it last
 */
record EnsembleFolder(Path path, Definition definition, String owner) {
    static final String SEED = "seed";
    static final String KERNELS = "kernels";
    static final String WARM_UP = "warm-up";
    static final String EVERY = "every";
    static final String CONFIGURATIONS = "configurations";

    private static final String DEFINITION_FILE = "definition.txt";
    private static final String OWNER_FILE = "ensemble.txt";
    private static final String EXTENSION_FILE = "extension.txt";
    private static final Pattern EXTENSION =
            Pattern.compile("end: (\\d{1,9}) every: ([1-9]\\d{0,8}) asked: (\\d{1,9})");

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
        return new Checkpoint(path, stream);
    }

    private Path configurations() {
        return path.resolve(CONFIGURATIONS);
    }

    /** Those that its streams were tuned in. The pipeline may since have asked for more. */
    int warmUp() {
        return (int) definition.number(WARM_UP);
    }

    /** Of all its streams. One whose checkpoint is damaged has none, and fails only if it is used. */
    long trajectories() {
        long sum = 0;
        for (Path file : list(path)) {
            String name = file.getFileName().toString();
            try {
                sum += name.endsWith(Checkpoint.SUFFIX)
                        ? checkpoint(name.replace(Checkpoint.SUFFIX, "")).trajectories()
                        : 0;
            } catch (InputException damaged) {
                continue;
            }
        }
        return sum;
    }

    /**
     * What a campaign has asked of the streams.
     *
     * @param end their last trajectory, counting the warm-up
     * @param asked the last trajectory that the settings asked for then
     */
    record Extension(int end, int spacing, int asked) {}

    Optional<Extension> extension() {
        Path file = path.resolve(EXTENSION_FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Matcher numbers = EXTENSION.matcher(String.join(" ", lines(file)).strip());
        if (!numbers.matches()) {
            throw new InputException(file, "is damaged", "Delete it. The streams then end where the pipeline says.");
        }
        return Optional.of(new Extension(
                Integer.parseInt(numbers.group(1)),
                Integer.parseInt(numbers.group(2)),
                Integer.parseInt(numbers.group(3))));
    }

    void extend(Extension extension) {
        try {
            write(
                    EXTENSION_FILE,
                    "end: " + extension.end + "\nevery: " + extension.spacing + "\nasked: " + extension.asked);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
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
