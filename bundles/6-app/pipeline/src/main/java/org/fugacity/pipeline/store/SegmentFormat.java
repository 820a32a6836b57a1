package org.fugacity.pipeline.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.zip.CRC32C;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;

/**
 * Version 1 of a segment's bytes, as docs/store.md gives it. Each record is a tag, a length, a body and a checksum that
 * covers the field's hash too. A reader that meets damage looks for the next sound record.
 */
final class SegmentFormat {
    private static final int READ = tag("CONF");
    private static final int UNIT = tag("UNIT");
    private static final int END = tag("DONE");
    private static final int FRAME = 3 * Integer.BYTES;

    /** Joins the name of a part to the definition of an estimator that has several. */
    private static final String PART = "; part: ";

    /** Joins a theta other than zero to the operator's definition, so that no reader takes the unit for one at zero mu. */
    private static final String THETA = "; theta: ";

    private SegmentFormat() {}

    private interface Body {
        void write(DataOutputStream out) throws IOException;
    }

    static void write(String hash, Segment segment, OutputStream out) throws IOException {
        for (ReadRecord readRecord : segment.reads()) {
            writeRecord(hash, READ, body -> write(readRecord, body), out);
        }
        for (StoredUnit unit : segment.units().values()) {
            writeRecord(hash, UNIT, body -> write(unit, body), out);
        }
        writeRecord(hash, END, body -> {}, out);
    }

    static Segment read(String hash, byte[] bytes) {
        var reads = new ArrayList<ReadRecord>();
        var units = new ArrayList<StoredUnit>();
        ByteBuffer file = ByteBuffer.wrap(bytes);
        boolean skipped = false;
        int tag = 0;
        int at = 0;
        while (at < bytes.length) {
            if (!isRecord(hash, file, at)) {
                skipped = true;
                at++;
                continue;
            }
            tag = file.getInt(at);
            ByteBuffer body = body(file, at);
            at += FRAME + body.capacity();
            if (tag == READ) {
                reads.add(readRecord(body));
            } else if (tag == UNIT) {
                units.add(unit(body));
            }
        }
        return Segment.of(reads, units, skipped || tag != END);
    }

    /** All the read records, from the start of a segment's bytes; empty if they are damaged or go on further. */
    static Optional<List<ReadRecord>> leadingReads(String hash, byte[] start) {
        var reads = new ArrayList<ReadRecord>();
        ByteBuffer file = ByteBuffer.wrap(start);
        int at = 0;
        while (isRecord(hash, file, at) && file.getInt(at) == READ) {
            ByteBuffer body = body(file, at);
            reads.add(readRecord(body));
            at += FRAME + body.capacity();
        }
        boolean ended = at + Integer.BYTES <= start.length && (file.getInt(at) == UNIT || file.getInt(at) == END);
        return ended ? Optional.of(reads) : Optional.empty();
    }

    private static ByteBuffer body(ByteBuffer file, int at) {
        return file.slice(at + 2 * Integer.BYTES, file.getInt(at + Integer.BYTES));
    }

    private static void writeRecord(String hash, int tag, Body content, OutputStream out) throws IOException {
        var body = new ByteArrayOutputStream();
        content.write(new DataOutputStream(body));
        ByteBuffer framed = ByteBuffer.allocate(FRAME + body.size())
                .putInt(tag)
                .putInt(body.size())
                .put(body.toByteArray());
        out.write(framed.putInt(checksum(hash, framed.slice(0, framed.position())))
                .array());
    }

    private static boolean isRecord(String hash, ByteBuffer file, int at) {
        int room = file.capacity() - at - FRAME;
        if (room < 0 || (file.getInt(at) != UNIT && file.getInt(at) != READ && file.getInt(at) != END)) {
            return false;
        }
        int length = file.getInt(at + Integer.BYTES);
        int covered = 2 * Integer.BYTES + length;
        return length >= 0 && length <= room && file.getInt(at + covered) == checksum(hash, file.slice(at, covered));
    }

