package org.fugacity.gauge.io.format;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.api.gauge.GaugeReader;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.osgi.service.component.annotations.Component;

/** MILC's binary formats, versions 5 and 1, and Fermilab's, in either byte order: a short header, then 32-bit links. */
@Component(service = GaugeReader.class)
public final class MilcReader implements GaugeReader {
    static final int VERSION_5 = 20103;
    static final int TIME_STAMP_AT = 20;
    static final int TIME_STAMP_BYTES = 64;
    static final int ORDER_FLAG_AT = 84;
    static final int HEADER_BYTES = 96;

    private static final int VERSION_1 = 59354;
    private static final int VERSION_1_HEADER_BYTES = 28;
    private static final int FERMILAB = 0x71626434;
    private static final int FERMILAB_HEADER_BYTES = 36;
    private static final int SUMS_BYTES = 8;
    private static final String GIVE_GAUGE = "Give a gauge configuration as MILC's save_serial writes it.";
    private static final Map<Integer, String> OTHER_FILES = Map.of(
            53546,
            "a gauge file in MILC's format of 1996, which is not supported",
            12781,
            "a MILC Wilson propagator, not a gauge field",
            48291,
            "a MILC Wilson propagator, not a gauge field",
            230201,
            "a MILC staggered propagator, not a gauge field",
            23209,
            "a MILC staggered propagator, not a gauge field");

    @Override
    public String title() {
        return "MILC";
    }

    @Override
    public Optional<StoredField> open(GaugeInput input) throws IOException {
        if (input.head().limit() < Integer.BYTES) {
            return Optional.empty();
        }
        for (Encoding encoding : List.of(Encoding.LITTLE_32, Encoding.BIG_32)) {
            int magic = input.head().order(encoding.byteOrder()).getInt(0);
            if (magic == VERSION_5) {
                return Optional.of(version5(input, new LinkCodec(encoding)));
            }
            if (magic == VERSION_1) {
                return Optional.of(version1(input, new LinkCodec(encoding)));
            }
            if (magic == FERMILAB) {
                return Optional.of(fermilab(input, new LinkCodec(encoding)));
            }
            if (OTHER_FILES.containsKey(magic)) {
                throw new InputException(input.file(), "is " + OTHER_FILES.get(magic), GIVE_GAUGE);
            }
        }
        return Optional.empty();
    }

    private static Lattice lattice(GaugeInput input, ByteBuffer head, int at) {
        return Extents.lattice(input, head.getInt(at), head.getInt(at + 4), head.getInt(at + 8), head.getInt(at + 12));
    }

    private static StoredField version1(GaugeInput input, LinkCodec codec) throws IOException {
        Lattice lattice = lattice(
                input,
                Extents.head(input, VERSION_1_HEADER_BYTES)
                        .order(codec.encoding().byteOrder()),
                4);
        long needed = VERSION_1_HEADER_BYTES + codec.bytes(lattice);
        long size = input.size(needed);
        if (size != needed) {
            throw new InputException(
                    input.file(),
                    "is cut short, or is other output of an old MILC program: it holds " + size + " bytes, but a "
                            + lattice + " gauge field needs " + needed,
                    Extents.COPY_AGAIN);
        }
        return new Unsummed(
                new GaugeHeader("milc1", lattice, codec.encoding(), GaugeInfo.EMPTY), input, VERSION_1_HEADER_BYTES);
    }

    /** After the magic number come a date, the bytes of a number, the numbers of a site, the extents and an order flag. */
    private static StoredField fermilab(GaugeInput input, LinkCodec codec) throws IOException {
        ByteBuffer head = Extents.head(input, FERMILAB_HEADER_BYTES)
                .order(codec.encoding().byteOrder());
        Lattice lattice = lattice(input, head, 16);
        if (head.getInt(8) != Float.BYTES || head.getInt(12) != 4 * Su3.REALS || head.getInt(32) != 0) {
            throw new InputException(
                    input.file(),
                    "is a propagator or another field in the Fermilab format, not a gauge field",
                    GIVE_GAUGE);
        }
        Extents.requireSize(input, lattice, FERMILAB_HEADER_BYTES + codec.bytes(lattice));
        return new Unsummed(
                new GaugeHeader("fermilab", lattice, codec.encoding(), GaugeInfo.EMPTY), input, FERMILAB_HEADER_BYTES);
    }

    private static StoredField version5(GaugeInput input, LinkCodec codec) throws IOException {
        ByteBuffer head =
                Extents.head(input, HEADER_BYTES).order(codec.encoding().byteOrder());
        Lattice lattice = lattice(input, head, 4);
        boolean listed = head.getInt(ORDER_FLAG_AT) != 0;
        Extents.requireSize(
                input,
                lattice,
                HEADER_BYTES + (listed ? (long) Integer.BYTES * lattice.volume() : 0) + codec.bytes(lattice));
        return new Version5(new GaugeHeader("milc5", lattice, codec.encoding(), GaugeInfo.EMPTY), input, listed);
    }

    private record Unsummed(GaugeHeader header, GaugeInput input, int offset) implements StoredField {
        @Override
        public Checksum readInto(GaugeField field) throws IOException {
            try (InputStream in = input.openAt(offset)) {
                new LinkCodec(header.encoding()).read(in, field, LinkCodec.PLAIN, LinkCodec.NO_SUM);
            }
            return Checksum.ABSENT;
        }
    }

    /** @param listed whether a list of the stored sites comes before the sums, as in a checkpoint file */
    private record Version5(GaugeHeader header, GaugeInput input, boolean listed) implements StoredField {
        @Override
        public Checksum readInto(GaugeField field) throws IOException {
            try (InputStream in = input.openAt(HEADER_BYTES - SUMS_BYTES)) {
                LinkCodec.LinkOrder order = listed ? siteList(in) : LinkCodec.PLAIN;
                ByteBuffer sums = next(in, SUMS_BYTES);
                String stored = RotatedSums.text(sums.getInt(), sums.getInt());
                var sum = new RotatedSums();
                new LinkCodec(header.encoding()).read(in, field, order, sum::addWords);
                return new Checksum(stored, stored.equals(sum.signedText()) ? stored : sum.text());
            }
        }

        private LinkCodec.LinkOrder siteList(InputStream in) throws IOException {
            int[] sites = new int[header.lattice().volume()];
            next(in, Integer.BYTES * sites.length).asIntBuffer().get(sites);
            var seen = new BitSet(sites.length);
            for (int site : sites) {
                if (site < 0 || site >= sites.length || seen.get(site)) {
                    throw new InputException(input.file(), "its list of sites is damaged", Extents.COPY_AGAIN);
                }
                seen.set(site);
            }
            return index -> 4 * sites[index / 4] + index % 4;
        }

        private ByteBuffer next(InputStream in, int bytes) throws IOException {
            byte[] data = new byte[bytes];
            new DataInputStream(in).readFully(data);
            return ByteBuffer.wrap(data).order(header.encoding().byteOrder());
        }
    }
}
