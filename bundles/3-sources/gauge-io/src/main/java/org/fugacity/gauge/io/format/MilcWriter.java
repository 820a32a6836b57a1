package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoText;
import org.osgi.service.component.annotations.Component;

/** Writes MILC's version 5, with its .info file. */
@Component(service = GaugeWriter.class)
public final class MilcWriter implements GaugeWriter {
    /** The form of C's ctime. */
    static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US).withZone(ZoneOffset.UTC);

    @Override
    public String format() {
        return "milc";
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(Encoding.LITTLE_32, Encoding.BIG_32);
    }

    @Override
    public Optional<String> write(GaugeField field, Encoding encoding, GaugeInfo info, OutputStream out, Team team)
            throws IOException {
        var codec = new LinkCodec(encoding);
        var sums = new RotatedSums();
        codec.sum(field, sums::addWords);
        String date = info.text(GaugeInfo.TIME_STAMP).orElseGet(() -> DATE.format(Instant.now()));
        byte[] stamp = date.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer head = ByteBuffer.allocate(MilcReader.HEADER_BYTES).order(encoding.byteOrder());
        head.putInt(MilcReader.VERSION_5);
        GaugeInfo own = GaugeInfo.EMPTY
                .with("magic_number", Integer.toString(MilcReader.VERSION_5))
                .withText(GaugeInfo.TIME_STAMP, date)
                .withText(InfoText.CHECKSUMS, sums.text());
        for (int mu = 0; mu < 4; mu++) {
            head.putInt(field.lattice().extent(mu));
            own = own.with(
                    "n" + "xyzt".charAt(mu), Integer.toString(field.lattice().extent(mu)));
        }
        head.put(MilcReader.TIME_STAMP_AT, stamp, 0, Math.min(stamp.length, MilcReader.TIME_STAMP_BYTES - 1));
        head.position(MilcReader.ORDER_FLAG_AT).putInt(0).putInt(sums.sum29()).putInt(sums.sum31());
        out.write(head.array());
        codec.write(out, field, LinkCodec.PLAIN, LinkCodec.NO_SUM);
        return Optional.of(InfoText.format(own.with(InfoText.portable(info))));
    }
}
