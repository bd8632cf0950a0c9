/* Chebyshev series of one fixed degree on [-1, 1]. GSL's allocate, and recompute every cosine. */
#ifndef NUMERICS_CHEBYSHEV_H
#define NUMERICS_CHEBYSHEV_H

enum { SERIES_DEGREE = 16, SERIES_NODES = SERIES_DEGREE + 1 };

typedef struct {
    double terms[SERIES_NODES];
} chebyshev;

/* -cos(pi j/degree), which ascends from -1 to 1. */
double chebyshev_node(int j);

/* The series through values at the nodes. */
chebyshev chebyshev_fit(const double values[SERIES_NODES]);

/* The size of the last two terms, which bounds the error of a series that has converged. */
double chebyshev_error(const chebyshev *series);

double chebyshev_at(const chebyshev *series, double x);
chebyshev chebyshev_derivative(const chebyshev *series);

/* `factor` times the integral from -1. */
chebyshev chebyshev_integral(const chebyshev *series, double factor);

/* Where a series that is monotone on [-1, last] has a value; the nearer end if nowhere. */
double chebyshev_solve(const chebyshev *series, double value, double last);

/* Solves (y + z)' + rate z + source = 0 with z(-1) = 0 by collocation, which is stable however
 * stiff it is. All are values at the nodes, and y(-1) = 0. */
void chebyshev_correct(const double y[SERIES_NODES], const double rate[SERIES_NODES],
                       const double source[SERIES_NODES], double z[SERIES_NODES]);

#endif
