#include "text/output_file.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, NEW_DIRECTORY_MODE = 0777, NAME_ATTEMPTS = 100 };

static rp_status fail_write(const char *name, rp_error *error) {
    return FAIL(error, RP_SYSTEM, "cannot write %.500s: %s", name, strerror(errno));
}

static bool copy_path(char destination[PATH_MAX], const char *path) {
    errno = ENAMETOOLONG;
    return snprintf(destination, PATH_MAX, "%s", path) < PATH_MAX;
}

/* Gives the output a free name beside its target: that of `descriptor`'s file, or a new file's. */
static int name_temporary(output_file *output, int descriptor) {
    char directory[PATH_MAX], self[64];
    copy_path(directory, output->target);
    const char *parent = dirname(directory);
    snprintf(self, sizeof self, "/proc/self/fd/%d", descriptor);

    char *name = output->temporary;
    errno = EEXIST;
    for (int attempt = 0; attempt < NAME_ATTEMPTS && errno == EEXIST; attempt++) {
        snprintf(name, PATH_MAX, "%.4000s/.rpkit-%ld-%d", parent, (long)getpid(), attempt);
        const int result = descriptor >= 0
                               ? linkat(AT_FDCWD, self, AT_FDCWD, name, AT_SYMLINK_FOLLOW)
                               : open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
        if (result >= 0) {
            return result;
        }
    }
    name[0] = '\0';
    return -1;
}

/* A file without a name leaves nothing behind if the program is killed. */
static int open_temporary(output_file *output) {
#ifdef O_TMPFILE
    char directory[PATH_MAX];
    copy_path(directory, output->target);
    if (access("/proc/self/fd", X_OK) == 0) {
        const int descriptor =
            open(dirname(directory), O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
        if (descriptor >= 0) {
            return descriptor;
        }
    }
#endif
    return name_temporary(output, -1);
}

static FILE *open_replacement(const char *path, const struct stat *older, output_file *output) {
    /* A symbolic link keeps pointing at its file, and a write-protected file stays protected. */
    const bool named = older ? realpath(path, output->target) && access(path, W_OK) == 0
                             : copy_path(output->target, path);
    const int descriptor = named ? open_temporary(output) : -1;
    if (descriptor < 0) {
        return NULL;
    }
    if (older) {
        fchmod(descriptor, older->st_mode & ACCESSPERMS);
    }
    return fdopen(descriptor, "w");
}

static bool is_standard_output(const struct stat *file) {
    struct stat standard;
    return fstat(STDOUT_FILENO, &standard) == 0 && standard.st_dev == file->st_dev &&
           standard.st_ino == file->st_ino;
}

rp_status output_open(const char *path, output_file *output, rp_error *error) {
    *output = (output_file){.stream = stdout, .name = "standard output"};
    if (!path || strcmp(path, "-") == 0) {
        return RP_OK;
    }

    struct stat older;
    const bool exists = stat(path, &older) == 0;
    output->name = path;
    if (exists && is_standard_output(&older)) {
        return RP_OK;
    }
    output->stream = exists && !S_ISREG(older.st_mode)
                         ? fopen(path, "we")
                         : open_replacement(path, exists ? &older : NULL, output);
    return output->stream ? RP_OK : fail_write(path, error);
}

static bool put_in_place(output_file *output) {
    const int descriptor = fileno(output->stream);
    if (!output->temporary[0] && name_temporary(output, descriptor) < 0) {
        return false;
    }

    /* A network file system reports a full disk only when a descriptor is closed. */
    return close(dup(descriptor)) == 0 && rename(output->temporary, output->target) == 0;
}

rp_status output_close(output_file *output, rp_status status, rp_error *error) {
    const bool written = fflush(output->stream) == 0 && !ferror(output->stream);
    if (status == RP_OK && !(written && (!output->target[0] || put_in_place(output)))) {
        status = fail_write(output->name, error);
    }

    if (status != RP_OK && output->temporary[0]) {
        unlink(output->temporary);
    }
    if (output->stream != stdout) {
        fclose(output->stream);
    }
    return status;
}

rp_status make_directory(const char *path, rp_error *error) {
    char partial[PATH_MAX];
    if (!copy_path(partial, path)) {
        return fail_write(path, error);
    }

    for (char *slash = strchr(partial, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(partial, NEW_DIRECTORY_MODE);
        *slash = '/';
    }

    struct stat made;
    if (mkdir(path, NEW_DIRECTORY_MODE) != 0 &&
        !(stat(path, &made) == 0 && S_ISDIR(made.st_mode))) {
        return FAIL(error, RP_SYSTEM, "cannot make the directory %.500s: %s", path,
                    strerror(errno));
    }
    return RP_OK;
}
