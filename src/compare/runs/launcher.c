/* Runs a campaign on this machine, several runs at a time. */
#include "compare/runs/program_run.h"

#include "base/allocation.h"
#include "base/parallel.h"
#include "text/characters.h"
#include "text/child_process.h"
#include "text/escape.h"
#include "text/folders.h"
#include "text/text_builder.h"

#include <string.h>
#include <unistd.h>

#define MIB (1024.0 * 1024.0)
#define MOST_LOG (256 * MIB)

/* A result on standard output may have this much, and so much more for each cell. */
#define MOST_OUTPUT (64 * MIB)
enum { OUTPUT_PER_CELL = 256 };

/* The finest grids go first, so that no long run is left to end alone. */
static rp_status locate_job(run_campaign *campaign, size_t job, program_run *one, rp_error *error) {
    const size_t count = campaign->judged.count, levels = campaign->levels;
    return locate_run(campaign, job % count * levels + levels - 1 - job / count, one, error);
}

/* A run whose folder is gone can only be made again by rpverify. */
static void write_rerun(FILE *stream, const program_run *one) {
    const run_campaign *campaign = one->campaign;
    fprintf(stream, "rpverify run --keep runs --cells %zu --levels %zu --cfl %g",
            one->problem->runs[0].cells, campaign->levels, campaign->cfl);
    const char *flags[][2] = {{"results", campaign->results},
                              {"gas-constant", campaign->gas_constant},
                              {"columns", campaign->data.columns}};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (flags[i][1]) {
            print_escaped(stream, write_shell_word, " --%s %s", flags[i][0], flags[i][1]);
        }
    }
    for (size_t i = 0; i < campaign->template_count; i++) {
        print_escaped(stream, write_shell_word, " --template %s", campaign->templates[i]);
    }
    const choice *in_suite = one->problem->in_suite;
    print_escaped(stream, write_shell_word, " %s -- ",
                  in_suite ? in_suite->name : problem_name(one->problem));
    fputs(one->campaign->judged.command, stream);
}

/* In the run's folder, a program that was named by its path needs the absolute one. */
static rp_status write_filled_words(FILE *stream, const program_run *one, bool is_in_folder,
                                    rp_error *error) {
    const run_campaign *campaign = one->campaign;
    for (size_t i = 0; i < campaign->word_count; i++) {
        SCOPED(free_array) char *word = NULL;
        char path[PATH_MAX];
        TRY(fill_text(one, campaign->words[i], &word, error));
        const bool moves = i == 0 && is_in_folder && strchr(word, '/') &&
                           find_program(word, one->campaign->here, path, NULL) == RP_OK;
        print_escaped(stream, write_shell_word, i > 0 ? " %s" : "%s", moves ? path : word);
    }
    return RP_OK;
}

static rp_status record_repeat(const program_run *one, rp_error *error) {
    const bool needs_folder =
        one->campaign->entry_count > 0 || uses_any(one, "problem initial dir");
    SCOPED(text_free) text_builder command = {0};
    TRY(text_open(&command, error));
    if (!needs_folder) {
        TRY(write_filled_words(command.stream, one, false, error));
    } else if (one->judged->folder) {
        print_escaped(command.stream, write_shell_word, "cd %s && ", one->folder);
        TRY(write_filled_words(command.stream, one, true, error));
    } else {
        write_rerun(command.stream, one);
    }
    return text_take(&command, &one->judged->command, error);
}

static rp_status start_job(run_campaign *campaign, size_t job, child *slot, rp_error *error) {
    program_run one;
    SCOPED(free_words) char **words = NULL;
    TRY(locate_job(campaign, job, &one, error));
    TRY(prepare_run(&one, true, error));
    TRY(command_words(&one, &words, error));

    const char *output = campaign->results ? NULL : OUTPUT_FILE;
    const double most_output = MOST_OUTPUT + OUTPUT_PER_CELL * (double)one.judged->cells;
    const child_request request = {words,       one.folder, LOG_FILE, output, campaign->timeout,
                                   most_output, MOST_LOG};
    return child_start(&request, slot, error);
}

/* The commonest mistake: a script or an input named as from the folder where rpverify was started.
 */
