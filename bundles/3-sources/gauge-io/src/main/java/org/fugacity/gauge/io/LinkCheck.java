package org.fugacity.gauge.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** Decides whether stored matrices are a periodic SU(3) gauge field, and names what they are if not. */
final class LinkCheck {
    /** Sound 32-bit files reach 1e-6; smeared links start near 0.1. */
    private static final double TOLERANCE = 1e-4;

    private static final int CHUNK_SITES = 4096;
    private static final String PERIODIC = "Only periodic SU(3) fields can be measured.";

    private enum Kind {
        SU3,
        NEGATED,
        OTHER_PHASE,
        ZERO,
        NOT_UNITARY,
        NOT_FINITE
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private final Path file;
    private final GaugeField field;
    private final Lattice lattice;
    private final byte[][] kinds;
    private final long[] counts = new long[KINDS.size()];

    LinkCheck(Path file, GaugeField field, Team team) {
        this.file = file;
        this.field = field;
        this.lattice = field.lattice();
        this.kinds = new byte[4][lattice.volume()];
        team.forRanges(lattice.volume(), CHUNK_SITES, (from, to) -> {
            double[] work = new double[Su3.REALS];
            for (int mu = 0; mu < 4; mu++) {
                for (int site = from; site < to; site++) {
                    kinds[mu][site] =
                            (byte) kind(field.links(mu), Su3.REALS * site, work).ordinal();
                }
            }
        });
        for (byte[] direction : kinds) {
            for (byte kind : direction) {
                counts[kind]++;
            }
        }
    }

    /** Throws unless every link is an SU(3) matrix or its negative. */
    void requireUnitary() {
        long all = 4L * lattice.volume();
        long bad = all - count(Kind.SU3) - count(Kind.NEGATED);
        if (bad == 0 && hasFixedBoundary()) {
            throw new InputException(
                    file,
                    "has Schroedinger functional boundaries: its spatial links at t = 0 are fixed diagonal matrices",
                    PERIODIC);
        }
        if (bad == 0) {
            return;
        }
        String share = bad + " of its " + all + " links";
        if (count(Kind.NOT_FINITE) > 0) {
            throw new InputException(
                    file,
                    "is not a gauge field: " + count(Kind.NOT_FINITE) + " of its links hold NaN or infinity",
                    "The file is damaged; copy it again, or leave it out.");
        }
        if (bad == lattice.spatialVolume() && fills(Kind.ZERO, Lattice.TIME, lattice.nt() - 1)) {
            throw new InputException(
                    file, "has open boundaries: the time links of its last time slice are zero", PERIODIC);
        }
        if (lattice.nt() > 2 && onlyOnTimeBoundary() && bad >= lattice.spatialVolume()) {
            throw new InputException(
                    file,
                    "has Schroedinger functional boundaries: " + share + ", all on a boundary in time, are not unitary",
                    PERIODIC);
        }
        if (bad == count(Kind.OTHER_PHASE)) {
            throw new InputException(
                    file,
                    "is not an SU(3) field: " + share + " are unitary, but their determinant is not 1",
                    "Give the links without smearing, a U(1) field or an imaginary chemical potential.");
        }
        if (2 * bad > all) {
            throw new InputException(
                    file,
                    "is not a gauge field: " + share
                            + " are not unitary, as with fat or smeared links, forces or test patterns",
                    "Give the thin SU(3) links; Fugacity smears them itself.");
        }
        throw new InputException(
                file,
                "is not a sound gauge field: " + share + " are not unitary",
                "The file is probably damaged; copy it again, or leave it out.");
    }

