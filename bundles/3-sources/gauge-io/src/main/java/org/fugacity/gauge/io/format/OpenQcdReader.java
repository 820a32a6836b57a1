package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.api.gauge.GaugeReader;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Uncertain;
import org.osgi.service.component.annotations.Component;

/** openQCD's exported configurations. They have no magic number and no checksum, only extents and the plaquette. */
@Component(service = GaugeReader.class)
public final class OpenQcdReader implements GaugeReader {
    private static final int MAX_EXTENT = 4096;
    private static final double PLAQUETTE_TOLERANCE = 1e-10;

    /** Loose, since it only has to tell two orders of the links apart. */
    private static final double LOOKALIKE_TOLERANCE = 1e-5;

    @Override
    public String title() {
        return "openQCD";
    }

    @Override
    public Optional<StoredField> open(GaugeInput input) throws IOException {
        ByteBuffer head = input.head().order(ByteOrder.LITTLE_ENDIAN);
        if (head.limit() < OpenQcdOrder.HEADER_BYTES
                || !IntStream.of(0, 4, 8, 12).map(head::getInt).allMatch(n -> n > 0 && n <= MAX_EXTENT && n % 2 == 0)
                || !(Math.abs(head.getDouble(16)) <= 3.001)) {
            return Optional.empty();
        }
        Lattice lattice = Extents.lattice(input, head.getInt(4), head.getInt(8), head.getInt(12), head.getInt(0));
        Extents.requireSize(input, lattice, OpenQcdOrder.HEADER_BYTES + OpenQcdOrder.CODEC.bytes(lattice));
        var plaquette = new Uncertain(head.getDouble(16) / 3, PLAQUETTE_TOLERANCE);
        return Optional.of(new Stored(
                new GaugeHeader(
                        "openqcd",
                        lattice,
                        Encoding.LITTLE_64,
                        Optional.of(plaquette),
                        Optional.empty(),
                        GaugeInfo.EMPTY),
                input));
    }

    private record Stored(GaugeHeader header, GaugeInput input) implements StoredField {
        @Override
        public Checksum readInto(GaugeField field) throws IOException {
            read(field, new OpenQcdOrder(header.lattice()));
            return Checksum.ABSENT;
        }

        /** DDalphaAMG has the same header and size, but stores every site with its own four links. */
        @Override
        public boolean reconsider(GaugeField field, Team team) throws IOException {
            double claim = header.plaquette().orElseThrow().value();
            if (Math.abs(GaugeLoops.plaquette(field, team) - claim) < LOOKALIKE_TOLERANCE) {
                return false;
            }
            var order = new OpenQcdOrder(header.lattice());
            read(field, index -> 4 * order.site(index / 4) + OpenQcdOrder.direction(index % 4));
            if (Math.abs(GaugeLoops.plaquette(field, team) - claim) < LOOKALIKE_TOLERANCE) {
                throw new InputException(
                        input.file(),
                        "is in DDalphaAMG's format, which has openQCD's header but another order of links, and is not read",
                        "Give the ILDG or openQCD file that it was converted from.");
            }
            read(field, order);
            return false;
        }

        private void read(GaugeField field, LinkCodec.LinkOrder order) throws IOException {
            try (InputStream in = input.openAt(OpenQcdOrder.HEADER_BYTES)) {
                OpenQcdOrder.CODEC.read(in, field, order, LinkCodec.NO_SUM);
            }
        }
    }
}
