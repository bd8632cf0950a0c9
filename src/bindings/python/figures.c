/* The figures of an Exact. */
#include "bindings/python/exact_type.h"

#include "base/allocation.h"
#include "plot/figure.h"
#include "text/number.h"

/* As the flags of these names take them; NULL for their defaults. */
typedef struct {
    const char *kind, *fields, *size, *zoom;
} figure_words;

static rp_status read_fields(const exact_object *self, const char *names, field_list *fields,
                             rp_error *error) {
    char name[RP_MESSAGE_SIZE / 8];
    for (fields->count = 0; next_list_item(&names, name, sizeof name); fields->count++) {
        if (fields->count == FIELD_COUNT) {
            return FAIL(error, RP_INVALID, "a figure has at most %d fields", FIELD_COUNT);
        }
        TRY(find_field(self, name, &fields->ids[fields->count], error));
    }
    return RP_OK;
}

static rp_status draw(const exact_object *self, figure_words words, double time,
                      figure_request *request, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    LET_OTHER_THREADS_RUN(!calls_python(self));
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

    SCOPED(free_array) char *svg = NULL;
    rp_error error;
    request.kept_in = request.path ? NULL : &svg;
    request.path = request.path ? request.path : "figure.svg";
    const rp_status status = draw((exact_object *)object, words, time, &request, &error);
    return succeeded(status, &error) ? Py_BuildValue("z", svg) : NULL;
}
