// Updates and sums of fields, and their products with blocks of low modes.

KERNEL combine(__global real2 *out, __global const real2 *x, Factors f, int terms, int rows) {
    real a = f.a[SOURCE], c = f.c[SOURCE];
    for (int row = FIRST; row < rows; row += STRIDE) {
        real2 value = a * x[AT(row)];
        out[AT(row)] = terms & HAS_C ? value + c * out[AT(row)] : value;
    }
}

KERNEL combine_other(__global real2 *out, __global const other2 *x, Factors f, int terms, int rows) {
    real a = f.a[SOURCE], c = f.c[SOURCE];
    for (int row = FIRST; row < rows; row += STRIDE) {
        other2 given = x[AT(row)];
        real2 value = a * (real2) ((real) given.x, (real) given.y);
        out[AT(row)] = terms & HAS_C ? value + c * out[AT(row)] : value;
    }
}

KERNEL clear(__global real2 *out, int rows) {
    for (int row = FIRST; row < rows; row += STRIDE) {
        out[AT(row)] = (real2) (0, 0);
    }
}

// x += alpha p, then p = r + beta p. It returns this work-item's share of the new p^+ p.
double advance_rows(__global real2 *p, __global real2 *x, real alpha, __global const real2 *r, real beta, int rows) {
    double norm = 0;
    for (int row = FIRST; row < rows; row += STRIDE) {
        real2 direction = p[AT(row)];
        x[AT(row)] += alpha * direction;
        direction = r[AT(row)] + beta * direction;
        p[AT(row)] = direction;
        norm += square(direction);
    }
    return norm;
}

KERNEL advance(__global double *partials, __global real2 *p, __global real2 *x, __global const real2 *r, Factors f, int rows) {
    __local double shared[GROUP];
    leave_partial(partials, 0, 1, advance_rows(p, x, f.a[SOURCE], r, f.b[SOURCE], rows), shared);
}

KERNEL overlap(__global double *partials, __global const real2 *x, __global const real2 *y, int rows) {
    __local double shared[GROUP];
    double re = 0, im = 0;
    for (int row = FIRST; row < rows; row += STRIDE) {
        real2 term = add_overlap((real2) (0, 0), x[AT(row)], y[AT(row)]);
        re += term.x;
        im += term.y;
    }
    leave_partial(partials, 0, 2, re, shared);
    leave_partial(partials, 1, 2, im, shared);
}

// The blocks of modes that one launch takes, so that x is read a quarter as often as they are. The last launch may have fewer.
#define BLOCKS 4
#define BASIS __global const real2 *v0, __global const real2 *v1, __global const real2 *v2, __global const real2 *v3, int blocks
#define BLOCK(b) ((b) == 0 ? v0 : (b) == 1 ? v1 : (b) == 2 ? v2 : v3)

// V^+ x. A work-item holds the overlaps of one source with mode LANE of each block. Rows pass through local memory by 16.
KERNEL mode_overlaps(__global double *partials, __global const real2 *x, BASIS, int rows) {
    __local real2 sources[GROUP], modes[BLOCKS][GROUP];
    real2 sums[BLOCKS];
    for (int b = 0; b < BLOCKS; b++) {
        sums[b] = (real2) (0, 0);
    }
    for (int first = get_group_id(0) * LANES; first < rows; first += STRIDE) {
        int row = first + LANE;
        barrier(CLK_LOCAL_MEM_FENCE);
        sources[get_local_id(0)] = row < rows ? x[AT(row)] : (real2) (0, 0);
        for (int b = 0; b < BLOCKS; b++) {
            modes[b][get_local_id(0)] = row < rows && b < blocks ? BLOCK(b)[AT(row)] : (real2) (0, 0);
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int k = 0; k < LANES; k++) {
            real2 value = sources[k * SOURCES + SOURCE];
            for (int b = 0; b < BLOCKS; b++) {
                sums[b] = add_overlap(sums[b], modes[b][k * SOURCES + LANE], value);
            }
        }
    }
    for (int b = 0; b < BLOCKS; b++) {
        if (b < blocks) {
            int mode = (get_group_id(0) * blocks + b) * SOURCES + LANE;
            partials[AT(2 * mode)] = sums[b].x;
            partials[AT(2 * mode + 1)] = sums[b].y;
        }
    }
}

// x += V c, where c has a row for each mode, and these blocks begin with block number first.
KERNEL add_modes(__global real2 *x, BASIS, __global const real2 *c, int first, int rows) {
    __local real2 factors[BLOCKS * GROUP];
    for (int b = 0; b < blocks; b++) {
        factors[b * GROUP + get_local_id(0)] = c[(first + b) * GROUP + get_local_id(0)];
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int row = FIRST; row < rows; row += STRIDE) {
        real2 sum = x[AT(row)];
        for (int b = 0; b < blocks; b++) {
            __global const real2 *modes = BLOCK(b) + (size_t) row * SOURCES;
            for (int mode = 0; mode < SOURCES; mode++) {
                sum = add_product(sum, modes[mode], factors[b * GROUP + mode * SOURCES + SOURCE]);
            }
        }
        x[AT(row)] = sum;
    }
}

// Eight chains of multiply-adds in registers.
KERNEL multiply_adds(__global real *out, real factor, int rounds) {
    real8 chains = (real8) (1, 2, 3, 4, 5, 6, 7, 8) + SOURCE;
    for (int round = 0; round < rounds; round++) {
        chains = chains * factor + 1;
    }
    real4 folded = chains.lo + chains.hi;
    out[get_global_id(0)] = folded.x + folded.y + folded.z + folded.w;
}
