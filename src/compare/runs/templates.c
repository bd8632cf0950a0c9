/* The files that each run's folder starts with. */
#include "compare/runs/program_run.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/file_guard.h"
#include "text/folders.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_ENTRIES = 10000, DEEPEST = 32, LONGEST_TEXT = 16 << 20, ESCAPE = 0x1b };

static bool is_binary(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)bytes[i] < ' ' && !is_blank(bytes[i]) && bytes[i] != ESCAPE) {
            return true;
        }
    }
    return false;
}

/* Keeps the contents only if they are a text with placeholders. */
static rp_status read_text(template_entry *entry, size_t size, const program_run *first,
                           rp_error *error) {
    SCOPED(input_close) FILE *file = NULL;
    TRY(input_open(entry->source, &file, error));
    if (size > LONGEST_TEXT) {
        return RP_OK;
    }
    TRY(allocate_array(&entry->text, size + 1, 1, error));
    entry->length = fread(entry->text, 1, size, file);

    bool found[MOST_PLACEHOLDERS] = {false};
    rp_error misspelling;
    if (!is_binary(entry->text, entry->length) &&
        mark_placeholders(entry->text, entry->length, first, found, &misspelling) != RP_OK) {
        notes_add(&first->campaign->judged.notes, NOTE_WARNING, "%s: %s It is left as it is",
                  entry->source, misspelling.message);
    }
    bool has_any = false;
    for (size_t i = 0; i < MOST_PLACEHOLDERS; i++) {
        has_any |= found[i];
        first->campaign->is_used[i] |= found[i];
    }

    if (!has_any) {
        free_array(&entry->text);
    }
    return RP_OK;
}

static rp_status add_entry(const program_run *first, const char *source, const char *name,
                           const struct stat *facts, rp_error *error) {
    if (!S_ISREG(facts->st_mode) && !S_ISDIR(facts->st_mode)) {
        return FAIL(error, RP_INVALID, "%.800s is neither a file nor a folder", source);
    }
    run_campaign *campaign = first->campaign;
    if (campaign->entry_count == MOST_ENTRIES) {
        return FAIL(error, RP_INVALID, "the templates hold more than %d files", MOST_ENTRIES);
    }

    TRY(grow_array(&campaign->entries, campaign->entry_count, sizeof *campaign->entries, error));
    template_entry *entry = &campaign->entries[campaign->entry_count++];
    *entry = (template_entry){.mode = facts->st_mode};
    TRY(copy_text(source, &entry->source, error));
    TRY(copy_text(name, &entry->name, error));
    return S_ISDIR(facts->st_mode) ? RP_OK : read_text(entry, (size_t)facts->st_size, first, error);
}

/* A template may hold the folder of the runs. */
static bool is_left_out(const struct stat *facts, const char *runs_folder) {
    struct stat runs;
    return runs_folder && stat(runs_folder, &runs) == 0 && runs.st_dev == facts->st_dev &&
           runs.st_ino == facts->st_ino;
}

static rp_status add_tree(const program_run *first, const char *source, const char *name, int depth,
                          rp_error *error) {
    struct stat facts;
    if (stat(source, &facts) != 0) {
        return FAIL(error, RP_INVALID, "cannot read %.800s: %s", source, strerror(errno));
    }
    if (depth > DEEPEST) {
        return FAIL(error, RP_INVALID, "%.800s lies over %d folders deep; does a link lead back?",
                    source, DEEPEST);
    }
    if (depth > 0 && (is_left_out(&facts, first->campaign->folder) ||
                      text_starts(leaf_of(name), OWN_FILE_PREFIX))) {
        return RP_OK;
    }
    if (!S_ISDIR(facts.st_mode)) {
        return add_entry(first, source, depth > 0 ? name : leaf_of(source), &facts, error);
    }

    TRY(depth > 0 ? add_entry(first, source, name, &facts, error) : RP_OK);
    SCOPED(listing_free) folder_listing inside = list_folder(source);
    if (inside.count < 0) {
        return FAIL(error, RP_INVALID, "cannot read %.800s: %s", source, strerror(errno));
    }
    for (int i = 0; i < inside.count; i++) {
        char inner_source[PATH_MAX], inner_name[PATH_MAX];
        TRY(join_path(source, inside.entries[i]->d_name, inner_source, error));
        TRY(join_path(name, inside.entries[i]->d_name, inner_name, error));
        TRY(add_tree(first, inner_source, inner_name, depth + 1, error));
    }
    return RP_OK;
}

rp_status templates_add(const program_run *first, const char *path, rp_error *error) {
    return add_tree(first, path, ".", 0, error);
}

static rp_status copy_bytes(const char *source, FILE *copy, rp_error *error) {
    SCOPED(input_close) FILE *file = NULL;
    TRY(input_open(source, &file, error));
    char block[BUFSIZ];
    for (size_t size; (size = fread(block, 1, sizeof block, file)) > 0;) {
        fwrite(block, 1, size, copy);
    }
    return !ferror(file) ? RP_OK : FAIL(error, RP_SYSTEM, "cannot read %.800s", source);
}

static rp_status copy_entry(const template_entry *entry, const program_run *one, rp_error *error) {
    const char *folder = one->folder;
    const mode_t permissions = entry->mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    char path[PATH_MAX];
    TRY(join_path(folder, entry->name, path, error));
    if (S_ISDIR(entry->mode)) {
        return (mkdir(path, S_IRWXU) == 0 || errno == EEXIST) &&
                       chmod(path, permissions | S_IRWXU) == 0
                   ? RP_OK
                   : FAIL(error, RP_SYSTEM, "cannot make %.800s: %s", path, strerror(errno));
    }

    FILE *copy;
    TRY(create_file(folder, entry->name, &copy, error));
    fchmod(fileno(copy), permissions);
    if (entry->text) {
        write_filled(copy, entry->text, entry->length, one);
    }
    return close_created(copy, folder, entry->text ? RP_OK : copy_bytes(entry->source, copy, error),
                         error);
}

rp_status templates_copy(const program_run *one, rp_error *error) {
    for (size_t i = 0; i < one->campaign->entry_count; i++) {
        TRY(copy_entry(&one->campaign->entries[i], one, error));
    }
    return RP_OK;
}
