package org.fugacity.links;

import static org.fugacity.links.kernels.Operand.BLOCK;
import static org.fugacity.links.kernels.Operand.adjoint;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.Operand;
import org.fugacity.links.kernels.SiteKernels;
import org.fugacity.links.kernels.SiteLayout;

/** One thread's matrix algebra on blocks. A factor is a field and an {@link Operand}; a result, a field and a place. */
public final class Products {
    /** The reals from one diagonal element of a matrix to the next. */
    static final int DIAGONAL = 8;

    private final Fields fields;
    private final SiteKernels kernels;
    private final SiteLayout layout;
    private final LaneArray pair;
    private final LaneArray left;
    private final LaneArray right;
    private final List<LaneArray> scratch = new ArrayList<>();

    Products(Fields fields) {
        this.fields = fields;
        kernels = fields.kernels;
        layout = fields.layout;
        pair = fields.block();
        left = fields.block();
        right = fields.block();
    }

    /** A block for the caller's intermediate results. */
    LaneArray scratch(int number) {
        while (scratch.size() <= number) {
            scratch.add(fields.block());
        }
        return scratch.get(number);
    }

    /** The operand that is the link from x in a direction, in the field of its axis. */
    int link(int x, int direction) {
        return Direction.isForward(direction) ? x : adjoint(layout.step(x, direction));
    }

    void clear(LaneArray out, int to) {
        set(out, to, 0, fields.identity, BLOCK);
    }

    /** out = weight a. */
    public void set(LaneArray out, int to, double weight, LaneArray a, int at) {
        transfer(out, to, false, weight, a, at);
    }

    /** out += weight a. */
    void add(LaneArray out, int to, double weight, LaneArray a, int at) {
        transfer(out, to, true, weight, a, at);
    }

    private void transfer(LaneArray out, int to, boolean add, double weight, LaneArray a, int at) {
        if (!Operand.isAdjoint(at) && layout.beginsBlock(at)) {
            kernels.combine(
                    out,
                    Fields.MATRIX * to,
                    add ? 1 : 0,
                    weight,
                    a,
                    Fields.MATRIX * at,
                    Fields.MATRIX * layout.lanes());
        } else {
            multiply(out, to, add, weight, a, at, fields.identity, BLOCK);
        }
    }

    /** Few factors lie across a block's edge, so permuting those first is cheaper than a permutation in every product. */
    private void multiply(
            LaneArray out, int to, boolean add, double weight, LaneArray a, int atA, LaneArray b, int atB) {
        boolean turnA = !layout.beginsBlock(Operand.place(atA));
        boolean turnB = !layout.beginsBlock(Operand.place(atB));
        kernels.multiply(
                out,
                to,
                add,
                weight,
                turnA ? left : a,
                turnA ? permute(left, a, atA) : atA,
                turnB ? right : b,
                turnB ? permute(right, b, atB) : atB);
    }

    /** Copies an operand's matrices into a block, and returns the operand that they are there. */
    private int permute(LaneArray block, LaneArray field, int operand) {
        kernels.permute(block, field, Operand.place(operand));
        return Operand.isAdjoint(operand) ? adjoint(BLOCK) : BLOCK;
    }

    /** out = weight a b. */
    void set(LaneArray out, int to, double weight, LaneArray a, int atA, LaneArray b, int atB) {
        multiply(out, to, false, weight, a, atA, b, atB);
    }

    /** out += weight a b. */
    void add(LaneArray out, int to, double weight, LaneArray a, int atA, LaneArray b, int atB) {
        multiply(out, to, true, weight, a, atA, b, atB);
    }

    /** out += weight a b c. */
    void add(LaneArray out, int to, double weight, LaneArray a, int atA, LaneArray b, int atB, LaneArray c, int atC) {
        multiply(out, to, true, weight, a, atA, b, atB, c, atC);
    }

    /** out = weight a b c. */
    void set(LaneArray out, int to, double weight, LaneArray a, int atA, LaneArray b, int atB, LaneArray c, int atC) {
        multiply(out, to, false, weight, a, atA, b, atB, c, atC);
    }

