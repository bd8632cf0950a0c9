/* rpkit._core.Exact: a solved problem. It never changes, so any number of threads may use it. */
#ifndef BINDINGS_PYTHON_EXACT_TYPE_H
#define BINDINGS_PYTHON_EXACT_TYPE_H

#include "bindings/python/interop.h"

#include "bindings/python/fingerprint.h"
#include "problem/fields.h"
#include "problem/problem_spec.h"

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

static inline bool calls_python(const exact_object *self) {
    return self->pressures[0] || self->pressures[1];
}

/* stating.c */
PyObject *solve_stated(PyObject *module, PyObject *arguments);

/* figures.c */
PyObject *draw_figure(PyObject *object, PyObject *arguments);

/* sampling.c. The first fails if the material's function has changed. */
rp_status exact_at_time(const exact_object *self, double time, reference *exact, rp_error *error);
rp_status find_field(const exact_object *self, const char *name, field_id *field, rp_error *error);
PyObject *sample_states(PyObject *object, PyObject *arguments);
PyObject *average_cells(PyObject *object, PyObject *arguments);
PyObject *measure_profile(PyObject *object, PyObject *arguments);

#endif
