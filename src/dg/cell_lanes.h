/* The polynomials of LANES neighbouring cells, and the gas at a point in them. */
#ifndef DG_CELL_LANES_H
#define DG_CELL_LANES_H

#include "base/lanes.h"
#include "dg/basis.h"

#include <stddef.h>

/* Mass, momentum and energy; or their fluxes; or the three characteristic fields. */
typedef struct {
    real of[VARIABLES];
} triple;

/* The Legendre coefficients. Mode 0 is the mean. */
typedef struct {
    triple mode[MAX_MODES];
} polynomial;

typedef struct {
    triple conserved;
    real volume, u, p; /* volume is 1/rho */
} gas_point;

/* Cells are stored as one array for each mode and variable, `stride` apart. */
KERNEL triple load_mode(const double *cell, size_t stride, int mode) {
    const double *first = cell + (size_t)mode * VARIABLES * stride;
    return (triple){{load(first), load(first + stride), load(first + 2 * stride)}};
}

KERNEL void store_mode(double *cell, size_t stride, int mode, triple values) {
    for (int v = 0; v < VARIABLES; v++) {
        store(cell + (size_t)(mode * VARIABLES + v) * stride, values.of[v]);
    }
}

KERNEL polynomial load_polynomial(const double *cell, size_t stride, int modes) {
    polynomial loaded = {0};
    for (int mode = 0; mode < modes; mode++) {
        loaded.mode[mode] = load_mode(cell, stride, mode);
    }
    return loaded;
}

KERNEL triple difference(triple a, triple b) {
    return (triple){{a.of[0] - b.of[0], a.of[1] - b.of[1], a.of[2] - b.of[2]}};
}

/* Even and odd modes are summed apart: -x and x share the sums, and mirror images round alike. */
KERNEL triple value_at(const polynomial *cell, int modes, double x) {
    const double distance = fabs(x);
    triple value;
    for (int v = 0; v < VARIABLES; v++) {
        real even = cell->mode[0].of[v], odd = distance * cell->mode[1].of[v];
        even = modes > 2 ? even + legendre(2, distance) * cell->mode[2].of[v] : even;
        odd = modes > 3 ? odd + legendre(3, distance) * cell->mode[3].of[v] : odd;
        value.of[v] = modes == 1 || x == 0 ? even : x > 0 ? even + odd : even - odd;
    }
    return value;
}

KERNEL gas_point gas_of(triple conserved, double gamma) {
    const real volume = 1 / conserved.of[0], u = conserved.of[1] * volume;
    const real p = (gamma - 1) * (conserved.of[2] - 0.5 * conserved.of[1] * u);
    return (gas_point){conserved, volume, u, p};
}

KERNEL real sound_of(const gas_point *gas, double gamma) {
    return square_root(gamma * gas->p * gas->volume);
}

KERNEL triple flux_of(const gas_point *gas) {
    const real momentum = gas->conserved.of[1], energy = gas->conserved.of[2];
    return (triple){{momentum, momentum * gas->u + gas->p, (energy + gas->p) * gas->u}};
}

#endif
