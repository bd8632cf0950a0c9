/* From a name, keys and Python functions to an Exact, by the programs' own parsers. */
#include "bindings/python/exact_type.h"

/* Copies, since another thread may change the dictionary while the work goes on. */
static bool take_keys(PyObject *keys, PyObject *values[KEY_COUNT]) {
    PyObject *name, *value;
    for (Py_ssize_t at = 0; PyDict_Next(keys, &at, &name, &value);) {
        const char *text = PyUnicode_AsUTF8(name);
        size_t key;
        rp_error error;
        if (!text || choice_find(&PROBLEM_KEYS, text, &key, &error) != RP_OK) {
            raise_status(RP_INVALID, &error);
            return false;
        }
        Py_CLEAR(values[key]);
        if (!PyUnicode_FSConverter(value, (void *)&values[key])) {
            return false;
        }
    }
    return true;
}

static rp_status state_and_solve(exact_object *self, PyObject *const values[KEY_COUNT],
                                 rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    LET_OTHER_THREADS_RUN(!calls_python(self));
    problem_spec *spec = &self->spec;
    *spec = spec_defaults();
    TRY(self->name ? spec_load(spec, PyBytes_AS_STRING(self->name), error) : RP_OK);
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        TRY(values[key] ? spec_set(spec, key, PyBytes_AS_STRING(values[key]), error) : RP_OK);
    }
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        if (self->pressures[side]) {
            const rp_material material = material_of_function(self->pressures[side]);
            TRY(spec_set_material(spec, side, &material, error));
        }
    }

    checked_solutions solved;
    TRY(spec_validate(spec, error));
    TRY(spec_require_states(spec, error));
    TRY(spec_solve(spec, &solved, &self->exact, error));
    take_fingerprint(&self->exact, &self->fingerprint);
    for (int i = 0; i < solved.set.count; i++) {
        if (i == solved.chosen || !chooses_solution(spec)) {
            self->directions[self->direction_count++] = solved.set.solutions[i].direction;
        }
    }
    return RP_OK;
}

PyObject *solve_stated(PyObject *Py_UNUSED(module), PyObject *arguments) {
    PyObject *name, *keys, *pressures[2];
    if (!PyArg_ParseTuple(arguments, "OO!OO", &name, &PyDict_Type, &keys, &pressures[0],
                          &pressures[1])) {
        return NULL;
    }
    exact_object *self = (exact_object *)PyType_GenericAlloc(&exact_type, 0);
    for (int side = 0; self && side < 2; side++) {
        self->pressures[side] = pressures[side] == Py_None ? NULL : pressures[side];
        Py_XINCREF(self->pressures[side]);
    }

    PyObject *values[KEY_COUNT] = {NULL};
    rp_error error;
    const bool solved =
        self && (name == Py_None || PyUnicode_FSConverter(name, (void *)&self->name)) &&
        take_keys(keys, values) && succeeded(state_and_solve(self, values, &error), &error);

    for (size_t key = 0; key < KEY_COUNT; key++) {
        Py_XDECREF(values[key]);
    }
    if (!solved) {
        Py_CLEAR(self);
    }
    return (PyObject *)self;
}
