/* A stand-alone solver to try `rpverify` on. It needs nothing of rpkit. It prints the cell means of
 * a shock tube on [0, 1] as CSV, from Rusanov's first-order scheme. Without its data it is Sod's.
 *
 *     cc -O2 small_solver.c -lm -o solver
 *     ./solver CELLS [TIME GAMMA RHO_L U_L P_L RHO_R U_R P_R]
 *
 * Compiled with -DLONG_LAST_STEP it has a common bug. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MASS, MOMENTUM, ENERGY, EQUATIONS };
enum { MAX_CELLS = 100000 };

enum { TIME, GAMMA, LEFT, RIGHT = LEFT + 3, DATA_COUNT = RIGHT + 3 };

static const double CFL = 0.9;
static double data[DATA_COUNT] = {0.2, 1.4, 1, 0, 1, 0.125, 0, 0.1};

typedef struct {
    double q[EQUATIONS];
} vector;

static double velocity(vector cell) {
    return cell.q[MOMENTUM] / cell.q[MASS];
}

static double pressure(vector cell) {
    return (data[GAMMA] - 1) * (cell.q[ENERGY] - cell.q[MOMENTUM] * velocity(cell) / 2);
}

static double signal_speed(vector cell) {
    return fabs(velocity(cell)) + sqrt(data[GAMMA] * pressure(cell) / cell.q[MASS]);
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

static vector conserved(const double *state) {
    const double rho = state[0], u = state[1], p = state[2];
    return (vector){{rho, rho * u, p / (data[GAMMA] - 1) + rho * u * u / 2}};
}

/* With an odd count, the middle cell holds half of each gas. */
static void set_data(vector *cells, int count) {
    const vector left = conserved(data + LEFT), right = conserved(data + RIGHT);
    for (int i = 0; i < count; i++) {
        const double left_share = fmin(fmax(count / 2.0 - i, 0), 1);
        for (int k = 0; k < EQUATIONS; k++) {
            cells[i].q[k] = left_share * left.q[k] + (1 - left_share) * right.q[k];
        }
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
    const long requested = argc == 2 || argc == 2 + DATA_COUNT ? strtol(argv[1], &rest, 10) : 0;
    for (int i = 2; i < argc && requested > 0 && !*rest; i++) {
        data[i - 2] = strtod(argv[i], &rest);
    }
    if (requested < 1 || requested > MAX_CELLS || *rest) {
        fputs("usage: solver CELLS [TIME GAMMA RHO_L U_L P_L RHO_R U_R P_R]\n", stderr);
        return 2;
    }

    static vector cells[MAX_CELLS];
    const int count = (int)requested;
    set_data(cells, count);
    double remaining = data[TIME];
    while (remaining > 0) {
#ifdef LONG_LAST_STEP
        const double dt = stable_step(cells, count);
#else
        const double dt = fmin(stable_step(cells, count), remaining);
#endif
        advance(cells, count, dt);
        remaining -= dt;
    }

    puts("x,rho,u,p");
    for (int i = 0; i < count; i++) {
        printf("%.17g,%.17g,%.17g,%.17g\n", (i + 0.5) / count, cells[i].q[MASS], velocity(cells[i]),
               pressure(cells[i]));
    }
}
