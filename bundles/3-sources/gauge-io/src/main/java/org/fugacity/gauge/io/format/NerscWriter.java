package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.InfoText;
import org.osgi.service.component.annotations.Component;

/** Writes NERSC files with all three rows, so that the links stay exactly as they are. */
@Component(service = GaugeWriter.class)
public final class NerscWriter implements GaugeWriter {
    @Override
    public String format() {
        return "nersc";
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(Encoding.BIG_64, Encoding.BIG_32, Encoding.LITTLE_64, Encoding.LITTLE_32);
    }

    @Override
    public Optional<String> write(GaugeField field, Encoding encoding, GaugeInfo info, OutputStream out, Team team)
            throws IOException {
        var codec = new LinkCodec(encoding);
        var entries = new LinkedHashMap<String, String>();
        entries.put("HDR_VERSION", "1.0");
        entries.put("DATATYPE", "4D_SU3_GAUGE_3x3");
        entries.put("STORAGE_FORMAT", "1.0");
        for (int mu = 0; mu < 4; mu++) {
            entries.put(
                    "DIMENSION_" + (mu + 1), Integer.toString(field.lattice().extent(mu)));
        }
        for (int mu = 0; mu < 4; mu++) {
            entries.put("BOUNDARY_" + (mu + 1), "PERIODIC");
        }
        entries.put("LINK_TRACE", String.format(Locale.ROOT, "%.12f", LinkTrace.of(field)));
        entries.put("PLAQUETTE", String.format(Locale.ROOT, "%.12f", GaugeLoops.plaquette(field, team)));
        entries.put("CHECKSUM", codec.sum(field, new NerscSum()).text());
        entries.put("FLOATING_POINT", "IEEE" + encoding.precision() + (encoding.isBigEndian() ? "BIG" : "LITTLE"));
        entries.put("CREATOR", "Fugacity");
        // Grid's reader needs a number here.
        entries.put("SEQUENCE_NUMBER", "0");
        NerscHeader.LABELS.forEach(key -> info.text(key).ifPresent(value -> entries.put(key, value)));
        String lines = InfoText.format(new GaugeInfo(entries).with(InfoText.milcEntries(InfoText.portable(info))));
        out.write((NerscHeader.BEGIN + "\n" + lines + NerscHeader.END + "\n").getBytes(StandardCharsets.ISO_8859_1));
        codec.write(out, field, LinkCodec.PLAIN, LinkCodec.NO_SUM);
        return Optional.empty();
    }
}
