/* What the parts of the extension share: statuses as exceptions, and arrays as buffers. */
#ifndef BINDINGS_PYTHON_INTEROP_H
#define BINDINGS_PYTHON_INTEROP_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "base/error.h"
#include "base/float_mode.h"

#include <rpkit/rpkit.h>

extern PyObject *no_solution_error;

/* Returns NULL. An exception that a material's function has raised is kept instead. */
PyObject *raise_status(rp_status status, const rp_error *error);

/* False, with an exception set, if a call or a material's function in it has failed. */
bool succeeded(rp_status status, const rp_error *error);

/* Gives up the GIL until the end of the block, if the condition holds. */
#define LET_OTHER_THREADS_RUN(condition)                                                           \
    SCOPED(resume_python)                                                                          \
    __attribute__((unused)) PyThreadState *thread = (condition) ? PyEval_SaveThread() : NULL
void resume_python(PyThreadState *const *thread);

/* Contiguous doubles, or none. */
typedef struct {
    double *values;
    size_t count;
    Py_buffer view;
} double_array;

/* Converters for "O&", into a `SCOPED(release_array) double_array` of zeros. None leaves it so. */
int to_read_array(PyObject *object, void *array);
int to_written_array(PyObject *object, void *array);
void release_array(double_array *array);

enum { STATE_SIZE = sizeof(rp_state) / sizeof(double) };

#define WRONG_SIZES(error) FAIL(error, RP_INVALID, "the arrays' sizes do not match")

/* functions.c: the material of p(rho, e), or of an rpkit.Thermal, which must outlive it. It needs
 * the GIL. A thermal function raises `two_phase_error` inside the two-phase region. */
rp_material material_of_function(PyObject *function);
extern PyObject *two_phase_error;

/* arrays.c */
PyObject *solve_arrays(PyObject *module, PyObject *arguments);
PyObject *order_of(PyObject *module, PyObject *arguments);

#endif
