#include "results/formats/decoding/gzip.h"

#include <string.h>

#ifdef HAVE_ZLIB
#include <math.h>
#include <unistd.h>
#include <zlib.h>

/* So much is unpacked from any file, and from a large one so many times its size. */
enum { ALWAYS_UNPACKED_MIB = 256, MOST_GAIN = 100, CHUNK = 1 << 16 };

static rp_status inflate_file(result_input *input, FILE *copy, rp_error *error) {
    const int descriptor = dup(fileno(input->file));
    gzFile packed =
        descriptor >= 0 && lseek(descriptor, 0, SEEK_SET) == 0 ? gzdopen(descriptor, "rb") : NULL;
    if (!packed) {
        close(descriptor);
        return FAIL(error, RP_SYSTEM, "cannot unpack it: out of memory, or too many open files");
    }

    const double most =
        fmin(fmax(ALWAYS_UNPACKED_MIB, MOST_GAIN * (double)input->size / MIB), LARGEST_PIPED_MIB);
    char chunk[CHUNK];
    double total = 0;
    int count = 0;
    while (total <= most && (count = gzread(packed, chunk, sizeof chunk)) > 0 &&
           fwrite(chunk, 1, (size_t)count, copy) > 0) {
        total += (double)count / MIB;
    }
    const bool is_sound = gzclose(packed) == Z_OK && count >= 0;
    if (total > most) {
        return FAIL(error, RP_INVALID,
                    "it unpacks to more than %.0f MiB; if that is right, unpack it with gunzip",
                    most);
    }
    return is_sound ? RP_OK : FAIL(error, RP_INVALID, "the gzip file is damaged or cut off");
}
#else
static rp_status inflate_file(result_input *input, FILE *copy, rp_error *error) {
    (void)input, (void)copy;
    return FAIL(error, RP_INVALID,
                "this is a gzip file; unpack it with gunzip, or build rpkit with zlib1g-dev");
}
#endif

static bool is_packed(const result_input *input) {
    return HEAD_STARTS(input, "\x1F\x8B");
}

rp_status input_unpack(result_input *input, rp_error *error) {
    if (!is_packed(input)) {
        return RP_OK;
    }
    TRY(input_as_bytes(input, error));
    TRY(input_replace(input, inflate_file, error));
    if (path_ends(input, ".gz")) {
        input->plain_path = strndup(input->path, strlen(input->path) - strlen(".gz"));
        input->path = input->plain_path ? input->plain_path : input->path;
    }
    return is_packed(input)
               ? FAIL(error, RP_INVALID, "it is packed twice; unpack it once with gunzip")
               : RP_OK;
}
