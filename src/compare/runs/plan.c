/* A campaign that someone else runs. Its folder holds all that is needed to judge it, and may move.
 */
#include "compare/runs/program_run.h"

#include "text/characters.h"
#include "text/child_process.h"
#include "text/escape.h"
#include "text/folders.h"
#include "text/json_file.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <string.h>
#include <unistd.h>

#define PLAN_FILE "plan.json"
#define COMMANDS_FILE "commands.txt"

static rp_status write_command(FILE *stream, const program_run *one, rp_error *error) {
    const run_campaign *campaign = one->campaign;
    SCOPED(free_words) char **words = NULL;
    TRY(command_words(one, &words, error));
    for (size_t i = 0; i <= campaign->word_count; i++) {
        if (strchr(i < campaign->word_count ? words[i] : one->folder, '\n')) {
            return FAIL(
                error, RP_INVALID,
                "a planned command must fit on one line; put a longer script in a --template");
        }
    }
    print_escaped(stream, write_shell_word, "(cd %s || exit; rm -f " STATUS_FILE "; ", one->folder);
    write_words(stream, words, campaign->word_count);
    fprintf(stream, " </dev/null %s; echo $? >" STATUS_FILE ")\n",
            campaign->results ? ">" LOG_FILE " 2>&1" : ">" OUTPUT_FILE " 2>" LOG_FILE);
    return RP_OK;
}

static void emit_run(json_writer *json, const program_run *one) {
    emit_open(json, NULL, '{');
    emit_string(json, "problem", problem_name(one->problem));
    emit_string(json, "in_suite", one->problem->in_suite ? one->problem->in_suite->name : "");
    emit_string(json, "folder", one->judged->name);
    emit_open(json, "values", '{');
    for (const placeholder *item = one->items; item < one->items + one->count; item++) {
        if (!isnan(item->number)) {
            emit_number(json, item->name, item->number);
        }
    }
    emit_close(json, '}');
    emit_close(json, '}');
}

static void emit_settings(json_writer *json, const run_campaign *campaign) {
    emit_number(json, "format", REPORT_FORMAT);
    emit_string(json, "command", campaign->judged.command);
    emit_string(json, "here", campaign->here);
    emit_number(json, "levels", (double)campaign->levels);
    emit_number(json, "cfl", campaign->cfl);
    emit_string(json, "results", campaign->results ? campaign->results : "");
    emit_string(json, "columns", campaign->data.columns ? campaign->data.columns : "");
    emit_numbers(json, "axis", campaign->data.axis, 3);
    emit_numbers(json, "window", campaign->data.window, 2);
    emit_skipped(json, &campaign->judged);
}

static rp_status write_runs(run_campaign *campaign, FILE *commands, FILE *plan, rp_error *error) {
    json_writer json = {plan};
    emit_open(&json, NULL, '{');
    emit_settings(&json, campaign);
    emit_open(&json, "runs", '[');
    for (size_t i = 0; i < campaign_size(campaign); i++) {
        program_run one;
        TRY(locate_run(campaign, i, &one, error));
        const rp_status status = prepare_run(&one, false, error);
        TRY(status == RP_INVALID ? RP_OK : copy_text(one.folder, &one.judged->folder, error));
        TRY(status);
        TRY(write_command(commands, &one, error));
        emit_run(&json, &one);
    }
    emit_close(&json, ']');
    emit_close(&json, '}');
    emit_line_end(&json);
    return RP_OK;
}

static rp_status write_files(run_campaign *campaign, rp_error *error) {
    char commands_path[PATH_MAX], plan_path[PATH_MAX];
    TRY(join_path(campaign->root, COMMANDS_FILE, commands_path, error));
    TRY(join_path(campaign->root, PLAN_FILE, plan_path, error));
    if (access(commands_path, F_OK) == 0 || access(plan_path, F_OK) == 0) {
        return FAIL(error, RP_INVALID,
                    "%.800s holds a plan already; remove it, or name another folder",
                    campaign->folder);
    }

    SCOPED(output_discard) output_file commands = {0};
    SCOPED(output_discard) output_file plan = {0};
    TRY(output_open(commands_path, &commands, error));
    TRY(output_open(plan_path, &plan, error));
    TRY(write_runs(campaign, commands.stream, plan.stream, error));
    TRY(output_commit(&plan, error));
    return output_commit(&commands, error);
}

rp_status plan_write(run_campaign *campaign, rp_error *error) {
    TRY(campaign_make_root(campaign, error));
    const rp_status status = write_files(campaign, error);
    for (size_t i = 0; status != RP_OK && i < campaign_size(campaign); i++) {
        const char *made =
            campaign->judged.problems[i / campaign->levels].runs[i % campaign->levels].folder;
        if (made) {
            remove_tree(made);
        }
    }
    return status;
}

