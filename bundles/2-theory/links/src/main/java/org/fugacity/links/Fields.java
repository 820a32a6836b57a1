package org.fugacity.links;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteKernels;
import org.fugacity.links.kernels.SiteLayout;

/**
 * Makes the fields of one lattice in one precision, and runs loops over them. A link field is four matrix fields.
 */
public final class Fields {
    static final int MATRIX = Su3.REALS;
    static final int QUARK = 6;

    /** The places in a chunk of a loop over matrices, and the reals in one over a quark field. */
    private static final int MATRIX_CHUNK = 256;

    private static final int QUARK_CHUNK = 512 * QUARK;

    public final SiteKernels kernels;
    final SiteLayout layout;
    public final Team team;
    final LaneArray identity;
    private final List<LaneArray> work = new ArrayList<>();

    public Fields(SiteKernels kernels, Team team) {
        this.kernels = kernels;
        this.layout = kernels.layout();
        this.team = team;
        identity = block();
        for (int k = 0; k < MATRIX * layout.lanes(); k++) {
            identity.set(k, k / layout.lanes() % Products.DIAGONAL == 0 ? 1 : 0);
        }
    }

    /** One block of matrices. */
    LaneArray block() {
        return kernels.allocate(MATRIX * layout.lanes());
    }

    public LaneArray[] matrices(int count) {
        return Stream.generate(() -> kernels.allocate(MATRIX * layout.places()))
                .limit(count)
                .toArray(LaneArray[]::new);
    }

    /** Matrix fields that any one computation may overwrite. */
    LaneArray[] work(int from, int to) {
        work.addAll(List.of(matrices(Math.max(0, to - work.size()))));
        return work.subList(from, to).toArray(LaneArray[]::new);
    }

    public void clear(LaneArray[] matrices) {
        forBlocks((products, x) -> {
            for (LaneArray field : matrices) {
                products.clear(field, x);
            }
        });
    }

    public LaneArray quark() {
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

    /** Runs it on all blocks. Even and odd ones take turns, so that a block is still cached when its neighbours need it. */
    public void forBlocks(BlockBody body) {
        forBlocks(0, layout.half(), (products, even) -> {
            body.run(products, even);
            body.run(products, layout.half() + even);
        });
    }

    /** Runs the body on ranges of the reals of a quark field. */
    public void forQuarks(Team.RangeBody body) {
        team.forRanges(QUARK * layout.half(), QUARK_CHUNK, body);
    }

    /** The sum of a term over ranges of the reals of a quark field, counting each site once. */
    public double sumQuarks(RangeTerm term) {
        int length = QUARK * layout.half();
        int chunks = (length + QUARK_CHUNK - 1) / QUARK_CHUNK;
        return team.sum(chunks, k -> term.of(k * QUARK_CHUNK, Math.min(length, (k + 1) * QUARK_CHUNK)))
                / layout.copies();
    }

    /** Re a^+ b of two quark fields. */
    public double dot(LaneArray a, LaneArray b) {
        return sumQuarks((from, to) -> kernels.dot(a, b, from, to));
    }

    /** out = keep out + weight in, for quark fields. */
    public void combine(LaneArray out, double keep, double weight, LaneArray in) {
        forQuarks((from, to) -> kernels.combine(out, from, keep, weight, in, from, to - from));
    }

    /** A quark field whose real k at the site of half index h is value(6 h + k). */
    public LaneArray quark(Parity parity, IntToDoubleFunction value) {
        LaneArray field = quark();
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
    public double[] export(LaneArray quark) {
        double[] values = new double[QUARK * layout.lattice().halfVolume()];
        for (int place = 0; place < layout.half(); place++) {
            int at = layout.index(place, QUARK);
            for (int k = 0; k < QUARK; k++) {
                values[layout.site(place) / 2 * QUARK + k] = quark.get(at + k * layout.lanes());
            }
        }
        return values;
    }

    /** Copies a field into the lanes. */
    public void load(LaneArray[] out, GaugeField field) {
        forLinks((mu, site, at) -> {
            for (int k = 0; k < MATRIX; k++) {
                out[mu].set(at + k * layout.lanes(), field.links(mu)[MATRIX * site + k]);
            }
        });
    }

    /** Undoes {@link #load}. Gauge links can be made special unitary to double precision on the way. */
    public GaugeField export(LaneArray[] in, boolean reunitarise) {
        var field = new GaugeField(layout.lattice());
        forLinks((mu, site, at) -> {
            for (int k = 0; k < MATRIX; k++) {
                field.links(mu)[MATRIX * site + k] = in[mu].get(at + k * layout.lanes());
            }
            if (reunitarise) {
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

    /** Work on the block that begins at a place. */
    @FunctionalInterface
    public interface BlockBody {
        void run(Products products, int place);
    }

    /** A sum over a range of a quark field's reals. */
    @FunctionalInterface
    public interface RangeTerm {
        double of(int from, int to);
    }

    @FunctionalInterface
    private interface LinkBody {
        void run(int mu, int site, int index);
    }
}
