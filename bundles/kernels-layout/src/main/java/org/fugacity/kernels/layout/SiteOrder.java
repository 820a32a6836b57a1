package org.fugacity.kernels.layout;

import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * The order in which sites are stored and visited, the same for both parities. It sweeps along z through one tile of
 * the other three directions after another, so that the seven slices which a hop reads stay in cache.
 */
final class SiteOrder {
    /** The sites of a chunk: what is summed in a field's own precision. */
    static final int CHUNK = 64;

    private final int TILE_X = Integer.getInteger("tx", 12);
    private final int TILE_Y = Integer.getInteger("ty", 12);
    private final int TILE_T = Integer.getInteger("tt", 4);

    private final Lattice lattice;
    private final int[] positions;
    private final int[] halfIndices;

    SiteOrder(Lattice lattice) {
        this.lattice = lattice;
        this.positions = new int[lattice.halfVolume()];
        this.halfIndices = new int[lattice.halfVolume()];
        int next = 0;
        for (int y = 0; y < lattice.ny(); y += TILE_Y) {
            for (int x = 0; x < lattice.nx(); x += TILE_X) {
                for (int t = 0; t < lattice.nt(); t += TILE_T) {
                    next = addTile(next, x, y, t);
                }
            }
        }
    }

    private int addTile(int first, int x0, int y0, int t0) {
        int next = first;
        for (int z = 0; z < lattice.nz(); z++) {
            for (int y = y0; y < Math.min(y0 + TILE_Y, lattice.ny()); y++) {
                for (int x = x0; x < Math.min(x0 + TILE_X, lattice.nx()); x += 2) {
                    for (int t = t0; t < Math.min(t0 + TILE_T, lattice.nt()); t++) {
                        halfIndices[next] = lattice.site(x, y, z, t) / 2;
                        positions[halfIndices[next]] = next;
                        next++;
                    }
                }
            }
        }
        return next;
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

    int position(int halfIndex) {
        return positions[halfIndex];
    }

    int site(Parity parity, int position) {
        return lattice.site(parity, halfIndices[position]);
    }
}
