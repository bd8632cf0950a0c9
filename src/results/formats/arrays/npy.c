/* NumPy's .npy: one table, or records with named fields. */
#include "results/formats/arrays/npy_array.h"
#include "results/formats/readers.h"

static rp_status open_file(void *context, size_t member, number_source *source, rp_error *error) {
    byte_stream *stream = context;
    (void)member, (void)error;
    stream_open(stream, stream->input, 0, SIZE_MAX, false);
    *source = (number_source){.read = stream_read, .context = stream, .bytes = stream_left(stream)};
    return RP_OK;
}

bool npy_recognise(const result_input *input) {
    return HEAD_STARTS(input, "\x93NUMPY");
}

rp_status npy_read(result_input *input, rp_error *error) {
    byte_stream stream = {input};
    npy_members members = {open_file, &stream};
    rp_status status = npy_list(&members, 0, "", error);
    status = status == RP_OK ? input_add_arrays(input, &members.all, error) : status;
    bare_arrays_free(&members.all);
    return status;
}
