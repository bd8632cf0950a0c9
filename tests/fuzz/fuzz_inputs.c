#include "fuzz_inputs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

void write_bytes(const char *path, const uint8_t *data, size_t size) {
    remove(path); /* truncating it would wait for the disk */
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0) {
        abort();
    }
}

static void make_folders(char *path) {
    for (char *slash = path; (slash = strchr(slash, '/')); *slash++ = '/') {
        *slash = '\0';
        mkdir(path, S_IRWXU);
    }
}

void write_folder(const char *kind, const uint8_t *data, size_t size) {
    static const char *const amrex[] = {
        "Header",         "Level_0/Cell_H",       "Level_0/Cell_D_00000",
        "Level_1/Cell_H", "Level_1/Cell_D_00000", NULL};
    static const char *const openfoam[] = {"constant/polyMesh/points",
                                           "constant/polyMesh/faces",
                                           "constant/polyMesh/owner",
                                           "constant/polyMesh/neighbour",
                                           "constant/polyMesh/boundary",
                                           "1/rho",
                                           "1/U",
                                           "1/p",
                                           "1/uniform/time",
                                           NULL};
    size_t start = 0;
    for (const char *const *name = *kind == 'a' ? amrex : openfoam; *name; name++) {
        size_t end = start;
        while (end < size && !(end + 1 < size && data[end] == '@' && data[end + 1] == '@')) {
            end++;
        }
        char path[FILENAME_MAX];
        snprintf(path, sizeof path, "%s/%s", kind, *name);
        make_folders(path);
        remove(path);
        if (end > start) {
            write_bytes(path, data + start, end - start);
        }
        start = end < size ? end + 2 : size;
    }
}

#if HAVE_HDF5
#include <hdf5.h>

enum { MOST_RANK = 5, MOST_VALUES = 4096, LINE_SIZE = 512 };

/* Returns the space, or a negative number. `*rest` is then after the equals sign. */
static hid_t read_space(char **rest, size_t *count) {
    hsize_t lengths[MOST_RANK];
    int rank = 0;
    *count = 1;
    for (char *end; rank < MOST_RANK && (lengths[rank] = strtoul(*rest, &end, 10), end > *rest);
         *rest = end) {
        *count *=
            lengths[rank] <= MOST_VALUES && *count <= MOST_VALUES ? lengths[rank] : MOST_VALUES + 1;
        if (lengths[rank++] > MOST_VALUES || *count > MOST_VALUES) {
            return -1;
        }
    }
    *rest += strspn(*rest, " =");
    return H5Screate_simple(rank, lengths, NULL);
}

static void write_attribute(hid_t owner, const char *name, hid_t space, const char *text,
                            const double *values) {
    const int is_text = H5Sget_simple_extent_ndims(space) == 0 && *text >= 'A';
    const hid_t type = H5Tcopy(is_text ? H5T_C_S1 : H5T_NATIVE_DOUBLE);
    H5Tset_size(type, is_text ? strlen(text) : sizeof(double));
    const hid_t attribute = H5Acreate2(owner, name, type, space, H5P_DEFAULT, H5P_DEFAULT);
    H5Awrite(attribute, type, is_text ? (const void *)text : values);
    H5Aclose(attribute);
    H5Tclose(type);
}

static void write_line(hid_t file, hid_t links, char *line) {
    char *rest = strchr(line, ' ');
    size_t count = 0;
    if (!rest) {
        return;
    }
    *rest++ = '\0';
    const hid_t space = read_space(&rest, &count);
    double values[MOST_VALUES];
    char *at = rest, *name = strchr(line, '@');
    for (size_t i = 0; i < count && space >= 0; i++) {
        values[i] = strtod(at = *at ? at : rest, &at);
    }

    hid_t object = -1;
    if (name && space >= 0) {
        *name++ = '\0';
        H5Gclose(H5Gcreate2(file, line, links, H5P_DEFAULT, H5P_DEFAULT));
        object = H5Oopen(file, *line ? line : "/", H5P_DEFAULT);
        write_attribute(object, name, space, rest, values);
    } else if (space >= 0) {
        object = H5Dcreate2(file, line, H5T_NATIVE_DOUBLE, space, links, H5P_DEFAULT, H5P_DEFAULT);
        H5Dwrite(object, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values);
    }
    H5Oclose(object);
    H5Sclose(space);
}

void write_hdf5(const char *path, const char *text) {
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    remove(path);
    const hid_t file = H5Fcreate(path, H5F_ACC_EXCL, H5P_DEFAULT, H5P_DEFAULT),
                links = H5Pcreate(H5P_LINK_CREATE);
    H5Pset_create_intermediate_group(links, 1);
    for (size_t length; *text; text += length + (text[length] != '\0')) {
        char line[LINE_SIZE];
        length = strcspn(text, "\n");
        snprintf(line, sizeof line, "%.*s", (int)length, text);
        write_line(file, links, line);
    }
    H5Pclose(links);
    if (H5Fclose(file) < 0) {
        abort();
    }
}
#else
void write_hdf5(const char *path, const char *text) {
    (void)path, (void)text;
    abort();
}
#endif
