/* Paths, and folders that another program has written in. */
#ifndef TEXT_FOLDERS_H
#define TEXT_FOLDERS_H

#include "base/error.h"

#include <dirent.h>
#include <limits.h>
#include <stddef.h>
#include <stdio.h>

/* What follows the last slash. */
char *leaf_of(const char *path);

/* What comes before that; "." if nothing does. */
void folder_of(const char *path, char folder[PATH_MAX]);

/* TMPDIR, or else the usual one. */
const char *temporary_folder(void);

/* "folder/name", or the name alone if it is absolute. */
rp_status join_path(const char *folder, const char *name, char path[PATH_MAX], rp_error *error);

/* For an output. Refuses a path that is too long. */
PRINTF_LIKE(3) rp_status format_path(char path[PATH_MAX], rp_error *error, const char *format, ...);

/* What a folder holds, without "." and "..", in the order of the names. */
typedef struct {
    int count; /* -1, with the cause in errno, if the folder cannot be read */
    struct dirent **entries;
} folder_listing;

folder_listing list_folder(const char *path);
void listing_free(folder_listing *listing);

/* A new file, in place of any of that name. No link is followed. */
rp_status create_file(const char *folder, const char *name, FILE **file, rp_error *error);

/* Closes it, and reports a failed write unless `status` is a failure already. */
rp_status close_created(FILE *file, const char *folder, rp_status status, rp_error *error);

/* With all that it holds, whatever its permissions. No link is followed. */
void remove_tree(const char *path);

/* The last lines of a regular file that fit; empty if there is no such file. */
void read_file_end(const char *folder, const char *name, size_t lines, char *text, size_t size);

/* As a shell finds it, but from the folder `here`, and as an absolute path. */
rp_status find_program(const char *name, const char *here, char path[PATH_MAX], rp_error *error);

#endif
