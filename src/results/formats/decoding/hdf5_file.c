#include "results/formats/decoding/hdf5_file.h"

#include "base/array.h"
#include "results/formats/decoding/number_array.h"
#include "text/characters.h"

#include <hdf5.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { STATUS_OF_BAD_INPUT = 2, LZF_FILTER = 32000, SIGNAL_STACK_SIZE = 1 << 17 };

static const int FAULTS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT};

/* One file is open at a time. */
static struct {
    char message[RP_MESSAGE_SIZE];
    const char *copy_path;
    struct sigaction before[COUNT_OF(FAULTS)];
    stack_t stack_before;
    char stack[SIGNAL_STACK_SIZE];
} guard;

static void on_fault(int number) {
    (void)number;
    if (*guard.copy_path) {
        unlink(guard.copy_path);
    }
    _exit(write(STDERR_FILENO, guard.message, strlen(guard.message)) < 0 ? EXIT_FAILURE
                                                                         : STATUS_OF_BAD_INPUT);
}

static void raise_guard(const result_input *input) {
    snprintf(guard.message, sizeof guard.message, "rpverify: %.500s: the HDF5 file is damaged",
             input->name);
    char *end = guard.message;
    for (; *end; end++) {
        *end = (char)((unsigned char)*end < ' ' ? '?' : *end);
    }
    memcpy(end, "\n", 2);
    guard.copy_path = input->copy_path.text;

    sigaltstack(&(stack_t){.ss_sp = guard.stack, .ss_size = sizeof guard.stack},
                &guard.stack_before);
    const struct sigaction action = {.sa_handler = on_fault, .sa_flags = SA_ONSTACK};
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        sigaction(FAULTS[i], &action, &guard.before[i]);
    }
}

static void lower_guard(void) {
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        sigaction(FAULTS[i], &guard.before[i], NULL);
    }
    sigaltstack(&guard.stack_before, NULL);
}

static void close_file(result_input *input) {
    H5Fclose(input->hdf5);
    lower_guard();
}

rp_status hdf5_open(result_input *input, rp_error *error) {
    if (input->hdf5 > 0) {
        return RP_OK;
    }
    TRY(input_as_bytes(input, error));
    H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    H5PLset_loading_state(0);
    H5Lunregister(H5L_TYPE_EXTERNAL);

    const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
#if H5_VERSION_GE(1, 12, 1) || (H5_VERSION_GE(1, 10, 7) && !H5_VERSION_GE(1, 11, 0))
    H5Pset_file_locking(access, false, true);
#endif
    const char *path = input->file == stdin ? "/dev/stdin" : input->path;
    raise_guard(input);
    input->hdf5 =
        H5Fopen(*input->copy_path.text ? input->copy_path.text : path, H5F_ACC_RDONLY, access);
    H5Pclose(access);
    if (input->hdf5 <= 0) {
        lower_guard();
        return FAIL(error, RP_INVALID, "the HDF5 file is damaged or cut off");
    }
    input->close_hdf5 = close_file;
    return RP_OK;
}

bool hdf5_has(const result_input *input, const char *path) {
    return H5Lexists(input->hdf5, path, H5P_DEFAULT) > 0;
}

bool hdf5_has_attribute(const result_input *input, const char *path, const char *name) {
    return H5Aexists_by_name(input->hdf5, path, name, H5P_DEFAULT) > 0;
}

static size_t attribute_size(hid_t attribute, size_t most) {
    const hid_t space = H5Aget_space(attribute);
    const hssize_t count = H5Sget_simple_extent_npoints(space);
    H5Sclose(space);
    return count > 0 && (size_t)count <= most ? (size_t)count : 0;
}

/* Closes the type. */
static bool is_numeric(hid_t type) {
    const H5T_class_t kind = H5Tget_class(type);
    const size_t size = H5Tget_size(type);
    H5Tclose(type);
    return (kind == H5T_INTEGER || kind == H5T_FLOAT) && size <= 2 * sizeof(double);
}

