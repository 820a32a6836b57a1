package org.fugacity.pipeline.store;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.fugacity.api.Notices;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/**
 * The checkpoint of one configuration's preparation, in {@code store/preparing}. It only saves time, so one that is damaged
 * draws a warning and the preparation starts afresh.
 */
public final class PreparationFile implements Checkpoint {
    /** The work that a kill may lose. */
    public static final Duration INTERVAL = Duration.ofMinutes(2);
    /** On a slow disk, saving takes at most one part in so many of the time. */
    private static final int WORK_PER_SAVE = 20;

    /** The sites that pass between a field and the file at a time. */
    private static final int STRETCH = 4096;

    private static final int SITE_BYTES = Float.BYTES * HalfField.REALS_PER_SITE;

    private final Path file;
    private final Lattice lattice;
    private final Duration interval;
    private final Notices notices;
    private long nextSave;

    /** For the links with this hash, and what the units at one theta share of this definition. */
    public PreparationFile(
            Path out, String hash, Definition definition, Lattice lattice, Duration interval, Notices notices) {
        String shared = definition.operator() + "\n" + definition.u0().orElse(0) + "\n" + definition.estimator()
                + (definition.theta() == 0 ? "" : "\n" + definition.theta());
        this.file = out.resolve("store")
                .resolve("preparing")
                .resolve(hash + "-"
                        + HexFormat.of().toHexDigits(Seed.of(0).derive(shared).key()));
        this.lattice = lattice;
        this.interval = interval;
        this.notices = notices;
        this.nextSave = System.nanoTime() + interval.toNanos();
    }

    @Override
    public Optional<State> load(Workspace workspace) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        var fields = new ArrayList<HalfField>();
        try (var checked = new CheckedInputStream(
                        new BufferedInputStream(new FileInputStream(file.toFile()), 1 << 16), new CRC32C());
                var in = new DataInputStream(checked)) {
            int steps = in.readInt();
            for (int count = in.readInt(); count > 0; count--) {
                fields.add(workspace.take(Precision.SINGLE));
                read(in, fields.get(fields.size() - 1));
            }
            if (checked.getChecksum().getValue() != in.readLong()) {
                throw new IOException("its checksum is wrong");
            }
            return Optional.of(new State(steps, fields));
        } catch (IOException e) {
            fields.forEach(HalfField::close);
            notices.warn(file + " is damaged or was removed, so that configuration's low modes are found afresh.");
            return Optional.empty();
        }
    }

    private void read(DataInputStream in, HalfField field) throws IOException {
        var bytes = ByteBuffer.allocate(SITE_BYTES * STRETCH);
        for (int from = 0; from < lattice.halfVolume(); from += STRETCH) {
            int sites = Math.min(STRETCH, lattice.halfVolume() - from);
            in.readFully(bytes.array(), 0, SITE_BYTES * sites);
            field.writeSites(
                    from,
                    from + sites,
                    Team.SERIAL,
                    (site, values) -> Arrays.setAll(
                            values, k -> bytes.getFloat(SITE_BYTES * (site % STRETCH) + Float.BYTES * k)));
        }
    }

    @Override
    public void offer(State state) {
        long start = System.nanoTime();
        if (start - nextSave >= 0) {
            Disk.publish(file, true, out -> write(state.steps(), state.fields(), out));
            long end = System.nanoTime();
            nextSave = end + Math.max(interval.toNanos(), WORK_PER_SAVE * (end - start));
        }
    }

    private void write(int steps, List<HalfField> fields, OutputStream target) throws IOException {
        var checked = new CheckedOutputStream(target, new CRC32C());
        var out = new DataOutputStream(checked);
        out.writeInt(steps);
        out.writeInt(fields.size());
        var bytes = ByteBuffer.allocate(SITE_BYTES * STRETCH);
        for (HalfField field : fields) {
            for (int from = 0; from < lattice.halfVolume(); from += STRETCH) {
                bytes.clear();
                field.readSites(from, Math.min(lattice.halfVolume(), from + STRETCH), (site, values) -> {
                    for (double value : values) {
                        bytes.putFloat((float) value);
                    }
                });
                out.write(bytes.array(), 0, bytes.position());
            }
        }
        out.writeLong(checked.getChecksum().getValue());
    }

    /** Once the configuration's units are stored. */
    public void discard() {
        Disk.discard(file);
    }
}
