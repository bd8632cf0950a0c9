/* Comparisons as CSV and JSON. The L1 columns are always there; other norms add theirs. */
#include "compare/method_names.h"
#include "problem/problem_writer.h"
#include "report/comparison.h"
#include "report/result_table.h"

typedef struct {
    const comparison *compared;
    const series *results;
    size_t level;
    int part;
    const char *part_name;
} record;

static const char *norm_infix(int norm) {
    return norm == RP_L1 ? "" : norm == RP_L2 ? "l2_" : "linf_";
}

static void add_error_columns(table *rows, const choice_list *fields, int norm) {
    for (size_t field = 0; field < RP_FIELD_COUNT; field++) {
        const char *name = choice_at(fields, field)->name;
        table_add_column(rows, STYLE_ERROR, NULL, "%s_%s", choice_at(&NORMS, (size_t)norm)->name,
                         name);
        table_add_column(rows, STYLE_ORDER, NULL, "order_%s%s", norm_infix(norm), name);
    }
    for (size_t field = 0; field < RP_FIELD_COUNT; field++) {
        table_add_column(rows, STYLE_ORDER, NULL, "fitted_order_%s%s", norm_infix(norm),
                         choice_at(fields, field)->name);
    }
}

static void add_columns(table *rows, const comparison *first, norm_list norms) {
    const choice_list *fields = measured_fields(&first->spec.problem);
    const char *leading[] = {"problem", first->of_files ? "file" : "scheme", "cells", "h", "status",
                             "error"};
    const char *trailing[] = {"region", "time", "direction", "approaches", "message", "command"};

    for (size_t i = 0; i < COUNT_OF(leading); i++) {
        table_add_column(rows, STYLE_TEXT, NULL, "%s", leading[i]);
    }
    for (size_t i = 0; i < norms.count; i++) {
        add_error_columns(rows, fields, norms.norms[i]);
    }
    for (size_t i = 0; !first->of_files && i <= CORRECTIONS.count; i++) {
        table_add_column(rows, STYLE_COUNT, NULL, "%s",
                         i == 0 ? "steps" : choice_at(&CORRECTIONS, i - 1)->name);
    }
    for (size_t i = 0; i < COUNT_OF(trailing); i++) {
        table_add_column(rows, STYLE_TEXT, NULL, "%s", trailing[i]);
    }
    if (first->of_files) {
        table_add_column(rows, STYLE_TEXT, NULL, "label");
        table_add_column(rows, STYLE_COUNT, NULL, "files");
    }
    for (size_t field = 0; field < RP_FIELD_COUNT && first->of_files; field++) {
        table_add_column(rows, STYLE_ERROR, NULL, "spread_%s", choice_at(fields, field)->name);
    }
}

static void add_errors(table *rows, const record *entry, int norm) {
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const error_key key = {entry->part, norm, field};
        table_add_number(rows, run_error(&entry->results->runs[entry->level], key));
        table_add_number(rows, observed_order(entry->results, entry->level, key));
    }
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        table_add_number(rows, fitted_order(entry->results, (error_key){entry->part, norm, field}));
    }
}

static void add_record(table *rows, const record *entry, norm_list norms) {
    const comparison *compared = entry->compared;
    const exact_target *against = &compared->against;
    const run *result = &entry->results->runs[entry->level];
    const bool ok = result->status == RP_OK, several = against->solutions.count > 1;

    table_add_text(rows, compared->spec.name);
    table_add_text(rows, compared->of_files ? result->file : entry->results->label);
    table_add_number(rows, (double)result->cells);
    table_add_number(rows, result->h);
    table_add_text(rows, ok ? "ok" : "failed");
    table_add_text(rows, choice_at(&ERROR_KINDS, against->measuring.kind)->name);
    for (size_t i = 0; i < norms.count; i++) {
        add_errors(rows, entry, norms.norms[i]);
    }
    for (size_t i = 0; !compared->of_files && i <= CORRECTIONS.count; i++) {
        table_add_number(
            rows, (double)(i == 0 ? result->counts.steps : result->counts.corrections[i - 1]));
    }

    table_add_text(rows, entry->part_name);
    table_add_number(rows, result->time);
    table_add_text(rows, rp_direction_name(against->exact.solution.direction));
    table_add_text(rows, ok && several ? name_of_solution(against, result->nearest_solution).value
                                       : NULL);
    table_add_text(rows, ok ? NULL : result->failure.message);
    table_add_text(rows, compared->command);
    if (compared->of_files) {
        table_add_text(rows, result->label);
        table_add_number(rows, (double)result->file_count);
    }
    for (size_t field = 0; field < RP_FIELD_COUNT && compared->of_files; field++) {
        table_add_number(rows, result->spread[field]);
    }
}

static void add_comparison(table *rows, const comparison *compared, norm_list norms) {
    const wave_intervals intervals =
        wave_intervals_of(&compared->against.exact, compared->against.domain);
    for (size_t i = 0; i < compared->series_count; i++) {
        for (int part = 0; part < MAX_PARTS; part++) {
            record entry = {compared, &compared->results[i], 0, part,
                            part_name(compared, &intervals, part)};
            for (; entry.part_name && entry.level < entry.results->count; entry.level++) {
                add_record(rows, &entry, norms);
            }
        }
    }
}

static table table_of(const comparison *all, size_t count, norm_list norms) {
    norm_list l1_first = {1, {RP_L1}};
    for (size_t i = 0; i < norms.count; i++) {
        if (norms.norms[i] != RP_L1) {
            l1_first.norms[l1_first.count++] = norms.norms[i];
        }
    }

    table rows = {0};
    add_columns(&rows, &all[0], l1_first);
    for (size_t i = 0; i < count; i++) {
        add_comparison(&rows, &all[i], l1_first);
    }
    return rows;
}

rp_status emit_comparisons(json_writer *json, const comparison *all, size_t count, norm_list norms,
                           rp_error *error) {
    emit_string(json, "version", rp_version());
    emit_open(json, "problems", '[');
    for (size_t i = 0; i < count; i++) {
        spec_emit(json, NULL, &all[i].spec);
    }
    emit_close(json, ']');

    table rows = table_of(all, count, norms);
    table_emit(json, "runs", &rows);
    return table_free(&rows, error);
}

rp_status write_records(FILE *stream, output_format format, const comparison *all, size_t count,
                        norm_list norms, rp_error *error) {
    if (format == FORMAT_CSV) {
        table rows = table_of(all, count, norms);
        table_write_csv(stream, &rows);
        return table_free(&rows, error);
    }

    json_writer json = {stream};
    emit_open(&json, NULL, '{');
    TRY(emit_comparisons(&json, all, count, norms, error));
    emit_close(&json, '}');
    emit_line_end(&json);
    return RP_OK;
}
