package org.fugacity.pipeline.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.pipeline.toys.World;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final String HASH = "0123456789abcdef0123456789abcdef";
    private static final ReadRecord READ =
            new ReadRecord("dé/f.100 4096 17", 5, new GaugeLoops(0.5, 0.25, 0.2, 0.1, -0.1));

    @TempDir
    Path out;

    private final RecordedNotices notices = new RecordedNotices();

    static StoredUnit unit(int batch, double target) {
        var definition = new Definition(
                Flavour.HEAVY, 0.1, 0, "thin", OptionalDouble.of(0.86), "noise", Traces.MAIN, 0, OptionalLong.of(-3));
        return new StoredUnit(
                new Unit(definition, batch),
                target,
                new Effort("cg", "1.0.0", "vector", 16, 40, target / 2, 0.25, 2),
                new Traces(0, new double[] {batch, Math.PI}, List.of(new double[] {1e-300, -0.0}, new double[] {
                    target, Math.E
                })));
    }

    private static byte[] bytes(Segment segment) throws IOException {
        var bytes = new ByteArrayOutputStream();
        SegmentFormat.write(HASH, segment, bytes);
        return bytes.toByteArray();
    }

    static List<?> contents(StoredUnit unit) {
        return List.of(
                unit.unit(),
                unit.target(),
                unit.effort(),
                Arrays.toString(unit.traces().known()),
                Arrays.toString(unit.traces().sample(0)),
                Arrays.toString(unit.traces().sample(1)));
    }

    private static void assertUnchanged(Segment found) {
        found.units().forEach((key, unit) -> assertEquals(contents(unit(key.batch(), 1e-6)), contents(unit)));
        found.reads().forEach(sighting -> assertEquals(READ, sighting));
    }

    @Test
    void anyFlippedByteIsNoticedAndCostsAtMostItsRecord() throws IOException {
        byte[] sound = bytes(Segment.of(List.of(READ), List.of(unit(0, 1e-6), unit(1, 1e-6), unit(2, 1e-6)), false));
        assertFalse(SegmentFormat.read(HASH, sound).damaged());
        for (int at = 0; at < sound.length; at++) {
            byte[] flipped = sound.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            Segment found = SegmentFormat.read(HASH, flipped);
            assertTrue(found.damaged() && found.units().size() + found.reads().size() >= 3, "at byte " + at);
            assertUnchanged(found);
            Segment cut = SegmentFormat.read(HASH, Arrays.copyOf(sound, at));
            assertTrue(cut.damaged(), "cut at byte " + at);
            assertUnchanged(cut);
        }
    }

    @Test
    void recordsOfAnotherFieldAreNeverServed() throws IOException {
        byte[] bytes = bytes(Segment.of(List.of(READ), List.of(unit(0, 1e-6)), false));
        assertEquals(new Segment(List.of(), Map.of(), true), SegmentFormat.read(HASH.replace('0', '1'), bytes));
    }

    @Test
    void tighterResidualServesALooserOneButNotTheReverse() {
        var store = new Store(out, notices);
        store.add(HASH, Segment.of(List.of(READ), List.of(unit(0, 1e-8)), false));
        store.merge(HASH, Segment.of(List.of(), List.of(unit(0, 1e-6)), false));
        Segment merged = store.read(HASH);
        Unit key = unit(0, 1).unit();
        assertEquals(1e-8, merged.serving(key, 1e-6).orElseThrow().target());
        assertEquals(Optional.empty(), merged.serving(key, 1e-9));
    }

    @Test
    void writersThatMergeAtOnceWithoutLocksLoseNothing() {
        IntStream.range(0, 4)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> {
                            var store = new Store(out, notices);
                            for (int batch = writer; batch < 60; batch += 4) {
                                store.readAfresh(HASH);
                                store.merge(HASH, Segment.of(List.of(READ), List.of(unit(batch, 1e-6)), false));
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        var store = new Store(out, notices);
        store.refresh();
        assertEquals(
                Optional.of(HASH),
                store.hashOf(new Fingerprint(READ.fingerprint(), Optional.empty(), OptionalDouble.empty())));
        store.compact();
        assertEquals(60, store.read(HASH).units().size());
        assertEquals(1, Disk.list(out.resolve("store/v1/01")).size());
        assertEquals(List.of(), notices.warnings());
    }

    @Test
    void failedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = out.resolve("table.csv");
        Disk.publish(file, "whole");
        RunException failure = assertThrows(
                RunException.class,
                () -> Disk.publish(file, true, stream -> {
                    stream.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        World.assertMentions(failure.getMessage(), "table.csv: No space left on device", "free space");
        assertEquals("whole", Files.readString(file));
        assertEquals(List.of(file), Disk.list(out));
    }

    @Test
    void safeNamesStayInTheirFolderAndApart() {
        List<String> names = List.of(
                "..",
                ".",
                "../x",
                "/etc",
                "a b",
                "a+b",
                "a%20b",
                "-rf",
                "*",
                "é".repeat(100) + "1",
                "é".repeat(100) + "2");
        List<String> safe = names.stream().map(Disk::safeName).distinct().toList();
        assertEquals(names.size(), safe.size());
        safe.forEach(name -> assertTrue(name.matches("[%\\w][-+.%~\\w]{0,200}"), name));
    }
}
