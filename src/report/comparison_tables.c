/* Comparisons for people: a table for each problem and norm, and one more by wave. */
#include "report/comparison.h"
#include "report/result_table.h"
#include "text/escape.h"
#include "text/text_builder.h"

static const char *const NORM_TITLES[] = {[RP_L1] = "L1", [RP_L2] = "L2", [RP_LINF] = "Linf"};
static const char *const LATEX_NORMS[] = {
    [RP_L1] = "$L^1$", [RP_L2] = "$L^2$", [RP_LINF] = "$L^\\infty$"};

/* One table of a comparison: by grid, or by the parts of one series. */
typedef struct {
    const comparison *compared;
    int norm;
    const series *by_wave;
} view;

typedef enum { ROW_OF_RUN, ROW_OF_FIT, ROW_OF_PART } row_kind;

/* The errors and orders, which end a row. */
static void add_field_cells(table *rows, const view *shown, const series *results, size_t level,
                            int part, row_kind kind) {
    const run *result = &results->runs[level];
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (!comparison_has_field(shown->compared, field)) {
            continue;
        }
        const error_key key = {part, shown->norm, field};
        const field_id id = state_fields(&shown->compared->spec.problem)->ids[field];
        table_column *errors =
            table_add(rows, STYLE_ERROR, kind == ROW_OF_FIT ? NAN : run_error(result, key),
                      "%s(%s)", NORM_TITLES[shown->norm], name_of_field(id));
        errors->symbol = FIELD_ROWS[id].symbol;
        if (kind != ROW_OF_FIT && result->status != RP_OK) {
            table_set_text(rows, "failed");
        }
        table_add(rows, STYLE_ORDER,
                  kind == ROW_OF_RUN ? observed_order(results, level, key)
                                     : fitted_order(results, key),
                  "order");
    }
    table_end_row(rows);
}

static void add_grid_cells(table *rows, const comparison *compared, const series *results,
                           const run *result) {
    char joined[FILENAME_MAX];
    const char *name = result->file ? result->file : results->label;
    if (result->label) {
        name = result->label;
    } else if (result->file_count > 1) {
        snprintf(joined, sizeof joined, "%s and %zu more", name, result->file_count - 1);
        name = joined;
    }
    const char *kind = compared->of_files ? "file" : "scheme";
    table_add_text(rows, name, result->label ? "run" : kind);
    table_add(rows, STYLE_COUNT, (double)result->cells, "cells");

    const bool h_is_depth = is_water(&compared->spec.problem);
    table_add(rows, STYLE_PLAIN, result->h, h_is_depth ? "dx" : "h")->symbol =
        h_is_depth ? "\\Delta x" : "h";
}

static void fill_by_grid(table *rows, const view *shown) {
    const comparison *compared = shown->compared;
    for (const series *results = compared->results;
         results < compared->results + compared->series_count; results++) {
        table_start_group(rows);
        for (size_t level = 0; level < results->count; level++) {
            add_grid_cells(rows, compared, results, &results->runs[level]);
            add_field_cells(rows, shown, results, level, PART_ALL, ROW_OF_RUN);
        }
        if (results->count > 1) {
            table_add_text(rows, NULL, "");
            table_add_text(rows, NULL, "");
            table_add_text(rows, "fitted", "");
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

    /* The intervals first, then the whole and the two states. */
    for (int i = 0; i < MAX_PARTS; i++) {
        const int part = (i + PART_FIRST_INTERVAL) % MAX_PARTS;
        const char *name = part_name(shown->compared, &intervals, part);
        if (part == PART_ALL) {
            table_start_group(rows);
        }
        if (name) {
            table_add_text(rows, name, "region");
            table_add(rows, STYLE_SHARE, share_of_error(shown, part), "share %%");
            add_field_cells(rows, shown, shown->by_wave, shown->by_wave->count - 1, part,
                            ROW_OF_PART);
        }
    }
}

static void write_caption(FILE *stream, const view *shown, bool latex) {
    text_escape *write_name = latex ? write_latex : write_plain;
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
        print_escaped(stream, write_name,
                      ", by wave, for %s on the finest grid, with fitted orders",
                      shown->by_wave->label);
    } else if (!compared->of_files) {
        fputs("; ", stream);
        write_method(stream, &compared->dg);
    }
    fputc('.', stream);
}

static void write_series_notes(FILE *stream, const exact_target *against, const series *results) {
    for (const run *result = results->runs; result < results->runs + results->count; result++) {
        if (result->status != RP_OK) {
            write_plain(stream, result->file ? "A file" : results->label);
            fprintf(stream, " failed on %zu cells: ", result->cells);
            print_escaped(stream, write_plain, "%s.\n", result->failure.message);
        }
    }

    const run *finest = &results->runs[results->count - 1];
    if (results->has_no_order) {
        fputs("The runs cover different stretches, so they have no order.\n", stream);
    }
    char spread[RP_MESSAGE_SIZE / 4] = "";
    describe_spread(&against->exact.solution.problem, finest,
                    "Across the tube, the finest run's values differ by up to ", spread,
                    sizeof spread);
    print_lines(stream, write_plain, "%s.\n", spread);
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
        print_escaped(stream, write_plain, "%s approaches the solution with %s %s", results->label,
                      nearest.flag, nearest.value);
        if (finest->nearest_solution != target_solution(against)) {
            fprintf(stream, "; the errors are against %s",
                    name_of_solution(against, target_solution(against)).value);
        }
        fputs(".\n", stream);
    }
}

static rp_status add_view(document *page, const view *shown, rp_error *error) {
    SCOPED(text_free) text_builder words = {0};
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
    return table_free(&rows, error);
}

rp_status write_comparisons(FILE *stream, output_format format, const comparison *all, size_t count,
                            norm_list norms, rp_error *error) {
    if (format == FORMAT_CSV || format == FORMAT_JSON) {
        return write_records(stream, format, all, count, norms, error);
    }

    document page = document_begin(stream, format);
    for (size_t i = 0; i < count * norms.count; i++) {
        view shown = {&all[i / norms.count], (int)norms.norms[i % norms.count]};
        TRY(add_view(&page, &shown, error));
        for (size_t k = 0; shown.compared->against.by_wave && k < shown.compared->series_count;
             k++) {
            shown.by_wave = &shown.compared->results[k];
            TRY(add_view(&page, &shown, error));
        }
    }
    document_end(&page);
    return RP_OK;
}
