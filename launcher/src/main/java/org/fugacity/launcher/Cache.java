package org.fugacity.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/** This process's own temporary folder, which holds Felix's cache too. Those that killed processes left are swept away. */
record Cache(Path folder, FileChannel lockFile) implements AutoCloseable {
    private static final String PREFIX = "fugacity-felix-";

    /** The process holds a lock on this file. On a file system without locks, no folder is ever taken for abandoned. */
    private static final String LOCK = "cache.lock";

    /** A process marks the file once it has the lock. A younger folder without the mark may be about to get it. */
    private static final Duration SETTLED = Duration.ofMinutes(10);

    static Cache create() throws IOException {
        Path own = Files.createTempDirectory(PREFIX);
        var lockFile = FileChannel.open(own.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (tryLock(lockFile)) {
            lockFile.write(ByteBuffer.allocate(1));
        }
        try (DirectoryStream<Path> others = Files.newDirectoryStream(own.resolveSibling(""), PREFIX + "*")) {
            for (Path other : others) {
                if (!other.equals(own) && isAbandoned(other, own)) {
                    delete(other);
                }
            }
        }
        return new Cache(own, lockFile);
    }

    /** The lock lasts until the file is closed. */
    private static boolean tryLock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static boolean isAbandoned(Path other, Path own) {
        try {
            boolean settled = Files.size(other.resolve(LOCK)) > 0
                    || Files.getLastModifiedTime(other)
                            .toInstant()
                            .isBefore(Instant.now().minus(SETTLED));
            if (!settled || !Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
                return false;
            }
            try (var file = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                return tryLock(file);
            }
        } catch (IOException e) {
            return false;
        }
    }

    /** What cannot be deleted is left to a later sweep. The lock goes last, since a sweep needs it. */
    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            Path lock = folder.resolve(LOCK);
            Stream.concat(
                            files.filter(file -> !file.equals(lock)).sorted(Comparator.reverseOrder()),
                            Stream.of(lock, folder))
                    .map(Path::toFile)
                    .forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            return;
        }
    }

    @Override
    public void close() throws IOException {
        lockFile.close();
        delete(folder);
    }
}
