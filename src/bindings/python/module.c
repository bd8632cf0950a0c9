/* rpkit._core: the compiled part of the Python package. */
#include "bindings/python/exact_type.h"

#include "problem/material_text.h"
#include "text/embedded.h"
#include "text/number.h"

static PyObject *list_presets(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    PyObject *summaries = PyDict_New();
    for (size_t i = 0; summaries && i < PRESETS.count; i++) {
        const choice *preset = choice_at(&PRESETS, i);
        PyObject *summary = PyUnicode_FromString(preset->summary);
        if (!summary || PyDict_SetItemString(summaries, preset->name, summary) != 0) {
            Py_CLEAR(summaries);
        }
        Py_XDECREF(summary);
    }
    return summaries;
}

static PyObject *parse_number(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const char *text;
    double value;
    rp_error error;
    if (!PyArg_ParseTuple(arguments, "s", &text)) {
        return NULL;
    }
    USE_USUAL_FLOAT_MODE;
    const rp_status status = number_parse(text, &value, &error);
    return status == RP_OK ? PyFloat_FromDouble(value) : raise_status(status, &error);
}

static PyMethodDef FUNCTIONS[] = {
    {"solve", solve_stated, METH_VARARGS},
    {"solve_arrays", solve_arrays, METH_VARARGS},
    {"parse_number", parse_number, METH_VARARGS},
    {"fit_order", order_of, METH_VARARGS},
    {"presets", list_presets, METH_NOARGS,
     "presets()\n--\n\nThe built-in problems, as a dict from each name to its summary."},
    {NULL},
};

static PyModuleDef DEFINITION = {PyModuleDef_HEAD_INIT, "rpkit._core", .m_size = -1,
                                 .m_methods = FUNCTIONS};

PyMODINIT_FUNC PyInit__core(void); // NOLINT(readability-redundant-declaration)

PyMODINIT_FUNC PyInit__core(void) {
    material_plugins_may_change();
    no_solution_error = PyErr_NewExceptionWithDoc(
        "rpkit.NoSolution", "The problem is valid, and has no solution.", NULL, NULL);
    two_phase_error = PyErr_NewExceptionWithDoc(
        "rpkit.TwoPhase", "Raise it in a thermal function, for a state in the two-phase region.",
        NULL, NULL);
    PyObject *module = no_solution_error && two_phase_error ? PyModule_Create(&DEFINITION) : NULL;
    if (module && (PyModule_AddType(module, &exact_type) != 0 ||
                   PyObject_SetAttrString(module, "NoSolution", no_solution_error) != 0 ||
                   PyObject_SetAttrString(module, "TwoPhase", two_phase_error) != 0 ||
                   PyModule_AddStringConstant(module, "version", rp_version()) != 0)) {
        Py_CLEAR(module);
    }
    return module;
}
