// The hopping term. A site keeps its 8 forward links, with 1/2, the phase and the boundary sign in them: link 2 mu is
// the fat one and 2 mu + 1 the long one. A backward hop takes minus the adjoint of its neighbour's link.
// Neighbour 2 k lies at the end of link k, and 2 k + 1 as far the other way. Sites are visited in the given order.
#define LINKS 8
#define FIRST_IN_TIME 6
#define STENCIL \
    __global const real2 *own_links, __global const real2 *other_links, __global const int *neighbours, \
    __global const int *order, int sites
#define PASS_STENCIL own_links, other_links, neighbours, order, sites
#define LINK(links, site, k) ((links) + 9 * ((size_t) (site) * LINKS + (k)))

typedef struct {
    real2 colour[3];
} Vector;

Vector zero(void) {
    Vector v = {{(real2) (0, 0), (real2) (0, 0), (real2) (0, 0)}};
    return v;
}

// sum + weight (the hop along link k)
Vector add_forward(Vector sum, real weight, int site, int k, __global const real2 *in, STENCIL) {
    int neighbour = neighbours[(size_t) site * 2 * LINKS + 2 * k];
    __global const real2 *u = LINK(own_links, site, k);
#pragma unroll
    for (int j = 0; j < 3; j++) {
        real2 v = weight * in[AT(3 * neighbour + j)];
#pragma unroll
        for (int i = 0; i < 3; i++) {
            sum.colour[i] = add_product(sum.colour[i], u[3 * i + j], v);
        }
    }
    return sum;
}

// sum + weight (the hop against link k)
Vector add_backward(Vector sum, real weight, int site, int k, __global const real2 *in, STENCIL) {
    int neighbour = neighbours[(size_t) site * 2 * LINKS + 2 * k + 1];
    __global const real2 *u = LINK(other_links, neighbour, k);
#pragma unroll
    for (int j = 0; j < 3; j++) {
        real2 v = -weight * in[AT(3 * neighbour + j)];
#pragma unroll
        for (int i = 0; i < 3; i++) {
            sum.colour[i] = add_overlap(sum.colour[i], u[3 * j + i], v);
        }
    }
    return sum;
}

// out = a (D/2) in + b plus + c out. It returns this work-item's share of the new out^+ out.
double hop_sites(
        __global real2 *out, real a, __global const real2 *in, real b, __global const real2 *plus, real c, int terms, STENCIL) {
    double norm = 0;
    for (int position = FIRST; position < sites; position += STRIDE) {
        int site = order[position];
        Vector sum = zero();
        for (int k = 0; k < LINKS; k++) {
            sum = add_forward(sum, 1, site, k, in, PASS_STENCIL);
            sum = add_backward(sum, 1, site, k, in, PASS_STENCIL);
        }
        real squares = 0;
#pragma unroll
        for (int i = 0; i < 3; i++) {
            size_t at = AT(3 * site + i);
            real2 value = a * sum.colour[i];
            if (terms & HAS_B) {
                value += b * plus[at];
            }
            if (terms & HAS_C) {
                value += c * out[at];
            }
            out[at] = value;
            squares += square(value);
        }
        norm += squares;
    }
    return norm;
}

KERNEL hop(__global real2 *out, __global const real2 *in, __global const real2 *plus, Factors f, int terms, STENCIL) {
    hop_sites(out, f.a[SOURCE], in, f.b[SOURCE], plus, f.c[SOURCE], terms, PASS_STENCIL);
}

KERNEL hop_with_norm(
        __global double *partials, __global real2 *out, __global const real2 *in, __global const real2 *plus, Factors f,
        int terms, STENCIL) {
    __local double shared[GROUP];
    double norm = hop_sites(out, f.a[SOURCE], in, f.b[SOURCE], plus, f.c[SOURCE], terms, PASS_STENCIL);
    leave_partial(partials, 0, 1, norm, shared);
}

// The hops by 1, -1, 3 and -3 in time are numbered 0 to 3.
Vector add_time_hop(Vector sum, real weight, int site, int h, __global const real2 *in, STENCIL) {
    return h % 2 == 0
            ? add_forward(sum, weight, site, FIRST_IN_TIME + h / 2, in, PASS_STENCIL)
            : add_backward(sum, weight, site, FIRST_IN_TIME + h / 2, in, PASS_STENCIL);
}

KERNEL add_time_hops(__global real2 *out, __global const real2 *in, Factors weights, STENCIL) {
    for (int position = FIRST; position < sites; position += STRIDE) {
        int site = order[position];
        Vector sum = zero();
#pragma unroll
        for (int h = 0; h < 4; h++) {
            sum = add_time_hop(sum, weights.a[h], site, h, in, PASS_STENCIL);
        }
#pragma unroll
        for (int i = 0; i < 3; i++) {
            out[AT(3 * site + i)] += sum.colour[i];
        }
    }
}

KERNEL time_overlaps(__global double *partials, __global const real2 *left, __global const real2 *in, STENCIL) {
    __local double shared[GROUP];
    double sums[8] = {0};
    for (int position = FIRST; position < sites; position += STRIDE) {
        int site = order[position];
#pragma unroll
        for (int h = 0; h < 4; h++) {
            Vector hopped = add_time_hop(zero(), 1, site, h, in, PASS_STENCIL);
            real2 term = (real2) (0, 0);
#pragma unroll
            for (int i = 0; i < 3; i++) {
                term = add_overlap(term, left[AT(3 * site + i)], hopped.colour[i]);
            }
            sums[2 * h] += term.x;
            sums[2 * h + 1] += term.y;
        }
    }
#pragma unroll
    for (int k = 0; k < 8; k++) {
        leave_partial(partials, k, 8, sums[k], shared);
    }
}

// Files link k of all sites, as the host holds it, under the two parities.
KERNEL lay_out(
        __global real2 *even_links, __global real2 *odd_links,
        __global const double2 *given, int k, int nx, int ny, int nz, int nt) {
    int mu = k / 2, steps = k % 2 == 0 ? 1 : 3;
    int extent[4] = {nx, ny, nz, nt}, stride[4] = {1, nx, nx * ny, nx * ny * nz};
    for (int site = get_global_id(0); site < stride[3] * nt; site += get_global_size(0)) {
        int x[4];
        for (int nu = 0; nu < 4; nu++) {
            x[nu] = site / stride[nu] % extent[nu];
        }
        // In space, eta_mu = (-1)^(t + the coordinates before mu). In time, only the boundary gives a sign.
        int signs = mu == 3 ? x[3] + steps >= nt : x[3] + (mu > 0 ? x[0] : 0) + (mu > 1 ? x[1] : 0);
        double weight = signs % 2 == 0 ? 0.5 : -0.5;
        bool even = (x[0] + x[1] + x[2] + x[3]) % 2 == 0;
        __global real2 *link = LINK(even ? even_links : odd_links, site / 2, k);
        for (int i = 0; i < 9; i++) {
            double2 entry = weight * given[9 * (size_t) site + i];
            link[i] = (real2) ((real) entry.x, (real) entry.y);
        }
    }
}
