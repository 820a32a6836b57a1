package org.fugacity.pipeline.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.RunException;
import org.fugacity.text.ProcessId;

/**
 * The right to plan and to write the tables of an output folder. It needs no file lock, only exclusive creation: the
 * holder is whoever made the file .lease-N with the highest N. A holder on this machine is dead if its process is; one
 * elsewhere is dead if the counter in its file stands still, which needs no agreement between clocks.
 */
public final class Lease implements AutoCloseable {
    private static final String PREFIX = ".lease-";
    private static final Duration SILENCE = Duration.ofSeconds(20);
    private static final int BEATS_IN_SILENCE = 10;

    private final Path out;
    private final long number;
    private final Thread heartbeat;

    private Lease(Path out, long number, ProcessId self, Duration pause) {
        this.out = out;
        this.number = number;
        this.heartbeat = new Thread(() -> beat(self, pause), "fugacity-lease");
        heartbeat.setDaemon(true);
        heartbeat.start();
    }

    /**
     * Makes the folder if need be, and takes its lease.
     *
     * @throws InputException if a living run holds it, or the folder cannot be made
     */
    public static Lease take(Path out, Notices notices) throws InterruptedException {
        return take(out, ProcessId.self(), SILENCE, notices);
    }

    static Lease take(Path out, ProcessId self, Duration silence, Notices notices) throws InterruptedException {
        try {
            Files.createDirectories(out);
        } catch (IOException e) {
            throw new InputException(
                    "cannot make the output folder " + out + ": " + Disk.reason(e), "Give another with --out.", e);
        }
        while (true) {
            long held = highest(out);
            if (held > 0) {
                requireDead(out, file(out, held), silence, notices);
            }
            if (create(file(out, held + 1), self)) {
                numbers(out).filter(old -> old <= held).forEach(old -> Disk.discard(file(out, old)));
                return new Lease(out, held + 1, self, silence.dividedBy(BEATS_IN_SILENCE));
            }
        }
    }

    private static boolean create(Path file, ProcessId self) {
        try {
            Files.writeString(file, self.format(), StandardOpenOption.CREATE_NEW);
            return true;
        } catch (FileAlreadyExistsException raced) {
            return false;
        } catch (IOException e) {
            Disk.discard(file);
            throw Disk.cannotWrite(file, e);
        }
    }

    private static void requireDead(Path out, Path file, Duration silence, Notices notices)
            throws InterruptedException {
        Optional<String> holder = holder(out, file, silence, notices);
        if (holder.isPresent()) {
            throw new InputException(
                    "another run is using " + out + ": " + holder.get(),
                    "Wait for it or stop it, or give another folder with --out.");
        }
    }

    /** Names the process that has the folder's lease, if it lives. One on another machine is watched for a while. */
    public static Optional<String> holder(Path out) throws InterruptedException {
        long held = highest(out);
        return held == 0 ? Optional.empty() : holder(out, file(out, held), SILENCE, Notices.UNHEARD);
    }

    private static Optional<String> holder(Path out, Path file, Duration silence, Notices notices)
            throws InterruptedException {
        Optional<String> first = text(file);
        Optional<ProcessId> holder = first.flatMap(ProcessId::parse);
        boolean alive;
        if (holder.isPresent() && holder.get().isVisible()) {
            alive = holder.get().isRunning();
        } else {
            holder.ifPresent(other -> notices.note("A run on " + other.host() + " has the lease of " + out
                    + "; watching for up to " + silence.toSeconds() + " s whether it is alive."));
            // A file without a holder is one whose maker died, or is about to write it.
            alive = changes(file, first, holder.isPresent() ? silence : silence.dividedBy(BEATS_IN_SILENCE));
        }
        return Optional.of(holder.map(other -> "process " + other.pid() + " on " + other.host())
                        .orElse("a process that has just begun"))
                .filter(name -> alive);
    }

    private static boolean changes(Path file, Optional<String> first, Duration within) throws InterruptedException {
        Optional<String> now = first;
        for (long end = System.nanoTime() + within.toNanos();
                now.isPresent() && now.equals(first) && System.nanoTime() - end < 0;
                now = text(file)) {
            Thread.sleep(within.toMillis() / (4 * BEATS_IN_SILENCE));
        }
        return now.isPresent() && !now.equals(first);
    }

    /** Fails if another run took this one for dead, as it may after a long suspension. */
    public void verify() {
        if (highest(out) != number) {
            throw new RunException(
                    "another run has taken over " + out, "The finished units are saved. Let that run finish.");
        }
    }

    private void beat(ProcessId self, Duration pause) {
        try {
            for (long count = 1; ; count++) {
                Thread.sleep(pause.toMillis());
                rewrite(self.format() + count + "\n");
            }
        } catch (InterruptedException released) {
            Disk.discard(file(out, number));
        }
    }

    /** In place, which works on a full disk too. A beat that fails is made up for by the next. */
    private boolean rewrite(String text) {
        if (!Files.exists(file(out, number))) {
            return false;
        }
        try (var file = new RandomAccessFile(file(out, number).toFile(), "rw")) {
            file.write(text.getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        heartbeat.interrupt();
        boolean interrupted = Thread.interrupted();
        while (heartbeat.isAlive()) {
            try {
                heartbeat.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        } catch (IOException released) {
            return Optional.empty();
        }
    }

    private static long highest(Path out) {
        return numbers(out).max().orElse(0);
    }

    private static LongStream numbers(Path out) {
        return Disk.list(out).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.matches(Pattern.quote(PREFIX) + "\\d{1,18}"))
                .mapToLong(name -> Long.parseLong(name.substring(PREFIX.length())));
    }

    private static Path file(Path out, long number) {
        return out.resolve(PREFIX + number);
    }
}
