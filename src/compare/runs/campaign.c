#include "compare/runs/campaign.h"

#include "compare/runs/suites.h"
#include "problem/spec_solve.h"
#include "text/characters.h"
#include "text/destination.h"
#include "text/folders.h"
#include "text/json_file.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_STEM = 40, TRUSTED_FINEST = 400 };

/* From the problem's name, in characters that mean nothing to a shell or a program's input. */
static void name_runs(const verdict *judged, judged_problem *problem) {
    char *stem = problem->stem;
    const char *leaf = leaf_of(problem_name(problem)), *dot = strrchr(leaf, '.');
    snprintf(stem, LONGEST_STEM, "%.*s",
             (int)(dot && dot > leaf ? (size_t)(dot - leaf) : strlen(leaf)), leaf);
    for (char *c = stem; *c; c++) {
        *c = (char)(is_letter(*c) || is_digit(*c) || (*c == '-' && c > stem) ? *c : '_');
    }

    for (const judged_problem *other = judged->problems; other < problem; other++) {
        if (text_matches(other->stem, stem)) {
            text_append(stem, sizeof problem->stem, ".%zu", judged->count);
        }
    }
    for (judged_run *each = problem->runs; each < problem->runs + problem->run_count; each++) {
        text_append(each->name, sizeof each->name, "%s-%zu", stem, each->cells);
    }
}

static rp_status solve_for(comparison *compared, rp_error *error) {
    problem_spec *spec = &compared->spec;
    exact_target *against = &compared->against;
    checked_solutions solved;
    TRY(spec_solve(spec, &solved, &against->exact, error));
    if (!(spec->time > 0)) {
        return FAIL(error, RP_INVALID, "its time is 0, and initial data pass any rule");
    }
    if (!spec->given[KEY_DOMAIN]) {
        default_domain(&against->exact, spec->domain);
        spec->given[KEY_DOMAIN] = true;
    }

    against->solutions = solved.set;
    against->measuring.kind = RP_ERROR_POINT;
    memcpy(against->domain, spec->domain, sizeof against->domain);
    return isfinite(spec->domain[1] - spec->domain[0])
               ? RP_OK
               : FAIL(error, RP_INVALID, "no domain of doubles holds its waves");
}

rp_status campaign_add(campaign *work, const problem_spec *spec, size_t coarsest, rp_error *error) {
    judged_problem *problem;
    const size_t levels = work->request.levels;
    TRY(verdict_add(&work->judged, levels, &problem, error));
    *problem->compared = (comparison){*spec, .series_count = 1, .of_files = true};
    TRY(series_allocate(&problem->compared->results[0], "the code", levels, error));
    TRY(solve_for(problem->compared, error));

    const double *domain = problem->compared->spec.domain, length = domain[1] - domain[0];
    const double own = spec->cells > 0 ? spec->cells
                       : spec->h > 0   ? round(length / spec->h)
                                       : USUAL_COARSEST;
    const double cells = coarsest > 0 ? (double)coarsest : greater(own, 1);
    if (ldexp(cells, (int)levels - 1) > MOST_RUN_CELLS) {
        return FAIL(error, RP_INVALID,
                    "its finest grid would have over %d cells; see --cells and --levels",
                    MOST_RUN_CELLS);
    }

    for (size_t level = 0; level < levels; level++) {
        const size_t count = (size_t)cells << level;
        problem->runs[level] = (judged_run){count, length / count};
        row_of(problem, level)->file = problem->runs[level].name;
    }
    problem->misplacement = fabs(remainder(spec->problem.x0 - domain[0], finest_run(problem)->h));
    name_runs(&work->judged, problem);
    return RP_OK;
}

static rp_status add_named(campaign *work, const char *name, rp_error *error) {
    const campaign_request *request = &work->request;
    problem_spec spec = spec_defaults();
    TRY(spec_load(&spec, name, error));
    TRY(request->gas_constant ? spec_set(&spec, KEY_GAS_CONSTANT, request->gas_constant, error)
                              : RP_OK);
    TRY(spec_validate(&spec, error));
    TRY(spec_require_states(&spec, error));

    spec.name = request->problem_count > 0 ? name : leaf_of(name);
    for (size_t i = 0; i < work->judged.count; i++) {
        if (strcmp(problem_name(&work->judged.problems[i]), spec.name) == 0) {
            return FAIL(error, RP_INVALID, "the problem %.500s is given twice", name);
        }
        if (is_water(&work->judged.comparisons[i].spec.problem) != is_water(&spec.problem)) {
            return FAIL(error, RP_INVALID, "shallow water and a gas need a command each");
        }
    }
    const rp_status status = campaign_add(work, &spec, request->cells, error);
    if (status != RP_OK) {
        error_prepend(error, "%s: ", name);
    } else if (spec.is_preset) {
        take_suite_facts(name, &work->judged.problems[work->judged.count - 1]);
    }
    return status;
}

