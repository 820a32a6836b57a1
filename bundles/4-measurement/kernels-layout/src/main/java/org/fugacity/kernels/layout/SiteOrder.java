package org.fugacity.kernels.layout;

import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * The order in which sites are stored and visited, the same for both parities. It sweeps along z through one slab in y
 * after another, so that the seven slices which a hop reads stay in cache.
 */
public final class SiteOrder {
    /** The sites of a chunk: what is summed in a field's own precision. */
    static final int CHUNK = 64;

    /** The width of a slab in y. Cutting x or t as well measured slower. */
    private static final int SLAB = 12;

    private final Lattice lattice;
    private final int[] positions;
    private final int[] halfIndices;

    public SiteOrder(Lattice lattice) {
        this.lattice = lattice;
        this.positions = new int[lattice.halfVolume()];
        this.halfIndices = new int[lattice.halfVolume()];
        int next = 0;
        for (int slab = 0; slab < lattice.ny(); slab += SLAB) {
            for (int z = 0; z < lattice.nz(); z++) {
                for (int y = slab; y < Math.min(slab + SLAB, lattice.ny()); y++) {
                    for (int x = 0; x < lattice.nx(); x += 2) {
                        for (int t = 0; t < lattice.nt(); t++) {
                            halfIndices[next] = lattice.site(x, y, z, t) / 2;
                            positions[halfIndices[next]] = next;
                            next++;
                        }
                    }
                }
            }
        }
    }

    Lattice lattice() {
        return lattice;
    }

    int sites() {
        return positions.length;
    }

    int chunks() {
        return (sites() + CHUNK - 1) / CHUNK;
    }

    /** The half indices, in this order. */
    public int[] halfIndices() {
        return halfIndices.clone();
    }

    int position(int halfIndex) {
        return positions[halfIndex];
    }

    int site(Parity parity, int position) {
        return lattice.site(parity, halfIndices[position]);
    }
}
