package org.fugacity.pipeline.store;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Seed;
import org.fugacity.text.AtomicFile;

/** The file operations of an output folder, with failures in the user's words. */
public final class Disk {
    private static final int LONGEST_NAME = 120;

    private Disk() {}

    /** Writes an {@link AtomicFile}, and makes its folder if need be. */
    public static void publish(Path file, boolean durable, AtomicFile.Content content) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, durable, content);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static void publish(Path file, String text) {
        publish(file, true, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Waits until a file's bytes are on the disk. This kind of channel is not closed by an interrupt. */
    static void force(Path file) throws IOException {
        try (var channel = AsynchronousFileChannel.open(file)) {
            channel.force(true);
        }
    }

    /** Does the same for its name, and for those of its folders inside the top one. */
    static void forceFolders(Path file, Path top) {
        for (Path folder = file.getParent(); folder != null && folder.startsWith(top); folder = folder.getParent()) {
            try {
                force(folder);
            } catch (IOException notSupported) {
                return; // as on network file systems, whose servers commit a name before they answer
            }
        }
    }

    public static RunException cannotWrite(Path file, IOException cause) {
        return new RunException(
                "cannot write " + file + ": " + reason(cause),
                "Check the free space, the quota and the permissions, and run the same command again. What was saved before is whole.",
                cause);
    }

    static RunException cannotRead(Path file, IOException cause) {
        return new RunException(
                "cannot read " + file + ": " + reason(cause),
                "Check the permissions and the disk, and run the same command again.",
                cause);
    }

    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is a file, not a folder";
        }
        return cause instanceof NoSuchFileException ? "no such file or folder" : String.valueOf(cause.getMessage());
    }

    /** Deletes a file or an empty folder whose survival does no harm, and says whether it did. */
    public static boolean discard(Path file) {
        return file.toFile().delete();
    }

    /** Deletes what killed runs left half written in an output folder. */
    public static void sweep(Path out) {
        AtomicFile.sweep(out);
        Stream.of("store", "ensembles", "slurm").map(out::resolve).forEach(Disk::sweepBelow);
    }

    private static void sweepBelow(Path folder) {
        AtomicFile.sweep(folder);
        list(folder, entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                .forEach(Disk::sweepBelow);
    }

    /** A folder's entries, sorted; none if it does not exist. */
    public static List<Path> list(Path folder) {
        return list(folder, entry -> true);
    }

    private static List<Path> list(Path folder, DirectoryStream.Filter<Path> wanted) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        var entries = new ArrayList<Path>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, wanted)) {
            stream.forEach(entries::add);
        } catch (IOException e) {
            throw cannotRead(folder, e);
        }
        Collections.sort(entries);
        return entries;
    }

    /** A user's name as ASCII without blanks, slashes or a leading dot or hyphen. Different names stay different. */
    public static String safeName(String name) {
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("*", "%2A");
        if (encoded.length() > LONGEST_NAME) {
            encoded = encoded.substring(0, LONGEST_NAME) + "~"
                    + HexFormat.of().toHexDigits(Seed.of(0).derive(name).key());
        }
        return encoded.startsWith(".")
                ? "%2E" + encoded.substring(1)
                : encoded.startsWith("-") ? "%2D" + encoded.substring(1) : encoded;
    }

    /** Sixteen hexadecimal digits that no other process will choose. */
    static String token() {
        return HexFormat.of()
                .toHexDigits(ThreadLocalRandom.current().nextLong()
                        ^ Long.reverse(ProcessHandle.current().pid()));
    }
}
