package org.fugacity.gauge.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.StoredField;
import org.fugacity.gauge.io.format.LinkTrace;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Uncertain;

/** Reads a file's links and holds them against all that the file says of them. */
final class Verification {
    private static final long MEGABYTE = 1 << 20;

    private final Path file;
    private final ReadOptions options;
    private final List<String> warnings = new ArrayList<>();

    Verification(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    GaugeFile read(StoredField stored, GaugeHeader header, Team team) throws IOException {
        GaugeField field = allocate(header.lattice());
        Checksum checksum = stored.readInto(field);
        if (checksum.status() == Checksum.Status.WRONG) {
            mismatch("has a wrong checksum: " + checksum.stored() + " is stored, but the links give "
                    + checksum.computed());
        }
        var links = new LinkCheck(file, field, team);
        links.requireUnitary();
        double plaquette = GaugeLoops.plaquette(field, team);
        Optional<String> wrong = header.plaquette().flatMap(claim -> disagreement("plaquette", claim, plaquette));
        if (wrong.isPresent() && stored.reconsider(field, team)) {
            links = new LinkCheck(file, field, team);
        } else if (wrong.isPresent()) {
            mismatch(wrong.get());
        } else {
            StaleInfo.find(header, checksum, plaquette).ifPresent(warnings::add);
        }
        header.linkTrace()
                .flatMap(claim -> disagreement("link trace", claim, LinkTrace.of(field)))
                .ifPresent(warnings::add);
        List<String> notes = links.removeBoundarySigns();
        return new GaugeFile(header, field, checksum, notes, warnings);
    }

    private static Optional<String> disagreement(String what, Uncertain claim, double computed) {
        return Math.abs(claim.value() - computed) <= claim.error()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "has a wrong %s in its header: %.12g is stored, but the links give %.12g",
                        what,
                        claim.value(),
                        computed));
    }

    private void mismatch(String problem) {
        if (!options.acceptWrongChecksum()) {
            throw new InputException(
                    file,
                    problem,
                    "Copy the file again, or leave it out. If you know that its links are sound, set accept-wrong-checksum.");
        }
        warnings.add(problem + "; accepted as asked");
    }

    private GaugeField allocate(Lattice lattice) {
        long needed = GaugeField.bytes(lattice);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed < heap) {
            try {
                return new GaugeField(lattice);
            } catch (OutOfMemoryError e) {
                throw tooLarge(lattice, needed, heap);
            }
        }
        throw tooLarge(lattice, needed, heap);
    }

    private InputException tooLarge(Lattice lattice, long needed, long heap) {
        return new InputException(
                file,
                "its " + lattice + " field needs " + needed / MEGABYTE + " MB, which is not free in a heap of "
                        + heap / MEGABYTE + " MB",
                "Use a machine with more memory, or give Java more with -Xmx in JAVA_OPTS.");
    }
}
