package org.fugacity.pipeline.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The store's packs: immutable files of many segments each. Their indexes are kept in memory. Thread-safe. */
final class Packs {
    private static final String FOLDER = "store/packs-v1";
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{16}\\.pack");

    /** Opening a file is slow on a shared file system, and a pass over an ensemble stays with a few packs. */
    private static final int MOST_OPEN = 16;

    private final Path out;
    private final IntPairs sightings;
    private final Consumer<Path> onDamage;

    /** The entries of all packs are numbered in one sequence. */
    private final IntPairs numbersByPrefix = new IntPairs();

    private final NavigableMap<Integer, Pack> byFirstNumber = new TreeMap<>();
    private final Map<Path, Pack> byFile = new HashMap<>();
    private final Map<Path, RandomAccessFile> open = new LinkedHashMap<>();
    private int numbered;

    private record Pack(Path file, int firstNumber, PackFormat.Entries entries) {}

    private record Part(Packs packs, Path file, String hash, int offset, int length) implements Piece {
        @Override
        public byte[] bytes(int most) throws IOException {
            synchronized (packs) {
                return PackFormat.read(packs.open(file), offset, Math.min(most, length));
            }
        }
    }

    /** The sightings gain the key of each fingerprint with the prefix of its hash. */
    Packs(Path out, IntPairs sightings, Consumer<Path> onDamage) {
        this.out = out;
        this.sightings = sightings;
        this.onDamage = onDamage;
    }

    synchronized void refresh() {
        Set<Path> listed = new HashSet<>(Disk.list(out.resolve(FOLDER)));
        List.copyOf(byFile.keySet()).stream()
                .filter(file -> !listed.contains(file))
                .forEach(this::forget);
        for (Path file :
                listed.stream().filter(one -> !byFile.containsKey(one)).sorted().toList()) {
            if (NAME.matcher(file.getFileName().toString()).matches() && !load(file)) {
                refresh();
                return;
            }
        }
    }

    /** False if the file has been replaced by a mended one. */
    private boolean load(Path file) {
        PackFormat.Index index;
        try {
            index = PackFormat.index(open(file));
        } catch (IOException e) {
            if (Files.isSymbolicLink(file) || !Files.notExists(file)) {
                throw Disk.cannotRead(file, e);
            }
            return false;
        }
        var pack = new Pack(file, numbered, index.entries());
        IntStream.range(0, pack.entries.size())
                .forEach(entry -> numbersByPrefix.add(pack.entries.prefix(entry), pack.firstNumber + entry));
        numbered += pack.entries.size() + 1;
        byFirstNumber.put(pack.firstNumber, pack);
        byFile.put(file, pack);
        while (index.sightings().hasRemaining()) {
            sightings.add(index.sightings().getInt(), index.sightings().getInt());
        }
        if (index.damaged()) {
            onDamage.accept(file);
        }
        return true;
    }

    private void forget(Path file) {
        Pack pack = byFile.remove(file);
        if (pack != null) {
            byFirstNumber.remove(pack.firstNumber);
        }
        close(file);
    }

    /** Those whose hash begins so. */
    synchronized List<Piece> pieces(int prefix) {
        var pieces = new ArrayList<Piece>();
        for (int number : numbersByPrefix.values(prefix)) {
            Map.Entry<Integer, Pack> below = byFirstNumber.floorEntry(number);
            if (below != null
                    && number - below.getKey() < below.getValue().entries.size()) {
                pieces.add(part(below.getValue(), number - below.getKey()));
            }
        }
        return pieces;
    }

    synchronized List<Path> files() {
        return byFile.keySet().stream().sorted().toList();
    }

    synchronized Stream<Piece> piecesIn(Path file) {
        return Stream.ofNullable(byFile.get(file))
                .flatMap(pack -> IntStream.range(0, pack.entries.size()).mapToObj(entry -> part(pack, entry)));
    }

    private Piece part(Pack pack, int entry) {
        PackFormat.Entries entries = pack.entries;
        return new Part(this, pack.file, entries.hash(entry), entries.offset(entry), entries.length(entry));
    }

    /** Publishes segments with their hashes. When it returns they are on the disk, and what they replace may go. */
    void add(Iterator<Map.Entry<String, Segment>> segments) {
        while (segments.hasNext()) {
            Path file = newFile(out);
            Disk.publish(file, true, stream -> PackFormat.write(segments, stream));
            Disk.forceFolders(file, out);
        }
        refresh();
    }

    static Path newFile(Path out) {
        return out.resolve(FOLDER).resolve(Disk.token() + ".pack");
    }

    private RandomAccessFile open(Path file) throws IOException {
        RandomAccessFile handle = open.remove(file);
        if (handle == null) {
            if (open.size() == MOST_OPEN) {
                close(open.keySet().iterator().next());
            }
            handle = new RandomAccessFile(file.toFile(), "r");
        }
        open.put(file, handle);
        return handle;
    }

    /** Files are opened again as they are needed. */
    synchronized void close() {
        List.copyOf(open.keySet()).forEach(this::close);
    }

    private void close(Path file) {
        RandomAccessFile handle = open.remove(file);
        try {
            if (handle != null) {
                handle.close();
            }
        } catch (IOException e) {
            throw Disk.cannotRead(file, e);
        }
    }
}
