package org.fugacity.pipeline.store;

import java.util.Arrays;

/** A growing set of (key, value) pairs, found by key, at 12 to 24 bytes a pair. Thread-safe. */
final class IntPairs {
    private static final long FREE = -1;
    private static final int[] NONE = {};

    private long[] slots = free(64);
    private int size;
    private boolean hasPairLikeFree;

    synchronized void add(int key, int value) {
        long pair = (long) key << Integer.SIZE | Integer.toUnsignedLong(value);
        if (pair == FREE) {
            hasPairLikeFree = true;
        } else if (put(pair) && ++size > slots.length / 3 * 2) {
            long[] old = slots;
            slots = free(2 * old.length);
            Arrays.stream(old).filter(kept -> kept != FREE).forEach(this::put);
        }
    }

    synchronized int[] values(int key) {
        int[] values = key == FREE && hasPairLikeFree ? new int[] {key} : NONE;
        for (int at = home(key); slots[at] != FREE; at = next(at)) {
            if (slots[at] >> Integer.SIZE == key) {
                values = Arrays.copyOf(values, values.length + 1);
                values[values.length - 1] = (int) slots[at];
            }
        }
        return values;
    }

    private boolean put(long pair) {
        int at = home((int) (pair >> Integer.SIZE));
        for (; slots[at] != FREE; at = next(at)) {
            if (slots[at] == pair) {
                return false;
            }
        }
        slots[at] = pair;
        return true;
    }

    /** Fibonacci hashing, since keys may arrive sorted or in steps. */
    private int home(int key) {
        return (key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int next(int at) {
        return (at + 1) & (slots.length - 1);
    }

    private static long[] free(int length) {
        long[] slots = new long[length];
        Arrays.fill(slots, FREE);
        return slots;
    }
}
