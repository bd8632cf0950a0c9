/* A first-order HLL solver on [0, 1], with a bug to plant for each rule of a verdict.
 * Usage: planted_solver BUG CELLS TIME GAMMA RHO_L U_L P_L RHO_R U_R P_R */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 4000 };

typedef struct {
    double q[3];
} vector;

static const char *bug;
static double gas_gamma;

static bool has(const char *name) {
    return strcmp(bug, name) == 0;
}

static double pressure(vector v) {
    return (gas_gamma - 1) * (v.q[2] - v.q[1] * v.q[1] / (2 * v.q[0]));
}

static double sound(vector v) {
    return sqrt(gas_gamma * pressure(v) / v.q[0]);
}

static vector conserved(char **words) {
    const double rho = strtod(words[0], NULL), u = strtod(words[1], NULL);
    const double p = fmax(strtod(words[2], NULL), has("floor") ? 1e-6 : 0);
    return (vector){{rho, rho * u, p / (gas_gamma - 1) + rho * u * u / 2}};
}

static vector flux_of(vector v) {
    const double u = v.q[1] / v.q[0], p = pressure(v);
    return (vector){{v.q[1], v.q[1] * u + p, (v.q[2] + p) * u}};
}

/* Davis's speeds, or Roe's alone, which keep an expansion shock. */
static void wave_speeds(vector left, vector right, double speeds[2]) {
    const double u_left = left.q[1] / left.q[0], u_right = right.q[1] / right.q[0];
    speeds[0] = fmin(u_left - sound(left), u_right - sound(right));
    speeds[1] = fmax(u_left + sound(left), u_right + sound(right));
    if (has("roe-speeds")) {
        const double share = 1 / (1 + sqrt(right.q[0] / left.q[0]));
        const double u = share * u_left + (1 - share) * u_right;
        const double enthalpy = share * (left.q[2] + pressure(left)) / left.q[0] +
                                (1 - share) * (right.q[2] + pressure(right)) / right.q[0];
        speeds[0] = u - sqrt((gas_gamma - 1) * (enthalpy - u * u / 2));
        speeds[1] = 2 * u - speeds[0];
    }
    if (has("rusanov")) {
        speeds[1] = fmax(-speeds[0], speeds[1]);
        speeds[0] = -speeds[1];
    }
}

static vector face_flux(vector left, vector right) {
    double speeds[2];
    wave_speeds(left, right, speeds);
    const double slow = fmin(speeds[0], 0), fast = fmax(speeds[1], 0);
    const vector from_left = flux_of(left), from_right = flux_of(right);
    vector flux;
    for (int k = 0; k < 3; k++) {
        flux.q[k] = (fast * from_left.q[k] - slow * from_right.q[k] +
                     slow * fast * (right.q[k] - left.q[k])) /
                    (fast - slow);
    }
    return fast == 0 && has("upwind-side") ? from_left : flux;
}

static bool evolve(vector *cells, int count, double time) {
    const double leak = has("leak") ? 0.02 : 0;
    while (time > 0) {
        double fastest = 0;
        for (int i = 0; i < count; i++) {
            if (!(pressure(cells[i]) > 0 && cells[i].q[0] > 0)) {
                return false;
            }
            fastest = fmax(fastest, fabs(cells[i].q[1] / cells[i].q[0]) + sound(cells[i]));
        }

        const double dt = fmin((has("long-step") ? 3 : 0.8) / count / fastest, time);
        vector in = flux_of(cells[0]);
        for (int i = 0; i < count; i++) {
            const vector out = face_flux(cells[i], cells[i + (i + 1 < count)]);
            for (int k = 0; k < 3; k++) {
                cells[i].q[k] += dt * count * (in.q[k] - out.q[k]) * (k == 2 ? 1 - leak : 1);
            }
            in = out;
        }
        time -= dt;
    }
    return true;
}

/* A mean over a width that does not shrink with the cells. It keeps the totals. */
static vector smoothed(const vector *cells, int count, int centre) {
    const int reach = has("fixed-filter") ? count / 16 : 0;
    vector mean = {{0}};
    for (int i = centre - reach; i <= centre + reach; i++) {
        for (int k = 0; k < 3; k++) {
            mean.q[k] += cells[i < 0 ? 0 : i < count ? i : count - 1].q[k] / (2 * reach + 1);
        }
    }
    return mean;
}

static void print_rows(const vector *cells, int count) {
    const int lines = has("planar") || has("wavy") ? 2 : 1;
    const double shift = has("ghost-x") ? 2 : has("face-x") ? 0.5 : 0;
    puts(lines > 1 ? "x,rho,u,p,y" : "x,rho,u,p");
    for (int row = 0; row < lines * count; row++) {
        const int i = row % count, line = row / count;
        const vector v = smoothed(cells, count, i);
        double rho = v.q[0] * (has("wavy") && abs(i - count / 2) < 3 ? 0.95 + 0.1 * line : 1);
        double p = pressure(v) * (has("last-row") && i == count - 1 ? 1.2 : 1);
        rho *= has("spike") && i == count / 2 ? 4 : 1;
        p *= has("negative") && i == count / 2 ? -1e-3 : 1;
        printf("%.9g,%.9g,%.9g,%.9g", (i + 0.5 + shift) / count, rho, v.q[1] / v.q[0], p);
        printf(lines > 1 ? ",%.9g\n" : "\n", (line + 0.5) / count);
    }
}

int main(int argc, char **argv) {
    static vector cells[MOST_CELLS];
    const int count = argc == 11 ? (int)strtol(argv[2], NULL, 10) : 0;
    if (count < 2 || count > MOST_CELLS) {
        return 2;
    }
    bug = argv[1];
    gas_gamma = strtod(argv[4], NULL);
    for (int i = 0; i < count; i++) {
        cells[i] = conserved(argv + (2 * i < count ? 5 : 8));
    }

    if (!evolve(cells, count, strtod(argv[3], NULL) * (has("late") ? 1.02 : 1))) {
        fputs("planted_solver: a state has no sound speed\n", stderr);
        return 1;
    }
    print_rows(cells, count);
}
