package org.fugacity.solver.direct;

import java.util.List;
import java.util.Optional;
import org.fugacity.lattice.Team;

/**
 * K = L L^+ for a positive definite K. Column j holds L below the diagonal and L^+ above it, so that both substitutions
 * run down columns. Immutable, and its numbers do not depend on the team.
 */
final class Cholesky {
    /** Columns that are eliminated together, while they are in the cache. */
    private static final int PANEL = 16;

    private final List<Column> columns;
    private final int size;

    private Cholesky(List<Column> columns) {
        this.columns = columns;
        this.size = columns.size();
    }

    /** Overwrites the columns of K. Empty if rounding leaves K not positive definite. */
    static Optional<Cholesky> of(List<Column> matrix, Team team) {
        var factor = new Cholesky(matrix);
        return factor.factorise(team) ? Optional.of(factor) : Optional.empty();
    }

    private boolean factorise(Team team) {
        for (int start = 0; start < size; start += PANEL) {
            int first = start;
            int end = Math.min(size, first + PANEL);
            for (int j = first; j < end; j++) {
                eliminate(j, first, j);
                double pivot = columns.get(j).re[j];
                if (!(pivot > 0)) {
                    return false;
                }
                columns.get(j).scale(1 / Math.sqrt(pivot), j, size);
            }
            team.forRanges(size - end, PANEL, (from, to) -> {
                for (int k = end + from; k < end + to; k++) {
                    eliminate(k, first, end);
                }
            });
        }
        return true;
    }

    /** K_ik -= L_ij conj(L_kj) for the finished columns j in a range, which also gives L^+_jk. */
    private void eliminate(int k, int from, int to) {
        Column target = columns.get(k);
        for (int j = from; j < to; j++) {
            Column done = columns.get(j);
            target.re[j] = done.re[k];
            target.im[j] = -done.im[k];
            target.subtract(target.re[j], target.im[j], done, k, size);
        }
    }

    /** Replaces each vector by K^-1 times it. */
    void solve(List<Column> vectors, Team team) {
        int share = (vectors.size() + team.size() - 1) / team.size();
        team.forRanges(vectors.size(), share, (from, to) -> {
            List<Column> own = List.copyOf(vectors.subList(from, to));
            for (int j = 0; j < size; j++) {
                substitute(own, j, j + 1, size);
            }
            for (int j = size - 1; j >= 0; j--) {
                substitute(own, j, 0, j);
            }
        });
    }

    private void substitute(List<Column> vectors, int j, int from, int to) {
        Column column = columns.get(j);
        double inverse = 1 / column.re[j];
        for (Column x : vectors) {
            x.re[j] *= inverse;
            x.im[j] *= inverse;
            x.subtract(x.re[j], x.im[j], column, from, to);
        }
    }
}
