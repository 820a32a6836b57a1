package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoText;
import org.osgi.service.component.annotations.Component;

/** Writes the records that QIO writes for a gauge field, with or without ILDG's among them. */
public abstract class LimeWriter implements GaugeWriter {
    private static final int BEGINS_MESSAGE = 0x8000;
    private static final int ENDS_MESSAGE = 0x4000;
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private final boolean ildg;

    /** With SciDAC's records and checksum too. */
    @Component(service = GaugeWriter.class)
    public static final class Ildg extends LimeWriter {
        public Ildg() {
            super(true);
        }
    }

    /** In one piece. */
    @Component(service = GaugeWriter.class)
    public static final class Scidac extends LimeWriter {
        public Scidac() {
            super(false);
        }
    }

    private LimeWriter(boolean ildg) {
        this.ildg = ildg;
    }

    @Override
    public String format() {
        return ildg ? "ildg" : "scidac";
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(Encoding.BIG_64, Encoding.BIG_32);
    }

    @Override
    public Optional<String> write(GaugeField field, Encoding encoding, GaugeInfo info, OutputStream out, Team team)
            throws IOException {
        Lattice lattice = field.lattice();
        var codec = new LinkCodec(encoding);
        String letter = encoding.precision() == Float.SIZE ? "F" : "D";
        xml(
                out,
                Lime.SCIDAC_FILE,
                BEGINS_MESSAGE,
                "<scidacFile><version>1.1</version><spacetime>4</spacetime><dims>%d %d %d %d </dims><volfmt>0</volfmt></scidacFile>",
                lattice.nx(),
                lattice.ny(),
                lattice.nz(),
                lattice.nt());
        xml(out, Lime.SCIDAC_FILE_NOTES, ENDS_MESSAGE, "<title>Gauge configuration written by Fugacity</title>");
        xml(
                out,
                Lime.SCIDAC_RECORD,
                BEGINS_MESSAGE,
                "<scidacRecord><version>1.1</version><date>%s UTC</date><recordtype>0</recordtype><datatype>QDP_%s3_ColorMatrix</datatype>"
                        + "<precision>%s</precision><colors>3</colors><typesize>%d</typesize><datacount>4</datacount></scidacRecord>",
                MilcWriter.DATE.format(Instant.now()),
                letter,
                letter,
                codec.siteBytes() / 4);
        xml(
                out,
                Lime.SCIDAC_RECORD_NOTES,
                0,
                "<usqcdInfo><version>1.0</version><plaq>%.12f</plaq><linktr>%.12f</linktr><info>%s</info></usqcdInfo>",
                GaugeLoops.plaquette(field, team),
                LinkTrace.of(field),
                LooseXml.escape(InfoText.format(InfoText.milcEntries(InfoText.portable(info)))));
        if (ildg) {
            xml(
                    out,
                    Lime.ILDG_FORMAT,
                    0,
                    "<ildgFormat xmlns=\"http://www.lqcd.org/ildg\"><version>1.0</version><field>su3gauge</field><precision>%d</precision>"
                            + "<lx>%d</lx><ly>%d</ly><lz>%d</lz><lt>%d</lt></ildgFormat>",
                    encoding.precision(),
                    lattice.nx(),
                    lattice.ny(),
                    lattice.nz(),
                    lattice.nt());
            // The file is in no catalogue, but some readers insist on the record.
            text(out, Lime.ILDG_NAME, 0, "lfn://");
        }
        var sum = new RotatedSums();
        head(out, ildg ? Lime.ILDG_DATA : Lime.SCIDAC_DATA, 0, codec.bytes(lattice));
        codec.write(out, field, LinkCodec.PLAIN, sum::addCrc);
        xml(
                out,
                Lime.SCIDAC_CHECKSUM,
                ENDS_MESSAGE,
                "<scidacChecksum><version>1.0</version><suma>%x</suma><sumb>%x</sumb></scidacChecksum>",
                sum.sum29(),
                sum.sum31());
        return Optional.empty();
    }

    private static void xml(OutputStream out, String type, int flags, String form, Object... values)
            throws IOException {
        text(out, type, flags, DECLARATION + String.format(Locale.ROOT, form, values));
    }

    /** With the closing NUL that QIO expects. */
    private static void text(OutputStream out, String type, int flags, String text) throws IOException {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
        head(out, type, flags, bytes.length);
        out.write(bytes);
        out.write(new byte[Lime.padding(bytes.length)]);
    }

    private static void head(OutputStream out, String type, int flags, long length) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(Lime.HEAD_BYTES);
        head.putInt(Lime.MAGIC)
                .putShort((short) 1)
                .putShort((short) flags)
                .putLong(length)
                .put(type.getBytes(StandardCharsets.US_ASCII));
        out.write(head.array());
    }
}
