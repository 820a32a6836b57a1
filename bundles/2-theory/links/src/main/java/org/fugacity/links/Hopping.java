package org.fugacity.links;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fugacity.api.quark.Dirac;
import org.fugacity.lattice.Lattice;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteKernels;
import org.fugacity.links.kernels.SiteLayout;

/**
 * H, the part of D/2 that leads from even to odd sites, and Q = H^+ H on even sites, so that det M = det(Q + m^2).
 *
 * <p>With one right-hand side the time goes into fetching links. So they are stored once, by odd block, and a single
 * thread applies H and H^+ while a block's links are in its cache. Several threads would collide in H^+, and make a
 * second pass by even block instead; it adds the same terms in the same order, and gives the same bits.
 *
 * <p>Along a short extent several hops end on one site. H is applied with their links added up.
 */
public final class Hopping {
    private static final int CHUNK_PLACES = 128;

    public final LaneArray links;
    private final LaneArray joined;
    private final int neighbours;
    private final int[] neighbourOfHop;
    private final Fields fields;
    private final SiteKernels kernels;
    private final int blocks;
    private final int chunk;
    private final int[] byOddBlock;
    private final int[] byEvenBlock;
    private final LaneArray odd;

    public Hopping(Fields fields) {
        this.fields = fields;
        kernels = fields.kernels;
        int lanes = fields.layout.lanes();
        blocks = fields.layout.half() / lanes;
        chunk = Math.max(1, CHUNK_PLACES / lanes);
        links = newLinks();
        neighbours = fields.layout.neighbours();
        neighbourOfHop = IntStream.range(0, SiteLayout.HOPS)
                .map(fields.layout::neighbourOf)
                .toArray();
        joined = neighbours == SiteLayout.HOPS ? links : newLinks();
        odd = fields.quark();
        int[] places = fields.layout.neighbourPlaces();
        byOddBlock = IntStream.range(0, places.length)
                .filter(link -> link % SiteLayout.HOPS < neighbours)
                .toArray();
        byEvenBlock = new int[byOddBlock.length];
        int[] filled = new int[blocks];
        for (int link : byOddBlock) {
            int block = places[link] / lanes;
            byEvenBlock[neighbours * block + filled[block]++] = link;
        }
    }

    /** A matrix for every hop. */
    public LaneArray newLinks() {
        return kernels.allocate(Fields.MATRIX * SiteLayout.HOPS * fields.layout.half());
    }

    /** Makes H follow a change of the links. */
    public void update() {
        if (neighbours == SiteLayout.HOPS) {
            return;
        }
        SiteLayout layout = fields.layout;
        fields.forBlocks(layout.half(), layout.places(), (products, x) -> {
            for (int neighbour = 0; neighbour < neighbours; neighbour++) {
                products.clear(joined, layout.linkOfHop(x, neighbour));
            }
            for (int hop = 0; hop < neighbourOfHop.length; hop++) {
                products.add(joined, layout.linkOfHop(x, neighbourOfHop[hop]), 1, links, layout.linkOfHop(x, hop));
            }
        });
    }

    /** out = (Q + shift) in. */
    public void applySquare(LaneArray out, double shift, LaneArray in) {
        fields.combine(out, 0, shift, in);
        if (fields.team.size() == 1) {
            for (int block = 0; block < blocks; block++) {
                kernels.gather(odd, block, joined, in);
                kernels.scatter(out, joined, odd, byOddBlock, neighbours * block, neighbours * (block + 1));
            }
        } else {
            forBlocks(block -> kernels.gather(odd, block, joined, in));
            addAdjoint(out, odd);
        }
    }

    /** even += H^+ in. */
    public void addAdjoint(LaneArray even, LaneArray in) {
        fields.team.forRanges(
                blocks,
                chunk,
                (from, to) -> kernels.scatter(even, joined, in, byEvenBlock, neighbours * from, neighbours * to));
    }

    /** Multiplies the matrix of each hop of h sites in time by e^(i h theta/Nt), in the links or in a gradient by them. */
    public void turn(LaneArray hops, double theta) {
        if (theta == 0) {
            return;
        }
        SiteLayout layout = fields.layout;
        for (int h : Dirac.TIME_HOPS) {
            int hop = SiteLayout.hop(h > 0 ? Lattice.TIME : Direction.opposite(Lattice.TIME), Math.abs(h));
            double angle = h * theta / layout.lattice().nt();
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            fields.forBlocks(
                    layout.half(),
                    layout.places(),
                    (products, x) -> products.scale(hops, layout.linkOfHop(x, hop), cos, sin));
        }
    }

    /** Sets, or adds, the gradient by the links of the sum of weights[i] |H x_i|^2 at fixed x_i. */
    public void gradient(LaneArray out, boolean add, double[] weights, List<LaneArray> x) {
        int length = Fields.MATRIX * SiteLayout.HOPS * fields.layout.lanes();
        forBlocks(block -> {
            if (!add) {
                kernels.combine(out, block * length, 0, 0, links, block * length, length);
            }
            for (int i = 0; i < weights.length; i++) {
                kernels.gather(odd, block, joined, x.get(i));
                kernels.addOuterProducts(out, block, 2 * weights[i], odd, x.get(i));
            }
        });
    }

    private void forBlocks(IntConsumer body) {
        fields.team.forRanges(blocks, chunk, (from, to) -> {
            for (int block = from; block < to; block++) {
                body.accept(block);
            }
        });
    }
}
