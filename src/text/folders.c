#include "text/folders.h"

#include "text/characters.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *leaf_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return (char *)(slash ? slash + 1 : path);
}

void folder_of(const char *path, char folder[PATH_MAX]) {
    snprintf(folder, PATH_MAX, "%.*s.", (int)(leaf_of(path) - path), path);
}

const char *temporary_folder(void) {
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : P_tmpdir;
}

rp_status join_path(const char *folder, const char *name, char path[PATH_MAX], rp_error *error) {
    const int length = *name == '/' ? snprintf(path, PATH_MAX, "%s", name)
                                    : snprintf(path, PATH_MAX, "%s/%s", folder, name);
    return length < PATH_MAX ? RP_OK
                             : FAIL(error, RP_INVALID, "the path %.200s... is too long", path);
}

rp_status format_path(char path[PATH_MAX], rp_error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(path, PATH_MAX, format, arguments);
    va_end(arguments);
    return length < PATH_MAX
               ? RP_OK
               : FAIL(error, RP_SYSTEM, "cannot write %.200s...: the name is too long", path);
}

static int is_content(const struct dirent *entry) {
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
}

folder_listing list_folder(const char *path) {
    folder_listing listing = {0};
    listing.count = scandir(path, &listing.entries, is_content, alphasort);
    return listing;
}

void listing_free(folder_listing *listing) {
    for (int i = 0; i < listing->count; i++) {
        free(listing->entries[i]);
    }
    free(listing->entries);
}

rp_status create_file(const char *folder, const char *name, FILE **file, rp_error *error) {
    char path[PATH_MAX];
    TRY(join_path(folder, name, path, error));
    unlink(path);
    *file = fopen(path, "wx");
    return *file ? RP_OK : FAIL(error, RP_SYSTEM, "cannot write %.800s: %s", path, strerror(errno));
}

rp_status close_created(FILE *file, const char *folder, rp_status status, rp_error *error) {
    const bool was_whole = !ferror(file);
    if ((fclose(file) == 0 && was_whole) || status != RP_OK) {
        return status;
    }
    return FAIL(error, RP_SYSTEM, "cannot write in %.800s: %s", folder, strerror(errno));
}

/* It goes as deep as there are descriptors to be had. */
static void remove_entry(int parent, const char *name) {
    struct stat facts;
    if (unlinkat(parent, name, 0) == 0 || fstatat(parent, name, &facts, AT_SYMLINK_NOFOLLOW) != 0 ||
        !S_ISDIR(facts.st_mode)) {
        return;
    }

    fchmodat(parent, name, S_IRWXU, 0);
    const int descriptor = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    DIR *folder = descriptor >= 0 ? fdopendir(descriptor) : NULL;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        if (is_content(entry)) {
            remove_entry(descriptor, entry->d_name);
        }
    }
    if (folder) {
        closedir(folder);
    }
    unlinkat(parent, name, AT_REMOVEDIR);
}

void remove_tree(const char *path) {
    remove_entry(AT_FDCWD, path);
}

void read_file_end(const char *folder, const char *name, size_t lines, char *text, size_t size) {
    char path[PATH_MAX];
    struct stat facts;
    ssize_t length = 0;
    const int file = join_path(folder, name, path, NULL) == RP_OK
                         ? open(path, O_RDONLY | O_NONBLOCK | O_NOFOLLOW)
                         : -1;
    if (file >= 0 && fstat(file, &facts) == 0 && S_ISREG(facts.st_mode)) {
        const off_t room = (off_t)size - 1;
        length = pread(file, text, size - 1, facts.st_size > room ? facts.st_size - room : 0);
    }
    if (file >= 0) {
        close(file);
    }

    while (length > 0 && is_blank(text[length - 1])) {
        length--;
    }
    ssize_t start = length;
    for (; start > 0 && (text[start - 1] != '\n' || --lines > 0); start--) {
        text[start - 1] = (char)(text[start - 1] ? text[start - 1] : ' ');
    }
    length = length > 0 ? length - start : 0;
    memmove(text, text + (start > 0 ? start : 0), (size_t)length);
    text[length] = '\0';
}

static bool is_program(const char *path) {
    struct stat facts;
    errno = EACCES;
    return stat(path, &facts) == 0 && S_ISREG(facts.st_mode) && access(path, X_OK) == 0;
}

rp_status find_program(const char *name, const char *here, char path[PATH_MAX], rp_error *error) {
    TRY(join_path(here, strncmp(name, "./", 2) == 0 && name[2] != '/' ? name + 2 : name, path,
                  error));
    if (strchr(name, '/')) {
        return is_program(path)
                   ? RP_OK
                   : FAIL(error, RP_INVALID, "cannot run %.500s: %s", name, strerror(errno));
    }

    const bool is_here = is_program(path);
    const char *list = getenv("PATH");
    for (list = list ? list : "/usr/bin:/bin"; *name; list += strcspn(list, ":") + 1) {
        char entry[PATH_MAX];
        const int length = (int)strcspn(list, ":");
        snprintf(entry, sizeof entry, "%.*s%s%s", length, list, length > 0 ? "/" : "", name);
        if (join_path(here, entry, path, NULL) == RP_OK && is_program(path)) {
            return RP_OK;
        }
        if (!list[length]) {
            break;
        }
    }
    return FAIL(error, RP_INVALID, "there is no program '%.200s' on the PATH%s%.200s", name,
                is_here ? "; for the one in this folder, write ./" : "", is_here ? name : "");
}