static rp_status find_used(campaign *work, const placeholder_list *values, rp_error *error) {
    const campaign_request *request = &work->request;
    for (size_t i = 0; i < request->word_count; i++) {
        TRY(mark_placeholders(request->words[i], strlen(request->words[i]), values, &work->use,
                              error));
    }
    if (request->results) {
        TRY(mark_placeholders(request->results, strlen(request->results), values,
                              &(placeholder_use){0}, error));
    }

    const template_scan scan = {values, &work->use, &work->judged.notes, request->folder};
    for (size_t i = 0; i < request->template_count; i++) {
        if (templates_add(&work->templates, request->templates[i], &scan, error) != RP_OK) {
            error_prepend(error, "--template: ");
            return RP_INVALID;
        }
    }
    return uses_any(values, &work->use, "cells nodes h problem initial")
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "the program is not told the grid: put {cells}, {nodes} or {h} in its "
                      "arguments or in a --template");
}

/* A code that is given temperatures may write them back. */
static void settle_gas_constant(campaign *work, const placeholder_list *values) {
    const bool is_needed =
        uses_any(values, &work->use, "T_l T_r cp cv gas_constant gas_constant_l");
    for (size_t i = 0; i < work->judged.count && is_needed; i++) {
        comparison *compared = &work->judged.comparisons[i];
        for (int side = 0; side < 2 && !compared->spec.given[KEY_GAS_CONSTANT]; side++) {
            compared->spec.gas_constants[side] = compared->against.exact.gas_constants[side] = 1;
        }
    }
}

static rp_status skip_what_is_not_passed(campaign *work, const placeholder_list *first,
                                         rp_error *error) {
    verdict *judged = &work->judged;
    for (size_t i = 0; i < judged->count; i++) {
        program_run one;
        rp_error reason;
        TRY(locate_run(work, i, 0, &one, error));
        if (require_passed(&one.values, first, &work->use, &reason) != RP_OK) {
            if (i == 0) {
                return FAIL(error, RP_INVALID, "%.200s: %.800s", problem_name(one.problem),
                            reason.message);
            }
            verdict_skip(judged, i--, reason.message);
        }
    }
    return RP_OK;
}

static rp_status record_command(campaign *work, rp_error *error) {
    text_builder command;
    TRY(text_open(&command, error));
    write_words(command.stream, work->request.words, work->request.word_count);
    TRY(text_close(&command, error));
    work->judged.command = work->command = command.text;
    return RP_OK;
}

rp_status campaign_begin(campaign *work, rp_error *error) {
    const campaign_request *request = &work->request;
    const char *in_suite[LARGEST_SUITE];
    const bool are_named = request->problem_count > 0;
    const size_t count = are_named ? request->problem_count : list_suite(request->suite, in_suite);
    if (count > MOST_PROBLEMS) {
        return FAIL(error, RP_INVALID, "at most %d problems can be judged at once", MOST_PROBLEMS);
    }
    if (!getcwd(work->here, sizeof work->here)) {
        return FAIL(error, RP_SYSTEM, "cannot tell the working folder: %s", strerror(errno));
    }

    TRY(verdict_allocate(&work->judged, count, error));
    for (size_t i = 0; i < count; i++) {
        TRY(add_named(work, are_named ? request->problems[i] : in_suite[i], error));
    }
    if (finest_run(work->judged.problems)->cells < TRUSTED_FINEST) {
        notes_add(
            &work->judged.notes, NOTE_WARNING,
            "the rules were set for a finest grid of %d cells or more; on coarser ones a sound "
            "code may fail",
            TRUSTED_FINEST);
    }

    program_run first;
    TRY(locate_run(work, 0, 0, &first, error));
    TRY(find_used(work, &first.values, error));
    settle_gas_constant(work, &first.values);
    TRY(skip_what_is_not_passed(work, &first.values, error));
    return record_command(work, error);
}

rp_status campaign_make_root(campaign *work, rp_error *error) {
    const char *given = work->request.folder, *temporary = getenv("TMPDIR");
    char path[PATH_MAX];
    TRY(given ? make_directory(given, error)
              : join_path(temporary && *temporary ? temporary : P_tmpdir, "rpverify-XXXXXX", path,
                          error));
    if ((!given && !mkdtemp(path)) || !realpath(given ? given : path, work->root)) {
        return FAIL(error, RP_SYSTEM, "cannot make a folder for the runs in %.500s: %s%s",
                    given ? given : path, strerror(errno), given ? "" : "; see TMPDIR");
    }
    return RP_OK;
}

void campaign_free(campaign *work) {
    verdict_free(&work->judged);
    templates_free(&work->templates);
    free(work->command);
    json_decref(work->plan);
}
