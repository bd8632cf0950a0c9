/* What a run starts with: its folder and its command. */
#include "compare/runs/campaign.h"

#include "problem/fields.h"
#include "problem/problem_writer.h"
#include "text/escape.h"
#include "text/folders.h"
#include "text/text_builder.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

rp_status locate_run(campaign *work, size_t problem, size_t level, program_run *one,
                     rp_error *error) {
    one->work = work;
    one->problem = &work->judged.problems[problem];
    one->level = level;

    const comparison *compared = one->problem->compared;
    const judged_run *judged = judged_run_of(one);
    list_placeholders(&(run_facts){&compared->spec, &compared->against.exact, judged->cells,
                                   work->request.cfl, one->problem->stem, one->folder, work->here},
                      &one->values);
    return join_path(work->root, judged->name, one->folder, error);
}

rp_status fill_text(const program_run *one, const char *text, char **filled, rp_error *error) {
    text_builder builder;
    TRY(text_open(&builder, error));
    write_filled(builder.stream, text, strlen(text), &one->values);
    const rp_status status = text_close(&builder, error);
    *filled = builder.text;
    return status;
}

rp_status command_words(const program_run *one, char ***words, rp_error *error) {
    const campaign_request *request = &one->work->request;
    *words = calloc(request->word_count + 1, sizeof **words);
    if (!*words) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < request->word_count; i++) {
        TRY(fill_text(one, request->words[i], &(*words)[i], error));
    }

    char program[PATH_MAX], in_template[PATH_MAX];
    if (find_program(**words, one->work->here, program, error) != RP_OK) {
        if (find_program(**words, one->folder, in_template, NULL) == RP_OK) {
            error_prepend(error, "for a template's program, write {dir}/ before its name; ");
        }
        return RP_INVALID;
    }
    free(**words);
    **words = strdup(program);
    return **words ? RP_OK : FAIL_MEMORY(error);
}

void free_words(char **words) {
    for (char **word = words; words && *word; word++) {
        free(*word);
    }
    free((void *)words);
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
    fprintf(file, "cells = %zu\n", judged_run_of(one)->cells);
    return close_created(file, one->folder, RP_OK, error);
}

static rp_status write_initial_cells(const program_run *one, rp_error *error) {
    const judged_run *grid = judged_run_of(one);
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
    TRY(uses_any(&one->values, &one->work->use, "initial") ? write_initial_cells(one, error)
                                                           : RP_OK);
    return templates_copy(&one->work->templates, &one->values, one->folder, error);
}
