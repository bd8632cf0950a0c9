/* The problems of a campaign, and what the program is told of them. */
#include "compare/runs/program_run.h"

#include "text/characters.h"
#include "text/file_guard.h"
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

static rp_status solve_for(comparison *compared, const problem_spec *stated, rp_error *error) {
    TRY(comparison_begin(compared, stated, error));
    problem_spec *spec = &compared->spec;
    exact_target *against = &compared->against;
    if (!(spec->time > 0)) {
        return FAIL(error, RP_INVALID, "its time is 0, and initial data pass any rule");
    }
    if (!spec->given[KEY_DOMAIN]) {
        default_domain(&against->exact, spec->domain);
        spec->given[KEY_DOMAIN] = true;
    }

    compared->of_files = true;
    against->measuring.kind = RP_ERROR_POINT;
    memcpy(against->domain, spec->domain, sizeof against->domain);
    return isfinite(spec->domain[1] - spec->domain[0])
               ? RP_OK
               : FAIL(error, RP_INVALID, "no domain of doubles holds its waves");
}

rp_status campaign_add(run_campaign *campaign, const problem_spec *spec, const char *in_suite,
                       rp_error *error) {
    judged_problem *problem;
    const size_t levels = campaign->levels;
    TRY(verdict_add(&campaign->judged, levels, &problem, error));
    TRY(solve_for(problem->compared, spec, error));
    TRY(series_allocate(&problem->compared->results[0], "the code", levels, error));

    const double *domain = problem->compared->spec.domain, length = domain[1] - domain[0];
    const double by_width = spec->h > 0 ? round(length / spec->h) : USUAL_COARSEST;
    const double own = spec->cells > 0 ? spec->cells : by_width;
    const double cells = campaign->cells > 0 ? (double)campaign->cells : greater(own, 1);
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
    name_runs(&campaign->judged, problem);
    take_suite_facts(in_suite, problem);
    return RP_OK;
}

static rp_status add_named(run_campaign *campaign, const char *name, rp_error *error) {
    const char *flags[KEY_COUNT] = {[KEY_GAS_CONSTANT] = campaign->gas_constant};
    problem_spec spec;
    TRY(spec_read(name, flags, &spec, error));

    /* It may be for the program alone. So it counts as the file's, which no material refuses. */
    spec.line[KEY_GAS_CONSTANT] = 1;
    TRY(spec_require_states(&spec, error));

    spec.name = campaign->problem_count > 0 ? name : leaf_of(name);
    for (size_t i = 0; i < campaign->judged.count; i++) {
        if (strcmp(problem_name(&campaign->judged.problems[i]), spec.name) == 0) {
            return FAIL(error, RP_INVALID, "the problem %.500s is given twice", name);
        }
        if (is_water(&campaign->judged.comparisons[i].spec.problem) != is_water(&spec.problem)) {
            return FAIL(error, RP_INVALID, "shallow water and a gas need a command each");
        }
    }
    TRY_AT(campaign_add(campaign, &spec, spec.is_preset ? name : "", error), error, "%s: ", name);
    return RP_OK;
}

static rp_status find_used(const program_run *first, rp_error *error) {
    run_campaign *campaign = first->campaign;
    for (char *const *word = campaign->words; word < campaign->words + campaign->word_count;
         word++) {
        TRY(mark_placeholders(*word, strlen(*word), first, campaign->is_used, error));
    }
    if (campaign->results) {
        bool unseen[MOST_PLACEHOLDERS]; /* by the program */
        TRY(mark_placeholders(campaign->results, strlen(campaign->results), first, unseen, error));
    }
    for (size_t i = 0; i < campaign->template_count; i++) {
        TRY_AT(templates_add(first, campaign->templates[i], error), error, "--template: ");
    }
    return uses_any(first, "cells nodes h problem initial")
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "the program is not told the grid: put {cells}, {nodes} or {h} in its "
                      "arguments or in a --template");
}

/* A code that is given temperatures may write them back. */
static void settle_gas_constant(run_campaign *campaign, const program_run *first) {
    const bool is_needed = uses_any(first, "T_l T_r cp cv gas_constant gas_constant_l");
    for (size_t i = 0; i < campaign->judged.count && is_needed; i++) {
        comparison *compared = &campaign->judged.comparisons[i];
        for (int side = 0; side < 2 && !compared->spec.given[KEY_GAS_CONSTANT]; side++) {
            compared->spec.gas_constants[side] = compared->against.exact.gas_constants[side] = 1;
        }
    }
}

static rp_status skip_what_is_not_passed(run_campaign *campaign, const program_run *first,
                                         rp_error *error) {
    verdict *judged = &campaign->judged;
    for (size_t i = 0; i < judged->count; i++) {
        program_run one;
        rp_error reason;
        TRY(locate_run(campaign, i * campaign->levels, &one, error));
        if (require_passed(&one, first, &reason) != RP_OK) {
            if (i == 0) {
                return FAIL(error, RP_INVALID, "%.200s: %.800s", problem_name(one.problem),
                            reason.message);
            }
            verdict_skip(judged, i--, reason.message);
        }
    }
    return RP_OK;
}

rp_status campaign_begin(run_campaign *campaign, rp_error *error) {
    const char *in_suite[LARGEST_SUITE];
    const bool are_named = campaign->problem_count > 0;
    const size_t count =
        are_named ? campaign->problem_count : list_suite(campaign->suite, in_suite);
    if (count > MOST_PROBLEMS) {
        return FAIL(error, RP_INVALID, "at most %d problems can be judged at once", MOST_PROBLEMS);
    }
    if (!getcwd(campaign->here, sizeof campaign->here)) {
        return FAIL(error, RP_SYSTEM, "cannot tell the working folder: %s", strerror(errno));
    }

    TRY(verdict_allocate(&campaign->judged, count, error));
    for (size_t i = 0; i < count; i++) {
        TRY(add_named(campaign, are_named ? campaign->problems[i] : in_suite[i], error));
    }
    if (finest_run(campaign->judged.problems)->cells < TRUSTED_FINEST) {
        notes_add(
            &campaign->judged.notes, NOTE_WARNING,
            "the rules were set for a finest grid of %d cells or more; on coarser ones a sound "
            "code may fail",
            TRUSTED_FINEST);
    }

    program_run first;
    TRY(locate_run(campaign, 0, &first, error));
    TRY(find_used(&first, error));
    settle_gas_constant(campaign, &first);
    TRY(skip_what_is_not_passed(campaign, &first, error));

    text_builder command;
    TRY(text_open(&command, error));
    write_words(command.stream, campaign->words, campaign->word_count);
    return text_take(&command, &campaign->judged.command, error);
}

rp_status campaign_make_root(run_campaign *campaign, rp_error *error) {
    const char *given = campaign->folder;
    char path[PATH_MAX];
    TRY(given ? make_directory(given, error)
              : join_path(temporary_folder(), "rpverify-XXXXXX", path, error));
    if ((!given && !mkdtemp(path)) || !realpath(given ? given : path, campaign->root)) {
        return FAIL(error, RP_SYSTEM, "cannot make a folder for the runs in %.500s: %s%s",
                    given ? given : path, strerror(errno), given ? "" : "; see TMPDIR");
    }
    return RP_OK;
}

void campaign_free(run_campaign *campaign) {
    verdict_free(&campaign->judged);
    for (size_t i = 0; i < campaign->entry_count; i++) {
        free(campaign->entries[i].source);
        free(campaign->entries[i].name);
        free(campaign->entries[i].text);
    }
    free(campaign->entries);
    json_decref(campaign->plan);
}
