/* NumPy's .npz: a zip archive of .npy files. */
#include "results/formats/arrays/npy_array.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <string.h>
#include <unistd.h>
#include <zip.h>

typedef struct {
    const result_input *input;
    zip_t *zip;
    zip_file_t *member;
    size_t left;
    double packing; /* the member's compressed size over its size */
} archive;

/* libzip tests the checksum when it is asked for a byte beyond the last. */
static rp_status read_member(void *context, void *bytes, size_t count, rp_error *error) {
    archive *from = context;
    from->left -= count;
    input_advance(from->input, (size_t)(from->packing * (double)count));
    const bool is_read = zip_fread(from->member, bytes, count) == (zip_int64_t)count &&
                         (from->left > 0 || zip_fread(from->member, &(char){0}, 1) == 0);
    return is_read ? RP_OK : FAIL(error, RP_INVALID, "the data are damaged or cut off");
}

static void close_member(archive *from) {
    if (from->member) {
        zip_fclose(from->member);
    }
    from->member = NULL;
}

static void close_archive(archive *from) {
    close_member(from);
    if (from->zip) {
        zip_discard(from->zip);
    }
}

static rp_status open_member(void *context, size_t member, number_source *source, rp_error *error) {
    archive *from = context;
    zip_stat_t sizes;
    close_member(from);
    if (zip_stat_index(from->zip, member, 0, &sizes) != 0 ||
        !(from->member = zip_fopen_index(from->zip, member, 0))) {
        return FAIL(error, RP_INVALID, "it cannot be unpacked: %s", zip_strerror(from->zip));
    }
    if (sizes.comp_size > from->input->size || sizes.size / MOST_COMPRESSION > sizes.comp_size) {
        return FAIL(error, RP_INVALID, "it states more bytes than the archive can hold");
    }

    from->left = (size_t)sizes.size;
    from->packing = (double)sizes.comp_size / (double)(sizes.size + 1);
    *source = (number_source){.read = read_member, .context = from, .bytes = from->left};
    return RP_OK;
}

static rp_status list_members(const archive *from, bare_arrays *all, rp_error *error) {
    const zip_int64_t count = zip_get_num_entries(from->zip, 0);
    for (zip_int64_t i = 0; i < count; i++) {
        const char *name = zip_get_name(from->zip, (zip_uint64_t)i, 0),
                   *dot = name ? strrchr(name, '.') : NULL;
        if (dot && dot > name && text_matches(dot, ".npy")) {
            char stem[FILENAME_MAX];
            snprintf(stem, sizeof stem, "%.*s", (int)(dot - name), name);
            TRY(npy_list(all, (size_t)i, stem, error));
        }
    }
    return all->count > 0 ? RP_OK
                          : FAIL(error, RP_INVALID,
                                 "this is a zip archive without NumPy arrays of numbers; "
                                 "unpack it, or save a spreadsheet as CSV");
}

rp_status npz_read(result_input *input, rp_error *error) {
    const int descriptor = dup(fileno(input->file));
    int fault = ZIP_ER_OPEN;
    SCOPED(close_archive) archive from = {input};
    if (descriptor >= 0 && lseek(descriptor, 0, SEEK_SET) == 0) {
        from.zip = zip_fdopen(descriptor, 0, &fault);
    }
    if (!from.zip) {
        if (descriptor >= 0) {
            close(descriptor);
        }
        return fault == ZIP_ER_MEMORY
                   ? FAIL_MEMORY(error)
                   : FAIL(error, RP_INVALID, "the zip archive is damaged or cut off");
    }

    npy_members members = {open_member, &from};
    SCOPED(bare_arrays_free) bare_arrays all = {npy_load, &members};
    TRY(list_members(&from, &all, error));
    return input_add_arrays(input, &all, error);
}
