#include "cli/rpverify/error_options.h"

#include "base/error.h"
#include "cli/figure_options.h"
#include "compare/method_names.h"
#include "verify/grid_plan.h"

static rp_status read_measuring(const arguments *args, error_options *options, rp_error *error) {
    size_t kind = RP_ERROR_MEAN, norms[RP_NORM_COUNT] = {RP_L1}, norm_count = 1;
    long exclude = 0;
    TRY(get_choice(args, FLAG_ERROR, &ERROR_KINDS, &kind, error));
    TRY(get_choices(args, FLAG_NORM, &NORMS, norms, &norm_count, error));
    TRY(get_whole(args, FLAG_EXCLUDE, 0, (long)MOST_RUN_CELLS, &exclude, error));
    if (args->values[FLAG_AVERAGE] && kind != RP_ERROR_MEAN) {
        return FAIL(error, RP_INVALID, "--average means --error mean, which contradicts --error %s",
                    args->values[FLAG_ERROR]);
    }

    options->measuring = (measure_options){(rp_error_kind)kind, (size_t)exclude};
    options->kind_is_given = args->values[FLAG_ERROR] || args->values[FLAG_AVERAGE];
    options->by_wave = args->values[FLAG_BY_WAVE] != NULL;
    options->norms.count = norm_count;
    for (size_t i = 0; i < norm_count; i++) {
        options->norms.norms[i] = (int)norms[i];
    }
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

    limits->key = (error_key){PART_ALL, options->norms.norms[0], (int)field};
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
    size_t format = FORMAT_TEXT;
    TRY(read_measuring(args, options, error));
    TRY(read_gates(args, grids, fields, options, error));
    TRY(get_choice(args, FLAG_TABLE_FORMAT, &TABLE_FORMATS, &format, error));
    TRY(read_figure_options(args, true, &options->figure, error));
    options->format = (output_format)format;
    return get_threads(args, &options->threads, error);
}

void write_error_flags(FILE *stream, const error_options *options) {
    fprintf(stream, " --error %s", choice_at(&ERROR_KINDS, options->measuring.kind)->name);
    for (size_t i = 0; i < options->norms.count; i++) {
        fprintf(stream, "%s%s", i ? "," : " --norm ",
                choice_at(&NORMS, (size_t)options->norms.norms[i])->name);
    }
    if (options->measuring.exclude > 0) {
        fprintf(stream, " --exclude %zu", options->measuring.exclude);
    }
    fputs(options->by_wave ? " --by-wave" : "", stream);
}
