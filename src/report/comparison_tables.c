/* Comparisons for people: a table for each problem and norm, and one more by wave. */
#include "compare/method_names.h"
#include "report/comparison.h"
#include "report/document.h"
#include "text/escape.h"
#include "text/text_builder.h"

#include <stdlib.h>

static const char *const NORM_TITLES[] = {[RP_L1] = "L1", [RP_L2] = "L2", [RP_LINF] = "Linf"};
static const char *const LATEX_NORMS[] = {
    [RP_L1] = "$L^1$", [RP_L2] = "$L^2$", [RP_LINF] = "$L^\\infty$"};
static const char *const LATEX_FIELDS[] = {[FIELD_RHO] = "$\\rho$",
                                           [FIELD_U] = "$u$",
                                           [FIELD_P] = "$p$",
                                           [FIELD_H] = "$h$",
                                           [FIELD_Q] = "$q$"};

/* One table of a comparison: by grid, or by the parts of one series. */
typedef struct {
    const comparison *compared;
    int norm;
    const series *by_wave;
} view;

static void add_field_columns(table *rows, const view *shown) {
    const field_list fields = primitive_fields(&shown->compared->spec.problem);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (comparison_has_field(shown->compared, field)) {
            table_add_column(rows, STYLE_ERROR, LATEX_FIELDS[fields.ids[field]], "%s(%s)",
                             NORM_TITLES[shown->norm], name_of_field(fields.ids[field]));
            table_add_column(rows, STYLE_ORDER, NULL, "order");
        }
    }
}

typedef enum { ROW_OF_RUN, ROW_OF_FIT, ROW_OF_PART } row_kind;

static void add_field_cells(table *rows, const view *shown, const series *results, size_t level,
                            int part, row_kind kind) {
    const run *result = &results->runs[level];
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const error_key key = {part, shown->norm, field};
        if (!comparison_has_field(shown->compared, field)) {
            continue;
        }
        if (kind != ROW_OF_FIT && result->status != RP_OK) {
            table_add_text(rows, "failed");
        } else {
            table_add_number(rows, kind == ROW_OF_FIT ? NAN : run_error(result, key));
        }
        table_add_number(rows, kind == ROW_OF_RUN ? observed_order(results, level, key)
                                                  : fitted_order(results, key));
    }
}

static void add_run_name(table *rows, const series *results, const run *result) {
    char joined[FILENAME_MAX];
    const char *name = result->label ? result->label : result->file ? result->file : results->label;
    snprintf(joined, sizeof joined, "%s and %zu more", name, result->file_count - 1);
    table_add_text(rows, result->file_count > 1 && !result->label ? joined : name);
}

static void fill_by_grid(table *rows, const view *shown) {
    const comparison *compared = shown->compared;
    table_add_column(rows, STYLE_TEXT, NULL,
                     !compared->of_files                  ? "scheme"
                     : compared->results[0].runs[0].label ? "run"
                                                          : "file");
    table_add_column(rows, STYLE_COUNT, NULL, "cells");
    const bool h_is_depth = is_water(&compared->spec.problem);
    table_add_column(rows, STYLE_PLAIN, h_is_depth ? "$\\Delta x$" : "$h$",
                     h_is_depth ? "dx" : "h");
    add_field_columns(rows, shown);

    for (const series *results = compared->results;
         results < compared->results + compared->series_count; results++) {
        table_start_group(rows);
        for (size_t level = 0; level < results->count; level++) {
            const run *result = &results->runs[level];
            add_run_name(rows, results, result);
            table_add_number(rows, (double)result->cells);
            table_add_number(rows, result->h);
            add_field_cells(rows, shown, results, level, PART_ALL, ROW_OF_RUN);
        }
        if (results->count > 1) {
            table_add_text(rows, NULL);
            table_add_text(rows, NULL);
            table_add_text(rows, "fitted");
            add_field_cells(rows, shown, results, 0, PART_ALL, ROW_OF_FIT);
        }
    }
}

/* Of the first field's L1 error on the finest grid. */
static double share_of_error(const view *shown, int part) {
    const run *finest = &shown->by_wave->runs[shown->by_wave->count - 1];
    int field = 0;
    while (field + 1 < RP_FIELD_COUNT && !comparison_has_field(shown->compared, field)) {
        field++;
    }

    const error_key whole = {PART_ALL, RP_L1, field};
    const bool has_share = part != PART_MINUS && part != PART_PLUS && !is_round_off(finest, whole);
    return has_share ? run_error(finest, (error_key){part, RP_L1, field}) / run_error(finest, whole)
                     : NAN;
}

static void fill_by_wave(table *rows, const view *shown) {
    const wave_intervals intervals =
        wave_intervals_of(&shown->compared->against.exact, shown->compared->against.domain);
    table_add_column(rows, STYLE_TEXT, NULL, "region");
    table_add_column(rows, STYLE_SHARE, NULL, "share %%");
    add_field_columns(rows, shown);

    /* The intervals first, then the whole and the two states. */
    for (int i = 0; i < MAX_PARTS; i++) {
        const int part = (i + PART_FIRST_INTERVAL) % MAX_PARTS;
        const char *name = part_name(shown->compared, &intervals, part);
        if (part == PART_ALL) {
            table_start_group(rows);
        }
        if (name) {
            table_add_text(rows, name);
            table_add_number(rows, share_of_error(shown, part));
            add_field_cells(rows, shown, shown->by_wave, shown->by_wave->count - 1, part,
                            ROW_OF_PART);
        }
    }
}

