/* What a run starts with: its folder and its command. */
#include "compare/runs/campaign.h"

#include "base/allocation.h"
#include "problem/problem_writer.h"
#include "text/characters.h"
#include "text/escape.h"
#include "text/folders.h"
#include "text/text_builder.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

rp_status locate_run(run_campaign *campaign, size_t number, program_run *one, rp_error *error) {
    one->campaign = campaign;
    one->problem = &campaign->judged.problems[number / campaign->request.levels];
    one->level = number % campaign->request.levels;
    one->judged = &one->problem->runs[one->level];

    const comparison *compared = one->problem->compared;
    list_placeholders(&(run_facts){&compared->spec, &compared->against.exact, one->judged->cells,
                                   campaign->request.cfl, one->problem->stem, one->folder,
                                   campaign->here},
                      &one->values);
    return join_path(campaign->root, one->judged->name, one->folder, error);
}

rp_status fill_text(const program_run *one, const char *text, char **filled, rp_error *error) {
    text_builder builder;
    TRY(text_open(&builder, error));
    write_filled(builder.stream, text, strlen(text), &one->values);
    return text_take(&builder, filled, error);
}

rp_status command_words(const program_run *one, char ***words, rp_error *error) {
    const campaign_request *request = &one->campaign->request;
    TRY(allocate_array(words, request->word_count + 1, sizeof **words, error));
    for (size_t i = 0; i < request->word_count; i++) {
        TRY(fill_text(one, request->words[i], &(*words)[i], error));
    }

    char program[PATH_MAX], in_template[PATH_MAX];
    if (find_program(**words, one->campaign->here, program, error) != RP_OK) {
        if (find_program(**words, one->folder, in_template, NULL) == RP_OK) {
            error_prepend(error, "for a template's program, write {dir}/ before its name; ");
        }
        return RP_INVALID;
    }
    free_array(*words);
    return copy_text(program, *words, error);
}

void free_words(char ***words) {
    for (char **word = *words; word && *word; word++) {
        free_array(word);
    }
    free_array(words);
}

void write_words(FILE *stream, char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++) {
        fputs(i > 0 ? " " : "", stream);
        write_shell_word(stream, words[i]);
    }
}

static rp_status write_problem(const program_run *one, rp_error *error) {
    FILE *file;
    TRY(create_file(one->folder, PROBLEM_FILE, &file, error));
    spec_write_keys(file, &one->problem->compared->spec, "");
    fprintf(file, "cells = %zu\n", one->judged->cells);
    return close_created(file, one->folder, RP_OK, error);
}

static rp_status write_initial_cells(const program_run *one, rp_error *error) {
    const judged_run *grid = one->judged;
    const double *domain = one->problem->compared->spec.domain, length = domain[1] - domain[0];
    reference start = one->problem->compared->against.exact;
    start.time = 0;

    FILE *file;
    TRY(create_file(one->folder, INITIAL_FILE, &file, error));
    const field_list *fields = state_fields(&start.solution.problem);
    fputc('x', file);
    for (size_t k = 0; k < fields->count; k++) {
        fprintf(file, ",%s", name_of_field(fields->ids[k]));
    }
    fputc('\n', file);
    for (size_t i = 0; i < grid->cells; i++) {
        const local_state mean = reference_mean(&start, domain[0] + length * i / grid->cells,
                                                domain[0] + length * (i + 1) / grid->cells);
        write_number(file, domain[0] + length * (i + 0.5) / grid->cells);
        for (size_t k = 0; k < fields->count; k++) {
            fputc(',', file);
            write_number(file, field_value(fields->ids[k], &mean));
        }
        fputc('\n', file);
    }
    return close_created(file, one->folder, RP_OK, error);
}

/* Every run's folder has its problem file, which tells it from a folder of the user's. */
static rp_status make_folder(const program_run *one, bool may_replace, rp_error *error) {
    char mark[PATH_MAX];
    TRY(join_path(one->folder, PROBLEM_FILE, mark, error));
    if (may_replace && access(mark, F_OK) == 0) {
        remove_tree(one->folder);
    }
    if (mkdir(one->folder, S_IRWXU | S_IRWXG | S_IRWXO) == 0) {
        return RP_OK;
    }
    return errno == EEXIST
               ? FAIL(error, RP_INVALID,
                      "%.800s is there already; remove it, or name another folder", one->folder)
               : FAIL(error, RP_SYSTEM, "cannot make %.800s: %s", one->folder, strerror(errno));
}

rp_status prepare_run(const program_run *one, bool may_replace, rp_error *error) {
    TRY(make_folder(one, may_replace, error));
    TRY(write_problem(one, error));
    TRY(uses_any(&one->values, &one->campaign->use, "initial") ? write_initial_cells(one, error)
                                                               : RP_OK);
    return templates_copy(&one->campaign->templates, &one->values, one->folder, error);
}
