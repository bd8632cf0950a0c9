#if defined(HAVE_O_TMPFILE) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)
#endif
#include "text/output_file.h"

#include "text/file_guard.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, PERMISSIONS = 0777, NAME_ATTEMPTS = 100, COPY_SIZE = 1 << 16 };

static rp_status fail_write(const char *name, rp_error *error) {
    return FAIL(error, RP_SYSTEM, "cannot write %.500s: %s", name, strerror(errno));
}

/* Gives the output a free name beside its target: that of `descriptor`'s file, or a new file's. */
static int name_temporary(output_file *output, int descriptor) {
    char folder[PATH_MAX], self[64];
    folder_of(output->target, folder);
    snprintf(self, sizeof self, "/proc/self/fd/%d", descriptor);

    char *name = output->temporary;
    errno = EEXIST;
    for (int attempt = 0; attempt < NAME_ATTEMPTS && errno == EEXIST; attempt++) {
        snprintf(name, PATH_MAX, "%.*s/.rpkit-%ld-%d", PATH_MAX - (int)sizeof self, folder,
                 (long)getpid(), attempt);
        const int result = descriptor >= 0
                               ? linkat(AT_FDCWD, self, AT_FDCWD, name, AT_SYMLINK_FOLLOW)
                               : open(name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
        if (result >= 0) {
            return result;
        }
    }
    name[0] = '\0';
    return -1;
}

/* A file without a name leaves nothing behind if the program is killed. */
static int open_temporary(output_file *output) {
#ifdef HAVE_O_TMPFILE
    char folder[PATH_MAX];
    folder_of(output->target, folder);
    if (access("/proc/self/fd", X_OK) == 0) {
        const int descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, NEW_FILE_MODE);
        if (descriptor >= 0) {
            return descriptor;
        }
    }
#endif
    return name_temporary(output, -1);
}

/* A write-protected file stays protected. */
static int open_replacement(output_file *output) {
    struct stat older;
    if (stat(output->target, &older) != 0) {
        return open_temporary(output);
    }

    const int descriptor = access(output->target, W_OK) == 0 ? open_temporary(output) : -1;
    if (descriptor >= 0) {
        fchmod(descriptor, older.st_mode & PERMISSIONS);
        output->is_copied = fchown(descriptor, older.st_uid, older.st_gid) != 0;
    }
    return descriptor;
}

static int open_destination(const char *path, const destination *found, output_file *output) {
    if (found->path[0] && same_file(found->file, regular_file_at(STDERR_FILENO))) {
        return fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    }
    if (found->path[0]) {
        memcpy(output->target, found->path, sizeof output->target);
        return open_replacement(output);
    }
    return found->descriptor >= 0 ? fcntl(found->descriptor, F_DUPFD_CLOEXEC, 0)
                                  : open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
}

rp_status output_open(const char *path, output_file *output, rp_error *error) {
    const bool is_named = path && strcmp(path, "-") != 0;
    *output = (output_file){.stream = stdout, .name = is_named ? path : "standard output"};

    destination found;
    if (!find_destination(path, &found)) {
        return fail_write(output->name, error);
    }
    TRY(guard_planned_output(path, NULL, error));
    if (found.descriptor == STDOUT_FILENO ||
        same_file(found.file, regular_file_at(STDOUT_FILENO))) {
        return RP_OK;
    }

    const int descriptor = open_destination(output->name, &found, output);
    output->stream = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    return output->stream ? RP_OK : fail_write(output->name, error);
}

static bool copy_range(int from, int to, off_t begin, off_t end) {
    char bytes[COPY_SIZE];
    while (begin < end) {
        const size_t wanted = end - begin < COPY_SIZE ? (size_t)(end - begin) : COPY_SIZE;
        const ssize_t got = pread(from, bytes, wanted, begin);
        const ssize_t put = got > 0 ? pwrite(to, bytes, (size_t)got, begin) : -1;
        if (put <= 0) {
            return false;
        }
        begin += put;
    }
    return true;
}

/* The part that needs new room goes first, so that a full disk leaves the old contents. */
static bool overwrite(int from, int to) {
    const off_t size = lseek(from, 0, SEEK_END), old_size = lseek(to, 0, SEEK_END);
    if (!copy_range(from, to, old_size, size)) {
        const int cause = errno;
        errno = ftruncate(to, old_size) == 0 ? cause : errno;
        return false;
    }
    return copy_range(from, to, 0, size < old_size ? size : old_size) && ftruncate(to, size) == 0;
}

/* Only root can give a file away, so another user's file keeps its owner by being written in place.
 */
static bool copy_into_place(const output_file *output) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);

    const int target = open(output->target, O_WRONLY | O_CLOEXEC);
    const bool copied = target >= 0 && overwrite(fileno(output->stream), target);
    const bool closed = target >= 0 && close(target) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return copied && closed;
}

static bool put_in_place(output_file *output) {
    const int descriptor = fileno(output->stream);
    if (output->is_copied) {
        return copy_into_place(output);
    }
    if (!output->temporary[0] && name_temporary(output, descriptor) < 0) {
        return false;
    }

    /* A network file system reports a full disk only when a descriptor is closed. */
    return close(dup(descriptor)) == 0 && rename(output->temporary, output->target) == 0;
}

void output_discard(output_file *output) {
    if (output->temporary[0]) {
        unlink(output->temporary);
    }
    if (output->stream == stdout) {
        fflush(stdout);
    } else if (output->stream) {
        fclose(output->stream);
    }
    output->stream = NULL;
    output->temporary[0] = '\0';
}

rp_status output_commit(output_file *output, rp_error *error) {
    const bool is_written = fflush(output->stream) == 0 && !ferror(output->stream);
    const bool is_in_place = is_written && (!output->target[0] || put_in_place(output));
    const rp_status status = is_in_place ? RP_OK : fail_write(output->name, error);
    if (is_in_place && !output->is_copied) {
        output->temporary[0] = '\0';
    }
    output_discard(output);
    return status;
}

rp_status make_directory(const char *path, rp_error *error) {
    char partial[PATH_MAX];
    if (snprintf(partial, sizeof partial, "%s", path) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return fail_write(path, error);
    }

    for (char *slash = strchr(partial, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(partial, PERMISSIONS);
        *slash = '/';
    }

    struct stat made;
    if (mkdir(path, PERMISSIONS) != 0 && !(stat(path, &made) == 0 && S_ISDIR(made.st_mode))) {
        return FAIL(error, RP_SYSTEM, "cannot make the directory %.500s: %s", path,
                    strerror(errno));
    }
    return RP_OK;
}
