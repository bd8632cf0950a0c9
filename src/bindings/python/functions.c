/* Python functions as materials. */
#include "bindings/python/interop.h"

#include "material/material.h"

PyObject *two_phase_error;

/* The solver's frames are so large that Python's own limit would come after the stack's end. */
enum { DEEPEST_NESTING = 4 };

/* After an exception the solver gets only NaN, and gives up. */
static PyObject *call(PyObject *function, double rho, double theta) {
    static _Thread_local int depth;
    if (PyErr_Occurred() || PyErr_CheckSignals() != 0) {
        return NULL;
    }
    if (depth == DEEPEST_NESTING) {
        PyErr_SetString(PyExc_RecursionError, "materials' functions call rpkit too deeply");
        return NULL;
    }

    depth++;
    PyObject *result = PyObject_CallFunction(function, "dd", rho, theta);
    depth--;
    return result;
}

static double call_pressure(void *function, double rho, double e) {
    PyObject *result = call(function, rho, e);
    const double p = result ? PyFloat_AsDouble(result) : NAN;
    Py_XDECREF(result);
    return PyErr_Occurred() ? NAN : p;
}

/* A NaN alone serves for a state outside the range. */
static void unpack_thermal(PyObject *result, double values[3]) {
    static const char form[] = "a thermal function must return (p, e) or (p, e, c)";
    if (PyFloat_Check(result) && isnan(PyFloat_AS_DOUBLE(result))) {
        return;
    }
    PyObject *items = PySequence_Fast(result, form);
    const Py_ssize_t count = items ? PySequence_Size(items) : 0;
    if (items && count != 2 && count != 3) {
        PyErr_SetString(PyExc_TypeError, form);
    }
    for (Py_ssize_t i = 0; i < count && !PyErr_Occurred(); i++) {
        values[i] = PyFloat_AsDouble(PySequence_Fast_GET_ITEM(items, i));
    }
    Py_XDECREF(items);
}

static int call_thermal(void *function, double rho, double temperature, double *p, double *e,
                        double *sound_squared) {
    double values[] = {NAN, NAN, NAN};
    PyObject *result = call(function, rho, temperature);
    if (result) {
        unpack_thermal(result, values);
        Py_DECREF(result);
    } else if (PyErr_ExceptionMatches(two_phase_error)) {
        PyErr_Clear();
        return RP_TWO_PHASE;
    }

    if (!PyErr_Occurred()) {
        *p = values[0];
        *e = values[1];
        *sound_squared = square(values[2]);
    }
    return 0;
}

rp_material material_of_function(PyObject *function) {
    return PyObject_HasAttrString(function, "_is_thermal")
               ? thermal_material(call_thermal, function)
               : (rp_material){
                     .kind = RP_MATERIAL_CALLBACK, .pressure = call_pressure, .context = function};
}
