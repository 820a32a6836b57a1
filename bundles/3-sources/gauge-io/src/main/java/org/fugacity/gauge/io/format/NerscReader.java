package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.api.gauge.GaugeReader;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Uncertain;
import org.osgi.service.component.annotations.Component;

/** The NERSC archive format: a text header, then links of two or three rows, in either precision and byte order. */
@Component(service = GaugeReader.class)
public final class NerscReader implements GaugeReader {
    private static final Pattern OTHER_GROUP = Pattern.compile("4D_(SU|SP|SO|U)(\\d{1,2})_GAUGE.*");
    private static final Pattern NOT_PERIODIC = Pattern.compile("OPEN|DIRICHLET|SCHR|SF");

    @Override
    public String title() {
        return "NERSC";
    }

    @Override
    public Optional<StoredField> open(GaugeInput input) throws IOException {
        if (!StandardCharsets.ISO_8859_1
                .decode(input.head())
                .toString()
                .stripLeading()
                .startsWith(NerscHeader.BEGIN)) {
            return Optional.empty();
        }
        NerscHeader text = NerscHeader.read(input);
        int rows = rows(text);
        refuseBoundaries(text);
        Lattice lattice = Extents.lattice(
                input,
                text.whole("DIMENSION_1"),
                text.whole("DIMENSION_2"),
                text.whole("DIMENSION_3"),
                text.whole("DIMENSION_4"));
        var codec = new LinkCodec(encoding(input, text), rows);
        long needed = text.bytes() + codec.bytes(lattice);
        refuseOtherGroup(input, text, lattice, needed);
        Extents.requireSize(input, lattice, needed);
        var header = new GaugeHeader(
                "nersc", lattice, codec.encoding(), text.mean("PLAQUETTE"), text.mean("LINK_TRACE"), text.info());
        return Optional.of(new Stored(header, input, text, codec));
    }

    private static int rows(NerscHeader text) {
        String type = text.text("DATATYPE")
                .orElseThrow(
                        () -> new InputException(text.file(), "its NERSC header has no DATATYPE", Extents.COPY_AGAIN));
        return switch (type.toUpperCase(Locale.ROOT)) {
            case "4D_SU3_GAUGE", "4D_SU3_GAUGE_3X2", "4D_SU3_GAUGE_2X3" -> 2;
            case "4D_SU3_GAUGE_3X3" -> 3;
            default -> {
                Matcher group = OTHER_GROUP.matcher(type);
                String what = group.matches() && !type.startsWith("4D_SU3")
                        ? "is an " + group.group(1) + "(" + group.group(2) + ") field, not an SU(3) one"
                        : "is not an SU(3) gauge field of two or three rows";
                throw new InputException(
                        text.file(),
                        what + ": its DATATYPE is " + Numerals.quoted(type),
                        "Give a file of the type 4D_SU3_GAUGE or 4D_SU3_GAUGE_3x3.");
            }
        };
    }

    private static void refuseBoundaries(NerscHeader text) {
        for (int mu = 1; mu <= 4; mu++) {
            String boundary = text.text("BOUNDARY_" + mu).orElse("");
            if (NOT_PERIODIC.matcher(boundary.toUpperCase(Locale.ROOT)).lookingAt()) {
                throw new InputException(
                        text.file(),
                        "has open or Schroedinger functional boundaries: BOUNDARY_" + mu + " is "
                                + Numerals.quoted(boundary),
                        "Only periodic SU(3) fields can be measured.");
            }
        }
    }

    /** Writers differ on the byte order of a bare IEEE32 or IEEE64, so there the first link decides. */
    private static Encoding encoding(GaugeInput input, NerscHeader text) throws IOException {
        String name = text.text("FLOATING_POINT").orElse("");
        List<Encoding> possible = switch (name.toUpperCase(Locale.ROOT)) {
            case "IEEE32BIG" -> List.of(Encoding.BIG_32);
            case "IEEE64BIG" -> List.of(Encoding.BIG_64);
            case "IEEE32LITTLE" -> List.of(Encoding.LITTLE_32);
            case "IEEE64LITTLE" -> List.of(Encoding.LITTLE_64);
            case "IEEE32" -> List.of(Encoding.BIG_32, Encoding.LITTLE_32);
            case "IEEE64" -> List.of(Encoding.BIG_64, Encoding.LITTLE_64);
            case "" -> List.of(Encoding.BIG_32, Encoding.LITTLE_32, Encoding.BIG_64, Encoding.LITTLE_64);
            default ->
                throw new InputException(
                        text.file(),
                        "has the unknown FLOATING_POINT " + Numerals.quoted(name),
                        "Give a file of IEEE32 or IEEE64 numbers, BIG or LITTLE.");
        };
        if (possible.size() == 1) {
            return possible.get(0);
        }
        return new FirstMatrix(input, text.bytes()).encoding(possible).orElse(possible.get(0));
    }

    /** Grid writes the DATATYPE of SU(3) whatever its number of colours, so only the size and the links tell. */
    private static void refuseOtherGroup(GaugeInput input, NerscHeader text, Lattice lattice, long needed)
            throws IOException {
        long size = input.size(needed);
        OptionalInt colours = size == needed
                ? OptionalInt.empty()
                : new FirstMatrix(input, text.bytes()).otherGroup((size - text.bytes()) / (4.0 * lattice.volume()));
        if (colours.isPresent()) {
            throw new InputException(
                    input.file(),
                    "is an SU(" + colours.getAsInt() + ") field, not an SU(3) one, whatever its DATATYPE says",
                    "Give a file that holds an SU(3) gauge configuration.");
        }
    }

    private record Stored(GaugeHeader header, GaugeInput input, NerscHeader text, LinkCodec codec)
            implements StoredField {
        @Override
        public Checksum readInto(GaugeField field) throws IOException {
            var sum = new NerscSum();
            try (InputStream in = input.openAt(text.bytes())) {
                codec.read(in, field, LinkCodec.PLAIN, sum);
            }
            return text.text("CHECKSUM")
                    .map(stored -> new Checksum(Numerals.hexadecimal(stored), sum.text()))
                    .orElse(Checksum.ABSENT);
        }

        /** Two rows of -U complete to a matrix with the third row of +U. The plaquette shows whether that happened. */
        @Override
        public boolean reconsider(GaugeField field, Team team) {
            if (codec.rows() == 3) {
                return false;
            }
            negateLastThirdRows(field);
            Uncertain claim = header.plaquette().orElseThrow();
            boolean agrees = Math.abs(GaugeLoops.plaquette(field, team) - claim.value()) <= claim.error();
            if (!agrees) {
                negateLastThirdRows(field);
            }
            return agrees;
        }

        private static void negateLastThirdRows(GaugeField field) {
            double[] links = field.links(Lattice.TIME);
            for (int k = links.length - Su3.REALS * field.lattice().spatialVolume(); k < links.length; k++) {
                if (k % Su3.REALS >= 12) {
                    links[k] = -links[k];
                }
            }
        }
    }
}
