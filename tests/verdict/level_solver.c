/* A first-order solver for shallow water over a step, or for a duct, with bugs to choose from.
 *
 *     level_solver VARIANT CELLS TIME H_L U_L H_R U_R BED_L BED_R
 *     level_solver VARIANT CELLS TIME RHO_L U_L P_L RHO_R U_R P_R AREA_L AREA_R
 *
 * Water has the hydrostatic reconstruction, and a duct the narrower area at each face, with each
 * cell's own pressure on the rest. Neither is the model of rpkit's exact solution. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 3200, WATER_ARGUMENTS = 10 };
static const double GRAVITY = 9.81, GAMMA = 1.4, CFL = 0.45;

typedef struct {
    double w[3], level;
} cell;

typedef struct {
    double rho, u, p, c;
} primitive;

static bool water;
static const char *variant;

static bool is(const char *name) {
    return strcmp(variant, name) == 0;
}

static primitive primitive_of(const double *w) {
    const double dry = is("dry-tolerance") ? 1e-3 : is("large-floor") ? 0.05 : 1e-10;
    const double u = w[0] > dry ? w[1] / w[0] : 0, g = is("gravity") ? 10 : GRAVITY;
    const double p = water ? g * w[0] * w[0] / 2 : (GAMMA - 1) * (w[2] - w[1] * u / 2);
    return (primitive){w[0], u, p, water ? sqrt(g * w[0]) : sqrt(GAMMA * p / w[0])};
}

static void hll(const double *left, const double *right, double *flux) {
    const primitive a = primitive_of(left), b = primitive_of(right);
    const double fastest = fmax(fabs(a.u) + a.c, fabs(b.u) + b.c);
    const double low = is("rusanov") ? -fastest : fmin(0, fmin(a.u - a.c, b.u - b.c));
    const double high = is("rusanov") ? fastest : fmax(0, fmax(a.u + a.c, b.u + b.c));
    for (int k = 0; k < 3; k++) {
        const double from_left = left[k] * a.u + (k == 1 ? a.p : k == 2 ? a.p * a.u : 0);
        const double from_right = right[k] * b.u + (k == 1 ? b.p : k == 2 ? b.p * b.u : 0);
        flux[k] = high > low
                      ? (high * from_left - low * from_right + high * low * (right[k] - left[k])) /
                            (high - low)
                      : 0;
    }
}

/* What leaves the left cell, and what enters the right one. */
static void face_fluxes(const cell *pair, double fluxes[2][3]) {
    cell seen[] = {pair[0], pair[1]};
    const bool is_centred = is("centred");
    const double top = fmax(pair[0].level, pair[1].level);
    for (int side = 0; side < 2 && water && !is_centred; side++) {
        seen[side].w[0] = fmax(0, pair[side].w[0] + pair[side].level - top);
        seen[side].w[1] = seen[side].w[0] * primitive_of(pair[side].w).u;
    }

    double flux[3];
    hll(seen[0].w, seen[1].w, flux);
    const double strength = is("no-source") ? 0 : is("half-source") ? 0.5 : 1;
    const double open =
        is_centred ? (pair[0].level + pair[1].level) / 2 : fmin(pair[0].level, pair[1].level);
    for (int side = 0; side < 2; side++) {
        const double share = water ? 1 : open / pair[side].level, p = primitive_of(pair[side].w).p;
        const double slope = GRAVITY * pair[side].w[0] * (pair[!side].level - pair[side].level) / 2;
        const double force = !water       ? p * (1 - share)
                             : is_centred ? slope
                                          : p - primitive_of(seen[side].w).p;
        for (int k = 0; k < 3; k++) {
            fluxes[side][k] = share * flux[k] + (k == 1 ? strength * force : 0);
        }
        fluxes[side][2] += is("work") ? 0.3 * force * primitive_of(pair[side].w).u : 0;
    }
}

static void evolve(cell *cells, int count, double time) {
    static double fluxes[MOST_CELLS + 1][2][3];
    for (double t = 0; t < time;) {
        double speed = 0;
        cells[0] = cells[1];
        cells[count + 1] = cells[count];
        for (int i = 0; i <= count; i++) {
            const primitive here = primitive_of(cells[i].w);
            speed = fmax(speed, fabs(here.u) + here.c);
            face_fluxes(&cells[i], fluxes[i]);
        }
        const double dt = fmin(CFL / count / speed, time - t);
        for (int i = 1; i <= count; i++) {
            for (int k = 0; k < 3; k++) {
                cells[i].w[k] -= dt * count * (fluxes[i][0][k] - fluxes[i - 1][1][k]);
            }
        }
        t = dt < time - t ? t + dt : time;
    }
}

int main(int argc, char **argv) {
    static cell cells[MOST_CELLS + 2];
    double given[10] = {0};
    for (int i = 2; i < argc && i < 12; i++) {
        given[i - 2] = strtod(argv[i], NULL);
    }
    const int count = (int)given[0];
    if (count < 1 || count > MOST_CELLS) {
        return 2;
    }
    water = argc == WATER_ARGUMENTS;
    variant = argv[1];

    for (int i = 1; i <= count; i++) {
        const size_t side = 2 * i > count, size = water ? 2 : 3;
        const double *v = given + 2 + side * size;
        const double energy = water ? 0 : v[2] / (GAMMA - 1) + v[0] * v[1] * v[1] / 2;
        cells[i] = (cell){{v[0], v[0] * v[1], energy}, given[2 + 2 * size + side]};
    }
    evolve(cells, count, given[1] * (is("late") ? 1.02 : 1));

    puts(water ? "x h u" : "x rho u p");
    for (int i = 1; i <= count; i++) {
        const primitive here = primitive_of(cells[i].w);
        printf(water ? "%.9g %.9g %.9g\n" : "%.9g %.9g %.9g %.9g\n", (i - 0.5) / count, here.rho,
               here.u, here.p);
    }
}
