/* Keeps a program's outputs from replacing its inputs, or each other. Files are told apart by their
 * identity, so links, standard streams and other spellings of a path make no difference. */
#ifndef TEXT_FILE_GUARD_H
#define TEXT_FILE_GUARD_H

#include "base/error.h"
#include "text/folders.h"

#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

typedef struct {
    bool exists;
    dev_t device;
    ino_t inode;
} file_identity;

typedef struct {
    file_identity file;   /* the regular file that is there now, if any */
    file_identity folder; /* of `path` */
    char path[PATH_MAX];  /* to make or replace, after all links; empty for a device or a stream */
    int descriptor;       /* the open one that the name stands for, or -1 */
} destination;

static inline bool same_file(file_identity a, file_identity b) {
    return a.exists && b.exists && a.device == b.device && a.inode == b.inode;
}

file_identity regular_file_at(int descriptor);
file_identity regular_file_named(const char *path);

/* Where the name of an output leads. NULL and "-" are standard output. On failure, errno has the
 * cause. */
bool find_destination(const char *name, destination *found);

/* Until this is called nothing is recorded or refused, as suits a host that reads many problems. */
void guard_files(void);

/* This and the next return RP_INVALID if the file has another use already. */
rp_status guard_input(file_identity file, const char *name, rp_error *error);

/* Announces an output, so that a conflict shows before any work. `origin`, such as a flag, is for
 * messages, and is NULL once the output is opened. Both texts must outlive the guard. A NULL path
 * is standard output. */
rp_status guard_planned_output(const char *path, const char *origin, rp_error *error);

/* For an input that is a folder, of which not all is read: refuses a planned output that would
 * replace a file in it. */
rp_status guard_input_folder(const char *path, rp_error *error);

/* The one way in which a user's file is opened for reading. "-" is standard input. Messages name
 * the file. Call this also before a library opens a file by its name. On failure `*file` is NULL.
 */
rp_status input_open(const char *path, FILE **file, rp_error *error);

/* For SCOPED too. Leaves standard input open, and `*file` NULL. */
void input_close(FILE **file);

/* What messages call it. */
const char *input_name(const char *path);

#endif
