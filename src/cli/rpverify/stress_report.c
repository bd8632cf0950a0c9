#include "cli/rpverify/stress_report.h"

#include "report/result_table.h"
#include "text/escape.h"
#include "text/text_builder.h"

#include <gsl/gsl_statistics_double.h>

enum { WORST_SHOWN = 5 };

static void add_row(table *rows, stress_tally *tally, bool gated, bool for_people) {
    const char space = for_people ? ' ' : '_';
    const size_t count = tally->order_count;
    table_add_text(rows, scheme_name(&tally->alone, tally->alone.schemes[0]), "scheme");
    table_add_text(rows, rp_structure_name(tally->structure), "structure");
    table_add(rows, STYLE_COUNT, (double)tally->problems, "problems");
    table_add(rows, STYLE_COUNT, (double)tally->failures, "failures");
    table_add(rows, STYLE_ORDER, count > 0 ? gsl_stats_median(tally->orders, 1, count) : NAN,
              "median%corder", space);
    table_add(rows, STYLE_ORDER, count > 0 ? gsl_stats_min(tally->orders, 1, count) : NAN,
              "worst%corder", space);
    if (gated || !for_people) {
        table_add(rows, STYLE_COUNT, (double)tally->missed_gates, "missed%cgates", space);
    }
    if (!for_people) {
        table_add_text(rows, tally->cause.message, "message");
        table_add_text(rows, tally->command, "command");
        table_add(rows, STYLE_COUNT, tally->problems > 0 ? (double)tally->worst_case : NAN, "case");
    }
    table_end_row(rows);
}

static void write_caption(FILE *stream, const stress_test *test) {
    const error_key key = test->plan.options.limits.key;
    fprintf(stream,
            "%zu designed problems from seed %zu: orders of the %s error of %s, fitted over %zu "
            "grids; ",
            test->count, test->seed, choice_at(&NORMS, (size_t)key.norm)->name,
            choice_at(&ERROR_FIELDS, (size_t)key.field)->name, test->plan.method.levels);
    write_method(stream, &test->plan.method.dg);
    fputs(". Errors at round-off have no order.", stream);
}

static void write_command(FILE *stream, const stress_test *test) {
    const problem_spec *shared = &test->shared;
    const study_plan *plan = &test->plan;
    fprintf(stream, "rpverify stress --count %zu --seed %zu --gamma ", test->count, test->seed);
    write_number(stream, gas_of_side(&shared->problem, RP_LEFT).gamma);
    if (test->args->values[KEY_AREA]) {
        print_escaped(stream, write_shell_word, " --area %s", test->args->values[KEY_AREA]);
    }
    if (shared->h > 0 || shared->cells > 0) {
        fputs(shared->h > 0 ? " --h " : " --cells ", stream);
        write_number(stream, shared->h + shared->cells);
    }
    write_scheme_flags(stream, &plan->method);
    fprintf(stream, " --levels %zu", plan->method.levels);
    write_method_flags(stream, &plan->method.dg);
    write_error_flags(stream, &plan->options);
    fprintf(stream, " --gate-field %s",
            choice_at(&ERROR_FIELDS, (size_t)plan->options.limits.key.field)->name);
}

/* The command has the problem's number, and the flags that were given and that shape its runs. */
static rp_status add_case(document *page, const stress_test *test, const stress_tally *tally,
                          rp_error *error) {
    static const flag shaping[] = {KEY_GAMMA,    KEY_AREA,       KEY_H,          KEY_CELLS,
                                   FLAG_LEVELS,  FLAG_DEGREE,    FLAG_CFL,       FLAG_FIXED_STEP,
                                   FLAG_FLUX,    FLAG_LIMITER,   FLAG_NORM,      FLAG_ERROR,
                                   FLAG_EXCLUDE, FLAG_MIN_ORDER, FLAG_MAX_ERROR, FLAG_GATE_FIELD};
    SCOPED(text_free) text_builder words = {0};
    TRY(text_open(&words, error));
    fprintf(words.stream, "%s on %s %s problem",
            scheme_name(&tally->alone, tally->alone.schemes[0]),
            tally->structure == RP_INNER_SHOCK ? "an" : "a", rp_structure_name(tally->structure));
    if (tally->failures > 0) {
        fprintf(words.stream, " failed; %s", tally->cause.message);
    } else {
        fprintf(words.stream, " has the order %.2f", -tally->badness);
    }

    const long command_start = text_next_part(&words);
    fprintf(words.stream, "rpverify stress --seed %zu --case %zu", test->seed, tally->worst_case);
    write_scheme_flags(words.stream, &tally->alone);
    write_given_flags(words.stream, test->args, shaping, COUNT_OF(shaping));
    TRY(text_close(&words, error));
    document_add_command(page, words.text, words.text + command_start);
    return RP_OK;
}

/* A failure for each scheme and structure that has any, and then the lowest few orders. */
static rp_status add_worst_cases(document *page, const stress_test *test, rp_error *error) {
    bool shown[COUNT_OF(test->tallies)] = {false};
    fputs(page->format == FORMAT_TEXT ? "\n" : "", page->stream);
    for (int orders = 0; orders < WORST_SHOWN;) {
        const stress_tally *worst = NULL;
        for (size_t i = 0; i < test->tally_count; i++) {
            const stress_tally *tally = &test->tallies[i];
            if (!shown[i] && tally->problems > 0 &&
                tally->badness > (worst ? worst->badness : -INFINITY)) {
                worst = tally;
            }
        }
        if (!worst) {
            break;
        }
        TRY(add_case(page, test, worst, error));
        shown[worst - test->tallies] = true;
        orders += worst->failures == 0;
    }
    return RP_OK;
}

static rp_status write_document(FILE *stream, const stress_test *test, const table *rows,
                                rp_error *error) {
    SCOPED(text_free) text_builder words = {0};
    TRY(text_open(&words, error));
    write_caption(words.stream, test);
    const long command_start = text_next_part(&words);
    write_command(words.stream, test);
    TRY(text_close(&words, error));

    document page = document_begin(stream, test->plan.options.format);
    document_add_table(&page, rows, (table_words){words.text, NULL, words.text + command_start});
    TRY(add_worst_cases(&page, test, error));
    document_end(&page);
    return RP_OK;
}

rp_status write_stress_report(FILE *stream, stress_test *test, rp_error *error) {
    const output_format format = test->plan.options.format;
    table rows = {0};
    for (size_t i = 0; i < test->tally_count; i++) {
        if (i % test->structure_count == 0) {
            table_start_group(&rows);
        }
        add_row(&rows, &test->tallies[i], has_gates(&test->plan.options.limits),
                format != FORMAT_CSV && format != FORMAT_JSON);
    }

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