    private void multiply(
            LaneArray out,
            int to,
            boolean add,
            double weight,
            LaneArray a,
            int atA,
            LaneArray b,
            int atB,
            LaneArray c,
            int atC) {
        boolean turnA = !layout.beginsBlock(Operand.place(atA));
        boolean turnB = !layout.beginsBlock(Operand.place(atB));
        boolean turnC = !layout.beginsBlock(Operand.place(atC));
        kernels.multiply(
                out,
                to,
                add,
                weight,
                turnA ? left : a,
                turnA ? permute(left, a, atA) : atA,
                turnB ? pair : b,
                turnB ? permute(pair, b, atB) : atB,
                turnC ? right : c,
                turnC ? permute(right, c, atC) : atC);
    }

    /** Adds the two staples from x to x + mu: along +-nu on the first field, along mu on the second, back on the third. */
    void addStaples(
            LaneArray out, double weight, int x, int mu, int nu, LaneArray up, LaneArray across, LaneArray down) {
        int end = layout.step(x, mu);
        for (int d = nu; weight != 0 && d < Direction.COUNT; d += Direction.AXES) {
            add(out, x, weight, up, link(x, d), across, layout.step(x, d), down, adjoint(link(end, d)));
        }
    }

    /** Multiplies the block that begins at a place by a complex number. */
    void scale(LaneArray matrices, int place, double re, double im) {
        int lanes = layout.lanes();
        int first = Fields.MATRIX * place;
        set(pair, BLOCK, 1, matrices, place);
        for (int real = 0; real < Fields.MATRIX * lanes; real += 2 * lanes) {
            kernels.combine(matrices, first + real, re, -im, pair, real + lanes, lanes);
            kernels.combine(matrices, first + real + lanes, re, im, pair, real, lanes);
        }
    }

    /** Of one lane's matrix in a block. */
    double realTrace(LaneArray block, int lane) {
        int stride = DIAGONAL * layout.lanes();
        return block.get(lane) + block.get(lane + stride) + block.get(lane + 2 * stride);
    }

    double imaginaryTrace(LaneArray block, int lane) {
        return realTrace(block, lane + layout.lanes());
    }

    /** Adds a multiple of the unit matrix to one lane's matrix in a block. */
    void addScalar(LaneArray block, int lane, double re, double im) {
        int lanes = layout.lanes();
        for (int at = lane; at < Fields.MATRIX * lanes; at += DIAGONAL * lanes) {
            block.set(at, block.get(at) + re);
            block.set(at + lanes, block.get(at + lanes) + im);
        }
    }

    /** out += weight times the traceless anti-Hermitian part of a b^+. */
    public void addProjected(LaneArray out, int x, double weight, LaneArray a, LaneArray b) {
        LaneArray half = scratch(0);
        set(half, BLOCK, weight / 2, a, x, b, adjoint(x));
        set(pair, BLOCK, -1, half, adjoint(BLOCK));
        add(pair, BLOCK, 1, half, BLOCK);
        LaneArray trace = scratch(1);
        int lanes = layout.lanes();
        for (int k = 1; k < Fields.MATRIX; k += DIAGONAL) {
            kernels.combine(trace, 0, k == 1 ? 0 : 1, 1, pair, k * lanes, lanes);
        }
        for (int k = 1; k < Fields.MATRIX; k += DIAGONAL) {
            kernels.combine(pair, k * lanes, 1, -1.0 / 3, trace, 0, lanes);
        }
        add(out, x, 1, pair, BLOCK);
    }

    /** u = exp(step p) u, by as many terms of the series as the precision can tell. */
    public void exponentiate(LaneArray u, int x, double step, LaneArray p) {
        int from = Fields.MATRIX * x;
        // No lane's eigenvalue exceeds this, for traceless matrices.
        double bound =
                Math.abs(step) * Math.sqrt(2.0 / 3 * kernels.dot(p, p, from, from + Fields.MATRIX * layout.lanes()));
        int pieces = (int) Math.min(Math.ceil(bound / 2), 1000);
        int order = 1;
        for (double term = Math.min(2, bound / pieces); term > kernels.epsilon() * (order + 1); order++) {
            term *= Math.min(2, bound / pieces) / (order + 1);
        }
        LaneArray series = scratch(0);
        for (int piece = 0; piece < pieces; piece++) {
            set(series, BLOCK, 1, u, x);
            for (int n = order; n > 1; n--) {
                set(pair, BLOCK, step / (pieces * n), p, x, series, BLOCK);
                set(series, BLOCK, 1, u, x);
                add(series, BLOCK, 1, pair, BLOCK);
            }
            add(u, x, step / pieces, p, x, series, BLOCK);
        }
    }
}
