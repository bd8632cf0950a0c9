#include "cli/rpverify/stress_report.h"

#include "report/document.h"
#include "report/method_names.h"
#include "text/number_format.h"
#include "text/text_builder.h"

#include <stdlib.h>

static void add_columns(table *rows, bool gated, bool for_people) {
    table_add_column(rows, STYLE_TEXT, NULL, "scheme");
    table_add_column(rows, STYLE_TEXT, NULL, "structure");
    table_add_column(rows, STYLE_COUNT, NULL, "problems");
    table_add_column(rows, STYLE_COUNT, NULL, "failures");
    table_add_column(rows, STYLE_ORDER, NULL, for_people ? "median order" : "median_order");
    table_add_column(rows, STYLE_ORDER, NULL, for_people ? "worst order" : "worst_order");
    if (gated || !for_people) {
        table_add_column(rows, STYLE_COUNT, NULL, for_people ? "missed gates" : "missed_gates");
    }
    if (!for_people) {
        table_add_column(rows, STYLE_TEXT, NULL, "message");
        table_add_column(rows, STYLE_TEXT, NULL, "command");
    }
}

static void fill_table(table *rows, stress_test *test, bool for_people) {
    const method *chosen = &test->plan.method;
    const gates *limits = &test->plan.error_options.limits;
    const bool gated = !isnan(limits->min_order) || !isnan(limits->max_error);
    add_columns(rows, gated, for_people);

    for (size_t i = 0; i < chosen->scheme_count; i++) {
        table_start_group(rows);
        for (size_t structure = 0; structure < STRUCTURE_COUNT; structure++) {
            stress_statistics *counted = &test->tallies[i][structure];
            table_add_text(rows, scheme_name(chosen, chosen->schemes[i]));
            table_add_text(rows, rp_structure_name((rp_structure)structure));
            table_add_number(rows, (double)counted->problems);
            table_add_number(rows, (double)counted->failures);
            table_add_number(rows, median_order(counted));
            table_add_number(rows, worst_order(counted));
            if (gated || !for_people) {
                table_add_number(rows, (double)counted->missed_gates);
            }
            if (!for_people) {
                table_add_text(rows, counted->cause.message);
                table_add_text(rows, counted->command);
            }
        }
    }
}

static void write_caption(FILE *stream, const stress_test *test) {
    const error_key key = test->plan.error_options.limits.key;
    fprintf(stream,
            "%ld designed problems from seed %ld: orders of the %s error of %s, fitted over %zu "
            "grids; ",
            test->count, test->seed, choice_at(&NORMS, (size_t)key.norm)->name,
            choice_at(&ERROR_FIELDS, (size_t)key.field)->name, test->plan.method.levels);
    write_method(stream, &test->plan.method.dg);
    fputs(". Errors at round-off have no order.", stream);
}

static void write_command(FILE *stream, const stress_test *test) {
    const problem_spec *shared = &test->shared;
    const study_plan *plan = &test->plan;
    fprintf(stream, "rpverify stress --count %ld --seed %ld --gamma ", test->count, test->seed);
    write_number(stream, shared->problem.left_gas.gamma);
    if (shared->h > 0 || shared->cells > 0) {
        fputs(shared->h > 0 ? " --h " : " --cells ", stream);
        write_number(stream, shared->h + shared->cells);
    }
    write_scheme_flags(stream, &plan->method);
    fprintf(stream, " --levels %zu", plan->method.levels);
    write_method_flags(stream, &plan->method.dg);
    write_error_flags(stream, &plan->error_options);
    fprintf(stream, " --gate-field %s",
            choice_at(&ERROR_FIELDS, (size_t)plan->error_options.limits.key.field)->name);
}

static void add_worst_cases(document *page, const stress_test *test) {
    const method *chosen = &test->plan.method;
    for (size_t i = 0; i < chosen->scheme_count * STRUCTURE_COUNT; i++) {
        const size_t scheme = i / STRUCTURE_COUNT, structure = i % STRUCTURE_COUNT;
        fputs(structure == 0 && page->format == FORMAT_TEXT ? "\n" : "", page->stream);
        const stress_statistics *counted = &test->tallies[scheme][structure];
        char words[2 * RP_MESSAGE_SIZE];
        snprintf(words, sizeof words, "The worst %s case of %s%s%s",
                 rp_structure_name((rp_structure)structure),
                 scheme_name(chosen, chosen->schemes[scheme]), counted->failures ? "; " : "",
                 counted->cause.message);
        if (counted->command) {
            document_add_command(page, words, counted->command);
        }
    }
}

static rp_status write_document(FILE *stream, const stress_test *test, const table *rows,
                                rp_error *error) {
    text_builder words;
    if (text_open(&words, error) != RP_OK) {
        return RP_SYSTEM;
    }
    write_caption(words.stream, test);
    const long command_start = text_next_part(&words);
    write_command(words.stream, test);
    if (text_close(&words, error) != RP_OK) {
        return RP_SYSTEM;
    }

    document page = document_begin(stream, test->plan.error_options.format);
    document_add_table(&page, rows, (table_words){words.text, NULL, words.text + command_start});
    add_worst_cases(&page, test);
    document_end(&page);
    free(words.text);
    return RP_OK;
}

rp_status write_stress_report(FILE *stream, stress_test *test, rp_error *error) {
    const output_format format = test->plan.error_options.format;
    table rows = {0};
    fill_table(&rows, test, format != FORMAT_CSV && format != FORMAT_JSON);

    rp_status status = RP_OK;
    if (format == FORMAT_CSV) {
        table_write_csv(stream, &rows);
    } else if (format == FORMAT_JSON) {
        json_writer json = {stream};
        emit_open(&json, NULL, '{');
        emit_string(&json, "version", rp_version());
        emit_number(&json, "count", (double)test->count);
        emit_number(&json, "seed", (double)test->seed);
        table_emit(&json, "structures", &rows);
        emit_close(&json, '}');
        fputc('\n', stream);
    } else {
        status = write_document(stream, test, &rows, error);
    }
    return table_free(&rows, error) == RP_OK ? status : RP_SYSTEM;
}
