/* A campaign that someone else runs. Its folder holds all that is needed to judge it, and may move.
 */
#include "compare/runs/campaign.h"

#include "compare/runs/suites.h"
#include "compare/verdict/baseline.h"
#include "problem/spec_solve.h"
#include "text/characters.h"
#include "text/escape.h"
#include "text/folders.h"
#include "text/json_file.h"
#include "text/json_writer.h"
#include "text/output_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PLAN_FILE "plan.json"
#define COMMANDS_FILE "commands.txt"

static rp_status write_command(FILE *stream, const program_run *one, rp_error *error) {
    const campaign_request *request = &one->work->request;
    char **words;
    rp_status status = command_words(one, &words, error);
    for (size_t i = 0; status == RP_OK && i <= request->word_count; i++) {
        if (strchr(i < request->word_count ? words[i] : one->folder, '\n')) {
            status =
                FAIL(error, RP_INVALID,
                     "a planned command must fit on one line; put a longer script in a --template");
        }
    }
    if (status == RP_OK) {
        fputs("(cd ", stream);
        write_shell_word(stream, one->folder);
        fputs(" || exit; rm -f " STATUS_FILE "; ", stream);
        write_words(stream, words, request->word_count);
        fprintf(stream, " </dev/null %s; echo $? >" STATUS_FILE ")\n",
                request->results ? ">" LOG_FILE " 2>&1" : ">" OUTPUT_FILE " 2>" LOG_FILE);
    }
    free_words(words);
    return status;
}

static void emit_run(json_writer *json, const program_run *one) {
    emit_open(json, NULL, '{');
    emit_string(json, "problem", problem_name(one->problem));
    emit_string(json, "in_suite", one->problem->in_suite ? one->problem->in_suite->name : "");
    emit_string(json, "folder", judged_run_of(one)->name);
    emit_open(json, "values", '{');
    for (const placeholder *item = one->values.items; item < one->values.items + one->values.count;
         item++) {
        if (!isnan(item->number)) {
            emit_number(json, item->name, item->number);
        }
    }
    emit_close(json, '}');
    emit_close(json, '}');
}

static void emit_settings(json_writer *json, const campaign *work) {
    const campaign_request *request = &work->request;
    emit_number(json, "format", REPORT_FORMAT);
    emit_string(json, "command", work->command);
    emit_string(json, "here", work->here);
    emit_number(json, "levels", (double)request->levels);
    emit_number(json, "cfl", request->cfl);
    emit_string(json, "results", request->results ? request->results : "");
    emit_string(json, "columns", request->data.columns ? request->data.columns : "");
    emit_numbers(json, "axis", request->data.axis, 3);
    emit_numbers(json, "window", request->data.window, 2);
    emit_skipped(json, &work->judged);
}

static rp_status write_runs(campaign *work, FILE *commands, FILE *plan, rp_error *error) {
    json_writer json = {plan};
    emit_open(&json, NULL, '{');
    emit_settings(&json, work);
    emit_open(&json, "runs", '[');
    for (size_t i = 0; i < work->judged.count * work->request.levels; i++) {
        program_run one;
        TRY(locate_run(work, i / work->request.levels, i % work->request.levels, &one, error));
        rp_status status = prepare_run(&one, false, error);
        if (status != RP_INVALID) {
            judged_run_of(&one)->folder = strdup(one.folder);
        }
        TRY(status);
        TRY(write_command(commands, &one, error));
        emit_run(&json, &one);
    }
    emit_close(&json, ']');
    emit_close(&json, '}');
    emit_line_end(&json);
    return RP_OK;
}

static rp_status write_files(campaign *work, rp_error *error) {
    char commands_path[PATH_MAX], plan_path[PATH_MAX];
    TRY(join_path(work->root, COMMANDS_FILE, commands_path, error));
    TRY(join_path(work->root, PLAN_FILE, plan_path, error));
    if (access(commands_path, F_OK) == 0 || access(plan_path, F_OK) == 0) {
        return FAIL(error, RP_INVALID,
                    "%.800s holds a plan already; remove it, or name another folder",
                    work->request.folder);
    }

    output_file commands, plan;
    TRY(output_open(commands_path, &commands, error));
    rp_status status = output_open(plan_path, &plan, error);
    if (status == RP_OK) {
        status = output_close(&plan, write_runs(work, commands.stream, plan.stream, error), error);
    }
    return output_close(&commands, status, error);
}

rp_status plan_write(campaign *work, rp_error *error) {
    TRY(campaign_make_root(work, error));
    const rp_status status = write_files(work, error);
    for (size_t i = 0; status != RP_OK && i < work->judged.count * work->request.levels; i++) {
        const char *made =
            work->judged.problems[i / work->request.levels].runs[i % work->request.levels].folder;
        if (made) {
            remove_tree(made);
        }
    }
    return status;
}

