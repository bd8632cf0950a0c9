/* The methods of an Exact that take arrays. Where the C API gives NaN, these give the cause. */
#include "bindings/python/exact_type.h"

#include "compare/comparison.h"
#include "verify/measure.h"

/* A column of one field, or rows of three values if `field` is NULL. */
typedef struct {
    const field_id *field;
    double *values;
    size_t count;
} sample_table;

typedef rp_status table_filler(const reference *exact, const double_array *positions,
                               sample_table table, rp_error *error);

rp_status exact_at_time(const exact_object *self, double time, reference *exact, rp_error *error) {
    *exact = self->exact;
    exact->time = time;
    return time >= 0 && isfinite(time)
               ? match_fingerprint(exact, &self->fingerprint, error)
               : FAIL(error, RP_INVALID, "the time must be finite and not negative, not %g", time);
}

rp_status find_field(const exact_object *self, const char *name, field_id *field, rp_error *error) {
    size_t index;
    TRY(choice_find(&FIELDS, name, &index, error));
    *field = (field_id)index;
    return require_field(*field, &self->spec.problem, self->spec.gas_constants, error);
}

static rp_status require_number(const reference *exact, double value, rp_error *error) {
    return isnan(value) && has_material(&exact->solution.problem)
               ? FAIL(error, RP_INVALID, "the material's function gave NaN inside a fan")
               : RP_OK;
}

static rp_status store_field(sample_table table, size_t i, local_state local, rp_error *error) {
    table.values[i] = field_value(*table.field, &local);
    return isfinite(table.values[i])
               ? RP_OK
               : FAIL(error, RP_INVALID, "%s has no finite value at index %zu",
                      choice_at(&FIELDS, *table.field)->name, i);
}

static rp_status fill_points(const reference *exact, const double_array *x, sample_table table,
                             rp_error *error) {
    rp_state *states = (rp_state *)table.values;
    if (table.count != x->count) {
        return WRONG_SIZES(error);
    }
    if (!table.field && exact->pulse.amplitude == 0 &&
        states_at(view_of(&exact->solution), x->values, table.count, exact->time, states) == 0) {
        return RP_OK;
    }

    /* Point by point, which also finds the cause of a NaN. */
    for (size_t i = 0; i < table.count; i++) {
        if (isnan(x->values[i])) {
            return FAIL(error, RP_INVALID, "x is not a number at index %zu", i);
        }
        if (table.field) {
            TRY(store_field(table, i, reference_at(exact, x->values[i]), error));
        } else {
            states[i] = reference_state(exact, x->values[i]);
            TRY(require_number(exact, states[i].rho, error));
        }
    }
    return RP_OK;
}

static rp_status fill_means(const reference *exact, const double_array *faces, sample_table table,
                            rp_error *error) {
    rp_conserved *means = (rp_conserved *)table.values;
    if (table.count + 1 != faces->count) {
        return WRONG_SIZES(error);
    }
    for (size_t i = 0; i < table.count; i++) {
        const double a = faces->values[i], b = faces->values[i + 1];
        if (!(a <= b && isfinite(b - a))) {
            return FAIL(error, RP_INVALID,
                        "faces must be finite and ascending, and faces[%zu] and faces[%zu] are not",
                        i, i + 1);
        }
        const local_state mean = reference_mean(exact, a, b);
        if (table.field) {
            TRY(store_field(table, i, mean, error));
        } else {
            means[i] = local_conserved(&mean);
            TRY(require_number(exact, means[i].energy, error));
        }
    }
    return RP_OK;
}

static rp_status fill_table(const exact_object *self, table_filler *fill,
                            const double_array *positions, double time, const char *name,
                            const double_array *values, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    LET_OTHER_THREADS_RUN(!calls_python(self));
    reference exact;
    field_id field;
    TRY(name ? find_field(self, name, &field, error) : RP_OK);
    TRY(exact_at_time(self, time, &exact, error));
    const sample_table table = {name ? &field : NULL, values->values,
                                name ? values->count : values->count / STATE_SIZE};
    return fill(&exact, positions, table, error);
}

static PyObject *fill_array(PyObject *object, PyObject *arguments, table_filler *fill) {
    SCOPED(release_array) double_array positions = {0}, values = {0};
    const char *name = NULL;
    double time;
    rp_error error;
    if (!PyArg_ParseTuple(arguments, "O&dO&|s", to_read_array, &positions, &time, to_written_array,
                          &values, &name)) {
        return NULL;
    }
    const rp_status status =
        fill_table((exact_object *)object, fill, &positions, time, name, &values, &error);
    return succeeded(status, &error) ? Py_BuildValue("") : NULL;
}

PyObject *sample_states(PyObject *object, PyObject *arguments) {
    return fill_array(object, arguments, fill_points);
}

PyObject *average_cells(PyObject *object, PyObject *arguments) {
    return fill_array(object, arguments, fill_means);
}

static rp_status measure_given(const exact_object *self, double time, const char *kind_name,
                               const rp_profile *given, rp_norms *errors, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    LET_OTHER_THREADS_RUN(!calls_python(self));
    reference exact;
    size_t kind;
    TRY(exact_at_time(self, time, &exact, error));
    TRY(choice_find(&ERROR_KINDS, kind_name, &kind, error));
    TRY(measure_arrays(&exact, given, (rp_error_kind)kind, errors, error));

    const double *const fields[] = {given->rho, given->u, given->p};
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        TRY(fields[field] ? require_number(&exact, errors->value[RP_L1][field], error) : RP_OK);
    }
    return RP_OK;
}

static bool is_absent_or_has(const double_array *array, size_t count) {
    return !array->values || array->count == count;
}

PyObject *measure_profile(PyObject *object, PyObject *arguments) {
    SCOPED(release_array) double_array x = {0}, faces = {0}, rho = {0}, u = {0}, p = {0};
    const char *kind;
    double time;
    if (!PyArg_ParseTuple(arguments, "dsO&O&O&O&O&", &time, &kind, to_read_array, &x, to_read_array,
                          &faces, to_read_array, &rho, to_read_array, &u, to_read_array, &p)) {
        return NULL;
    }

    const rp_profile given = {x.count, x.values, faces.values, rho.values, u.values, p.values};
    const bool fits = is_absent_or_has(&faces, x.count + 1) && is_absent_or_has(&rho, x.count) &&
                      is_absent_or_has(&u, x.count) && is_absent_or_has(&p, x.count);
    rp_norms errors = {0};
    rp_error error;
    const rp_status status =
        fits ? measure_given((exact_object *)object, time, kind, &given, &errors, &error)
             : WRONG_SIZES(&error);

    const double *l1 = errors.value[RP_L1], *l2 = errors.value[RP_L2],
                 *linf = errors.value[RP_LINF];
    return succeeded(status, &error) ? Py_BuildValue("(ddd)(ddd)(ddd)", l1[0], l1[1], l1[2], l2[0],
                                                     l2[1], l2[2], linf[0], linf[1], linf[2])
                                     : NULL;
}