size_t hdf5_attribute_numbers(const result_input *input, const char *path, const char *name,
                              double *values, size_t most) {
    const hid_t attribute = H5Aopen_by_name(input->hdf5, path, name, H5P_DEFAULT, H5P_DEFAULT);
    size_t count = is_numeric(H5Aget_type(attribute)) ? attribute_size(attribute, most) : 0;
    count = count > 0 && H5Aread(attribute, H5T_NATIVE_DOUBLE, values) >= 0 ? count : 0;
    H5Aclose(attribute);
    return count;
}

static bool read_texts(hid_t attribute, hid_t type, char (*texts)[HDF5_TEXT_SIZE], size_t count) {
    if (H5Tis_variable_str(type) <= 0) {
        return H5Tset_size(type, HDF5_TEXT_SIZE) >= 0 &&
               H5Tset_strpad(type, H5T_STR_NULLTERM) >= 0 && H5Aread(attribute, type, texts) >= 0;
    }

    char *pointers[MOST_HDF5_TEXTS] = {NULL};
    const bool is_read = count <= MOST_HDF5_TEXTS && H5Aread(attribute, type, pointers) >= 0;
    for (size_t i = 0; i < count && is_read; i++) {
        snprintf(texts[i], HDF5_TEXT_SIZE, "%s", pointers[i] ? pointers[i] : "");
        H5free_memory(pointers[i]);
    }
    return is_read;
}

size_t hdf5_attribute_texts(const result_input *input, const char *path, const char *name,
                            char (*texts)[HDF5_TEXT_SIZE], size_t most) {
    const hid_t attribute = H5Aopen_by_name(input->hdf5, path, name, H5P_DEFAULT, H5P_DEFAULT);
    const hid_t stored = H5Aget_type(attribute), type = H5Tcopy(stored);
    size_t count = H5Tget_class(type) == H5T_STRING ? attribute_size(attribute, most) : 0;
    count = count > 0 && read_texts(attribute, type, texts, count) ? count : 0;
    for (size_t i = 0; i < count; i++) {
        texts[i][HDF5_TEXT_SIZE - 1] = '\0';
    }
    H5Tclose(type);
    H5Tclose(stored);
    H5Aclose(attribute);
    return count;
}

/* Asking a virtual dataset for its shape would open its sources. */
bool hdf5_is_elsewhere(hid_t set) {
    const hid_t creation = H5Dget_create_plist(set);
    const bool is = H5Pget_layout(creation) == H5D_VIRTUAL || H5Pget_external_count(creation) > 0;
    H5Pclose(creation);
    return is;
}

bool hdf5_space_of(hid_t set, array_shape *shape) {
    if (set < 0 || hdf5_is_elsewhere(set)) {
        return false;
    }

    hsize_t lengths[H5S_MAX_RANK];
    const hid_t space = H5Dget_space(set);
    *shape = (array_shape){H5Sget_simple_extent_dims(space, lengths, NULL)};
    const bool is_sound = shape->rank >= 0 && shape->rank <= MOST_RANK &&
                          H5Sget_simple_extent_type(space) != H5S_NULL;
    for (int d = 0; d < shape->rank && is_sound; d++) {
        shape->lengths[d] = (double)lengths[d];
    }
    H5Sclose(space);
    return is_sound;
}

bool hdf5_shape(const result_input *input, const char *path, array_shape *shape) {
    const hid_t set = H5Dopen2(input->hdf5, path, H5P_DEFAULT);
    const bool is_sound = hdf5_space_of(set, shape) && is_numeric(H5Dget_type(set));
    H5Dclose(set);
    return is_sound;
}

/* Values that were never written would read as zeros. A list of times may end in some. */
static rp_status require_storage(const result_input *input, hid_t set, double count,
                                 rp_error *error) {
    char path[FILENAME_MAX] = "";
    const bool names_time =
        H5Iget_name(set, path, sizeof path) > 0 && classify_name(leaf_of(path)) == NAME_NEEDED;
    const hid_t creation = H5Dget_create_plist(set);
    const double gain = H5Pget_nfilters(creation) > 0 ? MOST_COMPRESSION : 1;
    H5Pclose(creation);
    const hid_t type = H5Dget_type(set);
    const double bytes = count * (double)(gain > 1 ? 1 : H5Tget_size(type)),
                 stored = (double)H5Dget_storage_size(set);
    H5Tclose(type);

    const bool is_short_list = count <= MOST_FILES_IN_RUN && stored > 0 && names_time;
    if ((bytes > gain * stored && !is_short_list) || stored > input->size) {
        return FAIL(error, RP_INVALID,
                    "it states %.15g values, but is cut off or was never written", count);
    }
    return RP_OK;
}