    /**
     * Negates the links that cross a boundary, where all of them have determinant -1, and says what it did.
     *
     * @throws InputException if other links have that determinant
     */
    List<String> removeBoundarySigns() {
        var notes = new ArrayList<String>();
        long left = count(Kind.NEGATED);
        for (int mu = 0; mu < 4 && left > 0; mu++) {
            for (int slice : new int[] {lattice.extent(mu) - 1, 0}) {
                if (fills(Kind.NEGATED, mu, slice)) {
                    negate(mu, slice);
                    left -= lattice.volume() / lattice.extent(mu);
                    char axis = "xyzt".charAt(mu);
                    notes.add("has an antiperiodic sign folded into its " + axis + " links at " + axis + " = " + slice
                            + "; the sign was removed");
                    break;
                }
            }
        }
        if (left > 0) {
            throw new InputException(
                    file,
                    "is not an SU(3) field: " + count(Kind.NEGATED)
                            + " links have determinant -1, and not only on a boundary, as when staggered phases are folded in",
                    "Save the links without the phases.");
        }
        return notes;
    }

    private long count(Kind kind) {
        return counts[kind.ordinal()];
    }

    private IntStream slice(int axis, int slice) {
        return IntStream.range(0, lattice.volume()).filter(site -> lattice.coordinate(site, axis) == slice);
    }

    private boolean fills(Kind kind, int mu, int slice) {
        return slice(mu, slice).allMatch(site -> kinds[mu][site] == kind.ordinal());
    }

    private void negate(int mu, int slice) {
        double[] links = field.links(mu);
        slice(mu, slice).forEach(site -> {
            for (int k = Su3.REALS * site; k < Su3.REALS * (site + 1); k++) {
                links[k] = -links[k];
            }
        });
    }

    /** Whether the faults are confined to the first and last time slices and spare a direction, as damage would not. */
    private boolean onlyOnTimeBoundary() {
        int inner = lattice.spatialVolume();
        int outer = lattice.volume() - inner;
        return Arrays.stream(kinds).allMatch(direction -> sound(direction, inner, outer))
                && sound(kinds[Lattice.TIME], 0, inner);
    }

    /** Whether the first time slice is a constant abelian field and the next one fluctuates everywhere. */
    private boolean hasFixedBoundary() {
        int sites = lattice.spatialVolume();
        return lattice.nt() > 1
                && IntStream.range(0, Lattice.TIME)
                        .mapToObj(field::links)
                        .allMatch(links -> IntStream.range(0, sites)
                                .allMatch(site -> isDiagonal(links, site)
                                        && !isDiagonal(links, sites + site)
                                        && Arrays.equals(
                                                links, 0, Su3.REALS, links, Su3.REALS * site, Su3.REALS * (site + 1))));
    }

    private static boolean isDiagonal(double[] links, int site) {
        return IntStream.range(0, Su3.REALS).allMatch(k -> k % 8 < 2 || links[Su3.REALS * site + k] == 0);
    }

    private static boolean sound(byte[] direction, int from, int to) {
        return IntStream.range(from, to).allMatch(site -> direction[site] <= Kind.NEGATED.ordinal());
    }

    private static Kind kind(double[] links, int at, double[] work) {
        double norm = Su3.overlap(links, at, links, at);
        if (norm == 0) {
            return Kind.ZERO;
        }
        if (!Double.isFinite(norm)) {
            return Arrays.stream(links, at, at + Su3.REALS).allMatch(Double::isFinite)
                    ? Kind.NOT_UNITARY
                    : Kind.NOT_FINITE;
        }
        Su3.timesAdjoint(work, 0, links, at, links, at);
        for (int k = 0; k < Su3.REALS; k++) {
            if (Math.abs(work[k] - (k % 8 == 0 ? 1 : 0)) > TOLERANCE) {
                return Kind.NOT_UNITARY;
            }
        }
        // A unitary matrix's third row is det U times the conjugate cross product of the others.
        System.arraycopy(links, at, work, 0, Su3.REALS);
        Su3.completeThirdRow(work, 0);
        double real = 0;
        double imaginary = 0;
        for (int k = 12; k < Su3.REALS; k += 2) {
            real += links[at + k] * work[k] + links[at + k + 1] * work[k + 1];
            imaginary += links[at + k + 1] * work[k] - links[at + k] * work[k + 1];
        }
        if (Math.abs(imaginary) > TOLERANCE) {
            return Kind.OTHER_PHASE;
        }
        return real > 0 ? Kind.SU3 : Kind.NEGATED;
    }
}
