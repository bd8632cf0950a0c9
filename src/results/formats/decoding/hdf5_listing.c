/* The datasets of an HDF5 file as bare arrays. */
#include "results/formats/decoding/hdf5_file.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <hdf5.h>
#include <string.h>

enum { DEEPEST_COMPOUND = 4, LONGEST_MEMBER = 1 << 12 };

typedef struct {
    result_input *input;
    const char *group;
    bare_arrays *all;
    rp_status status;
    rp_error *error;
} listing;

static const char *const TIME_NAMES[] = {"time", "Time", "TIME", "t"};

/* Some codes write their attributes as text. */
static bool read_time(const result_input *input, const char *path, const char *name, double *time) {
    char text[1][HDF5_TEXT_SIZE];
    if (!hdf5_attribute_texts(input, path, name, text, 1)) {
        return hdf5_attribute_numbers(input, path, name, time, 1);
    }
    const numeral number = numeral_read(text_trim(text[0]));
    *time = number.value;
    return number.kind == NUMERAL_FINITE && number.mark != ',';
}

static rp_status list_time(const listing *list, const char *path) {
    for (size_t i = 0; i < COUNT_OF(TIME_NAMES); i++) {
        double time;
        if (read_time(list->input, *path ? path : "/", TIME_NAMES[i], &time)) {
            return add_bare_array(list->all, path_in_group(path, TIME_NAMES[i]).text,
                                  &(array_shape){0}, TIME_NAMES[i], 0, list->error);
        }
    }
    return RP_OK;
}

static void close_object(const hid_t *object) {
    H5Idec_ref(*object);
}

/* Closes the type. An array's number is the length of its dataset's path, which the names of
 * members follow. */
static rp_status list_type(const listing *list, hid_t opened, const char *path, size_t own,
                           array_shape shape, int depth) {
    SCOPED(close_object) const hid_t type = opened;
    const H5T_class_t kind = depth < DEEPEST_COMPOUND ? H5Tget_class(type) : H5T_NO_CLASS;
    if ((kind == H5T_INTEGER || kind == H5T_FLOAT) && H5Tget_size(type) <= 2 * sizeof(double)) {
        return add_bare_array(list->all, path, &shape, NULL, own, list->error);
    }
    hsize_t length = 0;
    if (kind == H5T_ARRAY && H5Tget_array_ndims(type) == 1 && shape.rank < MOST_RANK &&
        H5Tget_array_dims2(type, &length) == 1 && length <= LONGEST_MEMBER) {
        shape.lengths[shape.rank++] = (double)length;
        return list_type(list, H5Tget_super(type), path, own, shape, DEEPEST_COMPOUND - 1);
    }
    for (int i = 0; kind == H5T_COMPOUND && i < H5Tget_nmembers(type); i++) {
        char *name = H5Tget_member_name(type, (unsigned)i);
        const file_path inner = path_in_group(path, name ? name : "");
        const bool is_plain = name && !strchr(name, '/') && strlen(name) < HDF5_TEXT_SIZE;
        H5free_memory(name);
        if (is_plain) {
            TRY(list_type(list, H5Tget_member_type(type, (unsigned)i), inner.text, own, shape,
                          depth + 1));
        }
    }
    return RP_OK;
}

/* A soft link counts where only it gives an array a usual name. */
static bool gives_a_name(hid_t group, const char *name, const listing *list) {
    char target[FILENAME_MAX] = "";
    H5Lget_val(group, name, target, sizeof target - 1, H5P_DEFAULT);
    return classify_name(leaf_of(name)) <= NAME_NEEDED &&
           (*list->group || classify_name(leaf_of(target)) != classify_name(leaf_of(name)));
}

static rp_status list_link(const listing *list, hid_t group, const char *name, H5L_type_t type) {
    const file_path path = path_in_group(list->group, name);
    if (type == H5L_TYPE_SOFT && !gives_a_name(group, name, list)) {
        return RP_OK;
    }

    array_shape shape;
    SCOPED(close_object) const hid_t set = H5Dopen2(group, name, H5P_DEFAULT);
    if (hdf5_space_of(set, &shape)) {
        TRY(list_type(list, H5Dget_type(set), path.text, strlen(path.text), shape, 0));
    } else if (set >= 0
                   ? hdf5_is_elsewhere(set)
                   : type != H5L_TYPE_HARD && H5Oexists_by_name(group, name, H5P_DEFAULT) <= 0) {
        TRY(add_faulty_array(
            list->all, path.text,
            "it is missing, or lies in another file; external links are not followed",
            list->error));
    }
    return type == H5L_TYPE_HARD ? list_time(list, path.text) : RP_OK;
}

static herr_t on_link(hid_t group, const char *name, const H5L_info_t *link, void *context) {
    listing *list = context;
    list->status = list_link(list, group, name, link->type);
    return list->status != RP_OK;
}

/* A type in memory that has only the member at this path, which has `doubles` numbers. */
static hid_t type_of_member(const char *path, hsize_t doubles) {
    if (!*path) {
        return doubles > 1 ? H5Tarray_create2(H5T_NATIVE_DOUBLE, 1, &doubles)
                           : H5Tcopy(H5T_NATIVE_DOUBLE);
    }
    const size_t length = strcspn(path + 1, "/");
    char name[HDF5_TEXT_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)length, path + 1);
    const hid_t inner = type_of_member(path + 1 + length, doubles),
                outer = H5Tcreate(H5T_COMPOUND, doubles * sizeof(double));
    H5Tinsert(outer, name, 0, inner);
    H5Tclose(inner);
    return outer;
}

static rp_status load_dataset(const result_input *input, const bare_array *array,
                              const array_part *step, double **values, rp_error *error) {
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%.*s%s", (int)array->number, array->path,
             array->hidden_ending ? array->hidden_ending : "");
    const hid_t set = H5Dopen2(input->hdf5, path, H5P_DEFAULT);
    array_shape shape = {0};
    hdf5_space_of(set, &shape);

    const int last = array->rank - 1;
    const size_t doubles = last >= 0 && array->places[last] >= shape.rank ? array->shape[last] : 1;
    const hdf5_target target = {
        type_of_member(array->hidden_ending ? "" : array->path + array->number, doubles), doubles};
    const array_part part = {step ? array->places[step->dimension] : 0, step ? step->first : 0, 1};

    const array_slab slab = slab_of(&shape, step ? &part : NULL);
    const rp_status status = hdf5_read_set(input, set, target, &slab, values, error);
    H5Tclose(target.type);
    H5Dclose(set);
    return status;
}

static rp_status load(void *input, const bare_array *array, const array_part *step, double **values,
                      rp_error *error) {
    if (!array->handle) {
        return load_dataset(input, array, step, values, error);
    }

    char owner[FILENAME_MAX];
    snprintf(owner, sizeof owner, "/%.*s", (int)(leaf_of(array->path) - array->path), array->path);
    TRY(resize_array(values, 1, sizeof(double), error));
    return read_time(input, owner, array->handle, *values)
               ? RP_OK
               : FAIL(error, RP_INVALID, "it is damaged");
}

rp_status hdf5_list(result_input *input, const char *group, bare_arrays *all, rp_error *error) {
    *all = (bare_arrays){load, input};
    listing list = {input, group, all, RP_OK, error};
    TRY(list_time(&list, group));
    const herr_t outcome = H5Lvisit_by_name(input->hdf5, *group ? group : "/", H5_INDEX_NAME,
                                            H5_ITER_INC, on_link, &list, H5P_DEFAULT);
    return outcome < 0
               ? FAIL(error, RP_INVALID, "the HDF5 file is damaged, or links to another file")
               : list.status;
}