static rp_status explain_failure(hid_t set, rp_error *error) {
    const hid_t creation = H5Dget_create_plist(set);
    H5Z_filter_t missing = 0;
    for (int i = 0; i < H5Pget_nfilters(creation); i++) {
        const H5Z_filter_t filter =
            H5Pget_filter2(creation, (unsigned)i, NULL, NULL, NULL, 0, NULL, NULL);
        missing = H5Zfilter_avail(filter) > 0 ? missing : filter;
    }
    H5Pclose(creation);
    if (missing <= 0) {
        return FAIL(error, RP_INVALID, "it is damaged");
    }
    return FAIL(error, RP_INVALID,
                "it is compressed by the filter %d%s, which libhdf5 lacks; read it with the "
                "library that wrote it, and write it again with gzip, as by "
                "compression='gzip' in h5py",
                missing, missing == LZF_FILTER ? " (LZF)" : "");
}

rp_status hdf5_read_set(const result_input *input, hid_t set, hdf5_target target,
                        const array_slab *slab, double **values, rp_error *error) {
    array_shape shape;
    if (!hdf5_space_of(set, &shape)) {
        return FAIL(
            error, RP_INVALID,
            "it is missing or damaged, or lies in another file; external links are not followed");
    }
    if (!slab_fits(slab, &shape)) {
        return FAIL(error, RP_INVALID, "it is cut off: it is shorter than is stated elsewhere");
    }
    hsize_t start[MOST_RANK] = {0}, stride[MOST_RANK] = {0}, lengths[MOST_RANK] = {0};
    for (int d = 0; d < shape.rank; d++) {
        start[d] = slab->start[d];
        stride[d] = slab->stride[d];
        lengths[d] = slab->count[d];
    }
    const double count = slab_size(slab, shape.rank), all = shape_size(&shape);
    TRY(require_storage(input, set, count, error));
    TRY(resize_array(values, (size_t)count * target.doubles, sizeof(double), error));

    const hid_t space = H5Dget_space(set), memory = H5Screate_simple(shape.rank, lengths, NULL);
    const bool is_read =
        count == 0 || ((count == all || H5Sselect_hyperslab(space, H5S_SELECT_SET, start, stride,
                                                            lengths, NULL) >= 0) &&
                       H5Dread(set, target.type, memory, space, H5P_DEFAULT, *values) >= 0);
    H5Sclose(memory);
    H5Sclose(space);
    input_advance(input, all > 0 ? (size_t)((double)H5Dget_storage_size(set) * count / all) : 0);
    return is_read ? RP_OK : explain_failure(set, error);
}

rp_status hdf5_read_slab(const result_input *input, const char *path, const array_slab *slab,
                         double **values, rp_error *error) {
    const hid_t set = H5Dopen2(input->hdf5, path, H5P_DEFAULT);
    const rp_status status =
        hdf5_read_set(input, set, (hdf5_target){H5T_NATIVE_DOUBLE, 1}, slab, values, error);
    H5Dclose(set);
    return within_array(path, status, error);
}

rp_status hdf5_read(const result_input *input, const char *path, const array_part *part,
                    double **values, rp_error *error) {
    array_shape shape = {0};
    if (!hdf5_shape(input, path, &shape) || (part && part->dimension >= shape.rank)) {
        return FAIL(error, RP_INVALID,
                    "the array '%.*s' is missing or damaged, or lies in another file; external "
                    "links are not followed",
                    SHOWN(path));
    }
    const array_slab slab = slab_of(&shape, part);
    return hdf5_read_slab(input, path, &slab, values, error);
}
