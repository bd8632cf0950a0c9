#include "bindings/python/exact_type.h"

#include "problem/problem_writer.h"
#include "text/text_builder.h"

#include <structmember.h>

#define SELF ((exact_object *)object)

static PyObject *get_name(PyObject *object, void *Py_UNUSED(closure)) {
    return PyUnicode_DecodeFSDefault(SELF->spec.name);
}

static PyObject *get_structure(PyObject *object, void *Py_UNUSED(closure)) {
    return PyUnicode_FromString(rp_structure_name(SELF->exact.solution.structure));
}

static PyObject *get_direction(PyObject *object, void *Py_UNUSED(closure)) {
    return PyUnicode_FromString(rp_direction_name(SELF->exact.solution.direction));
}

static PyObject *get_star(PyObject *object, void *Py_UNUSED(closure)) {
    rp_star star;
    rp_error error;
    const rp_status status = star_of(&SELF->exact.solution, &star, &error);
    return status == RP_OK ? Py_BuildValue("(dddd)", star.p, star.u, star.rho_left, star.rho_right)
                           : raise_status(status, &error);
}

static PyObject *get_domain(PyObject *object, void *Py_UNUSED(closure)) {
    USE_USUAL_FLOAT_MODE;
    double domain[] = {SELF->spec.domain[0], SELF->spec.domain[1]};
    if (!SELF->spec.given[KEY_DOMAIN]) {
        default_domain(&SELF->exact, domain);
    }
    return Py_BuildValue("(dd)", domain[0], domain[1]);
}

static PyObject *tuple_of(const exact_object *self, int count,
                          PyObject *(*item_at)(const exact_object *self, int index)) {
    PyObject *items = PyTuple_New(count);
    for (int i = 0; items && i < count; i++) {
        PyObject *item = item_at(self, i);
        if (!item || PyTuple_SetItem(items, i, item) != 0) {
            Py_CLEAR(items);
        }
    }
    return items;
}

static PyObject *direction_at(const exact_object *self, int index) {
    return PyUnicode_FromString(rp_direction_name(self->directions[index]));
}

static PyObject *wave_at(const exact_object *self, int index) {
    const rp_wave *wave = &self->exact.solution.waves[index];
    return Py_BuildValue("si(dd)(ddd)(ddd)", rp_wave_kind_name(wave->kind), wave->family,
                         wave->speeds[0], wave->speeds[1], wave->left.rho, wave->left.u,
                         wave->left.p, wave->right.rho, wave->right.u, wave->right.p);
}

static PyObject *levels_at(const exact_object *self, int index) {
    return Py_BuildValue("(dd)", level_at_edge(&self->exact.solution, index, 0),
                         level_at_edge(&self->exact.solution, index, 1));
}

static PyObject *get_levels(PyObject *object, void *Py_UNUSED(closure)) {
    return tuple_of(SELF, level_name(&SELF->spec.problem) ? SELF->exact.solution.wave_count : 0,
                    levels_at);
}

static PyObject *get_is_water(PyObject *object, void *Py_UNUSED(closure)) {
    return PyBool_FromLong(is_water(&SELF->spec.problem));
}

static PyObject *get_directions(PyObject *object, void *Py_UNUSED(closure)) {
    return tuple_of(SELF, SELF->direction_count, direction_at);
}

static PyObject *get_waves(PyObject *object, void *Py_UNUSED(closure)) {
    return tuple_of(SELF, SELF->exact.solution.wave_count, wave_at);
}

static PyObject *get_keys(PyObject *object, void *Py_UNUSED(closure)) {
    USE_USUAL_FLOAT_MODE;
    SCOPED(text_free) text_builder keys = {0};
    if (text_open(&keys, NULL) != RP_OK) {
        return PyErr_NoMemory();
    }
    spec_write_keys(keys.stream, &SELF->spec, "");
    return text_close(&keys, NULL) == RP_OK ? PyUnicode_FromString(keys.text) : PyErr_NoMemory();
}

/* A material's function may refer to its own solution. */
static int traverse(PyObject *object, visitproc visit, void *arg) {
    Py_VISIT(SELF->pressures[0]);
    Py_VISIT(SELF->pressures[1]);
    return 0;
}

static void deallocate(PyObject *object) {
    PyObject_GC_UnTrack(object);
    Py_XDECREF(SELF->name);
    Py_XDECREF(SELF->pressures[0]);
    Py_XDECREF(SELF->pressures[1]);
    PyObject_GC_Del(object);
}

static PyGetSetDef ATTRIBUTES[] = {
    {"name", get_name},
    {"structure", get_structure},
    {"direction", get_direction},
    {"directions", get_directions},

    {"domain", get_domain},
    {"waves", get_waves},
    {"keys", get_keys},
    {"star", get_star},
    {"levels", get_levels},
    {"is_water", get_is_water},
    {NULL},
};

static PyMemberDef NUMBERS[] = {
    {"time", T_DOUBLE, offsetof(exact_object, spec.time), READONLY},
    {"x0", T_DOUBLE, offsetof(exact_object, spec.problem.x0), READONLY},
    {"accuracy", T_DOUBLE, offsetof(exact_object, exact.solution.accuracy), READONLY},
    {NULL},
};

static PyMethodDef METHODS[] = {
    {"sample", sample_states, METH_VARARGS},
    {"average", average_cells, METH_VARARGS},
    {"measure", measure_profile, METH_VARARGS},
    {"draw", draw_figure, METH_VARARGS},
    {NULL},
};

PyTypeObject exact_type = {
    PyVarObject_HEAD_INIT(NULL, 0).tp_name = "rpkit._core.Exact",
    .tp_basicsize = sizeof(exact_object),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC,
    .tp_dealloc = deallocate,
    .tp_traverse = traverse,
    .tp_getset = ATTRIBUTES,
    .tp_members = NUMBERS,
    .tp_methods = METHODS,
};
