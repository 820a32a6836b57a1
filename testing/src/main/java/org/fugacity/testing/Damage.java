package org.fugacity.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The ways in which files get damaged, for seeded fuzzing. Most hits go to the two ends, where the headers are. */
public enum Damage {
    CUT,
    FLIPPED_BIT,
    RANDOM_BYTES,
    WILD_LENGTH,
    WILD_NUMERAL,
    LOST_BYTES,
    REPEATED_BYTES;

    private static final int[] WILD = {0, -1, 1, 1 << 10, 1 << 16, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final List<String> NUMERALS =
            List.of("0", "-4", "4000", "2147483648", "99999999999999999999", "1e999", "nan", "");

    /** A damaged copy, which by chance may equal the original. */
    public byte[] apply(byte[] sound, RandomGenerator random) {
        int at = place(sound.length, random);
        byte[] bytes = sound.clone();
        int span = Math.min(sound.length - at, 1 + random.nextInt(200));
        switch (this) {
            case CUT -> bytes = Arrays.copyOf(sound, at);
            case FLIPPED_BIT -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case RANDOM_BYTES -> {
                for (int k = at; k < at + Math.min(span, 8); k++) {
                    bytes[k] = (byte) random.nextInt();
                }
            }
            case WILD_LENGTH ->
                ByteBuffer.wrap(bytes)
                        .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .putInt(Math.min(at & ~3, bytes.length - 4), WILD[random.nextInt(WILD.length)]);
            case WILD_NUMERAL -> {
                int digit = IntStream.range(at, sound.length)
                        .filter(k -> sound[k] >= '0' && sound[k] <= '9')
                        .findFirst()
                        .orElse(at);
                bytes = splice(
                        sound,
                        digit,
                        1,
                        NUMERALS.get(random.nextInt(NUMERALS.size())).getBytes(StandardCharsets.US_ASCII));
            }
            case LOST_BYTES -> bytes = splice(sound, at, span, new byte[0]);
            case REPEATED_BYTES -> bytes = splice(sound, at, 0, Arrays.copyOfRange(sound, at, at + span));
        }
        return bytes;
    }

    private static int place(int length, RandomGenerator random) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(Math.min(length, 100));
            case 1 -> random.nextInt(Math.min(length, 2500));
            case 2 -> length - 1 - random.nextInt(Math.min(length, 300));
            default -> random.nextInt(length);
        };
    }

    private static byte[] splice(byte[] bytes, int at, int removed, byte[] added) {
        ByteBuffer result = ByteBuffer.allocate(bytes.length - removed + added.length);
        result.put(bytes, 0, at).put(added).put(bytes, at + removed, bytes.length - at - removed);
        return result.array();
    }
}
