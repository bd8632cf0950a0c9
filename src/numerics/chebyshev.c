#include "numerics/chebyshev.h"

#include "base/arithmetic.h"

enum { N = SERIES_DEGREE, MOST_STEPS = 64 };

/* cos(pi j/N). */
static const double COSINES[SERIES_NODES] = {1.0,
                                             0.9807852804032304,
                                             0.9238795325112867,
                                             0.8314696123025452,
                                             0.7071067811865476,
                                             0.5555702330196022,
                                             0.3826834323650898,
                                             0.19509032201612828,
                                             0,
                                             -0.19509032201612828,
                                             -0.3826834323650898,
                                             -0.5555702330196022,
                                             -0.7071067811865476,
                                             -0.8314696123025452,
                                             -0.9238795325112867,
                                             -0.9807852804032304,
                                             -1.0};

double chebyshev_node(int j) {
    return -COSINES[j];
}

/* T_k(-x) = (-1)^k T_k(x), so each pair of nodes enters by its sum or by its difference. */
chebyshev chebyshev_fit(const double values[SERIES_NODES]) {
    double pairs[2][N / 2 + 1];
    for (int j = 0; j <= N / 2; j++) {
        const double weight = j == 0 || j == N / 2 ? 1.0 / N : 2.0 / N;
        pairs[0][j] = weight * (values[N - j] + values[j]);
        pairs[1][j] = weight * (values[N - j] - values[j]);
    }

    chebyshev series;
#pragma GCC unroll 17
    for (int k = 0; k <= N; k++) {
        double sum = 0;
#pragma GCC unroll 9
        for (int j = 0; j <= N / 2; j++) {
            const int angle = j * k % (2 * N);
            sum += pairs[k % 2][j] * COSINES[angle <= N ? angle : 2 * N - angle];
        }
        series.terms[k] = k == 0 || k == N ? sum / 2 : sum;
    }
    return series;
}

double chebyshev_error(const chebyshev *series) {
    return fabs(series->terms[N - 1]) + fabs(series->terms[N]);
}

/* Clenshaw's recurrence. */
double chebyshev_at(const chebyshev *series, double x) {
    double next = 0, after = 0;
    for (int k = N; k > 0; k--) {
        const double here = (series->terms[k] - after) + 2 * x * next;
        after = next;
        next = here;
    }
    return (series->terms[0] - after) + x * next;
}

chebyshev chebyshev_derivative(const chebyshev *series) {
    chebyshev slope = {{0}};
    for (int k = N; k > 0; k--) {
        slope.terms[k - 1] = (k < N ? slope.terms[k + 1] : 0) + 2 * k * series->terms[k];
    }
    slope.terms[0] /= 2;
    return slope;
}

/* The term of degree N + 1 is far below the series' error, and is dropped. */
chebyshev chebyshev_integral(const chebyshev *series, double factor) {
    const double *terms = series->terms;
    chebyshev integral = {{0}};
    for (int k = N; k > 0; k--) {
        const double before = k == 1 ? 2 * terms[0] : terms[k - 1];
        integral.terms[k] = factor * (before - (k < N ? terms[k + 1] : 0)) / (2 * k);
        integral.terms[0] += k % 2 ? integral.terms[k] : -integral.terms[k];
    }
    return integral;
}

/* Newton's method, with bisection where a step would leave the bracket. */
double chebyshev_solve(const chebyshev *series, double value, double last) {
    const double at_first = chebyshev_at(series, -1) - value;
    const double at_last = chebyshev_at(series, last) - value;
    if (!((at_first < 0 && at_last > 0) || (at_first > 0 && at_last < 0))) {
        return fabs(at_first) <= fabs(at_last) ? -1 : last;
    }

    const chebyshev slope = chebyshev_derivative(series);
    double low = -1, high = last, x = low + (high - low) * (at_first / (at_first - at_last));
    for (int i = 0; i < MOST_STEPS && high - low > DBL_EPSILON; i++) {
        const double excess = chebyshev_at(series, x) - value;
        const double step = excess == 0 ? 0 : -excess / chebyshev_at(&slope, x);
        const double last_step = 1e-9; /* its square is lost in rounding */
        if (fabs(step) < last_step) {
            return clamp(x + step, -1, last);
        }
        *((excess < 0) == (at_first < 0) ? &low : &high) = x;
        x = x + step > low && x + step < high ? x + step : low / 2 + high / 2;
    }
    return x;
}

/* Gaussian elimination with pivoting, of rows that end in their right-hand side. GSL's takes
 * several times as long at this size. */
static void eliminate(double matrix[N][N + 2], double solution[N]) {
    double *rows[N];
    for (int i = 0; i < N; i++) {
        rows[i] = matrix[i];
    }

#pragma GCC unroll 16
    for (int k = 0; k < N; k++) {
        int pivot = k;
        for (int i = k + 1; i < N; i++) {
            pivot = fabs(rows[i][k]) > fabs(rows[pivot][k]) ? i : pivot;
        }
        double *restrict top = rows[pivot];
        rows[pivot] = rows[k];
        rows[k] = top;

        solution[k] = 1 / top[k];
        for (int i = k + 1; i < N; i++) {
            double *restrict row = rows[i];
            const double factor = row[k] * solution[k];
            for (int j = (k + 1) / 2 * 2; j < N + 2; j++) {
                row[j] -= factor * top[j];
            }
        }
    }

    for (int k = N - 1; k >= 0; k--) {
        double rest = rows[k][N];
        for (int j = N - 1; j > k; j--) {
            rest -= rows[k][j] * solution[j];
        }
        solution[k] *= rest;
    }
}

/* What the value at node j adds to the derivative at another node i. */
static inline double derivative_weight(int i, int j) {
    const double ends = (i == N ? 2.0 : 1.0) / (j == 0 || j == N ? 2.0 : 1.0);
    return ((i + j) % 2 ? -ends : ends) / (COSINES[j] - COSINES[i]);
}

void chebyshev_correct(const double y[SERIES_NODES], const double rate[SERIES_NODES],
                       const double source[SERIES_NODES], double z[SERIES_NODES]) {
    double matrix[N][N + 2];

    /* Unrolled, the weights are constants. */
#pragma GCC unroll 16
    for (int i = 1; i <= N; i++) {
        double *row = matrix[i - 1], total = derivative_weight(i, 0), slope = -total * y[i];
#pragma GCC unroll 16
        for (int j = 1; j <= N; j++) {
            row[j - 1] = j == i ? 0 : derivative_weight(i, j);
            total += row[j - 1];
            slope += row[j - 1] * (y[j] - y[i]);
        }
        row[i - 1] = rate[i] - total;
        row[N] = -(slope + source[i]);
        row[N + 1] = 0;
    }

    z[0] = 0;
    eliminate(matrix, z + 1);
}
