#include "cli/rpexact/sampling.h"

#include "base/quoted.h"
#include "cli/messages.h"
#include "cli/problem_options.h"
#include "problem/conversions.h"
#include "results/positions.h"
#include "verify/grid_plan.h"

enum { USUAL_CELLS = 200 };

static rp_status count_cells(problem_spec *spec, size_t *count, rp_error *error) {
    double cells = spec->cells > 0 ? spec->cells : USUAL_CELLS;
    if (spec->h > 0) {
        cells = widen_to_whole_cells(spec->domain, spec->problem.x0, spec->h);
    }
    if (!(cells >= 1 && cells <= MOST_CELLS)) {
        return FAIL(error, RP_INVALID, "--h: the domain would have %s cells; it must have 1 to 1e9",
                    QUOTED(cells));
    }
    *count = (size_t)cells;
    return RP_OK;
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

static rp_status sample_cells(FILE *stream, problem_spec *spec, const reference *exact,
                              sample_layout layout, rp_error *error) {
    size_t cells = 0;
    TRY(settle_domain(spec, exact, error));
    TRY(count_cells(spec, &cells, error));

    if (layout.means) {
        warn_of_mixed_cell(spec, exact, &layout.fields);
    }
    sample_writer writer = samples_begin(stream, spec, layout);
    for (size_t i = 0; i < cells && !ferror(stream); i++) {
        const double x = uniform_position(spec->domain, cells, 2 * i + 1);
        const local_state local =
            layout.means ? reference_mean(exact, uniform_position(spec->domain, cells, 2 * i),
                                          uniform_position(spec->domain, cells, 2 * i + 2))
                         : reference_at(exact, x);
        TRY(samples_add(&writer, x, &local, error));
    }
    samples_end(&writer);
    return RP_OK;
}

static rp_status sample_positions(FILE *stream, const problem_spec *spec, const reference *exact,
                                  sample_layout layout, positions_reader *reader, rp_error *error) {
    double x;
    bool done = false;
    TRY(positions_next(reader, &x, &done, error));

    sample_writer writer = samples_begin(stream, spec, layout);
    while (!done && !ferror(stream)) {
        const local_state local = reference_at(exact, x);
        TRY(samples_add(&writer, x, &local, error));
        TRY(positions_next(reader, &x, &done, error));
    }
    samples_end(&writer);
    return RP_OK;
}

rp_status write_samples(FILE *stream, problem_spec *spec, const reference *exact,
                        sample_layout layout, const char *positions, rp_error *error) {
    if (!positions) {
        return sample_cells(stream, spec, exact, layout, error);
    }

    SCOPED(positions_close) positions_reader reader = {0};
    TRY(positions_open(positions, &reader, error));
    if (*reader.note) {
        say("note: %s", reader.note);
    }
    return sample_positions(stream, spec, exact, layout, &reader, error);
}
