/* Where the name of an output leads. */
#ifndef TEXT_DESTINATION_H
#define TEXT_DESTINATION_H

#include "text/folders.h"

#include <stdbool.h>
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

/* NULL and "-" are standard output. On failure, errno has the cause. */
bool find_destination(const char *name, destination *found);

#endif