static void point_out_local_file(const program_run *one, char *cause, size_t size) {
    const run_campaign *campaign = one->campaign;
    for (size_t i = 1; i < campaign->word_count; i++) {
        const char *word = campaign->words[i];
        char there[PATH_MAX];
        if (*word != '/' && access(word, F_OK) == 0 &&
            join_path(one->folder, word, there, NULL) == RP_OK && access(there, F_OK) != 0) {
            text_append(cause, size, "; each run has a folder of its own, so write {here}/%s",
                        word);
            return;
        }
    }
}

static void describe_end(const program_run *one, child_end end, char *cause, size_t size) {
    if (end.fate == CHILD_EXITED) {
        text_append(cause, size, "it ended with status %d", end.code);
        point_out_local_file(one, cause, size);
    } else if (end.fate == CHILD_SIGNALLED) {
        text_append(cause, size, "it was ended by signal %d (%s)", end.code, strsignal(end.code));
    } else if (end.fate == CHILD_TIMED_OUT) {
        text_append(cause, size, "it was stopped at the time limit of %g s; see --timeout",
                    one->campaign->timeout);
    } else if (end.fate == CHILD_FLOODED) {
        text_append(
            cause, size,
            "it flooded its output, past the limit of %g MiB for a result or %g MiB for a log",
            MOST_OUTPUT / MIB, MOST_LOG / MIB);
    } else {
        text_append(cause, size,
                    "it could not be started: %s; a script needs a first line such as #!/bin/sh",
                    strerror(end.code));
    }
}

static rp_status finish_job(run_campaign *campaign, size_t job, child_end end, rp_error *error) {
    program_run one;
    char cause[RP_MESSAGE_SIZE / 2] = "";
    TRY(locate_job(campaign, job, &one, error));
    if (end.fate != CHILD_EXITED || end.code != 0) {
        describe_end(&one, end, cause, sizeof cause);
    }
    TRY(take_result(&one, *cause ? cause : NULL, error));

    if (campaign->folder || row_of(one.problem, one.level)->status != RP_OK) {
        TRY(copy_text(one.folder, &one.judged->folder, error));
    } else {
        remove_tree(one.folder);
    }

    const progress_listener *progress = &campaign->progress;
    if (progress->advance) {
        const double all_cells = ldexp(1, (int)campaign->levels) - 1;
        progress->advance(progress->context,
                          ldexp(1, (int)one.level) / all_cells / campaign->judged.count);
    }
    return record_repeat(&one, error);
}

/* After a failure of our own, the runs that have started are ended as by an interruption. */
static rp_status run_jobs(run_campaign *campaign, rp_error *error) {
    child slots[MAX_THREADS] = {0};
    size_t jobs[MAX_THREADS];
    const size_t slot_count = campaign->jobs, total = campaign_size(campaign);
    size_t next = 0, running = 0;
    rp_status status = RP_OK;
    do {
        for (size_t i = 0; i < slot_count && next < total && status == RP_OK && !is_interrupted();
             i++) {
            if (slots[i].keeper == 0) {
                jobs[i] = next++;
                status = start_job(campaign, jobs[i], &slots[i], error);
                running += status == RP_OK;
            }
        }
        if (running > 0) {
            child_end end;
            const size_t slot = child_wait(slots, slot_count, status != RP_OK, &end);
            running--;
            if (status == RP_OK && !is_interrupted()) {
                status = finish_job(campaign, jobs[slot], end, error);
            }
        }
    } while (running > 0 || (next < total && status == RP_OK && !is_interrupted()));
    return status;
}

static rp_status run_in_root(run_campaign *campaign, rp_error *error) {
    TRY(campaign_make_root(campaign, error));
    const rp_status status = run_jobs(campaign, error);

    /* It stays only if it holds the folders of failed runs. */
    if (!campaign->folder && (status != RP_OK || is_interrupted())) {
        remove_tree(campaign->root);
    } else if (!campaign->folder && rmdir(campaign->root) != 0) {
        notes_add(&campaign->judged.notes, NOTE_REMARK,
                  "the folders of the failed runs are kept in %s", campaign->root);
    }
    return status;
}

rp_status campaign_run(run_campaign *campaign, rp_error *error) {
    hold_interruptions();
    const rp_status status = run_in_root(campaign, error);
    const bool was_interrupted = is_interrupted();
    release_interruptions();
    return was_interrupted ? FAIL(error, RP_SYSTEM, "the runs were interrupted") : status;
}
