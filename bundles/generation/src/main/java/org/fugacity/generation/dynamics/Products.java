package org.fugacity.generation.dynamics;

import org.fugacity.generation.kernels.Kernels;
import org.fugacity.generation.kernels.Layout;
import org.fugacity.generation.kernels.Reals;

/** One thread's matrix algebra on blocks. As in {@link Kernels#multiply}, ~place is the adjoint of what is at a place. */
final class Products {
    /** A block for the caller's intermediate results, at place 0. */
    final Reals scratch;

    private final Kernels kernels;
    private final Layout layout;
    private final Reals identity;
    private final Reals pair;
    private final Reals left;
    private final Reals right;

    Products(Fields fields) {
        kernels = fields.kernels;
        layout = fields.layout;
        identity = fields.identity;
        scratch = fields.block();
        pair = fields.block();
        left = fields.block();
        right = fields.block();
    }

    /** Where the link from x in a direction is, in the field of its axis. */
    int link(int x, int direction) {
        return direction < 4 ? x : ~layout.step(x, direction);
    }

    /** out = weight a. */
    void set(Reals out, int to, double weight, Reals a, int at) {
        transfer(out, to, false, weight, a, at);
    }

    /** out += weight a. */
    void add(Reals out, int to, double weight, Reals a, int at) {
        transfer(out, to, true, weight, a, at);
    }

    private void transfer(Reals out, int to, boolean add, double weight, Reals a, int at) {
        if (at >= 0 && (at & (layout.lanes() - 1)) == 0) {
            kernels.combine(
                    out,
                    Fields.MATRIX * to,
                    add ? 1 : 0,
                    weight,
                    a,
                    Fields.MATRIX * at,
                    Fields.MATRIX * layout.lanes());
        } else {
            multiply(out, to, add, weight, a, at, identity, 0);
        }
    }

    /** Few factors lie across a block's edge, so permuting those first is cheaper than a permutation in every product. */
    private void multiply(Reals out, int to, boolean add, double weight, Reals a, int atA, Reals b, int atB) {
        int flipA = atA >> 31;
        int flipB = atB >> 31;
        boolean turnA = ((atA ^ flipA) & (layout.lanes() - 1)) != 0;
        boolean turnB = ((atB ^ flipB) & (layout.lanes() - 1)) != 0;
        if (turnA) {
            kernels.permute(left, a, atA ^ flipA);
        }
        if (turnB) {
            kernels.permute(right, b, atB ^ flipB);
        }
        kernels.multiply(
                out, to, add, weight, turnA ? left : a, turnA ? flipA : atA, turnB ? right : b, turnB ? flipB : atB);
    }

    /** out = weight a b. */
    void set(Reals out, int to, double weight, Reals a, int atA, Reals b, int atB) {
        multiply(out, to, false, weight, a, atA, b, atB);
    }

    /** out += weight a b. */
    void add(Reals out, int to, double weight, Reals a, int atA, Reals b, int atB) {
        multiply(out, to, true, weight, a, atA, b, atB);
    }

    /** out += weight a b c. */
    void add(Reals out, int to, double weight, Reals a, int atA, Reals b, int atB, Reals c, int atC) {
        set(pair, 0, 1, a, atA, b, atB);
        add(out, to, weight, pair, 0, c, atC);
    }

    /** Adds the two staples from x to x + mu: along +-nu on the first field, along mu on the second, back on the third. */
    void addStaples(Reals out, int to, double weight, int x, int mu, int nu, Reals up, Reals across, Reals down) {
        int end = layout.step(x, mu);
        for (int d = nu; d < 8; d += 4) {
            add(out, to, weight, up, link(x, d), across, layout.step(x, d), down, ~link(end, d));
        }
    }

    /** out += weight times the traceless anti-Hermitian part of a b^+. */
    void addProjected(Reals out, int x, double weight, Reals a, Reals b) {
        set(scratch, 0, weight / 2, a, x, b, ~x);
        set(pair, 0, -1, scratch, ~0);
        add(pair, 0, 1, scratch, 0);
        int lanes = layout.lanes();
        for (int k = 1; k < Fields.MATRIX; k += 8) {
            kernels.combine(scratch, 0, k == 1 ? 0 : 1, 1, pair, k * lanes, lanes);
        }
        for (int k = 1; k < Fields.MATRIX; k += 8) {
            kernels.combine(pair, k * lanes, 1, -1.0 / 3, scratch, 0, lanes);
        }
        add(out, x, 1, pair, 0);
    }

    /** u = exp(step p) u, by as many terms of the series as the precision can tell. */
    void exponentiate(Reals u, int x, double step, Reals p) {
        int from = Fields.MATRIX * x;
        // No lane's eigenvalue exceeds this, for traceless matrices.
        double bound =
                Math.abs(step) * Math.sqrt(2.0 / 3 * kernels.dot(p, p, from, from + Fields.MATRIX * layout.lanes()));
        int pieces = (int) Math.min(Math.ceil(bound / 2), 1000);
        int order = 1;
        for (double term = Math.min(2, bound / pieces); term > kernels.epsilon() * (order + 1); order++) {
            term *= Math.min(2, bound / pieces) / (order + 1);
        }
        for (int piece = 0; piece < pieces; piece++) {
            set(scratch, 0, 1, u, x);
            for (int n = order; n > 1; n--) {
                set(pair, 0, step / (pieces * n), p, x, scratch, 0);
                set(scratch, 0, 1, u, x);
                add(scratch, 0, 1, pair, 0);
            }
            add(u, x, step / pieces, p, x, scratch, 0);
        }
    }
}
