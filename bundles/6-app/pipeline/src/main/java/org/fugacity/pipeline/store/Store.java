package org.fugacity.pipeline.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.lattice.Team;

/**
 * The finished units of an output folder, by the hash of the links. They are written as loose segment files, which are
 * later gathered in packs. Any number of processes may read, add and pack at once, without locks: no file changes, a
 * file goes only once what replaces it is on the disk, and a reader that misses one lists the folders again. A packed
 * configuration takes about 70 bytes of memory. Thread-safe.
 */
public final class Store implements AutoCloseable {
    private static final Pattern SEGMENT = Pattern.compile("[0-9a-f]{32}-[0-9a-f]{16}\\.seg");

    /** Read records come first in a segment, and this much of it mostly holds them. */
    private static final int HEAD_BYTES = 1024;

    private static final int ATTEMPTS = 20;

    /** So a million fields never make more than 16,000 packs. */
    public static final int FEWEST_PACKED = 64;

    /** A process packs the fields that it has finished when there are so many. */
    public static final int OWN_PACKED = 256;

    private static final int MOST_PACKED = 4096;

    private final Path out;
    private final Path root;
    private final Notices notices;

    /** From the key of a fingerprint to the prefixes of hashes. The records themselves tell which of those is meant. */
    private final IntPairs sightings = new IntPairs();

    /** By name, with the time when the field was read. */
    private final NavigableMap<String, Long> loose = new ConcurrentSkipListMap<>();

    private final Packs packs;
    private final Set<Path> damaged = ConcurrentHashMap.newKeySet();
    private final Set<String> finishedHere = new LinkedHashSet<>();

    /** The store of this output folder. Nothing is read before {@link #refresh}, or written before something is added. */
    public Store(Path out, Notices notices) {
        this.out = out;
        this.root = out.resolve("store").resolve("v1");
        this.notices = notices;
        this.packs = new Packs(out, sightings, this::reportDamage);
    }

    /** Takes notice of what other processes have published. */
    public void refresh() {
        var gone = new ArrayList<String>();
        for (int subfolder = 0; subfolder < 256; subfolder++) {
            Team.stopIfInterrupted();
            gone.addAll(list(HexFormat.of().toHexDigits((byte) subfolder)));
        }
        forget(gone);
    }

    /** The hash of the links that a configuration with this fingerprint held when it was last read. */
    public Optional<String> hashOf(Fingerprint fingerprint) {
        record Seen(String hash, ReadRecord read) {}
        var seen = new ArrayList<Seen>();
        for (int key : fingerprint.keys()) {
            for (int prefix : sightings.values(key)) {
                seen.addAll(retrying(HexFormat.of().toHexDigits(prefix), pieces -> {
                    var found = new ArrayList<Seen>();
                    for (Piece piece : pieces) {
                        reads(piece).stream()
                                .filter(fingerprint::isServedBy)
                                .forEach(read -> found.add(new Seen(piece.hash(), read)));
                    }
                    return found;
                }));
            }
        }
        return seen.stream()
                .max(Comparator.comparingLong(one -> one.read.millis()))
                .map(Seen::hash);
    }

    /** Of the gauge fields, as of the last refresh. One may come more than once. */
    public Stream<String> hashes() {
        return Stream.concat(
                loose.keySet().stream().map(Store::hashIn),
                packs.files().stream().flatMap(packs::piecesIn).map(Piece::hash));
    }

    /** All sound records of a gauge field, as of the last refresh. Damage is reported. */
    public Segment read(String hash) {
        return retrying(hash, this::union);
    }

    /** Like {@link #read}, with what other processes have published since. */
    public Segment readAfresh(String hash) {
        forget(list(hash));
        return read(hash);
    }

    /**
     * Forces a configuration's records to the disk, and reads them back. What it returns survives a loss of power, and
     * is found by this fingerprint.
     */
    public Segment secure(Fingerprint fingerprint) {
        return hashOf(fingerprint)
                .map(hash -> retrying(hash, pieces -> {
                    for (Piece piece : pieces) {
                        Disk.force(piece.file());
                        Disk.forceFolders(piece.file(), out);
                    }
                    return union(pieces);
                }))
                .filter(records -> records.reads().stream().anyMatch(fingerprint::isServedBy))
                .orElse(Segment.EMPTY);
    }

    /** Publishes records as a new file. */
    public void add(String hash, Segment records) {
        publish(hash, records, List.of());
    }

    /** Joins these last records of a field and its loose files in one. */
    public void merge(String hash, Segment more) {
        mergeLoose(hash, more);
        List<String> due;
        synchronized (finishedHere) {
            finishedHere.add(hash);
            if (finishedHere.size() < OWN_PACKED) {
                return;
            }
            due = List.copyOf(finishedHere);
            finishedHere.clear();
        }
        pack(due);
    }

    /**
     * Mends what is damaged, and packs the loose files, or merges those of each field if there are few. Several
     * processes that do so at once lose nothing, but store some fields twice.
     */
    public void compact() {
        packs.files().stream().filter(damaged::contains).forEach(this::mend);
        List<String> hashes = loose.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(name -> name.equals(loose.ceilingKey(hashIn(name))))
                .toList();
        for (int first = 0; first < hashes.size(); first += MOST_PACKED) {
            List<String> batch = hashes.subList(first, Math.min(hashes.size(), first + MOST_PACKED)).stream()
                    .map(Store::hashIn)
                    .toList();
            if (batch.size() >= FEWEST_PACKED) {
                pack(batch);
                continue;
            }
            for (String hash : batch) {
                Team.stopIfInterrupted();
                List<Piece> pieces = loosePieces(hash);
                if (pieces.size() > 1 || pieces.stream().map(Piece::file).anyMatch(damaged::contains)) {
                    mergeLoose(hash, Segment.EMPTY);
                }
            }
        }
    }

