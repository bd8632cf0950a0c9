/* An OpenFOAM case, whole or decomposed; one of its times or processors; or its empty .foam file.
 */
#include "results/formats/decoding/pieces.h"
#include "results/formats/openfoam/time_folder.h"
#include "results/formats/readers.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    file_path root;
    size_t processors; /* one more than the highest number */
    bool is_collated;
    file_list times; /* without names */
} foam_case;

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
    folder_listing all = list_folder(folder);
    rp_status status = RP_OK;
    for (int i = 0; i < all.count && status == RP_OK; i++) {
        const char *name = all.entries[i]->d_name;
        const bool is_processor = folder == found->root.text && text_starts(name, "processor");
        const bool is_collated = is_processor && name[strlen("processor")] == 's';
        const double time = time_named(name),
                     number = is_processor ? time_named(name + strlen("processor")) : NAN;
        file_path inner;
        if (isnan(time) && isnan(number) && !is_collated && !text_among(name, "constant system")) {
            continue;
        }
        status = path_in(folder, name, &inner, error);
        status = status == RP_OK ? guard_input_folder(inner.text, error) : status;
        if (status == RP_OK && !isnan(time) && path_exists(inner.text, ".")) {
            status = file_list_add(&found->times, NULL, time, error);
        } else if (status == RP_OK && (number == 0 || is_collated)) {
            status = survey(found, inner.text, error);
        }
        found->is_collated |= is_collated;
        found->processors = is_count(number) && number >= (double)found->processors
                                ? (size_t)number + 1
                                : found->processors;
    }
    listing_free(&all);
    return status;
}

/* False if the case or processor does not have this time. */
static bool find_time(const char *root, double time, file_path *folder) {
    folder_listing all = list_folder(root);
    bool is_found = false;
    for (int i = 0; i < all.count && !is_found; i++) {
        is_found = time_named(all.entries[i]->d_name) == time &&
                   path_in(root, all.entries[i]->d_name, folder, NULL) == RP_OK;
    }
    listing_free(&all);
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
    TRY(pick_time(input->results, found->times.times, found->times.count, &time, error));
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
    free(found.times.names);
    free(found.times.times);
    return status;
}
