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

bool succeeded(rp_status status, const rp_error *error) {
    if (status != RP_OK) {
        raise_status(status, error);
    }
    return !PyErr_Occurred();
}

void resume_python(PyThreadState *const *thread) {
    if (*thread) {
        PyEval_RestoreThread(*thread);
    }
}

static bool hold_array(PyObject *object, double_array *array, int flags) {
    if (object == Py_None) {
        return true;
    }
    if (PyObject_GetBuffer(object, &array->view, flags | PyBUF_C_CONTIGUOUS | PyBUF_FORMAT) != 0) {
        return false;
    }
    if (strcmp(array->view.format, "d") != 0) {
        PyErr_SetString(PyExc_ValueError, "an array must hold doubles");
        return false;
    }
    array->values = array->view.buf;
    array->count = (size_t)array->view.len / sizeof(double);
    return true;
}

int to_read_array(PyObject *object, void *array) {
    return hold_array(object, array, 0);
}

int to_written_array(PyObject *object, void *array) {
    return hold_array(object, array, PyBUF_WRITABLE);
}

void release_array(double_array *array) {
    PyBuffer_Release(&array->view);
}
