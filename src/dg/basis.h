/* Legendre polynomials on the reference cell [-1, 1], and the quadrature of the volume integral. */
#ifndef DG_BASIS_H
#define DG_BASIS_H

#include <rpkit/schemes.h>

enum { MAX_MODES = RP_MAX_DEGREE + 1, VARIABLES = 3 };

static inline double legendre(int mode, double x) {
    const double values[MAX_MODES] = {1, x, (3 * x * x - 1) / 2, (5 * x * x - 3) * x / 2};
    return values[mode];
}

static inline double legendre_slope(int mode, double x) {
    const double slopes[MAX_MODES] = {0, 1, 3 * x, (15 * x * x - 3) / 2};
    return slopes[mode];
}

/* Gauss-Legendre rules with as many points as there are modes, as constants that the compiler can
 * fold. Each node stands for the pair -x and x; a node at 0 has half its weight. */
typedef struct {
    int pairs;
    double nodes[2], weights[2];
} gauss_rule;

static inline gauss_rule volume_rule(int modes) {
    const gauss_rule rules[MAX_MODES] = {
        {0},
        {1, {0.57735026918962576}, {1}},
        {2, {0, 0.77459666924148338}, {4.0 / 9, 5.0 / 9}},
        {2, {0.33998104358485626, 0.86113631159405258}, {0.65214515486254614, 0.34785484513745386}},
    };
    return rules[modes - 1];
}

#endif