    /** Closes the files that are kept open. The store can still be used. */
    @Override
    public void close() {
        packs.close();
    }

    /** Some files of a field, and what they hold. */
    private record Loaded(List<Piece> pieces, Segment contents) {}

    private Loaded loadLoose(String hash) {
        return retrying(hash, all -> {
            List<Piece> pieces =
                    all.stream().filter(Piece.Loose.class::isInstance).toList();
            return new Loaded(pieces, union(pieces));
        });
    }

    private void mergeLoose(String hash, Segment more) {
        Loaded loaded = loadLoose(hash);
        publish(hash, Segment.union(List.of(loaded.contents, more)), loaded.pieces);
    }

    private void publish(String hash, Segment records, List<Piece> replaced) {
        String name = hash + "-" + Disk.token() + ".seg";
        Disk.publish(looseFile(name), !replaced.isEmpty(), file -> SegmentFormat.write(hash, records, file));
        remember(name, records.reads());
        discard(replaced);
    }

    private void pack(List<String> hashes) {
        var replaced = new ArrayList<Piece>();
        packs.add(hashes.stream()
                .<Map.Entry<String, Segment>>mapMulti((hash, sink) -> {
                    Loaded loaded = loadLoose(hash);
                    if (!loaded.pieces.isEmpty()) {
                        replaced.addAll(loaded.pieces);
                        sink.accept(Map.entry(hash, loaded.contents));
                    }
                })
                .iterator());
        discard(replaced);
        Team.stopIfInterrupted();
    }

    private void mend(Path pack) {
        packs.add(packs.piecesIn(pack).toList().stream()
                .map(piece -> {
                    try {
                        return Map.entry(piece.hash(), union(List.of(piece)));
                    } catch (IOException e) {
                        throw Disk.cannotRead(pack, e);
                    }
                })
                .iterator());
        Disk.discard(pack);
        packs.refresh();
    }

    private void discard(List<Piece> loosePieces) {
        for (Piece piece : loosePieces) {
            loose.remove(piece.file().getFileName().toString());
            Disk.discard(piece.file());
        }
    }

    private interface Reading<T> {
        T of(List<Piece> pieces) throws IOException;
    }

    /** Reads the pieces whose hashes begin so. */
    private <T> T retrying(String start, Reading<T> reading) {
        for (int attempt = 1; ; attempt++) {
            // In this order, since a piece is known to be packed before it ceases to be loose.
            List<Piece> pieces = loosePieces(start);
            for (Piece piece : packs.pieces(Piece.prefix(start))) {
                if (piece.hash().startsWith(start)) {
                    pieces.add(piece);
                }
            }
            try {
                return reading.of(pieces);
            } catch (IOException e) {
                // Most likely a merge or a pack took the file; NFS reports that as a stale handle.
                if (attempt == ATTEMPTS) {
                    throw Disk.cannotRead(pieces.get(0).file(), e);
                }
                packs.close();
                forget(list(start));
            }
        }
    }

    private Segment union(List<Piece> pieces) throws IOException {
        var parts = new ArrayList<Segment>();
        for (Piece piece : pieces) {
            Segment part = SegmentFormat.read(piece.hash(), piece.bytes(Integer.MAX_VALUE));
            if (part.damaged()) {
                reportDamage(piece.file());
            }
            parts.add(part);
        }
        return Segment.union(parts);
    }

    private List<ReadRecord> reads(Piece piece) throws IOException {
        Optional<List<ReadRecord>> leading = SegmentFormat.leadingReads(piece.hash(), piece.bytes(HEAD_BYTES));
        return leading.isPresent() ? leading.get() : union(List.of(piece)).reads();
    }

    private void reportDamage(Path file) {
        if (damaged.add(file)) {
            notices.warn(file + " is damaged. Its sound units are kept, and any that are lost are measured again.");
        }
    }

    /** Takes notice of the loose files whose names begin so, and returns the known ones that are gone. */
    private Set<String> list(String start) {
        Path subfolder = root.resolve(start.substring(0, 2));
        for (int attempt = 1; ; attempt++) {
            Set<String> gone = new HashSet<>(looseNames(start));
            try {
                for (Path file : Disk.list(subfolder)) {
                    String name = file.getFileName().toString();
                    if (name.startsWith(start)
                            && !gone.remove(name)
                            && SEGMENT.matcher(name).matches()) {
                        remember(name, reads(new Piece.Loose(hashIn(name), file)));
                    }
                }
                return gone;
            } catch (IOException mergedAway) {
                if (attempt == ATTEMPTS) {
                    throw Disk.cannotRead(subfolder, mergedAway);
                }
            }
        }
    }

    /** What has gone may be in a new pack. */
    private void forget(Iterable<String> gone) {
        packs.refresh();
        gone.forEach(loose::remove);
    }

    private void remember(String name, List<ReadRecord> reads) {
        loose.put(name, reads.stream().mapToLong(ReadRecord::millis).max().orElse(0));
        reads.forEach(read -> sightings.add(Fingerprint.key(read.fingerprint()), Piece.prefix(name)));
    }

    private Set<String> looseNames(String start) {
        return loose.subMap(start, start + Character.MAX_VALUE).keySet();
    }

    private List<Piece> loosePieces(String start) {
        var pieces = new ArrayList<Piece>();
        looseNames(start).forEach(name -> pieces.add(new Piece.Loose(hashIn(name), looseFile(name))));
        return pieces;
    }

    private Path looseFile(String name) {
        return root.resolve(name.substring(0, 2)).resolve(name);
    }

    private static String hashIn(String name) {
        return name.substring(0, Piece.HASH_DIGITS);
    }
}
