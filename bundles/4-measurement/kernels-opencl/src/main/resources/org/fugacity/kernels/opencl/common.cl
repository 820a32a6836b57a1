// What all kernels share. The host defines real and real2 as a field's types, and other2 as the other precision's.
//
// A field is stored by site, colour and source. A work-group is 16 sources times 16 lanes, so that neighbouring
// work-items read neighbouring addresses. Each lane strides through the lattice.
#pragma OPENCL EXTENSION cl_khr_fp64 : enable

#define SOURCES 16
#define LANES 16
#define GROUP (SOURCES * LANES)
#define KERNEL __kernel __attribute__((reqd_work_group_size(GROUP, 1, 1))) void

#define SOURCE ((int) get_local_id(0) % SOURCES)
#define LANE ((int) get_local_id(0) / SOURCES)
#define FIRST ((int) get_global_id(0) / SOURCES)
#define STRIDE ((int) get_global_size(0) / SOURCES)

// This source's entry in a row, which is 3 site + colour.
#define AT(row) ((size_t) (row) * SOURCES + SOURCE)

typedef struct {
    real a[SOURCES], b[SOURCES], c[SOURCES];
} Factors;

// The terms that are present. An absent one must not be read, since a new field may hold anything.
#define HAS_B 1
#define HAS_C 2

// sum + u v
real2 add_product(real2 sum, real2 u, real2 v) {
    return (real2) (sum.x + u.x * v.x - u.y * v.y, sum.y + u.x * v.y + u.y * v.x);
}

// sum + conj(u) v
real2 add_overlap(real2 sum, real2 u, real2 v) {
    return (real2) (sum.x + u.x * v.x + u.y * v.y, sum.y + u.x * v.y - u.y * v.x);
}

real square(real2 v) {
    return v.x * v.x + v.y * v.y;
}

// The sum of a value over the lanes, in their order. Only lane 0 gets it.
double over_lanes(double value, __local double *shared) {
    barrier(CLK_LOCAL_MEM_FENCE);
    shared[get_local_id(0)] = value;
    barrier(CLK_LOCAL_MEM_FENCE);
    double sum = 0;
    if (LANE == 0) {
        for (int lane = 0; lane < LANES; lane++) {
            sum += shared[lane * SOURCES + SOURCE];
        }
    }
    return sum;
}

// Leaves this work-group's share of one of the launch's sums, each of which has a value for every source.
void leave_partial(__global double *partials, int sum, int sums, double value, __local double *shared) {
    double share = over_lanes(value, shared);
    if (LANE == 0) {
        partials[AT(get_group_id(0) * sums + sum)] = share;
    }
}

// Adds up the work-groups' shares in a fixed order. Only lane 0 gets the result.
double over_groups(__global const double *partials, int sum, int sums, int groups, __local double *shared) {
    double value = 0;
    for (int group = LANE; group < groups; group += LANES) {
        value += partials[AT(group * sums + sum)];
    }
    return over_lanes(value, shared);
}

// One work-group for each sum.
KERNEL total(__global double *totals, int first, __global const double *partials, int groups) {
    __local double shared[GROUP];
    double value = over_groups(partials, get_group_id(0), get_num_groups(0), groups, shared);
    if (LANE == 0) {
        totals[AT(first + get_group_id(0))] = value;
    }
}
