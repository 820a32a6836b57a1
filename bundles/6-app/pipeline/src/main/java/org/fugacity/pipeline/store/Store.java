package org.fugacity.pipeline.store;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.lattice.Team;

/**
 * The finished units of an output folder, in immutable segment files named by the hash of the links. Any number of
 * processes may read and add at once, without locks: a merge publishes the union before it deletes its parts, and a
 * reader that misses a file lists the folder again. Only file names and fingerprints are kept in memory. Thread-safe.
 */
public final class Store {
    private static final Pattern SEGMENT = Pattern.compile("[0-9a-f]{32}-[0-9a-f]{16}\\.seg");
    private static final int HASH_DIGITS = 32;
    /** Read records come first in a file, and this much of it holds them and a unit. */
    private static final int HEAD_BYTES = 8192;

    private static final int ATTEMPTS = 20;

    private final Path root;
    private final Notices notices;
    private final Map<String, List<String>> filesByHash = new ConcurrentHashMap<>();
    private final Map<String, Seen> byFingerprint = new ConcurrentHashMap<>();
    private final Set<String> damaged = ConcurrentHashMap.newKeySet();

    private record Seen(String hash, long millis) {}

    /** The store of this output folder. Nothing is read before {@link #refresh}, or written before something is added. */
    public Store(Path out, Notices notices) {
        this.root = out.resolve("store").resolve("v1");
        this.notices = notices;
    }

    /** Takes notice of what other processes have published. */
    public void refresh() {
        for (Path subfolder : Disk.list(root)) {
            Team.stopIfInterrupted();
            segmentsIn(subfolder).forEach((hash, names) -> {
                if (!names.equals(filesByHash.put(hash, names))) {
                    names.forEach(name -> scanHead(hash, name));
                }
            });
        }
    }

    /**
     * The hash of the links that a configuration with this fingerprint held when it was last read. A record without a
     * change time serves if the file has not changed since it was made.
     */
    public Optional<String> hashOf(Fingerprint fingerprint) {
        return Optional.ofNullable(byFingerprint.get(fingerprint.text()))
                .or(() -> Optional.ofNullable(byFingerprint.get(fingerprint.stated()))
                        .filter(seen -> fingerprint.isUnchangedSince(seen.millis)))
                .map(Seen::hash);
    }

    /** Of the gauge fields, as of the last refresh. Sorted. */
    List<String> hashes() {
        return filesByHash.keySet().stream().sorted().toList();
    }

    /** All sound records of a gauge field, as of the last refresh. Damage is reported. */
    public Segment read(String hash) {
        return load(hash).contents;
    }

    /** Like {@link #read}, with what other processes have published since. */
    public Segment readAfresh(String hash) {
        relist(hash);
        return read(hash);
    }

    /** Publishes records as a new file. */
    public void add(String hash, Segment records) {
        publish(hash, records, List.of());
    }

    /** Leaves one sound file with all that is known of a field and these records. */
    public void merge(String hash, Segment more) {
        Loaded loaded = load(hash);
        publish(hash, Segment.union(List.of(loaded.contents, more)), loaded.names);
        damaged.remove(hash);
    }

    /** Merges what killed runs and workers left in several files or damaged. */
    public void compact() {
        filesByHash.forEach((hash, names) -> {
            Team.stopIfInterrupted();
            if (damaged.contains(hash) || names.size() > 1) {
                merge(hash, Segment.EMPTY);
            }
        });
    }

    private void publish(String hash, Segment records, List<String> replaced) {
        String name = hash + "-" + Disk.token() + ".seg";
        Disk.publish(
                subfolder(hash).resolve(name), !replaced.isEmpty(), out -> SegmentFormat.write(hash, records, out));
        filesByHash.merge(
                hash,
                List.of(name),
                (known, added) -> Stream.concat(known.stream().filter(old -> !replaced.contains(old)), added.stream())
                        .distinct()
                        .sorted()
                        .toList());
        remember(hash, records);
        replaced.forEach(old -> Disk.discard(subfolder(hash).resolve(old)));
    }

    private record Loaded(List<String> names, Segment contents) {}

    private Loaded load(String hash) {
        for (int attempt = 1; ; attempt++) {
            List<String> names = filesByHash.getOrDefault(hash, List.of());
            try {
                var parts = new ArrayList<Segment>();
                for (String name : names) {
                    Path file = subfolder(hash).resolve(name);
                    Segment part = SegmentFormat.read(hash, bytes(file, Integer.MAX_VALUE));
                    if (part.damaged()) {
                        damaged.add(hash);
                        notices.warn(file
                                + " is damaged. Its sound units are kept, and any that are lost are measured again.");
                    }
                    parts.add(part);
                }
                return new Loaded(names, Segment.union(parts));
            } catch (IOException e) {
                // Most likely a merge in another process took the file; NFS reports that as a stale handle.
                if (attempt == ATTEMPTS) {
                    throw Disk.cannotRead(subfolder(hash), e);
                }
                relist(hash);
            }
        }
    }

    private void scanHead(String hash, String name) {
        Path file = subfolder(hash).resolve(name);
        try {
            byte[] head = bytes(file, HEAD_BYTES);
            Segment start = SegmentFormat.read(hash, head);
            remember(hash, head.length == HEAD_BYTES && start.units().isEmpty() ? read(hash) : start);
        } catch (IOException mergedAway) {
            remember(hash, readAfresh(hash));
        }
    }

    private void remember(String hash, Segment records) {
        for (ReadRecord read : records.reads()) {
            byFingerprint.merge(
                    read.fingerprint(), new Seen(hash, read.millis()), (a, b) -> b.millis >= a.millis ? b : a);
        }
    }

    private void relist(String hash) {
        filesByHash.compute(hash, (unused, old) -> segmentsIn(subfolder(hash)).getOrDefault(hash, List.of()));
    }

    private static Map<String, List<String>> segmentsIn(Path subfolder) {
        return Disk.list(subfolder).stream()
                .map(file -> file.getFileName().toString())
                .filter(SEGMENT.asMatchPredicate())
                .collect(
                        Collectors.groupingBy(name -> name.substring(0, HASH_DIGITS), Collectors.toUnmodifiableList()));
    }

    private static byte[] bytes(Path file, int most) throws IOException {
        try (var in = new FileInputStream(file.toFile())) {
            return in.readNBytes(most);
        }
    }

    private Path subfolder(String hash) {
        return root.resolve(hash.substring(0, 2));
    }
}
