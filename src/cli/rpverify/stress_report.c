#include "cli/rpverify/stress_report.h"

#include "compare/method_names.h"
#include "report/document.h"
#include "text/escape.h"
#include "text/number.h"
#include "text/text_builder.h"

#include <stdlib.h>

enum { WORST_SHOWN = 5 };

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
        table_add_column(rows, STYLE_COUNT, NULL, "case");
    }
}

static void fill_table(table *rows, stress_test *test, bool for_people) {
    const method *chosen = &test->plan.method;
    const gates *limits = &test->plan.error_options.limits;
    const bool gated = has_gates(limits);
    add_columns(rows, gated, for_people);

    for (size_t i = 0; i < chosen->scheme_count; i++) {
        table_start_group(rows);
        for (size_t structure = 0; structure < test->structure_count; structure++) {
            stress_statistics *counted = &test->tallies[i][structure];
            table_add_text(rows, scheme_name(chosen, chosen->schemes[i]));
            table_add_text(rows, rp_structure_name(test->structures[structure]));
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
                table_add_number(rows, counted->problems > 0 ? (double)counted->worst_case : NAN);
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
    write_number(stream, gas_of_side(&shared->problem, RP_LEFT).gamma);
    if (test->args->values[KEY_AREA]) {
        fputs(" --area ", stream);
        write_shell_word(stream, test->args->values[KEY_AREA]);
    }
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

/* The problem's number, with the flags that were given and that shape its runs. */
static void write_handle(FILE *stream, const stress_test *test, size_t scheme, long number) {
    static const flag shaping[] = {KEY_GAMMA,    KEY_AREA,       KEY_H,          KEY_CELLS,
                                   FLAG_LEVELS,  FLAG_DEGREE,    FLAG_CFL,       FLAG_FIXED_STEP,
                                   FLAG_FLUX,    FLAG_LIMITER,   FLAG_NORM,      FLAG_ERROR,
                                   FLAG_EXCLUDE, FLAG_MIN_ORDER, FLAG_MAX_ERROR, FLAG_GATE_FIELD};
    method alone = test->plan.method;
    alone.schemes[0] = alone.schemes[scheme];
    alone.scheme_count = 1;

    fprintf(stream, "rpverify stress --seed %ld --case %ld", test->seed, number);
    write_scheme_flags(stream, &alone);
    for (size_t i = 0; i < COUNT_OF(shaping); i++) {
        const char *value = test->args->values[shaping[i]];
        if (value) {
            fprintf(stream, " --%s%s", flag_at(shaping[i]).choice.name, *value ? " " : "");
        }
        if (value && *value) {
            write_shell_word(stream, value);
        }
    }
}

/* Tallies are numbered by scheme, then structure. */
static const stress_statistics *tally_at(const stress_test *test, size_t index) {
    return &test->tallies[index / test->structure_count][index % test->structure_count];
}

static rp_status add_case(document *page, const stress_test *test, size_t index, rp_error *error) {
    const stress_statistics *counted = tally_at(test, index);
    const method *chosen = &test->plan.method;
    const rp_structure structure = test->structures[index % test->structure_count];
    text_builder words;
    TRY(text_open(&words, error));

    fprintf(words.stream, "%s on %s %s problem",
            scheme_name(chosen, chosen->schemes[index / test->structure_count]),
            structure == RP_INNER_SHOCK ? "an" : "a", rp_structure_name(structure));
    if (counted->failures > 0) {
        fprintf(words.stream, " failed; %s", counted->cause.message);
    } else {
        fprintf(words.stream, " has the order %.2f", worst_order(counted));
    }
    const long handle_start = text_next_part(&words);
    write_handle(words.stream, test, index / test->structure_count, counted->worst_case);
    TRY(text_close(&words, error));
    document_add_command(page, words.text, words.text + handle_start);
    free(words.text);
    return RP_OK;
}

/* A failure for each scheme and structure that has any, and then the lowest few orders. */
static rp_status add_worst_cases(document *page, const stress_test *test, rp_error *error) {
    const size_t count = test->plan.method.scheme_count * test->structure_count;
    bool shown[MAX_SERIES * MOST_STRUCTURES] = {false};
    fputs(page->format == FORMAT_TEXT ? "\n" : "", page->stream);

    for (int orders = 0; orders < WORST_SHOWN;) {
        size_t worst = count;
        double badness = -INFINITY;
        for (size_t i = 0; i < count; i++) {
            const stress_statistics *counted = tally_at(test, i);
            if (!shown[i] && counted->problems > 0 && counted->badness > badness) {
                worst = i;
                badness = counted->badness;
            }
        }
        if (worst == count) {
            break;
        }
        TRY(add_case(page, test, worst, error));
        shown[worst] = true;
        orders += tally_at(test, worst)->failures == 0;
    }
    return RP_OK;
}

static rp_status write_document(FILE *stream, const stress_test *test, const table *rows,
                                rp_error *error) {
    text_builder words;
    TRY(text_open(&words, error));
    write_caption(words.stream, test);
    const long command_start = text_next_part(&words);
    write_command(words.stream, test);
    TRY(text_close(&words, error));

    document page = document_begin(stream, test->plan.error_options.format);
    document_add_table(&page, rows, (table_words){words.text, NULL, words.text + command_start});
    const rp_status status = add_worst_cases(&page, test, error);
    document_end(&page);
    free(words.text);
    return status;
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
