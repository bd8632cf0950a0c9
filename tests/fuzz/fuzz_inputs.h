/* From a fuzzer's bytes to the files that a reader takes. Each aborts if it cannot write. */
#ifndef FUZZ_INPUTS_H
#define FUZZ_INPUTS_H

#include <stddef.h>
#include <stdint.h>

void write_bytes(const char *path, const uint8_t *data, size_t size);

/* "amrex" or "openfoam". Each "@@" starts the next of its usual files, and an empty one is left
 * out. */
void write_folder(const char *kind, const uint8_t *data, size_t size);

/* A sound HDF5 file with any content. Each line is a dataset, "GROUP/NAME 2 3 = 1 2 ...", whose
 * values repeat, or an attribute, "GROUP@NAME 2 = 1 2" or "GROUP@NAME = text". */
void write_hdf5(const char *path, const char *text);

#endif
