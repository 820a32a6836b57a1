package org.fugacity.gauge.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** Files put together from the formats' definitions, without the product's writers. */
final class Handmade {
    private Handmade() {}

    /** The links in plain order. */
    static byte[] links(GaugeField field, Encoding encoding, int rows) {
        int volume = field.lattice().volume();
        ByteBuffer data =
                ByteBuffer.allocate(volume * 3 * rows * encoding.precision()).order(encoding.byteOrder());
        for (int link = 0; link < 4 * volume; link++) {
            for (int k = 0; k < 6 * rows; k++) {
                double value = field.links(link % 4)[18 * (link / 4) + k];
                data = encoding.precision() == 32 ? data.putFloat((float) value) : data.putDouble(value);
            }
        }
        return data.array();
    }

    static byte[] join(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] ints(ByteOrder order, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(order);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    static int[] words(byte[] data, ByteOrder order) {
        int[] words = new int[data.length / 4];
        ByteBuffer.wrap(data).order(order).asIntBuffer().get(words);
        return words;
    }

    /** The XOR of the words, each rotated by its place; signed as old MILC did it, in 64 bits. */
    static int rotatedSum(int[] words, int period, boolean signed) {
        int sum = 0;
        for (int i = 0; i < words.length; i++) {
            long word = signed ? words[i] : Integer.toUnsignedLong(words[i]);
            sum ^= (int) (word << (i % period) | word >> (32 - i % period));
        }
        return sum;
    }

    static byte[] milc(Lattice lattice, byte[] links, ByteOrder order, boolean signed, int... siteList) {
        int[] words = words(links, order);
        return join(
                ints(order, 20103, lattice.nx(), lattice.ny(), lattice.nz(), lattice.nt()),
                new byte[64],
                ints(order, siteList.length == 0 ? 0 : 1),
                ints(order, siteList),
                ints(order, rotatedSum(words, 29, signed), rotatedSum(words, 31, signed)),
                links);
    }

    static byte[] nersc(GaugeField field, Encoding encoding, int rows, String lines) {
        byte[] links = links(field, encoding, rows);
        Lattice lattice = field.lattice();
        return join(
                text("BEGIN_HEADER\nDATATYPE = 4D_SU3_GAUGE" + (rows == 3 ? "_3x3" : "") + "\nDIMENSION_1 = "
                        + lattice.nx() + "\nDIMENSION_2=" + lattice.ny()
                        + "\nDIMENSION_4  =  " + lattice.nt() + "\nDIMENSION_3 = " + lattice.nz() + "\nCHECKSUM = "
                        + Integer.toHexString(Arrays.stream(words(links, encoding.byteOrder()))
                                .sum()) + "\n" + lines + "END_HEADER\n"),
                links);
    }

    static byte[] record(String type, byte[] payload) {
        ByteBuffer head = ByteBuffer.allocate(144)
                .putInt(0x456789ab)
                .putShort((short) 1)
                .putShort((short) 0)
                .putLong(payload.length)
                .put(text(type));
        return join(head.array(), payload, new byte[(8 - payload.length % 8) % 8]);
    }

    static byte[] record(String type, String payload) {
        return record(type, text(payload));
    }

    static byte[] ildgFormat(Lattice lattice, String more) {
        return record(
                "ildg-format",
                "\n<?xml version=\"1.0\"?><ildgFormat xmlns=\"unclosed>" + more + "<lx> " + lattice.nx() + " </lx><ly>"
                        + lattice.ny() + "</ly>\n<lz>" + lattice.nz() + "</lz><lt>" + lattice.nt()
                        + "</lt></ildgFormat>\0");
    }

    static byte[] scidacFile(Lattice lattice) {
        return record(
                "scidac-private-file-xml",
                "<scidacFile><spacetime>4</spacetime><dims>"
                        + lattice.toString().replace('x', ' ') + " </dims><multifile>1</multifile></scidacFile>");
    }

    static byte[] scidacRecord(String type, int colours, int size, int count) {
        return record(
                "scidac-private-record-xml",
                "<scidacRecord><datatype>" + type + "</datatype><colors>" + colours + "</colors><typesize>" + size
                        + "</typesize><datacount>" + count + "</datacount></scidacRecord>");
    }

    static byte[] scidacChecksum(byte[] data, int volume) {
        int[] crcs = new int[volume];
        Arrays.setAll(crcs, site -> {
            var crc = new CRC32();
            crc.update(data, site * (data.length / volume), data.length / volume);
            return (int) crc.getValue();
        });
        return record(
                "scidac-checksum",
                "<suma>0x" + Integer.toHexString(rotatedSum(crcs, 29, false)).toUpperCase(Locale.ROOT) + "</suma><sumb>"
                        + Integer.toHexString(rotatedSum(crcs, 31, false)) + "</sumb>");
    }

    /** openQCD's layout, or DDalphaAMG's. */
    static byte[] openQcd(GaugeField field, boolean everySite) {
        Lattice lattice = field.lattice();
        ByteBuffer data = ByteBuffer.allocate(24 + 576 * lattice.volume()).order(ByteOrder.LITTLE_ENDIAN);
        data.putInt(lattice.nt())
                .putInt(lattice.nx())
                .putInt(lattice.ny())
                .putInt(lattice.nz())
                .putDouble(3 * GaugeLoops.plaquette(field, Team.SERIAL));
        for (int t = 0; t < lattice.nt(); t++) {
            for (int x = 0; x < lattice.nx(); x++) {
                for (int y = 0; y < lattice.ny(); y++) {
                    for (int z = 0; z < lattice.nz(); z++) {
                        int site = lattice.site(x, y, z, t);
                        for (int mu : new int[] {3, 0, 1, 2}) {
                            List<Integer> stored = everySite
                                    ? List.of(site)
                                    : (t + x + y + z) % 2 == 1 ? List.of(site, lattice.shift(site, mu, -1)) : List.of();
                            stored.forEach(from -> Arrays.stream(field.links(mu), 18 * from, 18 * from + 18)
                                    .forEach(data::putDouble));
                        }
                    }
                }
            }
        }
        return data.array();
    }

    /** Multiplies the links of one direction on one time slice. */
    static GaugeField scaled(GaugeField field, int mu, int time, double factor) {
        GaugeField result = field.copy();
        int slice = 18 * field.lattice().spatialVolume();
        for (int k = time * slice; k < (time + 1) * slice; k++) {
            result.links(mu)[k] *= factor;
        }
        return result;
    }
}
