package org.fugacity.pipeline.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.NodeWriter;
import org.fugacity.text.AtomicFile;

/**
 * A run's result files. They are written to a hidden folder and moved into place together at the end, so that a run
 * that fails leaves the earlier results whole. From the start of the work until then, a file says that it is unfinished.
 */
public final class Publication implements AutoCloseable {
    static final String RECORD = "run.json";
    static final String MARKER = "UNFINISHED.txt";

    private final Path out;
    private final Path staging;
    private final Inputs inputs;
    private final Set<String> files = new LinkedHashSet<>();

    Publication(Path out, Inputs inputs) {
        this.out = out.toAbsolutePath().normalize();
        this.staging = this.out.resolve(".staging");
        this.inputs = inputs;
        close();
    }

    public static void markUnfinished(Path out) {
        Disk.publish(out.resolve(MARKER), false, file -> file.write("""
                The latest run in this folder has not finished: it is still going, was stopped, or failed.
                Any tables here are from an earlier run. The same command again goes on from the stored units.
                """.getBytes(StandardCharsets.UTF_8)));
    }

    /** Refuses, before any work, a result that would replace a file which the pipeline reads. */
    static void requireNoInput(Path file, Inputs inputs) {
        if (inputs.includes(file)) {
            throw new InputException(
                    file,
                    "is read by the pipeline, and its results would overwrite it",
                    "Give another folder with --out.");
        }
    }

    /** The path is relative to the output folder, and must stay within it. */
    void stage(String path, AtomicFile.Content content) {
        Path target = within(path)
                .orElseThrow(() -> new RunException(
                        "the result file '" + path + "' would lie outside " + out + " or among its own files",
                        "Give the analysis another name."));
        requireNoInput(target, inputs);
        String name = out.relativize(target).toString();
        if (!files.add(name)) {
            throw new RunException("two results are named " + name, "Give one of the analyses another name.");
        }
        Disk.publish(staging.resolve(name), true, content);
    }

    /** Moves the files into place, removes those of the earlier run that this one did not make, and writes run.json last. */
    void commit(Node.Mapping record) {
        List<String> earlier = recorded(out, "files");
        stage(
                RECORD,
                file -> file.write(NodeWriter.json(record.with(
                                "files",
                                Node.texts(files.stream()
                                        .filter(name -> !name.equals(RECORD))
                                        .toList())))
                        .getBytes(StandardCharsets.UTF_8)));
        earlier.stream()
                .filter(name -> !files.contains(name))
                .flatMap(name -> within(name).stream())
                .filter(file -> !inputs.includes(file))
                .forEach(Disk::discard);
        for (String name : files) {
            Path target = out.resolve(name);
            try {
                Files.createDirectories(target.getParent());
                Files.move(staging.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw Disk.cannotWrite(target, e);
            }
        }
        Disk.discard(out.resolve(MARKER));
    }

    private Optional<Path> within(String path) {
        try {
            return Optional.of(out.resolve(path).normalize())
                    .filter(file -> file.startsWith(out) && !file.equals(out))
                    .filter(file -> !out.relativize(file).getName(0).toString().matches("\\..*|store|ensembles"));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The text, or the list of texts, under a key of run.json. None if that is missing or damaged. */
    static List<String> recorded(Path out, String wanted) {
        var texts = new ArrayList<String>();
        try (JsonParser json =
                new JsonFactory().createParser(out.resolve(RECORD).toFile())) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (key.equals(wanted) && value == JsonToken.VALUE_STRING) {
                    texts.add(json.getText());
                }
                while (key.equals(wanted)
                        && value == JsonToken.START_ARRAY
                        && json.nextToken() == JsonToken.VALUE_STRING) {
                    texts.add(json.getText());
                }
                json.skipChildren();
            }
            return texts;
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Removes whatever is staged. */
    @Override
    public void close() {
        remove(staging);
    }

    private static void remove(Path path) {
        if (!Files.isSymbolicLink(path)) {
            Disk.list(path).forEach(Publication::remove);
        }
        Disk.discard(path);
    }
}
