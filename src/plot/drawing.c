/* The table of figures, and the way from a request to a file. */
#include "plot/figure.h"

#include "plot/figure_parts.h"
#include "plot/file_type.h"
#include "text/output_file.h"

static const struct {
    choice choice; /* its name is that of its template too */
    figure_composer *compose;
} KIND_ROWS[] = {
    [FIGURE_PROFILE] = {{"profile", "each field along x"}, compose_profile},
    [FIGURE_XT] = {{"xt", "the waves in the x-t plane"}, compose_xt},
    [FIGURE_CURVES] = {{"curves", "the wave curves in the u-p or u-h plane"}, compose_curves},
    [FIGURE_MAP] = {{"map", "the structure for each right-hand u and p, or h"}, compose_map},
    [FIGURE_HUGONIOT] = {{"hugoniot", "isentropes, Hugoniots and chords in the v-p plane"},
                         compose_hugoniot},
    [FIGURE_CONVERGENCE] = {{"convergence", "errors against the cell width"}, compose_convergence},
    [FIGURE_ERROR] = {{"error", "the pointwise error along x"}, compose_error},
};

const choice_list FIGURE_KINDS = CHOICE_LIST("figure", KIND_ROWS);

rp_status figure_check_path(const char *path, rp_error *error) {
    const file_type *type = NULL;
    return file_type_of(path, &type, error);
}

static rp_status check_request(const figure_request *request, const figure_data *data,
                               rp_error *error) {
    const double *zoom = request->zoom;
    if (request->has_zoom && !(isfinite(zoom[0]) && isfinite(zoom[1]) && zoom[0] < zoom[1])) {
        return FAIL(error, RP_INVALID, "a zoom needs two finite numbers, the smaller one first");
    }
    const bool has_field_panels =
        request->kind == FIGURE_PROFILE || request->kind >= FIGURE_CONVERGENCE;
    if (has_field_panels && data->fields.count == 0) {
        return FAIL(error, RP_INVALID, "the figure needs at least one field");
    }
    if (data->run_count > MOST_RUNS) {
        return FAIL(error, RP_INVALID, "a figure can tell %d numerical solutions apart, not %zu",
                    MOST_RUNS, data->run_count);
    }
    return RP_OK;
}

/* The terminal comes first in the script but is written last, when the size is settled. */
static rp_status write_script(FILE *stream, const figure_request *request, const figure_data *data,
                              const file_type *type, rp_error *error) {
    SCOPED(text_free) text_builder numbers = {0};
    SCOPED(text_free) text_builder commands = {0};
    TRY(text_open(&numbers, error));
    TRY(text_open(&commands, error));
    sheet out = {request,         data,
                 type->language,  numbers.stream,
                 commands.stream, template_text(KIND_ROWS[request->kind].choice.name),
                 .run_scale = 1};
    TRY(KIND_ROWS[request->kind].compose(&out, error));
    TRY(text_close(&numbers, error));
    TRY(text_close(&commands, error));

    write_terminal(stream, type, &out);
    fprintf(stream, "runs = %zu\nrun_scale = %.2f\nstyles = \"", data->run_count, out.run_scale);
    for (size_t k = 0; k < data->run_count; k++) {
        fprintf(stream, "%s%zu", k > 0 ? " " : "", 1 + (data->styles ? data->styles[k] : k));
    }
    fprintf(stream, "\"\n\n%s\n# The data\n%s\nset multiplot\n%s\nunset multiplot\nunset output\n",
            template_text("style"), numbers.text, commands.text);
    return RP_OK;
}

static rp_status deliver(const figure_request *request, const file_type *type,
                         const text_builder *contents, rp_error *error) {
    if (request->kept_in) {
        text_builder figure;
        TRY(text_open(&figure, error));
        type->deliver(figure.stream, contents);
        return text_take(&figure, request->kept_in, error);
    }

    output_file output;
    TRY(output_open(request->path, &output, error));
    type->deliver(output.stream, contents);
    return output_commit(&output, error);
}

rp_status figure_draw(const figure_request *request, const figure_data *data, rp_error *error) {
    const file_type *type = NULL;
    TRY(file_type_of(request->path, &type, error));
    TRY(check_request(request, data, error));

    SCOPED(text_free) text_builder script = {0};
    TRY(text_open(&script, error));
    TRY(write_script(script.stream, request, data, type, error));
    TRY(text_close(&script, error));
    if (!type->ending) {
        return deliver(request, type, &script, error);
    }

    SCOPED(text_free) text_builder drawing = {0};
    TRY(gnuplot_run(&script, type->ending, &drawing, error));
    return deliver(request, type, &drawing, error);
}
