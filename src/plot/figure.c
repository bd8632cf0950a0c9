#include "plot/figure.h"

#include "io/output_file.h"
#include "plot/file_type.h"
#include "plot/kinds.h"

#include <stdlib.h>

typedef struct {
    choice choice;
    rp_status (*compose)(script *out, const figure_data *data, rp_error *error);
    bool has_field_panels;
} kind_row;

static const kind_row KIND_ROWS[] = {
    [FIGURE_PROFILE] = {{"profile", "each field along x"}, compose_profile, true},
    [FIGURE_XT] = {{"xt", "the waves in the x-t plane"}, compose_xt, false},
    [FIGURE_CURVES] = {{"curves", "the wave curves in the u-p plane"}, compose_curves, false},
    [FIGURE_MAP] = {{"map", "the structure for each right-hand u and p"}, compose_map, false},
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

static FILE *open_string(byte_string *string) {
    return open_memstream(&string->bytes, &string->length);
}

static rp_status close_string(FILE *stream, rp_status status, rp_error *error) {
    const bool failed = !stream || ferror(stream);
    const bool closed = stream && fclose(stream) == 0;
    return status == RP_OK && (failed || !closed) ? FAIL_MEMORY(error) : status;
}

static void write_styles(FILE *stream, const figure_request *request, const figure_data *data) {
    fputs("styles = \"", stream);
    for (size_t run = 0; run < run_count(request, data); run++) {
        fprintf(stream, "%s%zu", run > 0 ? " " : "", 1 + (data->styles ? data->styles[run] : run));
    }
    fputs("\"\n\n", stream);
}

/* The terminal comes first in the script but is written last, when the size is settled. */
static rp_status compose_script(const figure_request *request, const figure_data *data,
                                const file_type *type, byte_string *source, rp_error *error) {
    byte_string numbers = {0}, commands = {0};
    script out = {open_string(&numbers), open_string(&commands), request, type->language};
    FILE *whole = open_string(source);

    rp_status status = out.data && out.commands && whole
                           ? KIND_ROWS[request->kind].compose(&out, data, error)
                           : FAIL_MEMORY(error);
    status = close_string(out.data, status, error);
    status = close_string(out.commands, status, error);

    if (status == RP_OK) {
        write_terminal(whole, type, &out);
        write_styles(whole, request, data);
        fprintf(whole, "%s\n# The data\n%s\nset multiplot\n%s\nunset multiplot\nunset output\n",
                template_text("style"), numbers.bytes, commands.bytes);
    }
    free(numbers.bytes);
    free(commands.bytes);
    return close_string(whole, status, error);
}

static rp_status deliver(const char *path, const file_type *type, const byte_string *contents,
                         rp_error *error) {
    output_file output;
    const rp_status status = output_open(path, &output, error);
    if (status != RP_OK) {
        return status;
    }
    type->deliver(output.stream, contents);
    return output_close(&output, RP_OK, error);
}

rp_status figure_draw(const figure_request *request, const figure_data *data, rp_error *error) {
    const file_type *type = NULL;
    if (file_type_of(request->path, &type, error) != RP_OK ||
        check_request(request, data, error) != RP_OK) {
        return RP_INVALID;
    }

    byte_string source = {0}, drawing = {0};
    rp_status status = compose_script(request, data, type, &source, error);
    if (status == RP_OK && type->ending) {
        status = gnuplot_run(&source, type->ending, &drawing, error);
    }
    if (status == RP_OK) {
        status = deliver(request->path, type, type->ending ? &drawing : &source, error);
    }

    free(source.bytes);
    free(drawing.bytes);
    return status;
}
