package org.fugacity.pipeline.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.RunException;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackTest {
    private static final int FIELDS = 70;

    @TempDir
    Path out;

    private final RecordedNotices notices = new RecordedNotices();

    /** Neighbours share the prefix by which they are indexed. */
    private static String hash(int field) {
        return HexFormat.of().toHexDigits(field / 2 * 0x9E3779B9) + "%024x".formatted(field);
    }

    private static Fingerprint fingerprint(int field) {
        return new Fingerprint("conf." + field + " 100 7", Optional.empty(), OptionalDouble.empty());
    }

    private static Segment records(String fingerprint, long millis, double plaquette, int batch) {
        return Segment.of(
                List.of(new ReadRecord(fingerprint, millis, new GaugeLoops(plaquette, 0, 0, 0, 0))),
                List.of(StoreTest.unit(batch, 1e-6)),
                false);
    }

    private static Segment records(int field, int batch) {
        return records(fingerprint(field).text(), field, field, batch);
    }

    private Store opened() {
        var store = new Store(out, notices);
        store.refresh();
        return store;
    }

    private void addToAll(int batch) {
        try (Store store = opened()) {
            IntStream.range(0, FIELDS).forEach(field -> store.add(hash(field), records(field, batch)));
        }
    }

    private void compact() {
        try (Store store = opened()) {
            store.compact();
        }
    }

    private List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(out)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** The fields that are found with so many units. Whatever is found must be what was stored. */
    private static long whole(Store store, int fields, int units) {
        return IntStream.range(0, fields)
                .filter(field -> store.hashOf(fingerprint(field))
                        .map(hash -> {
                            assertEquals(hash(field), hash);
                            Segment found = store.read(hash);
                            assertEquals(records(field, 0).reads(), found.reads());
                            found.units()
                                    .forEach((key, unit) -> assertEquals(
                                            StoreTest.contents(StoreTest.unit(key.batch(), 1e-6)),
                                            StoreTest.contents(unit)));
                            return found.units().size() == units;
                        })
                        .orElse(false))
                .count();
    }

    private long whole(int units) {
        try (Store store = opened()) {
            return whole(store, FIELDS, units);
        }
    }

    @Test
    void packsHoldWhatTheLooseFilesHeldAndLaterUnitsJoinThem() throws IOException {
        addToAll(0);
        addToAll(1);
        try (Store earlier = opened()) {
            compact();
            assertEquals(FIELDS, whole(earlier, FIELDS, 2), "a reader that still lists the loose files");
        }
        assertEquals(List.of(0, 1), List.of(files(".seg").size(), files(".pack").size()));
        addToAll(2);
        assertEquals(FIELDS, whole(3));
        compact();
        assertEquals(FIELDS, whole(3));
        assertEquals(List.of(), notices.warnings());
    }

    /** Packing writes under a hidden name, renames, and deletes the loose files one by one. */
    @Test
    void aKillAtAnyPointOfPackingLosesNothing() throws IOException {
        addToAll(0);
        var loose = new HashMap<Path, byte[]>();
        for (Path file : files(".seg")) {
            loose.put(file, Files.readAllBytes(file));
        }
        compact();
        Path pack = files(".pack").get(0);
        for (Map.Entry<Path, byte[]> notYetDeleted : loose.entrySet()) {
            Files.write(notYetDeleted.getKey(), notYetDeleted.getValue());
            assertEquals(FIELDS, whole(1));
        }
        byte[] bytes = Files.readAllBytes(pack);
        Files.delete(pack);
        Files.write(pack.resolveSibling(".half-written.tmp"), Arrays.copyOf(bytes, bytes.length / 2));
        compact();
        assertEquals(FIELDS, whole(1));
        assertEquals(List.of(), files(".seg"));
        assertEquals(List.of(), notices.warnings());
    }

    @Test
    void aPackThatCannotBeWrittenLeavesTheLooseFiles() throws IOException {
        addToAll(0);
        Files.createFile(out.resolve("store/packs-v1"));
        assertThrows(RunException.class, this::compact);
        assertEquals(FIELDS, whole(1));
    }

    @Test
    void damageCostsOnlyTheFieldThatItHitsAndIsMended() throws IOException {
        addToAll(0);
        compact();
        byte[] sound = Files.readAllBytes(files(".pack").get(0));
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            byte[] flipped = sound.clone();
            // Every other one hits the index, which is at the end.
            flipped[sound.length - 1 - random.nextInt(trial % 2 == 0 ? sound.length : 32 * FIELDS)] ^= 4;
            long left = mended(flipped);
            assertTrue(left >= (trial % 2 == 0 ? FIELDS - 1 : FIELDS), left + " in trial " + trial);
        }
        int each = (sound.length - 12) / FIELDS - 32;
        assertEquals(FIELDS / 2, mended(Arrays.copyOf(sound, FIELDS / 2 * each + each / 2)));
        assertEquals(0, mended(new byte[0]));
        assertTrue(notices.warnings().stream().allMatch(warning -> warning.contains(".pack is damaged")));
    }

    /** How many fields are whole in a pack with these bytes, before and after it is mended. */
    private long mended(byte[] bytes) throws IOException {
        Files.write(files(".pack").get(0), bytes);
        int warned = notices.warnings().size();
        try (Store store = opened()) {
            long left = whole(store, FIELDS, 1);
            assertTrue(left == FIELDS || notices.warnings().size() == warned + 1);
            store.compact();
            assertEquals(left, whole(store, FIELDS, 1));
            warned = notices.warnings().size();
            assertEquals(left, whole(1));
            assertEquals(warned, notices.warnings().size());
            return left;
        }
    }

    @Test
    void workersThatWriteAndPackAtOnceLoseNothing() throws IOException {
        int fields = 300;
        IntStream.range(0, 3)
                .mapToObj(worker -> CompletableFuture.runAsync(
                        () -> {
                            try (Store store = opened()) {
                                for (int field = 0; field < fields; field++) {
                                    store.readAfresh(hash(field));
                                    store.merge(hash(field), records(field, worker));
                                    Unit own = StoreTest.unit(worker, 1e-6).unit();
                                    assertTrue(store.secure(fingerprint(field))
                                            .units()
                                            .containsKey(own));
                                    if (worker == 0 && field % 80 == 79) {
                                        store.refresh();
                                        store.compact();
                                    }
                                }
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        try (Store store = opened()) {
            assertEquals(fields, whole(store, fields, 3));
        }
        assertFalse(files(".pack").isEmpty());
        assertEquals(List.of(), notices.warnings());
    }

    @Test
    void theLatestReadingOfAFileHoldsWhereverItIsKept() {
        addToAll(0);
        try (Store store = opened()) {
            store.add(hash(FIELDS), records(fingerprint(3).text(), 1000, 0.5, 0));
            store.compact();
            store.add(hash(FIELDS + 1), records(fingerprint(3).text(), 999, 0.5, 0));
            assertEquals(Optional.of(hash(FIELDS)), store.hashOf(fingerprint(3)));
        }
    }

    @Test
    void aGeneratedConfigurationIsKnownByItsPlaceAndPlaquetteInNewRecordsAndOld() {
        String place = "e799598fdfd7e495/configurations/stream-1.";
        addToAll(0);
        try (Store store = opened()) {
            store.add(hash(100), records(generated(place + 34, 0.5).text(), 1, 0.5, 0));
            String old = "/old place/ensembles/a/" + place
                    + "32 73824 2026-01-02T03:04:05.6Z changed 2026-01-02T03:04:05.6Z";
            store.add(hash(101), records(old, 1, 0.5 + 1e-8, 0));
            store.compact();
        }
        try (Store store = opened()) {
            assertEquals(Optional.of(hash(100)), store.hashOf(generated(place + 34, 0.5)));
            assertEquals(Optional.of(hash(101)), store.hashOf(generated(place + 32, 0.5)));
            assertEquals(Optional.empty(), store.hashOf(generated(place + 34, Math.nextUp(0.5))));
            assertEquals(Optional.empty(), store.hashOf(generated(place + 32, 0.500001)));
            assertEquals(Segment.EMPTY, store.secure(generated(place + 3, 0.5)));
        }
    }

    private static Fingerprint generated(String place, double plaquette) {
        return new Fingerprint(place, Optional.empty(), OptionalDouble.of(plaquette));
    }

    @Test
    void pairsAreFoundByTheirKeyOnce() {
        var pairs = new IntPairs();
        IntStream.range(-3000, 3000).forEach(value -> {
            pairs.add(value >> 1, value);
            pairs.add(value >> 1, value);
        });
        IntStream.range(-1500, 1500)
                .forEach(key -> assertArrayEquals(
                        new int[] {2 * key, 2 * key + 1},
                        Arrays.stream(pairs.values(key)).sorted().toArray()));
        assertEquals(0, pairs.values(1500).length);
    }
}
