/* The calls that take only arrays. */
#include "bindings/python/interop.h"

#include <rpkit/rpkit.h>

enum {
    STATE_SIZE = sizeof(rp_state) / sizeof(double),
    STAR_SIZE = sizeof(rp_star) / sizeof(double)
};

/* The array calls give no cause, so the first problem that got NaN is solved again. */
static rp_status explain(const double_array arrays[3], const rp_gas gases[2], size_t width,
                         rp_error *error) {
    const rp_state *left = (rp_state *)arrays[0].values, *right = (rp_state *)arrays[1].values;
    size_t i = 0;
    while ((i + 1) * width < arrays[2].count && !isnan(arrays[2].values[i * width])) {
        i++;
    }

    rp_solution solution;
    if (rp_solve(&(rp_problem){left[i], right[i], gases[0], gases[1]}, &solution, error) == RP_OK) {
        error_write(error, "the flux does not fit in a double");
    }
    error_prepend(error, "problem %zu: ", i);
    return RP_INVALID;
}

/* Stars or fluxes, as `width` tells. */
static PyObject *solve_rows(PyObject *const objects[3], const rp_gas gases[2], size_t width) {
    double_array arrays[3];
    if (!hold_arrays(objects, arrays, 3, 1)) {
        return NULL;
    }

    rp_error error;
    rp_status status = RP_OK;
    const size_t count = arrays[0].count / STATE_SIZE;
    const rp_state *left = (rp_state *)arrays[0].values, *right = (rp_state *)arrays[1].values;
    void *results = arrays[2].values;
    PyThreadState *thread = PyEval_SaveThread();
    if (arrays[1].count != count * STATE_SIZE || arrays[2].count != count * width) {
        status = WRONG_SIZES(&error);
    } else if (width == STAR_SIZE ? rp_star_array(left, right, count, gases[0], gases[1], results)
                                  : rp_godunov_flux_array(left, right, count, gases[0], results)) {
        status = explain(arrays, gases, width, &error);
    }
    PyEval_RestoreThread(thread);

    release_arrays(arrays, 3);
    return status == RP_OK ? Py_BuildValue("") : raise_status(status, &error);
}

PyObject *star_regions(PyObject *Py_UNUSED(module), PyObject *arguments) {
    PyObject *objects[3];
    rp_gas gases[2];
    return PyArg_ParseTuple(arguments, "OO(dd)(dd)O", &objects[0], &objects[1], &gases[0].gamma,
                            &gases[0].pinf, &gases[1].gamma, &gases[1].pinf, &objects[2])
               ? solve_rows(objects, gases, STAR_SIZE)
               : NULL;
}

PyObject *godunov_fluxes(PyObject *Py_UNUSED(module), PyObject *arguments) {
    PyObject *objects[3];
    rp_gas gas;
    return PyArg_ParseTuple(arguments, "OO(dd)O", &objects[0], &objects[1], &gas.gamma, &gas.pinf,
                            &objects[2])
               ? solve_rows(objects, (rp_gas[]){gas, gas}, STATE_SIZE)
               : NULL;
}

PyObject *order_of(PyObject *Py_UNUSED(module), PyObject *arguments) {
    PyObject *objects[2];
    double_array arrays[2];
    if (!PyArg_ParseTuple(arguments, "OO", &objects[0], &objects[1]) ||
        !hold_arrays(objects, arrays, 2, 0)) {
        return NULL;
    }

    /* rp_fit_order() would leave a bad pair out, and so hide a run that failed. */
    const double *h = arrays[0].values, *errors = arrays[1].values;
    bool usable = arrays[0].count == arrays[1].count;
    for (size_t i = 0; usable && i < arrays[0].count; i++) {
        usable = h[i] > 0 && errors[i] > 0 && isfinite(h[i]) && isfinite(errors[i]);
    }
    const double order = usable ? rp_fit_order(h, errors, arrays[0].count) : NAN;
    release_arrays(arrays, 2);
    return !isnan(order) ? PyFloat_FromDouble(order)
                         : PyErr_Format(PyExc_ValueError,
                                        "an order needs 2 to %d pairs of h and error, all positive "
                                        "and finite, with at least two different h",
                                        RP_MAX_LEVELS);
}
