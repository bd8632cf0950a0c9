#include "bindings/python/interop.h"

#include "problem/problem_spec.h"

PyObject *no_solution_error;

/* Whether the text starts with the flag of a problem's key. */
static size_t key_flag_length(const char *text) {
    for (size_t key = 0; strncmp(text, "--", 2) == 0 && key < KEY_COUNT; key++) {
        const char *name = choice_at(&PROBLEM_KEYS, key)->name;
        const size_t length = strspn(text + 2, "abcdefghijklmnopqrstuvwxyz0-");
        if (length == strlen(name) && strncmp(text + 2, name, length) == 0) {
            return length + 2;
        }
    }
    return 0;
}

/* --left-eos becomes left_eos. */
static rp_error with_keywords(const rp_error *error) {
    rp_error changed;
    char *out = changed.message;
    for (const char *in = error->message; *in;) {
        const size_t length = key_flag_length(in);
        for (size_t i = 2; i < length; i++) {
            *out++ = (char)(in[i] == '-' ? '_' : in[i]);
        }
        if (length == 0) {
            *out++ = *in++;
        }
        in += length;
    }
    *out = '\0';
    return changed;
}

PyObject *raise_status(rp_status status, const rp_error *error) {
    PyObject *kind = status == RP_NO_SOLUTION    ? no_solution_error
                     : status == RP_CHECK_FAILED ? PyExc_ArithmeticError
                     : status == RP_SYSTEM       ? PyExc_OSError
                                                 : PyExc_ValueError;
    if (PyErr_Occurred()) {
        return NULL;
    }
    const rp_error said = with_keywords(error);
    return PyErr_Format(kind, "%s", said.message);
}

static bool hold_array(PyObject *object, double_array *array, bool is_written) {
    *array = (double_array){0};
    if (object == Py_None) {
        return true;
    }

    const int flags = PyBUF_C_CONTIGUOUS | PyBUF_FORMAT | (is_written ? PyBUF_WRITABLE : 0);
    if (PyObject_GetBuffer(object, &array->view, flags) != 0) {
        return false;
    }
    if (strcmp(array->view.format, "d") != 0) {
        PyBuffer_Release(&array->view);
        PyErr_SetString(PyExc_ValueError, "an array must hold doubles");
        return false;
    }
    array->values = array->view.buf;
    array->count = (size_t)array->view.len / sizeof(double);
    return true;
}

bool hold_arrays(PyObject *const *objects, double_array *arrays, size_t count, size_t written) {
    for (size_t i = 0; i < count; i++) {
        if (!hold_array(objects[i], &arrays[i], i + written >= count)) {
            release_arrays(arrays, i);
            return false;
        }
    }
    return true;
}

void release_arrays(double_array *arrays, size_t count) {
    for (size_t i = 0; i < count; i++) {
        PyBuffer_Release(&arrays[i].view);
    }
}
