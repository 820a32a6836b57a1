package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeWriter;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** Writes what openQCD imports as a configuration with periodic boundaries. */
@Component(service = GaugeWriter.class)
public final class OpenQcdWriter implements GaugeWriter {
    @Override
    public String format() {
        return "openqcd";
    }

    @Override
    public List<Encoding> encodings() {
        return List.of(Encoding.LITTLE_64);
    }

    @Override
    public Optional<String> write(GaugeField field, Encoding encoding, GaugeInfo info, OutputStream out, Team team)
            throws IOException {
        Lattice lattice = field.lattice();
        ByteBuffer head = ByteBuffer.allocate(OpenQcdOrder.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int theirs = 0; theirs < 4; theirs++) {
            int extent = lattice.extent(OpenQcdOrder.direction(theirs));
            if (extent % 2 != 0) {
                throw new InputException(
                        "the format openqcd cannot hold a " + lattice + " lattice, which has an odd extent",
                        "Choose another format.");
            }
            head.putInt(extent);
        }
        head.putDouble(3 * GaugeLoops.plaquette(field, team));
        out.write(head.array());
        OpenQcdOrder.CODEC.write(out, field, new OpenQcdOrder(lattice), LinkCodec.NO_SUM);
        return Optional.empty();
    }
}
