#include "base/quoted.h"
#include "cli/messages.h"
#include "cli/program.h"
#include "cli/shared_options.h"
#include "problem/conversions.h"
#include "problem/problem_writer.h"
#include "report/sample_writer.h"
#include "report/waves_writer.h"
#include "results/positions.h"
#include "text/output_file.h"
#include "verify/grid_plan.h"

#include <string.h>
#include <unistd.h>

enum { USUAL_CELLS = 200 };

/* What is asked of one problem, and its solution. */
typedef struct {
    problem_spec spec;
    sample_layout layout;
    figure_request figure;
    checked_solutions solved;
    reference exact;
} solve_job;

static rp_status read_job(const arguments *args, solve_job *job, rp_error *error) {
    const char *const *values = args->values;
    if (args->operand_count > 1) {
        return FAIL(error, RP_INVALID, "one problem at a time: '%.200s' follows '%.200s'",
                    args->operands[1], args->operands[0]);
    }
    int threads;
    size_t format = FORMAT_TEXT, ids[FIELD_COUNT], count = 0;
    TRY(get_threads(args, &threads, error));
    TRY(get_choice(args, FLAG_DATA_FORMAT, &DATA_FORMATS, &format, error));
    TRY(get_choices(args, FLAG_FIELDS, &FIELDS, ids, &count, error));
    if (values[FLAG_AT] && (values[FLAG_CELL_MEANS] || values[KEY_CELLS] || values[KEY_H])) {
        return FAIL(error, RP_INVALID,
                    "--at gives points, not cells; it does not go with --average, --cells or --h");
    }
    TRY(read_figure_options(args, false, &job->figure, error));
    TRY(read_problem(args, args->operand_count > 0 ? args->operands[0] : NULL, &job->spec, error));

    const problem_spec *spec = &job->spec;
    job->layout =
        (sample_layout){format, primitive_fields(&spec->problem), values[FLAG_CELL_MEANS]};
    for (size_t i = 0; i < count; i++) {
        TRY(blame_flag(FLAG_FIELDS,
                       require_field(ids[i], &spec->problem, spec->gas_constants, error), error));
        job->layout.fields.ids[i] = ids[i];
        job->layout.fields.count = count;
    }
    return RP_OK;
}

/* Gives a problem without a domain one that holds its waves. */
static rp_status settle_domain(problem_spec *spec, const reference *exact, rp_error *error) {
    if (!spec->given[KEY_DOMAIN]) {
        default_domain(exact, spec->domain);
    }
    if (!(spec->domain[0] < spec->domain[1] && fabs(spec->domain[0]) <= FARTHEST &&
          fabs(spec->domain[1]) <= FARTHEST)) {
        return FAIL(error, RP_OVERFLOW,
                    "--time: at t = %g no domain of doubles holds the waves; give --domain",
                    spec->time);
    }
    return RP_OK;
}

/* If the jump, or every wave, lies outside a domain that was given. */
static void warn_if_outside(const problem_spec *spec, const reference *exact) {
    const riemann_solution *solution = &exact->solution;
    const double *domain = spec->domain, x0 = spec->problem.x0;
    if (!spec->given[KEY_DOMAIN]) {
        return;
    }

    bool shows_a_wave = solution->wave_count == 0;
    for (int i = 0; i < solution->wave_count; i++) {
        shows_a_wave |= edge_position(solution, i, 1, exact->time) >= domain[0] &&
                        edge_position(solution, i, 0, exact->time) <= domain[1];
    }
    if (x0 < domain[0] || x0 > domain[1]) {
        say("warning: the jump at x0 = %s%s outside the domain %s,%s; see --x0 and --domain",
            QUOTED(x0), shows_a_wave ? " lies" : " and every wave lie", QUOTED(domain[0]),
            QUOTED(domain[1]));
    } else if (!shows_a_wave) {
        say("warning: at t = %s every wave lies outside the domain %s,%s; see --time and --domain",
            QUOTED(exact->time), QUOTED(domain[0]), QUOTED(domain[1]));
    }
}

static void warn_of_mixed_cell(const problem_spec *spec, const reference *exact,
                               const field_list *fields) {
    bool needs_material = false;
    for (size_t i = 0; i < fields->count; i++) {
        const field_id id = fields->ids[i];
        needs_material |= id != FIELD_RHO && id != FIELD_U && id != FIELD_MOMENTUM &&
                          id != FIELD_ENERGY && id != FIELD_E;
    }
    const double border = material_border(exact, spec->domain);
    if (needs_material && !isnan(border)) {
        say("warning: a material ends at x = %g; a cell around it has exact means of rho, momentum "
            "and energy, but its p comes from the material at its centre, and may be far off",
            border);
    }
}