/* What the flags of the collection give counts before what was planned. */
static void take_settings(campaign *work) {
    campaign_request *request = &work->request;
    const json_t *plan = work->plan, *axis = json_object_get(plan, "axis"),
                 *window = json_object_get(plan, "window");
    data_options *data = &request->data;
    snprintf(work->here, sizeof work->here, "%s", json_text_in(plan, "here"));
    work->judged.command = json_text_in(plan, "command");
    request->cfl = json_number_value(json_object_get(plan, "cfl"));
    if (!request->results && *json_text_in(plan, "results")) {
        request->results = json_text_in(plan, "results");
    }
    if (!data->columns && *json_text_in(plan, "columns")) {
        data->columns = json_text_in(plan, "columns");
    }

    const bool has_axis = data->axis[0] != 0 || data->axis[1] != 0 || data->axis[2] != 0;
    for (size_t i = 0; i < 3 && !has_axis; i++) {
        data->axis[i] = json_number_value(json_array_get(axis, i));
    }
    for (size_t i = 0; i < 2; i++) {
        if (isinf(data->window[i]) && json_is_number(json_array_get(window, i))) {
            data->window[i] = json_number_value(json_array_get(window, i));
        }
    }
}

static rp_status add_planned(campaign *work, const json_t *coarsest, rp_error *error) {
    char folder[PATH_MAX], path[PATH_MAX];
    problem_spec spec = spec_defaults();
    TRY(join_path(work->root, json_text_in(coarsest, "folder"), folder, error));
    TRY(join_path(folder, PROBLEM_FILE, path, error));
    TRY(spec_load(&spec, path, error));
    TRY(spec_validate(&spec, error));
    TRY(spec_require_states(&spec, error));

    spec.name = json_text_in(coarsest, "problem");
    TRY(campaign_add(work, &spec, 0, error));
    judged_problem *problem = &work->judged.problems[work->judged.count - 1];
    take_suite_facts(json_text_in(coarsest, "in_suite"), problem);
    return RP_OK;
}

rp_status plan_read(campaign *work, rp_error *error) {
    char path[PATH_MAX];
    TRY(join_path(work->request.folder, PLAN_FILE, path, error));
    TRY(json_file_read(path, &work->plan, error));
    const json_t *runs = json_object_get(work->plan, "runs"),
                 *skipped = json_object_get(work->plan, "skipped");
    const double levels = json_number_value(json_object_get(work->plan, "levels"));
    if (!(levels >= TREND_GRIDS && levels <= RP_MAX_LEVELS) || json_array_size(runs) == 0 ||
        json_array_size(runs) / (size_t)levels + json_array_size(skipped) > MOST_PROBLEMS ||
        json_array_size(runs) % (size_t)levels != 0) {
        return FAIL(error, RP_INVALID, "%.800s is no plan of rpverify run --plan", path);
    }

    work->request.levels = (size_t)levels;
    take_settings(work);
    TRY(campaign_make_root(work, error));
    TRY(verdict_allocate(&work->judged,
                         json_array_size(runs) / work->request.levels + json_array_size(skipped),
                         error));
    for (size_t i = 0; i < json_array_size(runs); i += work->request.levels) {
        TRY(add_planned(work, json_array_get(runs, i), error));
    }
    for (size_t i = 0; i < json_array_size(skipped); i++) {
        skipped_problem *left_out = &work->judged.skipped[work->judged.skipped_count++];
        left_out->name = json_text_in(json_array_get(skipped, i), "problem");
        text_append(left_out->reason, sizeof left_out->reason, "%s",
                    json_text_in(json_array_get(skipped, i), "reason"));
    }
    return RP_OK;
}

static rp_status collect_run(const program_run *one, size_t line, rp_error *error) {
    char status[RUN_NAME_SIZE], cause[RP_MESSAGE_SIZE / 2] = "", command[PATH_MAX + RUN_NAME_SIZE];
    read_file_end(one->folder, STATUS_FILE, 1, status, sizeof status);
    if (!*status) {
        text_append(cause, sizeof cause,
                    "line %zu of " COMMANDS_FILE " has not been run to its end", line);
    } else if (strcmp(status, "0") != 0) {
        text_append(cause, sizeof cause, "it ended with %s%s", is_digit(*status) ? "status " : "",
                    status);
    }
    TRY(take_result(one, *cause ? cause : NULL, error));

    if (join_path(one->work->root, COMMANDS_FILE, command, NULL) != RP_OK ||
        access(command, F_OK) != 0) {
        return RP_OK;
    }
    FILE *stream = fmemopen(command, sizeof command, "w");
    if (!stream) {
        return FAIL_MEMORY(error);
    }
    fprintf(stream, "sed -n %zup ", line);
    write_shell_word(stream, one->work->root);
    fputs("/" COMMANDS_FILE " | sh", stream);
    fclose(stream);
    judged_run_of(one)->command = strndup(command, sizeof command - 1);
    judged_run_of(one)->folder = strdup(one->folder);
    return RP_OK;
}

rp_status plan_collect(campaign *work, rp_error *error) {
    rp_status status = RP_OK;
    hold_interruptions();
    for (size_t i = 0;
         status == RP_OK && !is_interrupted() && i < work->judged.count * work->request.levels;
         i++) {
        program_run one;
        status = locate_run(work, i / work->request.levels, i % work->request.levels, &one, error);
        status = status == RP_OK ? collect_run(&one, i + 1, error) : status;
    }
    release_interruptions();
    return status;
}
