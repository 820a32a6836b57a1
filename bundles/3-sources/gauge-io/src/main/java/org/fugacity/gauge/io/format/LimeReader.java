package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.api.gauge.GaugeReader;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.osgi.service.component.annotations.Component;

/** ILDG and SciDAC files: links in a LIME container, described by XML records. */
@Component(service = GaugeReader.class)
public final class LimeReader implements GaugeReader {
    @Override
    public String title() {
        return "ILDG, SciDAC";
    }

    @Override
    public Optional<StoredField> open(GaugeInput input) throws IOException {
        if (input.head().limit() < Integer.BYTES || input.head().getInt(0) != Lime.MAGIC) {
            return Optional.empty();
        }
        // Reaching the records behind the links of a packed file would take as long as reading it.
        var contents = new LimeContents(input, !input.isPacked());
        if (input.isPacked() && contents.gauge().isBare()) {
            contents = new LimeContents(input, true);
        }
        LimeData data = contents.gauge();
        Lattice lattice = data.lattice();
        LinkCodec codec = data.codec(lattice);
        return Optional.of(new Stored(
                new GaugeHeader(data.ildg() ? "ildg" : "scidac", lattice, codec.encoding(), contents.info()),
                data,
                codec));
    }

    private record Stored(GaugeHeader header, LimeData data, LinkCodec codec) implements StoredField {
        @Override
        public Checksum readInto(GaugeField field) throws IOException {
            Optional<String> stored = new LimeContents(data.input(), true).sums();
            var sum = new RotatedSums();
            try (InputStream in = data.input().openAt(data.offset())) {
                codec.read(in, field, LinkCodec.PLAIN, sum::addCrc);
            }
            if (data.isBare()) {
                ExtentOrder.check(data.input().file(), field);
            }
            return stored.map(sums -> new Checksum(sums, sum.text())).orElse(Checksum.ABSENT);
        }
    }
}
