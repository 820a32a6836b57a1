package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.lattice.Lattice;
import org.fugacity.text.Numbers;

/**
 * A binary record of a LIME file, with the records before it that describe it.
 *
 * @param ildg whether its type is ILDG's
 * @param file SciDAC's description of the file
 * @param format ILDG's description of the field
 * @param field SciDAC's description of the field
 * @param grid Grid's own description of the field
 */
record LimeData(
        GaugeInput input,
        boolean ildg,
        long offset,
        long length,
        LooseXml file,
        LooseXml format,
        LooseXml field,
        LooseXml grid) {
    private static final String GIVE_GAUGE = "Give a file that holds an SU(3) gauge configuration.";

    /** Why this record is not a gauge field, as far as its description tells. */
    Optional<String> otherContent() {
        Optional<String> kind = format.element("field").filter(name -> !name.equalsIgnoreCase("su3gauge"));
        if (kind.isPresent()) {
            return Optional.of(
                    kind.get().matches("(?i)su\\d{1,2}gauge")
                            ? group(kind.get().replaceAll("\\D", ""))
                            : "an ILDG field of the kind " + Numerals.quoted(kind.get()) + ", not su3gauge");
        }
        if (field.whole("globaldata").or(() -> field.whole("recordtype")).orElse(0L) != 0) {
            return Optional.of("global data or a part of a lattice, not a gauge field");
        }
        long dimensions = file.whole("spacetime").orElse(4L);
        if (dimensions != 4) {
            return Optional.of("a field in " + dimensions + " dimensions, not a gauge field in 4");
        }
        long count = field.whole("datacount").orElse(4L);
        long size = field.whole("typesize").orElse(72L);
        if (format.element("field").isPresent() || count * size == 288 || count * size == 576) {
            return Optional.empty();
        }
        long colours = field.whole("colors").orElse(3L);
        if (count == 4 && colours != 3 && colours > 1) {
            return Optional.of(group(Long.toString(colours)));
        }
        String type = field.element("datatype").orElse("unnamed");
        return Optional.of(nameOf(type, count * size) + ", not a gauge field (" + Numerals.quoted(type) + ", "
                + count * size + " bytes a site)");
    }

    private static String group(String colours) {
        return "an SU(" + colours + ") field, not an SU(3) one";
    }

    private static String nameOf(String type, long siteBytes) {
        String lower = type.toLowerCase(Locale.ROOT);
        if (Stream.of("vector", "fermion", "propagator", "spinor").anyMatch(lower::contains)) {
            return "a propagator or another quark field";
        }
        return siteBytes == 72 || siteBytes == 144
                ? "a gauge transformation or another field of matrices"
                : "another lattice field";
    }

    /** Whether the file says nothing of its extents. */
    boolean isBare() {
        return format.element("lx").isEmpty() && listedExtents().isEmpty();
    }

    /** SciDAC's or else Grid's. */
    private Optional<String> listedExtents() {
        return file.element("dims").filter(dims -> !dims.isEmpty()).or(() -> grid.element("dimension"));
    }

    Lattice lattice() throws IOException {
        if (isBare()) {
            return givenLattice();
        }
        Optional<Lattice> ofIldg = format.element("lx")
                .map(lx -> lattice(Stream.of("lx", "ly", "lz", "lt")
                        .map(name -> format.element(name).orElse("?"))
                        .toList()));
        Optional<Lattice> ofScidac = listedExtents().map(dims -> lattice(List.of(dims.split("\\s+"))));
        if (ofIldg.isPresent() && ofScidac.isPresent() && !ofIldg.equals(ofScidac)) {
            throw new InputException(
                    input.file(),
                    "is damaged: its ILDG record says " + ofIldg.get() + ", but its SciDAC record " + ofScidac.get(),
                    Extents.COPY_AGAIN);
        }
        return ofIldg.or(() -> ofScidac).orElseThrow();
    }

    /**
     * The precision follows from the size, which real files get right more often than their descriptions. The
     * standards say big-endian, but some writers keep their machine's order, so the first link decides.
     */
    LinkCodec codec(Lattice lattice) throws IOException {
        int rows = format.whole("rows").orElse(3L) == 2 ? 2 : 3;
        var first = new FirstMatrix(input, offset);
        List<Encoding> fitting = FirstMatrix.ENCODINGS.stream()
                .filter(encoding -> new LinkCodec(encoding, rows).bytes(lattice) == length)
                .toList();
        if (!fitting.isEmpty()) {
            return new LinkCodec(first.encoding(fitting).orElse(fitting.get(0)), rows);
        }
        refuseOtherGroup(first);
        String share = length % lattice.volume() == 0 ? length / lattice.volume() + " bytes a site" : length + " bytes";
        throw new InputException(
                input.file(),
                "is not an SU(3) gauge field: it holds " + share + " of a " + lattice
                        + " lattice, where links take 288 or 576 a site",
                GIVE_GAUGE);
    }

    private Lattice lattice(List<String> extents) {
        List<Long> n = extents.stream()
                .flatMap(extent -> Numbers.whole(extent).stream().boxed())
                .toList();
        if (extents.size() != 4 || n.size() != 4) {
            throw new InputException(
                    input.file(),
                    "gives its extents as " + Numerals.quoted(String.join(" ", extents)) + ", not as four numbers",
                    Extents.COPY_AGAIN);
        }
        return Extents.lattice(input, n.get(0), n.get(1), n.get(2), n.get(3));
    }

    private Lattice givenLattice() throws IOException {
        var first = new FirstMatrix(input, offset);
        Optional<Long> sites =
                first.encoding(FirstMatrix.ENCODINGS).map(encoding -> length / new LinkCodec(encoding).siteBytes());
        if (sites.isEmpty()) {
            refuseOtherGroup(first);
        }
        String holds = sites.map(count -> "; it holds " + count + " sites").orElse("");
        String remedy =
                "Give them in the order x, y, z, t: --dims 4x4x4x8 on the command line, or dims: [4, 4, 4, 8] in a pipeline's source.";
        Lattice given = input.dims()
                .orElseThrow(() -> new InputException(input.file(), "does not record its extents" + holds, remedy));
        if (sites.isPresent() && sites.get() != given.volume()) {
            throw new InputException(
                    input.file(), "does not fit the extents " + given + " that dims gives" + holds, remedy);
        }
        return given;
    }

    private void refuseOtherGroup(FirstMatrix first) {
        OptionalInt colours = first.otherGroup();
        if (colours.isPresent()) {
            throw new InputException(input.file(), "holds " + group(Integer.toString(colours.getAsInt())), GIVE_GAUGE);
        }
    }

    InputException refusal(String content) {
        return new InputException(input.file(), "holds " + content, GIVE_GAUGE);
    }
}
