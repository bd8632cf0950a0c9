/* What the parts of the extension share: statuses as exceptions, and arrays as buffers. */
#ifndef BINDINGS_PYTHON_INTEROP_H
#define BINDINGS_PYTHON_INTEROP_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "base/error.h"
#include "base/float_mode.h"

extern PyObject *no_solution_error;

/* Returns NULL. An exception that a material's function has raised is kept instead. */
PyObject *raise_status(rp_status status, const rp_error *error);

/* Contiguous doubles, or none. */
typedef struct {
    double *values;
    size_t count;
    Py_buffer view;
} double_array;

/* Takes `count` arrays, of which the last `written` must be writable; None gives NULL values. Call
 * release_arrays() only if this succeeds. */
bool hold_arrays(PyObject *const *objects, double_array *arrays, size_t count, size_t written);
void release_arrays(double_array *arrays, size_t count);

#define WRONG_SIZES(error) FAIL(error, RP_INVALID, "the arrays' sizes do not match")

/* arrays.c */
PyObject *star_regions(PyObject *module, PyObject *arguments);
PyObject *godunov_fluxes(PyObject *module, PyObject *arguments);
PyObject *order_of(PyObject *module, PyObject *arguments);

#endif
