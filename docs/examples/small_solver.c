/* A stand-alone solver for Sod's shock tube, to try `rpverify compare` on. It needs nothing of
 * rpkit. It prints the cell means at t = 0.2 on [0, 1] as CSV, from Rusanov's first-order scheme.
 *
 *     cc -O2 small_solver.c -lm -o small_solver && ./small_solver 100 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MASS, MOMENTUM, ENERGY, EQUATIONS };
enum { MAX_CELLS = 100000 };

static const double GAMMA = 1.4, END_TIME = 0.2, CFL = 0.9;

typedef struct {
    double q[EQUATIONS];
} vector;

static double velocity(vector cell) {
    return cell.q[MOMENTUM] / cell.q[MASS];
}

static double pressure(vector cell) {
    return (GAMMA - 1) * (cell.q[ENERGY] - cell.q[MOMENTUM] * velocity(cell) / 2);
}

static double signal_speed(vector cell) {
    return fabs(velocity(cell)) + sqrt(GAMMA * pressure(cell) / cell.q[MASS]);
}

static vector euler_flux(vector cell) {
    const double u = velocity(cell), p = pressure(cell);
    return (vector){{cell.q[MOMENTUM], cell.q[MOMENTUM] * u + p, (cell.q[ENERGY] + p) * u}};
}

static vector rusanov_flux(vector left, vector right) {
    const vector from_left = euler_flux(left), from_right = euler_flux(right);
    const double speed = fmax(signal_speed(left), signal_speed(right));
    vector flux;
    for (int k = 0; k < EQUATIONS; k++) {
        flux.q[k] = (from_left.q[k] + from_right.q[k] - speed * (right.q[k] - left.q[k])) / 2;
    }
    return flux;
}

/* With an odd count, the middle cell holds half of each gas. */
static void set_sod_data(vector *cells, int count) {
    for (int i = 0; i < count; i++) {
        const double left_share = fmin(fmax(count / 2.0 - i, 0), 1);
        const double rho = left_share + (1 - left_share) * 0.125;
        const double p = left_share + (1 - left_share) * 0.1;
        cells[i] = (vector){{rho, 0, p / (GAMMA - 1)}};
    }
}

static double stable_step(const vector *cells, int count) {
    double fastest = 0;
    for (int i = 0; i < count; i++) {
        fastest = fmax(fastest, signal_speed(cells[i]));
    }
    return CFL / count / fastest;
}

static void advance(vector *cells, int count, double dt) {
    vector in = euler_flux(cells[0]);
    for (int i = 0; i < count; i++) {
        const vector out = rusanov_flux(cells[i], cells[i + 1 < count ? i + 1 : i]);
        for (int k = 0; k < EQUATIONS; k++) {
            cells[i].q[k] += dt * count * (in.q[k] - out.q[k]);
        }
        in = out;
    }
}

int main(int argc, char **argv) {
    char *rest = NULL;
    const long requested = argc == 2 ? strtol(argv[1], &rest, 10) : 0;
    if (requested < 1 || requested > MAX_CELLS || *rest) {
        fprintf(stderr, "usage: small_solver CELLS, with 1 to %d cells\n", MAX_CELLS);
        return 2;
    }

    static vector cells[MAX_CELLS];
    const int count = (int)requested;
    set_sod_data(cells, count);
    double remaining = END_TIME;
    while (remaining > 0) {
        const double dt = fmin(stable_step(cells, count), remaining);
        advance(cells, count, dt);
        remaining -= dt;
    }

    puts("x,rho,u,p");
    for (int i = 0; i < count; i++) {
        printf("%.17g,%.17g,%.17g,%.17g\n", (i + 0.5) / count, cells[i].q[MASS], velocity(cells[i]),
               pressure(cells[i]));
    }
}
