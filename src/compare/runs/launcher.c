/* Runs a campaign on this machine, several runs at a time. */
#include "compare/runs/campaign.h"

#include "text/characters.h"
#include "text/escape.h"
#include "text/folders.h"
#include "text/text_builder.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MIB (1024.0 * 1024.0)
#define MOST_LOG (256 * MIB)

/* A result on standard output may have this much, and so much more for each cell. */
#define MOST_OUTPUT (64 * MIB)
enum { OUTPUT_PER_CELL = 256 };

/* The finest grids go first, so that no long run is left to end alone. */
static rp_status locate_job(campaign *work, size_t job, program_run *one, rp_error *error) {
    return locate_run(work, job % work->judged.count,
                      work->request.levels - 1 - job / work->judged.count, one, error);
}

static bool needs_folder(const program_run *one) {
    return one->work->templates.count > 0 ||
           uses_any(&one->values, &one->work->use, "problem initial dir");
}

/* A run whose folder is gone can only be made again by rpverify. */
static void write_rerun(FILE *stream, const program_run *one) {
    const campaign_request *request = &one->work->request;
    fprintf(stream, "rpverify run --keep runs --cells %zu --levels %zu --cfl %g",
            one->problem->runs[0].cells, request->levels, request->cfl);
    const char *flags[][2] = {{"results", request->results},
                              {"gas-constant", request->gas_constant},
                              {"columns", request->data.columns}};
    for (size_t i = 0; i < COUNT_OF(flags) + request->template_count; i++) {
        const char *value =
            i < COUNT_OF(flags) ? flags[i][1] : request->templates[i - COUNT_OF(flags)];
        if (value) {
            fprintf(stream, " --%s ", i < COUNT_OF(flags) ? flags[i][0] : "template");
            write_shell_word(stream, value);
        }
    }
    fputc(' ', stream);
    write_shell_word(stream, one->problem->in_suite ? one->problem->in_suite->name
                                                    : problem_name(one->problem));
    fprintf(stream, " -- %s", one->work->command);
}

static rp_status record_repeat(const program_run *one, rp_error *error) {
    const campaign_request *request = &one->work->request;
    judged_run *judged = judged_run_of(one);
    const bool is_in_folder = judged->folder && needs_folder(one);
    text_builder command;
    TRY(text_open(&command, error));
    if (is_in_folder) {
        fputs("cd ", command.stream);
        write_shell_word(command.stream, one->folder);
        fputs(" && ", command.stream);
    } else if (needs_folder(one)) {
        write_rerun(command.stream, one);
    }

    for (size_t i = 0; i < request->word_count && (is_in_folder || !needs_folder(one)); i++) {
        char *word = NULL, path[PATH_MAX];
        if (fill_text(one, request->words[i], &word, error) == RP_OK) {
            const bool moves = i == 0 && is_in_folder && strchr(word, '/') &&
                               find_program(word, one->work->here, path, NULL) == RP_OK;
            fputs(i > 0 ? " " : "", command.stream);
            write_shell_word(command.stream, moves ? path : word);
        }
        free(word);
    }
    const rp_status status = text_close(&command, error);
    judged->command = command.text;
    return status;
}

static rp_status start_job(campaign *work, size_t job, child *slot, rp_error *error) {
    program_run one;
    TRY(locate_job(work, job, &one, error));
    TRY(prepare_run(&one, true, error));

    char **words;
    rp_status status = command_words(&one, &words, error);
    if (status == RP_OK) {
        const child_request request = {words,
                                       one.folder,
                                       LOG_FILE,
                                       work->request.results ? NULL : OUTPUT_FILE,
                                       work->request.timeout,
                                       MOST_OUTPUT +
                                           OUTPUT_PER_CELL * (double)judged_run_of(&one)->cells,
                                       MOST_LOG};
        status = child_start(&request, slot, error);
    }
    free_words(words);
    return status;
}

/* The commonest mistake: a script or an input named as from the folder where rpverify was started.
 */
static void point_out_local_file(const program_run *one, char *cause, size_t size) {
    const campaign_request *request = &one->work->request;
    for (size_t i = 1; i < request->word_count; i++) {
        const char *word = request->words[i];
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
                    one->work->request.timeout);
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

static rp_status finish_job(campaign *work, size_t job, child_end end, rp_error *error) {
    program_run one;
    char cause[RP_MESSAGE_SIZE / 2] = "";
    TRY(locate_job(work, job, &one, error));
    if (end.fate != CHILD_EXITED || end.code != 0) {
        describe_end(&one, end, cause, sizeof cause);
    }
    TRY(take_result(&one, *cause ? cause : NULL, error));

    if (work->request.folder || row_of(one.problem, one.level)->status != RP_OK) {
        judged_run_of(&one)->folder = strdup(one.folder);
    } else {
        remove_tree(one.folder);
    }

    const progress_listener *progress = &work->request.progress;
    if (progress->advance) {
        const double all_cells = ldexp(1, (int)work->request.levels) - 1;
        progress->advance(progress->context,
                          ldexp(1, (int)one.level) / all_cells / work->judged.count);
    }
    return record_repeat(&one, error);
}

/* After a failure of our own, the runs that have started are ended as by an interruption. */
static rp_status run_jobs(campaign *work, child *slots, size_t *jobs, size_t slot_count,
                          rp_error *error) {
    const size_t total = work->judged.count * work->request.levels;
    size_t next = 0, running = 0;
    rp_status status = RP_OK;
    do {
        for (size_t i = 0; i < slot_count && next < total && status == RP_OK && !is_interrupted();
             i++) {
            if (slots[i].keeper == 0) {
                jobs[i] = next++;
                status = start_job(work, jobs[i], &slots[i], error);
                running += status == RP_OK;
            }
        }
        if (running > 0) {
            child_end end;
            const size_t slot = child_wait(slots, slot_count, status != RP_OK, &end);
            running--;
            if (status == RP_OK && !is_interrupted()) {
                status = finish_job(work, jobs[slot], end, error);
            }
        }
    } while (running > 0 || (next < total && status == RP_OK && !is_interrupted()));
    return status;
}

static rp_status run_in_root(campaign *work, rp_error *error) {
    TRY(campaign_make_root(work, error));
    child *slots = calloc(work->request.jobs, sizeof *slots);
    size_t *jobs = calloc(work->request.jobs, sizeof *jobs);
    const rp_status status =
        slots && jobs ? run_jobs(work, slots, jobs, work->request.jobs, error) : FAIL_MEMORY(error);
    free(slots);
    free(jobs);

    /* It stays only if it holds the folders of failed runs. */
    if (!work->request.folder && (status != RP_OK || is_interrupted())) {
        remove_tree(work->root);
    } else if (!work->request.folder && rmdir(work->root) != 0) {
        notes_add(&work->judged.notes, NOTE_REMARK, "the folders of the failed runs are kept in %s",
                  work->root);
    }
    return status;
}

rp_status campaign_run(campaign *work, rp_error *error) {
    hold_interruptions();
    const rp_status status = run_in_root(work, error);
    const bool was_interrupted = is_interrupted();
    release_interruptions();
    return was_interrupted ? FAIL(error, RP_SYSTEM, "the runs were interrupted") : status;
}