static void write_caption(FILE *stream, const view *shown, bool latex) {
    void (*write_name)(FILE *, const char *) = latex ? write_latex : write_plain;
    const comparison *compared = shown->compared;
    const exact_target *against = &compared->against;
    write_name(stream, compared->spec.name);
    fprintf(stream, " (%s, %s = ",
            against->exact.pulse.amplitude != 0
                ? "a pulse"
                : rp_structure_name(against->exact.solution.structure),
            latex ? "$t$" : "t");
    const bool is_mixed = compared->of_files && !comparison_has_one_time(compared, SAME_TIME);
    for (size_t i = 0; i < (is_mixed ? compared->results[0].count : 1); i++) {
        fprintf(stream, "%s%g", i ? ", " : "",
                is_mixed ? compared->results[0].runs[i].time : against->exact.time);
    }
    fprintf(stream, "%s): %s errors %s", is_mixed ? " by grid" : "",
            (latex ? LATEX_NORMS : NORM_TITLES)[shown->norm],
            choice_at(&ERROR_KINDS, against->measuring.kind)->summary);

    if (against->measuring.exclude > 0) {
        fprintf(stream, ", without %zu cells on each side of every jump",
                against->measuring.exclude);
    }
    if (shown->by_wave) {
        fputs(", by wave, for ", stream);
        write_name(stream, shown->by_wave->label);
        fputs(" on the finest grid, with fitted orders", stream);
    } else if (!compared->of_files) {
        fputs("; ", stream);
        write_method(stream, &compared->dg);
    }
    fputc('.', stream);
}

static void write_spread(FILE *stream, const riemann_problem *problem, const run *finest) {
    const char *opening = "Across the tube, the finest run's values differ by up to ";
    for (int field = 0; field < RP_FIELD_COUNT && finest->file; field++) {
        if (!isnan(finest->spread[field])) {
            fprintf(stream, "%s%.3g in %s", opening, finest->spread[field],
                    measured_name(problem, field));
            opening = ", ";
        }
    }
    fputs(*opening == ',' ? ".\n" : "", stream);
}

static void write_series_notes(FILE *stream, const exact_target *against, const series *results) {
    for (const run *result = results->runs; result < results->runs + results->count; result++) {
        if (result->status != RP_OK) {
            write_plain(stream, result->file ? "A file" : results->label);
            fprintf(stream, " failed on %zu cells: ", result->cells);
            write_plain(stream, result->failure.message);
            fputs(".\n", stream);
        }
    }

    const run *finest = &results->runs[results->count - 1];
    if (results->has_no_order) {
        fputs("The runs cover different stretches, so they have no order.\n", stream);
    }
    write_spread(stream, &against->exact.solution.problem, finest);
    for (size_t i = 0; i < CORRECTIONS.count; i++) {
        if (finest->counts.corrections[i] > 0) {
            write_plain(stream, results->label);
            fprintf(stream, " %s %ld times in %ld steps on the finest grid.\n",
                    choice_at(&CORRECTIONS, i)->summary, finest->counts.corrections[i],
                    finest->counts.steps);
        }
    }

    if (against->solutions.count > 1 && finest->status == RP_OK) {
        const solution_name nearest = name_of_solution(against, finest->nearest_solution);
        write_plain(stream, results->label);
        fprintf(stream, " approaches the solution with %s %s", nearest.flag, nearest.value);
        if (finest->nearest_solution != target_solution(against)) {
            fprintf(stream, "; the errors are against %s",
                    name_of_solution(against, target_solution(against)).value);
        }
        fputs(".\n", stream);
    }
}

static rp_status add_view(document *page, const view *shown, rp_error *error) {
    text_builder words;
    TRY(text_open(&words, error));

    const bool latex = page->format == FORMAT_LATEX;
    write_caption(words.stream, shown, latex);
    const long notes_start = text_next_part(&words);
    for (size_t i = 0; !shown->by_wave && i < shown->compared->series_count; i++) {
        write_series_notes(words.stream, &shown->compared->against, &shown->compared->results[i]);
    }
    TRY(text_close(&words, error));

    table rows = {0};
    (shown->by_wave ? fill_by_wave : fill_by_grid)(&rows, shown);
    const char *command = shown->by_wave && !latex ? NULL : shown->compared->command;
    document_add_table(page, &rows,
                       (table_words){words.text, words.text + notes_start, command, latex});
    free(words.text);
    return table_free(&rows, error);
}

static rp_status add_views(document *page, const comparison *compared, int norm, rp_error *error) {
    rp_status status = add_view(page, &(view){compared, norm, NULL}, error);
    for (size_t i = 0; status == RP_OK && compared->against.by_wave && i < compared->series_count;
         i++) {
        status = add_view(page, &(view){compared, norm, &compared->results[i]}, error);
    }
    return status;
}

rp_status write_comparisons(FILE *stream, output_format format, const comparison *all, size_t count,
                            norm_list norms, rp_error *error) {
    if (format == FORMAT_CSV || format == FORMAT_JSON) {
        return write_records(stream, format, all, count, norms, error);
    }

    document page = document_begin(stream, format);
    rp_status status = RP_OK;
    for (size_t i = 0; status == RP_OK && i < count * norms.count; i++) {
        status = add_views(&page, &all[i / norms.count], norms.norms[i % norms.count], error);
    }
    document_end(&page);
    return status;
}
