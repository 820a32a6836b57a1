package org.fugacity.generation.dynamics;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fugacity.generation.kernels.Kernels;
import org.fugacity.generation.kernels.Layout;
import org.fugacity.generation.kernels.Reals;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/**
 * Makes the fields of one lattice in one precision, and runs loops over them. A link field is four matrix fields. The
 * gauge links carry the staggered phases and the antiperiodic sign, so that every plaquette has changed its sign.
 */
public final class Fields {
    static final int MATRIX = Su3.REALS;
    static final int QUARK = 6;

    /** The places in a chunk of a loop over matrices, and the reals in one over a quark field. */
    private static final int MATRIX_CHUNK = 256;

    private static final int QUARK_CHUNK = 512 * QUARK;

    final Kernels kernels;
    final Layout layout;
    final Team team;
    final Reals identity;
    private final int[][] phases = new int[4][];

    public Fields(Kernels kernels, Team team) {
        this.kernels = kernels;
        this.layout = kernels.layout();
        this.team = team;
        identity = block();
        for (int k = 0; k < MATRIX * layout.lanes(); k++) {
            identity.set(k, k / layout.lanes() % 8 == 0 ? 1 : 0);
        }
        Lattice lattice = layout.lattice();
        for (int mu = 0; mu < 4; mu++) {
            phases[mu] = new int[lattice.volume()];
            for (int site = 0; site < lattice.volume(); site++) {
                boolean wraps = mu == Lattice.TIME && lattice.coordinate(site, mu) == lattice.nt() - 1;
                phases[mu][site] = wraps ? -1 : lattice.phase(site, mu);
            }
        }
    }

    /** One block of matrices. */
    Reals block() {
        return kernels.allocate(MATRIX * layout.lanes());
    }

    Reals[] matrices(int count) {
        return Stream.generate(() -> kernels.allocate(MATRIX * layout.places()))
                .limit(count)
                .toArray(Reals[]::new);
    }

    Reals quark() {
        return kernels.allocate(QUARK * layout.half());
    }

    /** Runs the body on the first place of each block in a range of places. */
    void forBlocks(int from, int to, BlockBody body) {
        team.forRanges(to - from, MATRIX_CHUNK, (start, end) -> {
            var products = new Products(this);
            for (int place = from + start; place < from + end; place += layout.lanes()) {
                body.run(products, place);
            }
        });
    }

    void forBlocks(BlockBody body) {
        forBlocks(0, layout.places(), body);
    }

    /** Runs the body on ranges of the reals of a quark field. */
    void forQuarks(Team.RangeBody body) {
        team.forRanges(QUARK * layout.half(), QUARK_CHUNK, body);
    }

    /** The sum of a term over ranges of the reals of a quark field, counting each site once. */
    double sumQuarks(RangeTerm term) {
        int length = QUARK * layout.half();
        int chunks = (length + QUARK_CHUNK - 1) / QUARK_CHUNK;
        return team.sum(chunks, k -> term.of(k * QUARK_CHUNK, Math.min(length, (k + 1) * QUARK_CHUNK)))
                / layout.copies();
    }

    /** Re a^+ b of two quark fields. */
    double dot(Reals a, Reals b) {
        return sumQuarks((from, to) -> kernels.dot(a, b, from, to));
    }

    /** out = keep out + weight in, for quark fields. */
    void combine(Reals out, double keep, double weight, Reals in) {
        forQuarks((from, to) -> kernels.combine(out, from, keep, weight, in, from, to - from));
    }

    /** A quark field whose real k at the site of half index h is value(6 h + k). */
    Reals quark(Parity parity, IntToDoubleFunction value) {
        Reals field = quark();
        int first = parity == Parity.EVEN ? 0 : layout.half();
        team.forRanges(layout.half(), MATRIX_CHUNK, (from, to) -> {
            for (int place = from; place < to; place++) {
                int at = layout.index(place, QUARK);
                for (int k = 0; k < QUARK; k++) {
                    field.set(at + k * layout.lanes(), value.applyAsDouble(layout.site(first + place) / 2 * QUARK + k));
                }
            }
        });
        return field;
    }

    /** An even quark field in the order of the half index. */
    double[] export(Reals quark) {
        double[] values = new double[QUARK * layout.lattice().halfVolume()];
        for (int place = 0; place < layout.half(); place++) {
            int at = layout.index(place, QUARK);
            for (int k = 0; k < QUARK; k++) {
                values[layout.site(place) / 2 * QUARK + k] = quark.get(at + k * layout.lanes());
            }
        }
        return values;
    }

    /** Copies a field into the lanes; gauge links, unlike momenta, take the phases. */
    void load(Reals[] out, GaugeField field, boolean phased) {
        forLinks((mu, site, at) -> {
            int sign = phased ? phases[mu][site] : 1;
            for (int k = 0; k < MATRIX; k++) {
                out[mu].set(at + k * layout.lanes(), sign * field.links(mu)[MATRIX * site + k]);
            }
        });
    }

    /** Undoes {@link #load}. Gauge links come back special unitary to double precision. */
    GaugeField export(Reals[] in, boolean phased) {
        var field = new GaugeField(layout.lattice());
        forLinks((mu, site, at) -> {
            int sign = phased ? phases[mu][site] : 1;
            for (int k = 0; k < MATRIX; k++) {
                field.links(mu)[MATRIX * site + k] = sign * in[mu].get(at + k * layout.lanes());
            }
            if (phased) {
                Su3.reunitarise(field.links(mu), MATRIX * site);
            }
        });
        return field;
    }

    private void forLinks(LinkBody body) {
        team.forRanges(layout.places(), MATRIX_CHUNK, (from, to) -> {
            for (int mu = 0; mu < 4; mu++) {
                for (int place = from; place < to; place++) {
                    body.run(mu, layout.site(place), layout.index(place, MATRIX));
                }
            }
        });
    }

    @FunctionalInterface
    interface BlockBody {
        void run(Products products, int place);
    }

    @FunctionalInterface
    interface RangeTerm {
        double of(int from, int to);
    }

    @FunctionalInterface
    private interface LinkBody {
        void run(int mu, int site, int index);
    }
}
