/* An OpenFOAM case, whole or decomposed; one of its times or processors; or its empty .foam file.
 */
#include "results/formats/openfoam/foam_file.h"
#include "results/formats/readers.h"
#include "text/characters.h"
#include "text/file_guard.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    file_path root;
    size_t processors; /* one more than the highest number */
    bool is_collated;
    number_list times;
} foam_case;

/* A folder's name has the time to so many digits at least. */
#define NAMED_TIME 1e-3

/* NaN unless it is a number. */
static double time_named(const char *name) {
    double time;
    const char *end = numeral_scan_plain(name, &time);
    return end && !*end ? time : NAN;
}

/* Each file is in the latest time up to this one that has it, or else in `constant`. */
static rp_status find_mesh(const char *root, double time, file_path folders[MESH_FILES],
                           rp_error *error) {
    SCOPED(listing_free) folder_listing all = list_folder(root);
    for (int which = 0; which < MESH_FILES; which++) {
        double latest = -INFINITY;
        TRY(path_in(root, "constant", &folders[which], error));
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
    return RP_OK;
}

static void foam_list_free(foam_list *list) {
    free(list->values);
}

static rp_status read_values(foam_file *from, size_t components, size_t cells, foam_list *list,
                             rp_error *error) {
    TRY(foam_find(from, "internalField", error));
    TRY(foam_word(from, error));
    if (strcmp(from->word, "uniform") == 0) {
        TRY(resize_array(&list->values, cells * components, sizeof(double), error));
        TRY(foam_uniform(from, components, cells, list->values, error));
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
    SCOPED(foam_list_free) foam_list list = {0};
    TRY(read_values(from, components, cells->count, &list, error));
    return columns_take_tuples(cells, first, components, list.values, error);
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
static rp_status read_fields(const result_input *input, const char *folder, dataset *data,
                             rp_error *error) {
    SCOPED(listing_free) folder_listing all = list_folder(folder);
    for (int i = all.count - 1; i >= 0; i--) {
        char *name = all.entries[i]->d_name, *dot = strrchr(name, '.');
        if (dot && strcmp(dot, ".gz") == 0) {
            *dot = '\0';
        }
        const bool is_twice = i + 1 < all.count && strcmp(name, all.entries[i + 1]->d_name) == 0;
        if (is_twice || !may_be_field(name) || holds_folder(folder, name)) {
            continue;
        }
        if (classify_name(name) > NAME_OF_FLOW && !has_column_map(input->results)) {
            TRY(columns_add(&data->at[AT_CELLS], name, 1, error));
            continue;
        }
        SCOPED(foam_close) foam_file from = {0};
        TRY(foam_open(&from, input, folder, name, error));
        TRY(within_piece(&from.file, read_field(input, &from, name, data, error), error));
    }
    return RP_OK;
}

/* The largest number that follows a key in a file, if there are both. */
static rp_status find_largest(const result_input *input, const char *folder, const char *name,
                              const char *key, double *value, rp_error *error) {
    SCOPED(foam_close) foam_file from = {0};
    TRY(path_exists(folder, name) ? foam_open(&from, input, folder, name, error) : RP_OK);
    while (*from.word) {
        TRY(within_piece(&from.file, foam_find(&from, key, error), error));
        TRY(within_piece(&from.file, *from.word ? foam_word(&from, error) : RP_OK, error));
        *value = fmax(*value, time_named(from.word));
    }
    return RP_OK;
}

/* Adds the block of `folder`, whose case or processor is `root`. */
static rp_status time_folder_read(result_input *input, const char *root, const char *folder,
                                  double time, rp_error *error) {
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

    return read_fields(input, folder, data, error);
}

static bool is_case(const char *folder) {
    return path_exists(folder, "constant/polyMesh") || path_exists(folder, "system/controlDict") ||
           path_exists(folder, "processor0/constant");
}

/* NaN unless the input is a time of a case. */
static double time_of_folder(const result_input *input, file_path *root) {
    char real[PATH_MAX];
    const bool is_in_case = path_in(input->path, "..", root, NULL) == RP_OK && is_case(root->text);
    return is_in_case && realpath(input->path, real) ? time_named(leaf_of(real)) : NAN;
}

bool openfoam_recognise(const result_input *input) {
    file_path root;
    return input_is_folder(input) ? is_case(input->path) || !isnan(time_of_folder(input, &root))
                                  : input->head_size <= 1 && (path_ends(input, ".foam") ||
                                                              path_ends(input, ".OpenFOAM"));
}

/* Lists the times of a case, and those of its first processor. No output may replace their files.
 */
static rp_status survey(foam_case *found, const char *folder, rp_error *error) {
    SCOPED(listing_free) folder_listing all = list_folder(folder);
    for (int i = 0; i < all.count; i++) {
        const char *name = all.entries[i]->d_name;
        const bool is_processor = folder == found->root.text && text_starts(name, "processor");
        const bool is_collated = is_processor && name[strlen("processor")] == 's';
        const double time = time_named(name),
                     number = is_processor ? time_named(name + strlen("processor")) : NAN;
        file_path inner;
        if (isnan(time) && isnan(number) && !is_collated && !text_among(name, "constant system")) {
            continue;
        }
        TRY(path_in(folder, name, &inner, error));
        TRY(guard_input_folder(inner.text, error));
        if (!isnan(time) && path_exists(inner.text, ".")) {
            TRY(numbers_append(&found->times, time, error));
        } else if (number == 0 || is_collated) {
            TRY(survey(found, inner.text, error));
        }
        found->is_collated |= is_collated;
        found->processors = is_count(number) && number >= (double)found->processors
                                ? (size_t)number + 1
                                : found->processors;
    }
    return RP_OK;
}

/* False if the case or processor does not have this time. */
static bool find_time(const char *root, double time, file_path *folder) {
    SCOPED(listing_free) folder_listing all = list_folder(root);
    bool is_found = false;
    for (int i = 0; i < all.count && !is_found; i++) {
        is_found = time_named(all.entries[i]->d_name) == time &&
                   path_in(root, all.entries[i]->d_name, folder, NULL) == RP_OK;
    }
    return is_found;
}

static rp_status read_processors(result_input *input, const foam_case *found, double time,
                                 rp_error *error) {
    result_file *results = input->results;
    input->piece_share /= (double)found->processors;
    for (size_t number = 0, count = found->processors; number < count; number++) {
        char name[sizeof "processor18446744073709551615"];
        file_path root, folder;
        snprintf(name, sizeof name, "processor%zu", number);
        TRY(path_in(found->root.text, name, &root, error));
        if (!find_time(root.text, time, &folder)) {
            return FAIL(error, RP_INVALID, "the time %.10g of its %s is missing", time, name);
        }
        TRY(time_folder_read(input, root.text, folder.text, time, error));
        dataset *data = &results->blocks[results->count - 1];
        count = data->shares > count ? data->shares : count;
        data->shares = 0;
    }
    return RP_OK;
}

static rp_status read_case(result_input *input, foam_case *found, rp_error *error) {
    double time;
    file_path folder;
    TRY(survey(found, found->root.text, error));
    TRY(pick_time(input->results, &found->times, &time, error));
    if (isnan(time)) {
        return FAIL(error, RP_INVALID, "this OpenFOAM case has no time folder");
    }
    if (find_time(found->root.text, time, &folder)) {
        return time_folder_read(input, found->root.text, folder.text, time, error);
    }
    return found->is_collated
               ? FAIL(error, RP_INVALID,
                      "its processors are collated, which is not read; run reconstructPar")
               : read_processors(input, found, time, error);
}

rp_status openfoam_read(result_input *input, rp_error *error) {
    enum { USUAL_FILES = 7 };
    foam_case found = {0};
    input->piece_share = input->share / USUAL_FILES;
    const double time =
        input_is_folder(input) && !is_case(input->path) ? time_of_folder(input, &found.root) : NAN;
    if (!isnan(time)) {
        TRY(guard_input_folder(input->path, error));
        return time_folder_read(input, found.root.text, input->path, time, error);
    }
    TRY(input_is_folder(input) ? path_in(input->path, "", &found.root, error)
                               : path_beside(input->path, "./", &found.root, error));
    const rp_status status = read_case(input, &found, error);
    numbers_free(&found.times);
    return status;
}
