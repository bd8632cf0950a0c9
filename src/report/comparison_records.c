/* Comparisons as CSV and JSON. The L1 columns are always there; other norms add theirs. */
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

static void add_errors(table *rows, const record *entry, int norm) {
    static const char *const infixes[] = {[RP_L1] = "", [RP_L2] = "l2_", [RP_LINF] = "linf_"};
    const riemann_problem *problem = &entry->compared->spec.problem;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const error_key key = {entry->part, norm, field};
        const char *name = measured_name(problem, field);
        table_add(rows, STYLE_ERROR, run_error(&entry->results->runs[entry->level], key), "%s_%s",
                  choice_at(&NORMS, (size_t)norm)->name, name);
        table_add(rows, STYLE_ORDER, observed_order(entry->results, entry->level, key),
                  "order_%s%s", infixes[norm], name);
    }
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        table_add(rows, STYLE_ORDER,
                  fitted_order(entry->results, (error_key){entry->part, norm, field}),
                  "fitted_order_%s%s", infixes[norm], measured_name(problem, field));
    }
}

static void add_record(table *rows, const record *entry, norm_list norms) {
    const comparison *compared = entry->compared;
    const exact_target *against = &compared->against;
    const run *result = &entry->results->runs[entry->level];
    const bool ok = result->status == RP_OK, several = against->solutions.count > 1;

    table_add_text(rows, compared->spec.name, "problem");
    table_add_text(rows, compared->of_files ? result->file : entry->results->label,
                   compared->of_files ? "file" : "scheme");
    table_add(rows, STYLE_COUNT, (double)result->cells, "cells");
    table_add(rows, STYLE_PLAIN, result->h, "h");
    table_add_text(rows, ok ? "ok" : "failed", "status");
    table_add_text(rows, choice_at(&ERROR_KINDS, against->measuring.kind)->name, "error");
    add_errors(rows, entry, RP_L1);
    for (size_t i = 0; i < norms.count; i++) {
        if (norms.norms[i] != RP_L1) {
            add_errors(rows, entry, (int)norms.norms[i]);
        }
    }
    if (!compared->of_files) {
        table_add(rows, STYLE_COUNT, (double)result->counts.steps, "steps");
        for (size_t i = 0; i < CORRECTIONS.count; i++) {
            table_add(rows, STYLE_COUNT, (double)result->counts.corrections[i], "%s",
                      choice_at(&CORRECTIONS, i)->name);
        }
    }

    table_add_text(rows, entry->part_name, "region");
    table_add(rows, STYLE_PLAIN, result->time, "time");
    table_add_text(rows, rp_direction_name(against->exact.solution.direction), "direction");
    table_add_text(rows,
                   ok && several ? name_of_solution(against, result->nearest_solution).value : NULL,
                   "approaches");
    table_add_text(rows, ok ? NULL : result->failure.message, "message");
    table_add_text(rows, compared->command, "command");
    if (compared->of_files) {
        table_add_text(rows, result->label, "label");
        table_add(rows, STYLE_COUNT, (double)result->file_count, "files");
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            table_add(rows, STYLE_ERROR, result->spread[field], "spread_%s",
                      measured_name(&compared->spec.problem, field));
        }
    }
    table_end_row(rows);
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
    table rows = {0};
    for (size_t i = 0; i < count; i++) {
        add_comparison(&rows, &all[i], norms);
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
