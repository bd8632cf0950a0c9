#include "plot/figure.h"

#include "plot/file_type.h"
#include "plot/kinds.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <stdlib.h>

typedef struct {
    choice choice;
    rp_status (*compose)(script *out, const figure_data *data, rp_error *error);
    bool has_field_panels;
} kind_row;

static const kind_row KIND_ROWS[] = {
    [FIGURE_PROFILE] = {{"profile", "each field along x"}, compose_profile, true},
    [FIGURE_XT] = {{"xt", "the waves in the x-t plane"}, compose_xt, false},
    [FIGURE_CURVES] = {{"curves", "the wave curves in the u-p or u-h plane"},
                       compose_curves,
                       false},
    [FIGURE_MAP] = {{"map", "the structure for each right-hand u and p, or h"}, compose_map, false},
    [FIGURE_HUGONIOT] = {{"hugoniot", "isentropes, Hugoniots and chords in the v-p plane"},
                         compose_hugoniot,
                         false},
    [FIGURE_CONVERGENCE] = {{"convergence", "errors against the cell width"},
                            compose_convergence,
                            true},
    [FIGURE_ERROR] = {{"error", "the pointwise error along x"}, compose_error, true},
};

const choice_list FIGURE_KINDS = CHOICE_LIST("figure", KIND_ROWS);

rp_status figure_check_path(const char *path, rp_error *error) {
    const file_type *type = NULL;
    return file_type_of(path, &type, error);
}

static size_t run_count(const figure_request *request, const figure_data *data) {
    return request->kind == FIGURE_CONVERGENCE ? data->series_count : data->profile_count;
}

static rp_status check_request(const figure_request *request, const figure_data *data,
                               rp_error *error) {
    const double *zoom = request->zoom;
    if (request->has_zoom && !(isfinite(zoom[0]) && isfinite(zoom[1]) && zoom[0] < zoom[1])) {
        return FAIL(error, RP_INVALID, "a zoom needs two finite numbers, the smaller one first");
    }
    if (KIND_ROWS[request->kind].has_field_panels && data->fields.count == 0) {
        return FAIL(error, RP_INVALID, "the figure needs at least one field");
    }

    const size_t runs = run_count(request, data);
    if (runs > MOST_RUNS) {
        return FAIL(error, RP_INVALID, "a figure can tell %d numerical solutions apart, not %zu",
                    MOST_RUNS, runs);
    }
    return RP_OK;
}

static void write_runs(FILE *stream, const figure_request *request, const figure_data *data) {
    const size_t runs = run_count(request, data);
    fprintf(stream, "runs = %zu\nstyles = \"", runs);
    for (size_t run = 0; run < runs; run++) {
        fprintf(stream, "%s%zu", run > 0 ? " " : "", 1 + (data->styles ? data->styles[run] : run));
    }
    fputs("\"\n\n", stream);
}

/* An earlier failure keeps its message. */
static rp_status close_part(text_builder *part, rp_status status, rp_error *error) {
    const rp_status closed = part->stream ? text_close(part, NULL) : RP_SYSTEM;
    return status == RP_OK && closed != RP_OK ? FAIL_MEMORY(error) : status;
}

/* The terminal comes first in the script but is written last, when the size is settled. */
static rp_status compose_script(const figure_request *request, const figure_data *data,
                                const file_type *type, byte_string *source, rp_error *error) {
    text_builder numbers = {0}, commands = {0}, whole = {0};
    rp_status status = text_open(&numbers, error);
    status = status == RP_OK ? text_open(&commands, error) : status;
    status = status == RP_OK ? text_open(&whole, error) : status;

    script out = {numbers.stream, commands.stream, request, type->language};
    status = status == RP_OK ? KIND_ROWS[request->kind].compose(&out, data, error) : status;
    status = close_part(&numbers, status, error);
    status = close_part(&commands, status, error);

    if (status == RP_OK) {
        write_terminal(whole.stream, type, &out);
        write_runs(whole.stream, request, data);
        fprintf(whole.stream,
                "%s\n# The data\n%s\nset multiplot\n%s\nunset multiplot\nunset output\n",
                template_text("style"), numbers.text, commands.text);
    }
    free(numbers.text);
    free(commands.text);

    status = close_part(&whole, status, error);
    *source = (byte_string){whole.text, whole.length};
    return status;
}

static rp_status deliver(const figure_request *request, const file_type *type,
                         const byte_string *contents, rp_error *error) {
    if (request->kept_in) {
        text_builder figure;
        TRY(text_open(&figure, error));
        type->deliver(figure.stream, contents);
        TRY(text_close(&figure, error));
        *request->kept_in = figure.text;
        return RP_OK;
    }

    output_file output;
    TRY(output_open(request->path, &output, error));
    type->deliver(output.stream, contents);
    return output_close(&output, RP_OK, error);
}

rp_status figure_draw(const figure_request *request, const figure_data *data, rp_error *error) {
    const file_type *type = NULL;
    TRY(file_type_of(request->path, &type, error));
    TRY(check_request(request, data, error));

    byte_string source = {0}, drawing = {0};
    rp_status status = compose_script(request, data, type, &source, error);
    if (status == RP_OK && type->ending) {
        status = gnuplot_run(&source, type->ending, &drawing, error);
    }
    if (status == RP_OK) {
        status = deliver(request, type, type->ending ? &drawing : &source, error);
    }

    free(source.bytes);
    free(drawing.bytes);
    return status;
}