/* With a cell width, the domain is widened to whole cells from x0, as for a DG run. */
static rp_status sample_cells(FILE *stream, solve_job *job, rp_error *error) {
    problem_spec *spec = &job->spec;
    const reference *exact = &job->exact;
    TRY(settle_domain(spec, exact, error));
    double count = spec->cells > 0 ? spec->cells : USUAL_CELLS;
    if (spec->h > 0) {
        count = widen_to_whole_cells(spec->domain, spec->problem.x0, spec->h);
    }
    if (!(count >= 1 && count <= MOST_CELLS)) {
        return FAIL(error, RP_INVALID, "--h: the domain would have %s cells; it must have 1 to 1e9",
                    QUOTED(count));
    }

    const size_t cells = (size_t)count;
    const bool means = job->layout.means;
    if (means) {
        warn_of_mixed_cell(spec, exact, &job->layout.fields);
    }
    sample_writer writer = samples_begin(stream, spec, job->layout);
    for (size_t i = 0; i < cells && !ferror(stream); i++) {
        const double x = uniform_position(spec->domain, cells, 2 * i + 1);
        const local_state local =
            means ? reference_mean(exact, uniform_position(spec->domain, cells, 2 * i),
                                   uniform_position(spec->domain, cells, 2 * i + 2))
                  : reference_at(exact, x);
        TRY(samples_add(&writer, x, &local, error));
    }
    samples_end(&writer);
    return RP_OK;
}

static rp_status sample_positions(FILE *stream, const solve_job *job, const char *path,
                                  rp_error *error) {
    SCOPED(positions_close) positions_reader reader = {0};
    TRY(positions_open(path, &reader, error));
    if (*reader.note) {
        say("note: %s", reader.note);
    }
    double x;
    bool done = false;
    TRY(positions_next(&reader, &x, &done, error));

    sample_writer writer = samples_begin(stream, &job->spec, job->layout);
    while (!done && !ferror(stream)) {
        const local_state local = reference_at(&job->exact, x);
        TRY(samples_add(&writer, x, &local, error));
        TRY(positions_next(&reader, &x, &done, error));
    }
    samples_end(&writer);
    return RP_OK;
}

static void write_waves(FILE *stream, const solve_job *job) {
    const checked_solutions *solved = &job->solved;
    const bool only_chosen = chooses_solution(&job->spec);
    if (job->layout.format == FORMAT_TEXT) {
        write_waves_text(stream, &job->spec, solved);
    } else if (job->layout.format == FORMAT_CSV) {
        const csv_layout layout = {&job->spec.problem, only_chosen, job->spec.time};
        write_waves_csv_header(stream, &layout);
        write_waves_csv(stream, 1, solved, &layout);
    } else {
        json_writer json = {stream};
        emit_open(&json, NULL, '{');
        emit_solutions(&json, solved, only_chosen, job->spec.time);
        spec_emit(&json, "problem", &job->spec);
        emit_close(&json, '}');
        fputc('\n', stream);
    }
}

static rp_status write_result(const arguments *args, solve_job *job, rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    snprintf(job->layout.summary, sizeof job->layout.summary,
             "the exact solution of %.500s (%s, direction %s)", job->spec.name,
             rp_structure_name(job->exact.solution.structure),
             rp_direction_name(job->exact.solution.direction));
    if (args->values[FLAG_WAVES]) {
        write_waves(output.stream, job);
    } else if (args->values[FLAG_AT]) {
        TRY(sample_positions(output.stream, job, args->values[FLAG_AT], error));
    } else {
        TRY(sample_cells(output.stream, job, error));
    }
    return output_commit(&output, error);
}

static rp_status draw(solve_job *job, rp_error *error) {
    problem_spec *spec = &job->spec;
    TRY(settle_domain(spec, &job->exact, error));
    job->figure.title = spec->title;
    const figure_data data = {&job->exact, {spec->domain[0], spec->domain[1]}, job->layout.fields};
    return figure_draw(&job->figure, &data, error);
}

/* Who asks for a figure on a terminal does not want the rows poured over it. */
static bool spares_terminal(const arguments *args) {
    return args->values[FLAG_PLOT] && !args->values[FLAG_WAVES] && !args->values[FLAG_OUTPUT] &&
           !args->values[FLAG_AT] && isatty(STDOUT_FILENO);
}

rp_status solve_command(const arguments *args, rp_error *error) {
    solve_job job;
    TRY(read_job(args, &job, error));
    job.exact = (reference){.solution.problem = job.spec.problem, .time = job.spec.time};
    const rp_status outcome = spec_solve(&job.spec, &job.solved, &job.exact, error);
    if (outcome == RP_OK) {
        remark_on_solution(&job.spec, &job.solved.set, &job.exact);
    } else if (outcome != RP_NO_SOLUTION) {
        return outcome;
    }

    const char *figure = job.figure.path;
    if (outcome == RP_OK && (figure || !(args->values[FLAG_WAVES] || args->values[FLAG_AT]))) {
        warn_if_outside(&job.spec, &job.exact);
    }

    /* That there is no solution is an answer to --waves, and the map shows where there would be
     * one. */
    if ((outcome == RP_OK || args->values[FLAG_WAVES]) && !spares_terminal(args)) {
        TRY(write_result(args, &job, error));
    }
    if (figure && (outcome == RP_OK || job.figure.kind == FIGURE_MAP)) {
        TRY(draw(&job, error));
        if (spares_terminal(args) && strcmp(figure, "-") != 0) {
            say("wrote %s; for the numbers too, add --output FILE or use a pipe", figure);
        }
    }
    return outcome == RP_OK ? RP_OK : FAIL(error, outcome, "%s", job.solved.error.message);
}
