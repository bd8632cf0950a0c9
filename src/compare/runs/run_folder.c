/* What a run starts with: its folder and its command. */
#include "compare/runs/program_run.h"

#include "base/allocation.h"
#include "problem/problem_writer.h"
#include "text/characters.h"
#include "text/escape.h"
#include "text/folders.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

rp_status command_words(const program_run *one, char ***words, rp_error *error) {
    const run_campaign *campaign = one->campaign;
    TRY(allocate_array(words, campaign->word_count + 1, sizeof **words, error));
    for (size_t i = 0; i < campaign->word_count; i++) {
        TRY(fill_text(one, campaign->words[i], &(*words)[i], error));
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
    TRY(uses_any(one, "initial") ? write_initial_cells(one, error) : RP_OK);
    return templates_copy(one, error);
}
