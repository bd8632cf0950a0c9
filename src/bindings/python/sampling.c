/* The methods of an Exact that take arrays. Where the C API gives NaN, these give the cause. */
#include "bindings/python/exact_type.h"

#include "compare/method_names.h"
#include "verify/measure.h"

enum { STATE_SIZE = sizeof(rp_state) / sizeof(double) };

typedef rp_status array_work(const reference *exact, const double_array *given, void *results,
                             size_t count, rp_error *error);

static rp_status require_number(const reference *exact, double value, rp_error *error) {
    return isnan(value) && has_material(&exact->solution.problem)
               ? FAIL(error, RP_INVALID, "the material's function gave NaN inside a fan")
               : RP_OK;
}

static rp_status sample_work(const reference *exact, const double_array *x, void *results,
                             size_t count, rp_error *error) {
    rp_state *states = results;
    if (count != x->count) {
        return WRONG_SIZES(error);
    }
    if (exact->pulse.amplitude == 0) {
        states_at(view_of(&exact->solution), x->values, count, exact->time, states);
    }
    for (size_t i = 0; i < count; i++) {
        if (isnan(x->values[i])) {
            return FAIL(error, RP_INVALID, "x is not a number at index %zu", i);
        }
        if (exact->pulse.amplitude != 0) {
            states[i] = reference_state(exact, x->values[i]);
        }
        TRY(require_number(exact, states[i].rho, error));
    }
    return RP_OK;
}

static rp_status average_work(const reference *exact, const double_array *faces, void *results,
                              size_t count, rp_error *error) {
    rp_conserved *means = results;
    if (count + 1 != faces->count) {
        return WRONG_SIZES(error);
    }
    for (size_t i = 0; i < count; i++) {
        const double a = faces->values[i], b = faces->values[i + 1];
        if (!(a <= b && isfinite(b - a))) {
            return FAIL(error, RP_INVALID,
                        "faces must be finite and ascending, and faces[%zu] and faces[%zu] are not",
                        i, i + 1);
        }
        const local_state mean = reference_mean(exact, a, b);
        means[i] = local_conserved(&mean);
        TRY(require_number(exact, means[i].energy, error));
    }
    return RP_OK;
}

rp_status exact_at_time(const exact_object *self, double time, reference *exact, rp_error *error) {
    *exact = self->exact;
    exact->time = time;
    return time >= 0 && isfinite(time)
               ? match_fingerprint(exact, &self->fingerprint, error)
               : FAIL(error, RP_INVALID, "the time must be finite and not negative, not %g", time);
}

static PyObject *fill_array(const exact_object *self, PyObject *arguments, array_work *work) {
    PyObject *objects[2];
    double_array arrays[2];
    double time;
    if (!PyArg_ParseTuple(arguments, "OdO", &objects[0], &time, &objects[1]) ||
        !hold_arrays(objects, arrays, 2, 1)) {
        return NULL;
    }

    USE_USUAL_FLOAT_MODE;
    reference exact;
    rp_error error;
    PyThreadState *thread = begin_work(self);
    rp_status status = exact_at_time(self, time, &exact, &error);
    if (status == RP_OK) {
        status = work(&exact, &arrays[0], arrays[1].values, arrays[1].count / STATE_SIZE, &error);
    }
    const bool done = end_work(thread, status, &error);
    release_arrays(arrays, 2);
    return done ? Py_BuildValue("") : NULL;
}

PyObject *sample_states(PyObject *object, PyObject *arguments) {
    return fill_array((exact_object *)object, arguments, sample_work);
}

PyObject *average_cells(PyObject *object, PyObject *arguments) {
    return fill_array((exact_object *)object, arguments, average_work);
}

enum { ARRAY_X, ARRAY_FACES, ARRAY_RHO, ARRAY_U, ARRAY_P, PROFILE_ARRAYS };

static rp_status measure_work(const reference *exact, const double_array *arrays,
                              const char *kind_name, rp_norms *errors, rp_error *error) {
    const rp_profile given = {arrays[ARRAY_X].count,      arrays[ARRAY_X].values,
                              arrays[ARRAY_FACES].values, arrays[ARRAY_RHO].values,
                              arrays[ARRAY_U].values,     arrays[ARRAY_P].values};
    for (size_t i = 0; i < PROFILE_ARRAYS; i++) {
        if (arrays[i].values && arrays[i].count != given.count + (i == ARRAY_FACES)) {
            return WRONG_SIZES(error);
        }
    }

    size_t kind;
    TRY(choice_find(&ERROR_KINDS, kind_name, &kind, error));
    TRY(measure_arrays(exact, &given, (rp_error_kind)kind, errors, error));
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        TRY(arrays[ARRAY_RHO + field].values
                ? require_number(exact, errors->value[RP_L1][field], error)
                : RP_OK);
    }
    return RP_OK;
}

PyObject *measure_profile(PyObject *object, PyObject *arguments) {
    const exact_object *self = (exact_object *)object;
    PyObject *objects[PROFILE_ARRAYS];
    double_array arrays[PROFILE_ARRAYS];
    const char *kind;
    double time;
    if (!PyArg_ParseTuple(arguments, "dsOOOOO", &time, &kind, &objects[ARRAY_X],
                          &objects[ARRAY_FACES], &objects[ARRAY_RHO], &objects[ARRAY_U],
                          &objects[ARRAY_P]) ||
        !hold_arrays(objects, arrays, PROFILE_ARRAYS, 0)) {
        return NULL;
    }

    USE_USUAL_FLOAT_MODE;
    reference exact;
    rp_norms errors = {0};
    rp_error error;
    PyThreadState *thread = begin_work(self);
    rp_status status = exact_at_time(self, time, &exact, &error);
    status = status == RP_OK ? measure_work(&exact, arrays, kind, &errors, &error) : status;
    const bool done = end_work(thread, status, &error);
    release_arrays(arrays, PROFILE_ARRAYS);

    const double *l1 = errors.value[RP_L1], *l2 = errors.value[RP_L2],
                 *linf = errors.value[RP_LINF];
    return done ? Py_BuildValue("(ddd)(ddd)(ddd)", l1[0], l1[1], l1[2], l2[0], l2[1], l2[2],
                                linf[0], linf[1], linf[2])
                : NULL;
}
