#include "results/formats/openfoam/time_folder.h"

#include "results/formats/openfoam/poly_mesh.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A folder's name has the time to so many digits at least. */
#define NAMED_TIME 1e-3

double time_named(const char *name) {
    double time;
    const char *end = numeral_scan_plain(name, &time);
    return end && !*end ? time : NAN;
}

/* Each file is in the latest time up to this one that has it, or else in `constant`. */
static rp_status find_mesh(const char *root, double time, file_path folders[MESH_FILES],
                           rp_error *error) {
    folder_listing all = list_folder(root);
    rp_status status = RP_OK;
    for (int which = 0; which < MESH_FILES && status == RP_OK; which++) {
        double latest = -INFINITY;
        status = path_in(root, "constant", &folders[which], error);
        for (int i = 0; i < all.count; i++) {
            const double own = time_named(all.entries[i]->d_name);
            file_path folder;
            if (own <= time && own > latest &&
                path_in(root, all.entries[i]->d_name, &folder, NULL) == RP_OK &&
                path_exists(folder.text, POLY_MESH_FILES[which])) {
                latest = own;
                folders[which] = folder;
            }
        }
    }
    listing_free(&all);
    return status;
}

static rp_status read_values(foam_file *from, size_t components, size_t cells, foam_list *list,
                             rp_error *error) {
    TRY(foam_find(from, "internalField", error));
    TRY(foam_word(from, error));
    if (strcmp(from->word, "uniform") == 0) {
        TRY(resize_array(&list->values, (cells + 1) * components, sizeof(double), error));
        TRY(foam_tuple(from, components, list->values, error));
        for (size_t i = components; i < cells * components; i++) {
            list->values[i] = list->values[i - components];
        }
        return foam_expect(from, ";", error);
    }
    if (strcmp(from->word, "nonuniform") != 0) {
        return FAIL(error, RP_INVALID,
                    "it is cut off, or its internalField is neither uniform nor nonuniform");
    }
    TRY(foam_word(from, error)); /* List<scalar> */
    TRY(foam_read_list(from, from->scalar, components, cells, list, error));
    return list->count == cells
               ? RP_OK
               : FAIL(error, RP_INVALID, "it has %zu values, but the mesh has %zu cells",
                      list->count, cells);
}

static rp_status read_field(const result_input *input, foam_file *from, const char *name,
                            dataset *data, rp_error *error) {
    column_set *cells = &data->at[AT_CELLS];
    const size_t first = cells->width,
                 components = strcmp(from->class, "volVectorField") == 0
                                  ? SPACE
                                  : strcmp(from->class, "volScalarField") == 0;
    if (!*from->class && classify_name(name) == NAME_OF_RESULT) {
        return FAIL(error, RP_INVALID, "it is cut off, or has no FoamFile header");
    }
    TRY(columns_add(cells, name, components, error));
    want_columns(input->results, data, AT_CELLS);
    if (!columns_are_wanted(cells, first, components) || cells->count == 0) {
        return RP_OK;
    }
    foam_list list = {0};
    rp_status status = read_values(from, components, cells->count, &list, error);
    status = status == RP_OK ? columns_take_tuples(cells, first, components, list.values, error)
                             : status;
    free(list.values);
    return status;
}

/* Neither a copy nor an earlier time level, such as U_0; nor the volume V or the molar weight W. */
static bool may_be_field(const char *name) {
    const char *bar = strrchr(name, '_');
    return is_letter(*name) && !strpbrk(name, "~#") && !(bar && strcmp(bar, "_0") == 0) &&
           !text_among(name, "V W");
}

static bool holds_folder(const char *folder, const char *name) {
    file_path path;
    return path_in(folder, name, &path, NULL) == RP_OK && path_exists(path.text, ".");
}

/* From the last name, so that rho and p come before the T that they make needless. */
static rp_status read_fields(const result_input *input, const char *folder,
                             const folder_listing *all, dataset *data, rp_error *error) {
    for (int i = all->count - 1; i >= 0; i--) {
        char *name = all->entries[i]->d_name, *dot = strrchr(name, '.');
        if (dot && strcmp(dot, ".gz") == 0) {
            *dot = '\0';
        }
        const bool is_twice = i + 1 < all->count && strcmp(name, all->entries[i + 1]->d_name) == 0;
        if (is_twice || !may_be_field(name) || holds_folder(folder, name)) {
            continue;
        }
        if (classify_name(name) > NAME_OF_FLOW && !has_column_map(input->results)) {
            TRY(columns_add(&data->at[AT_CELLS], name, 1, error));
            continue;
        }
        foam_file from = {0};
        const rp_status status = foam_open(&from, input, folder, name, error);
        TRY(piece_close(&from.file,
                        status == RP_OK ? read_field(input, &from, name, data, error) : status,
                        error));
    }
    return RP_OK;
}

/* The largest number that follows a key in a file, if there are both. */
static rp_status find_largest(const result_input *input, const char *folder, const char *name,
                              const char *key, double *value, rp_error *error) {
    foam_file from = {0};
    rp_status status =
        path_exists(folder, name) ? foam_open(&from, input, folder, name, error) : RP_OK;
    while (status == RP_OK && *from.word && (status = foam_find(&from, key, error)) == RP_OK &&
           *from.word) {
        status = foam_word(&from, error);
        *value = fmax(*value, time_named(from.word));
    }
    return piece_close(&from.file, status, error);
}

rp_status time_folder_read(result_input *input, const char *root, const char *folder, double time,
                           rp_error *error) {
    dataset *data;
    file_path mesh_folders[MESH_FILES];
    TRY(add_block(input->results, folder, input->format, &data, error));
    TRY(find_mesh(root, time, mesh_folders, error));
    TRY(poly_mesh_read(input, mesh_folders, &data->grid, error));
    data->at[AT_CELLS].count = data->grid.cell_count;

    double exact = NAN, processor = -1;
    TRY(find_largest(input, folder, "uniform/time", "value", &exact, error));
    facts_add_time(&data->facts, TIME_STATED,
                   fabs(exact - time) <= NAMED_TIME * fabs(time) ? exact : time);
    TRY(find_largest(input, mesh_folders[MESH_FACES].text, "polyMesh/boundary", "neighbProcNo",
                     &processor, error));
    data->shares = is_count(processor) ? (size_t)processor + 1 : 0;

    folder_listing all = list_folder(folder);
    const rp_status status = read_fields(input, folder, &all, data, error);
    listing_free(&all);
    return status;
}
