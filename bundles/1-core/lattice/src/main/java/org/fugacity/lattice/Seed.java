package org.fugacity.lattice;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * Counter-based random numbers: each is a pure function of a key and a counter, so that no order of evaluation, thread
 * count or restart can change it. Keys are derived from names: {@code Seed.of(run).derive(linkHash).derive(source)}.
 */
public record Seed(long key) {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    public static Seed of(long number) {
        return new Seed(mix(number + GOLDEN_RATIO));
    }

    /** An independent stream for this index. */
    public Seed derive(long index) {
        return new Seed(mix(~bits(index)));
    }

    /** An independent stream for this name. */
    public Seed derive(String name) {
        return derive(ByteBuffer.wrap(sha256().digest(name.getBytes(StandardCharsets.UTF_8)))
                .getLong());
    }

    /** 64 random bits. The key enters twice, so that two streams are never shifted copies of each other. */
    public long bits(long counter) {
        return mix(mix(key + GOLDEN_RATIO * (counter + 1)) ^ key);
    }

    /** Uniform in the open interval from 0 to 1. */
    public double uniform(long counter) {
        return ((bits(counter) >>> 12) + 0.5) * 0x1p-52;
    }

    /** Normal with unit variance. */
    public double gaussian(long counter) {
        return Ziggurat.gaussian(bits(counter));
    }

    /** Stafford's variant 13 of the MurmurHash3 finaliser, as in SplitMix64. */
    static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
