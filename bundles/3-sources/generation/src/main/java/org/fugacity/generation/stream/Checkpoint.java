package org.fugacity.generation.stream;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/**
 * A stream's last links in double precision and the end of its {@link History}, in one file that is replaced whole.
 * Little-endian: the signature and the number of trajectories; how many of their rows are in the history's file; the
 * other rows; the links of each direction. Each of these parts ends in its CRC-32C. Format 1 lacks the second part and
 * holds all rows.
 */
record Checkpoint(Path folder, String stream) {
    static final String SUFFIX = ".checkpoint";

    /** "FUGCHK" and the format's version. */
    private static final long SIGNATURE = 0x0002_4b48_4347_5546L;

    private static final long FORMAT_1 = 0x0001_4b48_4347_5546L;

    private static final int HEADER = Long.BYTES + Integer.BYTES;

    /** A stream after so many trajectories as its history has rows. */
    record State(History history, GaugeField links) {}

    private interface Reader<T> {
        T read(FileChannel in) throws IOException;
    }

    Path file() {
        return folder.resolve(stream + SUFFIX);
    }

    int trajectories() {
        return read(in -> header(in).getInt(Long.BYTES)).orElse(0);
    }

    History history() {
        return read(this::history).orElseGet(this::empty);
    }

    History empty() {
        return new History(this, 0, List.of());
    }

    Optional<State> read(Lattice lattice) {
        return read(in -> {
            var state = new State(history(in), new GaugeField(lattice));
            for (int mu = 0; mu < 4; mu++) {
                double[] links = state.links.links(mu);
                readPart(in, Double.BYTES * links.length).asDoubleBuffer().get(links);
            }
            return state;
        });
    }

    /** Empty if there is no file yet. */
    private <T> Optional<T> read(Reader<T> reader) {
        try (FileChannel in = FileChannel.open(file())) {
            return Optional.of(reader.read(in));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw unreadable(file(), e);
        }
    }

    private static ByteBuffer header(FileChannel in) throws IOException {
        ByteBuffer header = readPart(in, HEADER);
        if (header.getLong(0) != SIGNATURE && header.getLong(0) != FORMAT_1) {
            throw new IOException("it is of another format or version");
        }
        return header;
    }

    private History history(FileChannel in) throws IOException {
        ByteBuffer header = header(in);
        boolean format1 = header.getLong() == FORMAT_1;
        int filed = format1 ? 0 : readPart(in, Integer.BYTES).getInt();
        int count = header.getInt() - filed;
        ByteBuffer rows = readPart(in, count * (format1 ? HistoryRow.FORMAT_1_BYTES : HistoryRow.BYTES));
        return new History(
                this,
                filed,
                Stream.generate(() -> HistoryRow.read(rows, format1))
                        .limit(count)
                        .toList());
    }

    /**
     * Replaces the file unless another process has got as far, and says whether it did. This needs no lock. A process may
     * sleep for any time between its look at the file and its renaming, but whoever passes it has by then deleted its
     * draft, and the renaming fails.
     */
    boolean advanceTo(State state) {
        int number = state.history.size();
        Path draft = folder.resolve(draftPrefix() + number + "." + UUID.randomUUID());
        try {
            try {
                write(draft, state);
                deleteDraftsBefore(number);
                if (trajectories() >= number) {
                    return false;
                }
                Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
                return true;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            Team.stopIfInterrupted();
            if (trajectories() >= number) {
                return false;
            }
            throw unwritable(file(), e);
        }
    }

    private String draftPrefix() {
        return "." + stream + SUFFIX + ".";
    }

    private void deleteDraftsBefore(int number) throws IOException {
        Pattern name = Pattern.compile(Pattern.quote(draftPrefix()) + "(\\d{1,9})\\..*");
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(folder)) {
            for (Path sibling : siblings) {
                Matcher draft = name.matcher(sibling.getFileName().toString());
                if (draft.matches() && Integer.parseInt(draft.group(1)) < number) {
                    Files.deleteIfExists(sibling);
                }
            }
        }
    }

    private static void write(Path draft, State state) throws IOException {
        try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            writePart(out, part(HEADER).putLong(SIGNATURE).putInt(state.history.size()));
            List<HistoryRow> recent = state.history.recent();
            writePart(out, part(Integer.BYTES).putInt(state.history.size() - recent.size()));
            ByteBuffer rows = part(recent.size() * HistoryRow.BYTES);
            recent.forEach(row -> row.write(rows));
            writePart(out, rows);
            ByteBuffer direction = part(Double.BYTES * state.links.links(0).length);
            for (int mu = 0; mu < 4; mu++) {
                direction.clear().asDoubleBuffer().put(state.links.links(mu));
                writePart(out, direction);
            }
            out.force(false);
        }
    }

    static ByteBuffer part(int bytes) {
        return ByteBuffer.allocate(bytes + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int checksum(ByteBuffer part) {
        var crc = new CRC32C();
        crc.update(part.array(), 0, part.capacity() - Integer.BYTES);
        return (int) crc.getValue();
    }

    static void writePart(FileChannel out, ByteBuffer part) throws IOException {
        part.putInt(part.capacity() - Integer.BYTES, checksum(part)).clear();
        while (part.hasRemaining()) {
            out.write(part);
        }
    }

    static ByteBuffer readPart(FileChannel in, int bytes) throws IOException {
        ByteBuffer part = part(bytes);
        while (part.hasRemaining()) {
            if (in.read(part) < 0) {
                throw new EOFException("it is cut short");
            }
        }
        if (part.getInt(bytes) != checksum(part)) {
            throw new IOException("its checksum is wrong");
        }
        return part.clear();
    }

    static RunException unwritable(Path file, IOException cause) {
        Team.stopIfInterrupted();
        return new RunException(
                file + ": the checkpoint cannot be written: " + cause.getMessage(),
                "Make room on the disk, or check the folder's permissions, and run again.",
                cause);
    }

    InputException unreadable(Path file, IOException cause) {
        Team.stopIfInterrupted();
        return new InputException(
                file + ": the checkpoint cannot be read: "
                        + (cause instanceof NoSuchFileException ? "this part of it is missing" : cause.getMessage()),
                "Restore it from a backup, or delete " + stream + SUFFIX
                        + ". The stream is then made again from its seed.",
                cause);
    }
}
