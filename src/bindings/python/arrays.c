/* The calls that take only arrays. */
#include "bindings/python/interop.h"

enum { STAR_SIZE = sizeof(rp_star) / sizeof(double) };

/* Stars or fluxes, as `width` tells. The array calls give no cause, so the first problem that got
 * NaN is solved again. */
static rp_status solve_rows(const double_array *lefts, const double_array *rights,
                            const rp_gas gases[2], size_t width, double_array *results,
                            rp_error *error) {
    const size_t count = lefts->count / STATE_SIZE;
    const rp_state *left = (rp_state *)lefts->values, *right = (rp_state *)rights->values;
    if (rights->count != count * STATE_SIZE || results->count != count * width) {
        return WRONG_SIZES(error);
    }

    LET_OTHER_THREADS_RUN(true);
    void *rows = results->values;
    const size_t failures = width == STAR_SIZE
                                ? rp_star_array(left, right, count, gases[0], gases[1], rows)
                                : rp_godunov_flux_array(left, right, count, gases[0], rows);
    for (size_t i = 0; i < count && failures > 0; i++) {
        if (isnan(results->values[i * width])) {
            rp_solution solution;
            if (rp_solve(&(rp_problem){left[i], right[i], gases[0], gases[1]}, &solution, error) ==
                RP_OK) {
                error_write(error, "the flux does not fit in a double");
            }
            error_prepend(error, "problem %zu: ", i);
            return RP_INVALID;
        }
    }
    return RP_OK;
}

PyObject *solve_arrays(PyObject *Py_UNUSED(module), PyObject *arguments) {
    SCOPED(release_array) double_array left = {0}, right = {0}, results = {0};
    rp_gas gases[2];
    Py_ssize_t width;
    rp_error error;
    if (!PyArg_ParseTuple(arguments, "O&O&(dd)(dd)nO&", to_read_array, &left, to_read_array, &right,
                          &gases[0].gamma, &gases[0].pinf, &gases[1].gamma, &gases[1].pinf, &width,
                          to_written_array, &results)) {
        return NULL;
    }
    const rp_status status = solve_rows(
        &left, &right, gases, width == STAR_SIZE ? STAR_SIZE : STATE_SIZE, &results, &error);
    return succeeded(status, &error) ? Py_BuildValue("") : NULL;
}

PyObject *order_of(PyObject *Py_UNUSED(module), PyObject *arguments) {
    SCOPED(release_array) double_array spacings = {0}, norms = {0};
    if (!PyArg_ParseTuple(arguments, "O&O&", to_read_array, &spacings, to_read_array, &norms)) {
        return NULL;
    }

    /* rp_fit_order() would leave a bad pair out, and so hide a run that failed. */
    const double *h = spacings.values, *errors = norms.values;
    bool usable = spacings.count == norms.count;
    for (size_t i = 0; usable && i < spacings.count; i++) {
        usable = h[i] > 0 && errors[i] > 0 && isfinite(h[i]) && isfinite(errors[i]);
    }
    const double order = usable ? rp_fit_order(h, errors, spacings.count) : NAN;
    return !isnan(order) ? PyFloat_FromDouble(order)
                         : PyErr_Format(PyExc_ValueError,
                                        "an order needs 2 to %d pairs of h and error, all positive "
                                        "and finite, with at least two different h",
                                        RP_MAX_LEVELS);
}
