package org.fugacity.generation.stream;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/**
 * A stream's history and its last links in double precision, in one file that is replaced whole. Little-endian: the
 * signature and the number of rows, the rows, then the links of each direction; each of these parts ends in its CRC-32C.
 */
record Checkpoint(Path file) {
    /** "FUGCHK" and the format's version. */
    private static final long SIGNATURE = 0x0001_4b48_4347_5546L;

    private static final int HEADER = Long.BYTES + Integer.BYTES;

    /** No rows if there is no file yet. */
    List<HistoryRow> history() {
        try (FileChannel in = FileChannel.open(file)) {
            return history(in);
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    GaugeField links(Lattice lattice) {
        try (FileChannel in = FileChannel.open(file)) {
            history(in);
            var field = new GaugeField(lattice);
            for (int mu = 0; mu < 4; mu++) {
                readPart(in, Double.BYTES * field.links(mu).length)
                        .asDoubleBuffer()
                        .get(field.links(mu));
            }
            return field;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static List<HistoryRow> history(FileChannel in) throws IOException {
        ByteBuffer header = readPart(in, HEADER);
        if (header.getLong() != SIGNATURE) {
            throw new IOException("it is of another format or version");
        }
        int count = header.getInt();
        ByteBuffer rows = readPart(in, count * HistoryRow.BYTES);
        return Stream.generate(() -> HistoryRow.read(rows)).limit(count).toList();
    }

    void write(List<HistoryRow> history, GaugeField links) {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            try (FileChannel out = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING)) {
                writePart(out, part(HEADER).putLong(SIGNATURE).putInt(history.size()));
                ByteBuffer rows = part(history.size() * HistoryRow.BYTES);
                history.forEach(row -> row.write(rows));
                writePart(out, rows);
                ByteBuffer direction = part(Double.BYTES * links.links(0).length);
                for (int mu = 0; mu < 4; mu++) {
                    direction.clear().asDoubleBuffer().put(links.links(mu));
                    writePart(out, direction);
                }
                out.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Team.stopIfInterrupted();
            throw new RunException(
                    file + ": the checkpoint cannot be written: " + e.getMessage(),
                    "Make room on the disk, or check the folder's permissions, and run again.",
                    e);
        }
    }

    private static ByteBuffer part(int bytes) {
        return ByteBuffer.allocate(bytes + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int checksum(ByteBuffer part) {
        var crc = new CRC32C();
        crc.update(part.array(), 0, part.capacity() - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static void writePart(FileChannel out, ByteBuffer part) throws IOException {
        part.putInt(part.capacity() - Integer.BYTES, checksum(part)).clear();
        while (part.hasRemaining()) {
            out.write(part);
        }
    }

    private static ByteBuffer readPart(FileChannel in, int bytes) throws IOException {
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

    private InputException unreadable(IOException cause) {
        Team.stopIfInterrupted();
        return new InputException(
                file + ": the checkpoint cannot be read: " + cause.getMessage(),
                "Delete it. The stream is then made again from its seed.",
                cause);
    }
}