/* What the flags of the collection give counts before what was planned. */
static void take_settings(run_campaign *campaign) {
    const json_t *plan = campaign->plan, *axis = json_object_get(plan, "axis"),
                 *window = json_object_get(plan, "window");
    data_options *data = &campaign->data;
    snprintf(campaign->here, sizeof campaign->here, "%s", json_text_in(plan, "here"));
    campaign->cfl = json_number_value(json_object_get(plan, "cfl"));
    if (!campaign->results && *json_text_in(plan, "results")) {
        campaign->results = json_text_in(plan, "results");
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

static rp_status add_planned(run_campaign *campaign, const json_t *coarsest, rp_error *error) {
    char folder[PATH_MAX], path[PATH_MAX];
    const char *no_flags[KEY_COUNT] = {NULL};
    problem_spec spec;
    TRY(join_path(campaign->root, json_text_in(coarsest, "folder"), folder, error));
    TRY(join_path(folder, PROBLEM_FILE, path, error));
    TRY(spec_read(path, no_flags, &spec, error));
    TRY(spec_require_states(&spec, error));

    spec.name = json_text_in(coarsest, "problem");
    return campaign_add(campaign, &spec, json_text_in(coarsest, "in_suite"), error);
}

rp_status plan_read(run_campaign *campaign, rp_error *error) {
    char path[PATH_MAX];
    TRY(join_path(campaign->folder, PLAN_FILE, path, error));
    TRY(json_file_read(path, &campaign->plan, error));
    const json_t *runs = json_object_get(campaign->plan, "runs"),
                 *skipped = json_object_get(campaign->plan, "skipped");
    const double levels = json_number_value(json_object_get(campaign->plan, "levels"));
    if (!(levels >= TREND_GRIDS && levels <= RP_MAX_LEVELS) || json_array_size(runs) == 0 ||
        json_array_size(runs) / (size_t)levels + json_array_size(skipped) > MOST_PROBLEMS ||
        json_array_size(runs) % (size_t)levels != 0) {
        return FAIL(error, RP_INVALID, "%.800s is no plan of rpverify run --plan", path);
    }

    campaign->levels = (size_t)levels;
    take_settings(campaign);
    TRY(copy_text(json_text_in(campaign->plan, "command"), &campaign->judged.command, error));
    TRY(campaign_make_root(campaign, error));
    TRY(verdict_allocate(&campaign->judged,
                         json_array_size(runs) / campaign->levels + json_array_size(skipped),
                         error));
    for (size_t i = 0; i < json_array_size(runs); i += campaign->levels) {
        TRY(add_planned(campaign, json_array_get(runs, i), error));
    }
    for (size_t i = 0; i < json_array_size(skipped); i++) {
        const json_t *item = json_array_get(skipped, i);
        skipped_problem *left_out = &campaign->judged.skipped[campaign->judged.skipped_count++];
        left_out->name = json_text_in(item, "problem");
        text_append(left_out->reason, sizeof left_out->reason, "%s", json_text_in(item, "reason"));
    }
    return RP_OK;
}

static rp_status collect_run(run_campaign *campaign, size_t number, rp_error *error) {
    program_run one;
    TRY(locate_run(campaign, number, &one, error));
    char status[RUN_NAME_SIZE], cause[RP_MESSAGE_SIZE / 2] = "", path[PATH_MAX];
    read_file_end(one.folder, STATUS_FILE, 1, status, sizeof status);
    if (!*status) {
        text_append(cause, sizeof cause,
                    "line %zu of " COMMANDS_FILE " has not been run to its end", number + 1);
    } else if (strcmp(status, "0") != 0) {
        text_append(cause, sizeof cause, "it ended with %s%s", is_digit(*status) ? "status " : "",
                    status);
    }
    TRY(take_result(&one, *cause ? cause : NULL, error));

    if (join_path(campaign->root, COMMANDS_FILE, path, NULL) != RP_OK || access(path, F_OK) != 0) {
        return RP_OK;
    }
    text_builder command;
    TRY(text_open(&command, error));
    fprintf(command.stream, "sed -n %zup ", number + 1);
    print_escaped(command.stream, write_shell_word, "%s/" COMMANDS_FILE " | sh", campaign->root);
    TRY(text_take(&command, &one.judged->command, error));
    return copy_text(one.folder, &one.judged->folder, error);
}

rp_status plan_collect(run_campaign *campaign, rp_error *error) {
    rp_status status = RP_OK;
    hold_interruptions();
    for (size_t i = 0; status == RP_OK && !is_interrupted() && i < campaign_size(campaign); i++) {
        status = collect_run(campaign, i, error);
    }
    release_interruptions();
    return status;
}
