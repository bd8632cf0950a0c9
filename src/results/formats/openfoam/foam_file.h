/* The syntax of OpenFOAM's files: a header, words, and lists in ASCII or binary. */
#ifndef RESULTS_FORMATS_OPENFOAM_FOAM_FILE_H
#define RESULTS_FORMATS_OPENFOAM_FOAM_FILE_H

#include "results/formats/decoding/number_array.h"
#include "results/formats/decoding/pieces.h"

typedef struct {
    piece file;
    bool is_binary;
    number_type label, scalar;
    char class[LONGEST_WORD], word[LONGEST_WORD];
} foam_file;

/* Start from {0}, and call foam_close() whatever the outcome. Without a header, `class` is "". */
rp_status foam_open(foam_file *from, const result_input *owner, const char *folder,
                    const char *name, rp_error *error);
void foam_close(foam_file *from);

/* Into `word`: a word, a quoted text or one mark of punctuation. Empty at the end. */
rp_status foam_word(foam_file *from, rp_error *error);

/* Passes words up to and with this one, or else to the end, where `word` is empty. */
rp_status foam_find(foam_file *from, const char *word, rp_error *error);

rp_status foam_expect(foam_file *from, const char *mark, rp_error *error);
rp_status foam_count(foam_file *from, size_t *count, rp_error *error);

/* Reads a scalar, or a vector in parentheses, and stores it `count` times. */
rp_status foam_uniform(foam_file *from, size_t components, size_t count, double *values,
                       rp_error *error);

typedef struct {
    size_t count, room; /* tuples; and values that there is room for */
    double *values;
} foam_list;

/* Appends a list. `most` limits one of equal items, whose length the file does not bear out. The
 * caller frees the values whatever the outcome. */
rp_status foam_read_list(foam_file *from, number_type type, size_t components, size_t most,
                         foam_list *list, rp_error *error);

/* The files of a polyMesh. */
enum { MESH_POINTS, MESH_FACES, MESH_OWNER, MESH_NEIGHBOUR, MESH_FILES };

extern const char *const POLY_MESH_FILES[MESH_FILES];

/* Each of those is in its own folder, since a mesh that moves writes only its points anew. The
 * cells become polyhedra. */
rp_status poly_mesh_read(const result_input *owner, const file_path folders[MESH_FILES], mesh *grid,
                         rp_error *error);

#endif