    private static int checksum(String hash, ByteBuffer covered) {
        var crc = new CRC32C();
        crc.update(hash.getBytes(StandardCharsets.US_ASCII));
        crc.update(covered);
        return (int) crc.getValue();
    }

    private static void write(ReadRecord readRecord, DataOutputStream out) throws IOException {
        GaugeLoops loops = readRecord.loops();
        write(readRecord.fingerprint(), out);
        out.writeLong(readRecord.millis());
        write(
                new double[] {
                    loops.plaquette(),
                    loops.rectangle(),
                    loops.parallelogram(),
                    loops.polyakovReal(),
                    loops.polyakovImag()
                },
                out);
    }

    private static ReadRecord readRecord(ByteBuffer in) {
        return new ReadRecord(
                text(in),
                in.getLong(),
                new GaugeLoops(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()));
    }

    private static void write(StoredUnit stored, DataOutputStream out) throws IOException {
        Definition definition = stored.unit().definition();
        out.writeByte(definition.flavour().pick(0, 1));
        out.writeDouble(definition.mass());
        write(definition.operator() + (definition.theta() == 0 ? "" : THETA + definition.theta()), out);
        out.writeBoolean(definition.u0().isPresent());
        out.writeDouble(definition.u0().orElse(0));
        write(definition.estimator() + (definition.part().equals(Traces.MAIN) ? "" : PART + definition.part()), out);
        out.writeInt(definition.order());
        out.writeBoolean(definition.seed().isPresent());
        out.writeLong(definition.seed().orElse(0));
        out.writeInt(stored.unit().batch());
        out.writeDouble(stored.target());

        Effort effort = stored.effort();
        write(effort.solver(), out);
        write(effort.solverVersion(), out);
        write(effort.kernels(), out);
        out.writeInt(effort.solves());
        out.writeLong(effort.iterations());
        out.writeDouble(effort.residual());
        out.writeDouble(effort.seconds());
        out.writeInt(effort.threads());

        Traces traces = stored.traces();
        write(traces.known(), out);
        out.writeInt(traces.size());
        for (int source = 0; source < traces.size(); source++) {
            write(traces.sample(source), out);
        }
    }

    private static StoredUnit unit(ByteBuffer in) {
        Flavour flavour = in.get() == 0 ? Flavour.LIGHT : Flavour.HEAVY;
        double mass = in.getDouble();
        String[] operator = text(in).split(THETA, 2);
        double theta = operator.length == 1 ? 0 : Double.parseDouble(operator[1]);
        OptionalDouble u0 = optionalDouble(in);
        String[] estimator = text(in).split(PART, 2);
        String part = estimator.length == 1 ? Traces.MAIN : estimator[1];
        var definition = new Definition(
                flavour, mass, theta, operator[0], u0, estimator[0], part, in.getInt(), optionalLong(in));
        var unit = new Unit(definition, in.getInt());
        double target = in.getDouble();
        var effort = new Effort(
                text(in), text(in), text(in), in.getInt(), in.getLong(), in.getDouble(), in.getDouble(), in.getInt());
        int length = Observable.count(definition.order());
        double[] known = doubles(in, length);
        var samples = new ArrayList<double[]>();
        for (int left = in.getInt(); left > 0; left--) {
            samples.add(doubles(in, length));
        }
        return new StoredUnit(unit, target, effort, new Traces(definition.order(), known, samples));
    }

    private static OptionalDouble optionalDouble(ByteBuffer in) {
        boolean present = in.get() != 0;
        double value = in.getDouble();
        return present ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static OptionalLong optionalLong(ByteBuffer in) {
        boolean present = in.get() != 0;
        long value = in.getLong();
        return present ? OptionalLong.of(value) : OptionalLong.empty();
    }

    private static void write(double[] values, DataOutputStream out) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private static double[] doubles(ByteBuffer in, int length) {
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = in.getDouble();
        }
        return values;
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static int tag(String letters) {
        return ByteBuffer.wrap(letters.getBytes(StandardCharsets.US_ASCII)).getInt();
    }
}
