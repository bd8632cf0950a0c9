#include "text/file_guard.h"

#include "base/allocation.h"
#include "text/characters.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    file_identity file;
    file_identity folder; /* with `leaf`, identifies an output that does not exist yet */
    char *leaf;
    bool appends;             /* through a descriptor, which others may share */
    const char *planned_path; /* until the output is opened */
    const char *origin;       /* of a planned output */
} file_use;

typedef struct {
    file_use *uses;
    size_t count;
} use_list;

static struct {
    bool is_on;
    pthread_mutex_t lock;
    use_list inputs, outputs;
} guard = {.lock = PTHREAD_MUTEX_INITIALIZER};

void guard_files(void) {
    guard.is_on = true;
}

static pthread_mutex_t *lock_guard(void) {
    pthread_mutex_lock(&guard.lock);
    return &guard.lock;
}

static void unlock(pthread_mutex_t *const *lock) {
    pthread_mutex_unlock(*lock);
}

static file_use *find_use(const use_list *list, const file_use *use) {
    for (size_t i = 0; i < list->count; i++) {
        file_use *other = &list->uses[i];
        const bool same_name = use->leaf && other->leaf && same_file(use->folder, other->folder) &&
                               strcmp(use->leaf, other->leaf) == 0;
        if ((same_name || same_file(use->file, other->file)) && !(use->appends && other->appends)) {
            return other;
        }
    }
    return NULL;
}

static rp_status add_use(use_list *list, file_use use, rp_error *error) {
    TRY(grow_array(&list->uses, list->count, sizeof use, error));
    TRY(use.leaf ? copy_text(use.leaf, &use.leaf, error) : RP_OK);
    list->uses[list->count++] = use;
    return RP_OK;
}

static rp_status fail_as_input(const char *name, const char *origin, rp_error *error) {
    return FAIL(error, RP_INVALID, "%s%s%.500s is also an input, and would be lost",
                origin ? origin : "", origin ? ": " : "", name);
}

rp_status guard_input(file_identity file, const char *name, rp_error *error) {
    const file_use use = {.file = file};
    if (!guard.is_on || !use.file.exists) {
        return RP_OK;
    }

    /* It is recorded even if it is refused, since a reader may do without an optional file. */
    SCOPED(unlock) __attribute__((unused)) pthread_mutex_t *lock = lock_guard();
    TRY(add_use(&guard.inputs, use, error));
    const file_use *output = find_use(&guard.outputs, &use);
    return output ? fail_as_input(name, output->origin, error) : RP_OK;
}

rp_status guard_planned_output(const char *path, const char *origin, rp_error *error) {
    /* A path that leads nowhere fails when it is opened, and a device loses nothing. */
    destination found;
    if (!guard.is_on || !find_destination(path, &found) || !(found.file.exists || found.path[0])) {
        return RP_OK;
    }

    path = path ? path : "-";
    const file_use use = {
        found.file,     found.folder,         found.path[0] ? leaf_of(found.path) : NULL,
        !found.path[0], origin ? path : NULL, origin};
    SCOPED(unlock) __attribute__((unused)) pthread_mutex_t *lock = lock_guard();
    if (find_use(&guard.inputs, &use)) {
        return fail_as_input(path, use.origin, error);
    }

    file_use *other = find_use(&guard.outputs, &use);
    if (!other) {
        return add_use(&guard.outputs, use, error);
    }
    if (!use.origin && other->planned_path && strcmp(other->planned_path, path) == 0) {
        other->planned_path = NULL;
        return RP_OK;
    }
    return FAIL(error, RP_INVALID, "%s and %s both name %.500s",
                other->origin ? other->origin : "one output",
                use.origin ? use.origin : "another output", path);
}

rp_status guard_input_folder(const char *path, rp_error *error) {
    SCOPED(unlock) __attribute__((unused)) pthread_mutex_t *lock = lock_guard();
    for (size_t i = 0; i < guard.outputs.count; i++) {
        const file_use *output = &guard.outputs.uses[i];
        char folder[PATH_MAX], file[PATH_MAX];
        if (output->file.exists && output->planned_path && realpath(output->planned_path, file) &&
            realpath(path, folder) && strncmp(file, folder, strlen(folder)) == 0 &&
            file[strlen(folder)] == '/') {
            return fail_as_input(output->planned_path, output->origin, error);
        }
    }
    return RP_OK;
}

const char *input_name(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

rp_status input_open(const char *path, FILE **file, rp_error *error) {
    *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!*file) {
        return FAIL(error, errno == ENOMEM ? RP_SYSTEM : RP_INVALID, "%.500s: cannot open it: %s",
                    path, strerror(errno));
    }

    const rp_status status = guard_input(regular_file_at(fileno(*file)), input_name(path), error);
    if (status != RP_OK) {
        input_close(file);
    }
    return status;
}

void input_close(FILE **file) {
    if (*file && *file != stdin) {
        fclose(*file);
    }
    *file = NULL;
}
