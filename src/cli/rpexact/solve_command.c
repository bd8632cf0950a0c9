#include "base/error.h"
#include "cli/figure_options.h"
#include "cli/messages.h"
#include "cli/problem_options.h"
#include "cli/rpexact/commands.h"
#include "cli/rpexact/sampling.h"
#include "problem/problem_writer.h"
#include "report/waves_writer.h"
#include "text/output_file.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    problem_spec spec;
    sample_layout layout;
    figure_request figure;
} solve_request;

static rp_status read_layout(const arguments *args, sample_layout *layout, rp_error *error) {
    size_t format = FORMAT_TEXT, fields[FIELD_COUNT], count = 0;
    TRY(get_choice(args, FLAG_DATA_FORMAT, &DATA_FORMATS, &format, error));
    TRY(get_choices(args, FLAG_FIELDS, &FIELDS, fields, &count, error));
    if (args->values[FLAG_AT] &&
        (args->values[FLAG_CELL_MEANS] || args->values[KEY_CELLS] || args->values[KEY_H])) {
        return FAIL(error, RP_INVALID,
                    "--at gives points, not cells; it does not go with --average, --cells or --h");
    }

    *layout =
        (sample_layout){(output_format)format, {count}, args->values[FLAG_CELL_MEANS] != NULL};
    for (size_t i = 0; i < count; i++) {
        layout->fields.ids[i] = (field_id)fields[i];
    }
    return RP_OK;
}

static rp_status read_request(const arguments *args, solve_request *request, rp_error *error) {
    const char *name;
    int threads;
    TRY(get_problem_name(args, &name, error));
    TRY(get_threads(args, &threads, error));
    TRY(read_layout(args, &request->layout, error));
    TRY(read_figure_options(args, false, &request->figure, error));

    const problem_spec *spec = &request->spec;
    TRY(read_problem(args, name, &request->spec, error));
    field_list *fields = &request->layout.fields;
    *fields = fields->count > 0 ? *fields : primitive_fields(&spec->problem);
    for (size_t i = 0; i < fields->count; i++) {
        if (require_field(fields->ids[i], &spec->problem, spec->gas_constants, error) != RP_OK) {
            return blame_flag(FLAG_FIELDS, error);
        }
    }
    return RP_OK;
}

static void write_waves(FILE *stream, const solve_request *request,
                        const checked_solutions *solved) {
    const bool only_chosen = chooses_solution(&request->spec);
    if (request->layout.format == FORMAT_TEXT) {
        write_waves_text(stream, &request->spec, solved, only_chosen);
    } else if (request->layout.format == FORMAT_CSV) {
        const csv_layout layout = {&request->spec.problem, only_chosen, request->spec.time};
        write_waves_csv_header(stream, &layout);
        write_waves_csv(stream, 1, solved, &layout);
    } else {
        json_writer json = {stream};
        emit_open(&json, NULL, '{');
        emit_solutions(&json, solved, only_chosen, request->spec.time);
        spec_emit(&json, "problem", &request->spec);
        emit_close(&json, '}');
        fputc('\n', stream);
    }
}

static rp_status write_result(const arguments *args, solve_request *request,
                              const checked_solutions *solved, const reference *exact,
                              rp_error *error) {
    output_file output;
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    rp_status status = RP_OK;

    if (args->values[FLAG_WAVES]) {
        write_waves(output.stream, request, solved);
    } else {
        char summary[RP_MESSAGE_SIZE];
        sample_layout layout = request->layout;
        layout.summary = summary;
        snprintf(summary, sizeof summary, "the exact solution of %.500s (%s, direction %s)",
                 request->spec.name, rp_structure_name(exact->solution.structure),
                 rp_direction_name(exact->solution.direction));
        status = write_samples(output.stream, &request->spec, exact, layout, args->values[FLAG_AT],
                               error);
    }
    return output_close(&output, status, error);
}

static rp_status draw(solve_request *request, const reference *exact, rp_error *error) {
    problem_spec *spec = &request->spec;
    TRY(settle_domain(spec, exact, error));
    request->figure.title = figure_title(spec);
    const figure_data data = {exact, {spec->domain[0], spec->domain[1]}, request->layout.fields};
    return figure_draw(&request->figure, &data, error);
}

/* Who asks for a figure on a terminal does not want the rows poured over it. */
static bool spares_terminal(const arguments *args) {
    return args->values[FLAG_PLOT] && !args->values[FLAG_WAVES] && !args->values[FLAG_OUTPUT] &&
           !args->values[FLAG_AT] && isatty(STDOUT_FILENO);
}

rp_status solve_command(const arguments *args, rp_error *error) {
    solve_request request;
    TRY(read_request(args, &request, error));

    checked_solutions solved;
    reference exact = {.solution.problem = request.spec.problem, .time = request.spec.time};
    const rp_status outcome = solve_problem(&request.spec, &solved, &exact, error);
    if (outcome != RP_OK && outcome != RP_NO_SOLUTION) {
        return outcome;
    }

    const char *figure = request.figure.path;
    if (outcome == RP_OK && (figure || !(args->values[FLAG_WAVES] || args->values[FLAG_AT]))) {
        warn_if_outside(&request.spec, &exact);
    }

    /* That there is no solution is an answer to --waves, and the map shows where there would be
     * one. */
    if ((outcome == RP_OK || args->values[FLAG_WAVES]) && !spares_terminal(args)) {
        TRY(write_result(args, &request, &solved, &exact, error));
    }
    if (figure && (outcome == RP_OK || request.figure.kind == FIGURE_MAP)) {
        TRY(draw(&request, &exact, error));
        if (spares_terminal(args) && strcmp(figure, "-") != 0) {
            say("wrote %s; for the numbers too, add --output FILE or use a pipe", figure);
        }
    }
    return outcome == RP_OK ? RP_OK : FAIL(error, outcome, "%s", solved.error.message);
}
