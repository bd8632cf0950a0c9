/* Where the name of an output leads. */
#include "text/file_guard.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

static file_identity identity_of(const struct stat *status) {
    return (file_identity){true, status->st_dev, status->st_ino};
}

file_identity regular_file_at(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? identity_of(&status)
                                                                      : (file_identity){0};
}

file_identity regular_file_named(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? identity_of(&status)
                                                               : (file_identity){0};
}

/* /dev/stderr and /proc/self/fd/2 both lead to the file system of /dev/fd. */
static bool lists_descriptors(file_identity folder) {
    struct stat status;
    return stat("/dev/fd", &status) == 0 && status.st_dev == folder.device;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static bool follow_links(destination *found) {
    for (int links = 0; links < MOST_LINKS; links++) {
        char text[PATH_MAX];
        struct stat folder;
        folder_of(found->path, text);
        if (stat(text, &folder) != 0) {
            return false;
        }

        found->folder = identity_of(&folder);
        const ssize_t length = readlink(found->path, text, sizeof text);
        if (length <= 0 || lists_descriptors(found->folder)) {
            return true;
        }

        char *from = text[0] == '/' ? found->path : leaf_of(found->path);
        if (length >= found->path + PATH_MAX - from) {
            errno = ENAMETOOLONG;
            return false;
        }
        memcpy(from, text, (size_t)length);
        from[length] = '\0';
    }
    errno = ELOOP;
    return false;
}

bool find_destination(const char *name, destination *found) {
    *found = (destination){.descriptor = -1};
    if (!name || strcmp(name, "-") == 0) {
        found->descriptor = STDOUT_FILENO;
        found->file = regular_file_at(STDOUT_FILENO);
        return true;
    }

    struct stat status;
    const bool exists = stat(name, &status) == 0;
    errno = ENAMETOOLONG;
    if (snprintf(found->path, PATH_MAX, "%s", name) >= PATH_MAX - 1 || !follow_links(found)) {
        return false;
    }

    if (exists && S_ISREG(status.st_mode)) {
        found->file = identity_of(&status);
    }
    if (exists && lists_descriptors(found->folder)) {
        struct stat open_file;
        const int number = (int)strtol(leaf_of(found->path), NULL, 10);
        const bool is_ours = fstat(number, &open_file) == 0 &&
                             same_file(identity_of(&open_file), identity_of(&status));
        found->descriptor = is_ours ? number : -1;
        found->path[0] = '\0';
    } else if (exists && !found->file.exists) {
        found->path[0] = '\0';
    }
    return true;
}
