#include "cli/rpverify/measuring.h"

#include "results/dataset/mesh.h"
#include "text/characters.h"
#include "verify/grid_plan.h"

static rp_status read_measuring(const arguments *args, error_options *options, rp_error *error) {
    size_t kind = RP_ERROR_MEAN;
    TRY(get_choice(args, FLAG_ERROR, &ERROR_KINDS, &kind, error));
    TRY(get_choices(args, FLAG_NORM, &NORMS, options->norms.norms, &options->norms.count, error));
    TRY(get_whole(args, FLAG_EXCLUDE, 0, MOST_RUN_CELLS, &options->measuring.exclude, error));
    if (args->values[FLAG_AVERAGE] && kind != RP_ERROR_MEAN) {
        return FAIL(error, RP_INVALID, "--average means --error mean, which contradicts --error %s",
                    args->values[FLAG_ERROR]);
    }
    options->measuring.kind = (rp_error_kind)kind;
    return RP_OK;
}

static rp_status read_gates(const arguments *args, size_t grids, const choice_list *fields,
                            error_options *options, rp_error *error) {
    gates *limits = &options->limits;
    size_t field = RP_RHO;
    limits->min_order = limits->max_error = NAN;
    TRY(get_number(args, FLAG_MIN_ORDER, &limits->min_order, error));
    TRY(get_number(args, FLAG_MAX_ERROR, &limits->max_error, error));
    TRY(get_choice(args, FLAG_GATE_FIELD, fields, &field, error));

    limits->key = (error_key){PART_ALL, (int)options->norms.norms[0], (int)field};
    if (limits->max_error < 0) {
        return FAIL(error, RP_INVALID,
                    "--max-error: an error is never negative, so %g cannot be met",
                    limits->max_error);
    }
    if (!isnan(limits->min_order) && grids < 2) {
        return FAIL(error, RP_INVALID,
                    "--min-order: an order needs at least two grids, and there is one");
    }
    return RP_OK;
}

rp_status read_error_options(const arguments *args, size_t grids, const choice_list *fields,
                             error_options *options, rp_error *error) {
    *options = (error_options){.by_wave = args->values[FLAG_BY_WAVE], .norms = {1, {RP_L1}}};
    TRY(read_measuring(args, options, error));
    TRY(read_gates(args, grids, fields, options, error));
    TRY(get_choice(args, FLAG_TABLE_FORMAT, &TABLE_FORMATS, &options->format, error));
    TRY(read_figure_options(args, true, &options->figure, error));
    return get_threads(args, &options->threads, error);
}

void write_error_flags(FILE *stream, const error_options *options) {
    fprintf(stream, " --error %s", choice_at(&ERROR_KINDS, options->measuring.kind)->name);
    for (size_t i = 0; i < options->norms.count; i++) {
        fprintf(stream, "%s%s", i ? "," : " --norm ",
                choice_at(&NORMS, options->norms.norms[i])->name);
    }
    if (options->measuring.exclude > 0) {
        fprintf(stream, " --exclude %zu", options->measuring.exclude);
    }
    fputs(options->by_wave ? " --by-wave" : "", stream);
}

static rp_status read_axis(const char *text, double axis[SPACE], rp_error *error) {
    if (text_among(text, "x y z X Y Z")) {
        axis[lower_case(*text) - 'x'] = 1;
        return RP_OK;
    }
    if (number_list_parse(text, 2, SPACE, axis, NULL, error) != RP_OK) {
        return FAIL(error, RP_INVALID, "--axis takes x, y, z or NX,NY[,NZ], not '%.*s'",
                    SHOWN(text));
    }

    const double largest = greater(greater(fabs(axis[0]), fabs(axis[1])), fabs(axis[2]));
    if (largest == 0) {
        return FAIL(error, RP_INVALID, "--axis: the vector %.*s has no direction", SHOWN(text));
    }
    const double scaled[] = {axis[0] / largest, axis[1] / largest, axis[2] / largest};
    for (int k = 0; k < SPACE; k++) {
        axis[k] = scaled[k] / sqrt(dot(scaled, scaled));
    }
    return RP_OK;
}

static rp_status read_window(const char *text, double window[2], rp_error *error) {
    TRY(blame_flag(FLAG_WINDOW, number_list_parse(text, 2, 2, window, NULL, error), error));
    return window[0] < window[1]
               ? RP_OK
               : FAIL(error, RP_INVALID, "--window: A must be below B, not %.*s", SHOWN(text));
}

rp_status read_data_options(const arguments *args, data_options *options, rp_error *error) {
    const char *const *values = args->values;
    *options = (data_options){values[FLAG_COLUMNS], .window = {-INFINITY, INFINITY}};
    TRY(values[FLAG_AXIS] ? read_axis(values[FLAG_AXIS], options->axis, error) : RP_OK);
    return values[FLAG_WINDOW] ? read_window(values[FLAG_WINDOW], options->window, error) : RP_OK;
}
