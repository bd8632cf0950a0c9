/* The methods of an Exact that take the names of fields: their values, and figures. */
#include "bindings/python/exact_type.h"

#include "plot/figure.h"
#include "text/number.h"

static rp_status find_field(const exact_object *self, const char *name, field_id *field,
                            rp_error *error) {
    size_t index;
    TRY(choice_find(&FIELDS, name, &index, error));
    *field = (field_id)index;
    return require_field(*field, &self->spec.problem, self->spec.gas_constants, error);
}

/* With one more position than values, those are faces, and the values are of the cells' means. */
static rp_status fill_field(const reference *exact, field_id field, const double_array arrays[2],
                            rp_error *error) {
    const double *x = arrays[0].values;
    const size_t next = arrays[0].count - arrays[1].count;
    if (next > 1) {
        return WRONG_SIZES(error);
    }
    for (size_t i = 0; i < arrays[1].count; i++) {
        if (!(x[i] <= x[i + next]) || (next > 0 && !isfinite(x[i + next] - x[i]))) {
            return FAIL(error, RP_INVALID, "%s at index %zu",
                        next > 0 ? "faces must be finite and ascending, and are not"
                                 : "x is not a number",
                        i);
        }
        const local_state local =
            next > 0 ? reference_mean(exact, x[i], x[i + 1]) : reference_at(exact, x[i]);
        arrays[1].values[i] = field_value(field, &local);
        if (!isfinite(arrays[1].values[i])) {
            return FAIL(error, RP_INVALID, "%s has no finite value at index %zu",
                        choice_at(&FIELDS, field)->name, i);
        }
    }
    return RP_OK;
}

static rp_status sample_named(const exact_object *self, const char *name, double time,
                              const double_array arrays[2], rp_error *error) {
    reference exact;
    field_id field;
    TRY(find_field(self, name, &field, error));
    TRY(exact_at_time(self, time, &exact, error));
    return fill_field(&exact, field, arrays, error);
}

PyObject *sample_field(PyObject *object, PyObject *arguments) {
    PyObject *objects[2];
    double_array arrays[2];
    const char *name;
    double time;
    if (!PyArg_ParseTuple(arguments, "sOdO", &name, &objects[0], &time, &objects[1]) ||
        !hold_arrays(objects, arrays, 2, 1)) {
        return NULL;
    }

    USE_USUAL_FLOAT_MODE;
    rp_error error;
    PyThreadState *thread = begin_work((exact_object *)object);
    const bool done =
        end_work(thread, sample_named((exact_object *)object, name, time, arrays, &error), &error);
    release_arrays(arrays, 2);
    return done ? Py_BuildValue("") : NULL;
}

/* As the flags of these names take them; NULL for their defaults. */
typedef struct {
    const char *kind, *fields, *size, *zoom;
} figure_words;

static rp_status read_fields(const exact_object *self, const char *names, field_list *fields,
                             rp_error *error) {
    for (fields->count = 0; fields->count < FIELD_COUNT; names++) {
        char name[RP_MESSAGE_SIZE / 8];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(names, ","), names);
        TRY(find_field(self, name, &fields->ids[fields->count++], error));
        names += strcspn(names, ",");
        if (!*names) {
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID, "a figure has at most %d fields", FIELD_COUNT);
}

static rp_status draw(const exact_object *self, figure_words words, double time,
                      figure_request *request, rp_error *error) {
    reference exact;
    size_t kind;
    figure_data data = {&exact,
                        {self->spec.domain[0], self->spec.domain[1]},
                        primitive_fields(&self->spec.problem)};
    TRY(choice_find(&FIGURE_KINDS, words.kind, &kind, error));
    if (kind >= FIGURE_CONVERGENCE) {
        return FAIL(error, RP_INVALID,
                    "'%s' needs numerical solutions; give plot= and figure= to compare or study",
                    words.kind);
    }

    request->kind = (figure_kind)kind;
    request->has_zoom = words.zoom;
    request->title = request->title ? request->title : *self->spec.title ? self->spec.title : NULL;
    TRY(words.fields ? read_fields(self, words.fields, &data.fields, error) : RP_OK);
    TRY(words.size ? figure_size_parse(words.size, &request->size, error) : RP_OK);
    TRY(words.zoom ? number_list_parse(words.zoom, 2, 2, request->zoom, NULL, error) : RP_OK);
    TRY(exact_at_time(self, time, &exact, error));
    if (!self->spec.given[KEY_DOMAIN]) {
        default_domain(&exact, data.domain);
    }
    return figure_draw(request, &data, error);
}

/* Without a path it returns the figure as SVG. */
PyObject *draw_figure(PyObject *object, PyObject *arguments) {
    figure_request request = {0};
    figure_words words;
    Py_ssize_t length;
    double time;
    if (!PyArg_ParseTuple(arguments, "z#dszzzzz", &request.path, &length, &time, &words.kind,
                          &words.fields, &request.title, &words.size, &words.zoom,
                          &request.axis_labels)) {
        return NULL;
    }

    USE_USUAL_FLOAT_MODE;
    char *svg = NULL;
    rp_error error;
    request.kept_in = request.path ? NULL : &svg;
    request.path = request.path ? request.path : "figure.svg";
    PyThreadState *thread = begin_work((exact_object *)object);
    const bool done =
        end_work(thread, draw((exact_object *)object, words, time, &request, &error), &error);
    PyObject *text = done ? Py_BuildValue("z", svg) : NULL;
    free(svg);
    return text;
}
