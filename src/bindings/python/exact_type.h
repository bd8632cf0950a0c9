/* rpkit._core.Exact: a solved problem. It never changes, so any number of threads may use it. */
#ifndef BINDINGS_PYTHON_EXACT_TYPE_H
#define BINDINGS_PYTHON_EXACT_TYPE_H

#include "bindings/python/interop.h"

#include "bindings/python/fingerprint.h"
#include "problem/spec_solve.h"

typedef struct {
    PyObject_HEAD PyObject *name; /* the bytes that the spec's name points to; or NULL */
    PyObject *pressures[2];       /* each side's function; or NULL */
    problem_spec spec;
    reference exact;
    fingerprint fingerprint;
    int direction_count; /* of the solutions that were left to choose from */
    rp_direction directions[RP_MAX_SOLUTIONS];
} exact_object;

extern PyTypeObject exact_type;

/* Work on an object's behalf lies between these two. They let other threads run unless a Python
 * function is needed. The second returns false, with an exception set, if the work has failed. */
PyThreadState *begin_work(const exact_object *self);
bool end_work(PyThreadState *thread, rp_status status, const rp_error *error);

/* stating.c */
PyObject *solve_stated(PyObject *module, PyObject *arguments);

/* fields.c */
PyObject *sample_field(PyObject *object, PyObject *arguments);
PyObject *draw_figure(PyObject *object, PyObject *arguments);

/* sampling.c. The first fails if the material's function has changed. */
rp_status exact_at_time(const exact_object *self, double time, reference *exact, rp_error *error);
PyObject *sample_states(PyObject *object, PyObject *arguments);
PyObject *average_cells(PyObject *object, PyObject *arguments);
PyObject *measure_profile(PyObject *object, PyObject *arguments);

#endif
