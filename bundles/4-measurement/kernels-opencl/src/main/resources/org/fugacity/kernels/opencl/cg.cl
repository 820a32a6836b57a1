// Conjugate gradients without the host: five launches an iteration, whose numbers stay in a State.
// The host queues iterations ahead. Those beyond the last one that is needed find their flag down, and do nothing.
// Iteration i obeys going[i % 2] and sets the other flag, so that its own last launch still runs.

typedef struct {
    double rr[SOURCES];
    double iterations, going[2];
    double enough[SOURCES], alpha[SOURCES], beta[SOURCES];
} State;

typedef struct {
    double rr[SOURCES], enough[SOURCES];
} Start;

KERNEL cg_begin(__global State *state, Start start, __global double *p_norms, __global const real2 *p, int rows) {
    __local double shared[GROUP];
    if (get_global_id(0) < SOURCES) {
        state->rr[SOURCE] = start.rr[SOURCE];
        state->enough[SOURCE] = start.enough[SOURCE];
    }
    if (get_global_id(0) == 0) {
        state->iterations = 0;
        state->going[0] = 1;
    }
    double norm = 0;
    for (int row = FIRST; row < rows; row += STRIDE) {
        norm += square(p[AT(row)]);
    }
    leave_partial(p_norms, 0, 1, norm, shared);
}

// odd = (D/2) p
KERNEL cg_hop(__global const State *state, int flag, __global double *norms, __global real2 *odd, __global const real2 *p, STENCIL) {
    __local double shared[GROUP];
    double norm = state->going[flag] != 0 ? hop_sites(odd, 1, p, 0, p, 0, 0, PASS_STENCIL) : 0;
    leave_partial(norms, 0, 1, norm, shared);
}

// alpha = r^+ r / p^+ K p, where p^+ K p = m^2 |p|^2 + |odd|^2.
KERNEL cg_alpha(
        __global State *state, __global const double *p_norms, __global const double *norms, int groups, double mass_squared) {
    __local double shared[GROUP];
    double pp = over_groups(p_norms, 0, 1, groups, shared);
    double hopped = over_groups(norms, 0, 1, groups, shared);
    if (LANE == 0) {
        double rr = state->rr[SOURCE];
        state->alpha[SOURCE] = rr > EXHAUSTED ? rr / (mass_squared * pp + hopped) : 0;
    }
}

// r -= alpha K p
KERNEL cg_residual(
        __global const State *state, int flag, __global double *norms, __global real2 *r, __global const real2 *odd,
        __global const real2 *p, double mass_squared, STENCIL) {
    __local double shared[GROUP];
    double alpha = state->alpha[SOURCE];
    double norm = state->going[flag] != 0
            ? hop_sites(r, alpha, odd, -mass_squared * alpha, p, 1, HAS_B | HAS_C, PASS_STENCIL)
            : 0;
    leave_partial(norms, 0, 1, norm, shared);
}

// beta, the new r^+ r, and whether another iteration is needed.
KERNEL cg_beta(__global State *state, int flag, __global const double *norms, int groups) {
    __local double shared[GROUP];
    double next = over_groups(norms, 0, 1, groups, shared);
    bool going = state->going[flag] != 0;
    if (going && LANE == 0) {
        double rr = state->rr[SOURCE];
        state->beta[SOURCE] = rr > EXHAUSTED ? next / rr : 0;
        state->rr[SOURCE] = next;
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    if (get_local_id(0) == 0) {
        bool above = false;
        for (int source = 0; source < SOURCES; source++) {
            above |= state->rr[source] > state->enough[source];
        }
        state->iterations += going ? 1 : 0;
        state->going[1 - flag] = going && above ? 1 : 0;
    }
}

KERNEL cg_advance(
        __global const State *state, int flag, __global double *p_norms, __global real2 *p, __global real2 *x,
        __global const real2 *r, int rows) {
    __local double shared[GROUP];
    double norm = state->going[flag] != 0 ? advance_rows(p, x, state->alpha[SOURCE], r, state->beta[SOURCE], rows) : 0;
    leave_partial(p_norms, 0, 1, norm, shared);
}
