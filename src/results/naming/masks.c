#include "results/naming/masks.h"

#include "text/column_names.h"

#include <string.h>

/* From vtkDataSetAttributes. */
enum { DUPLICATE = 1, HIDDEN_POINT = 2, REFINED_CELL = 8, HIDDEN_CELL = 32, ALL_MARKS = 255 };

static void apply_mask(column_set *set, const data_column *mask, location where) {
    const name_key key = name_reduce(last_part(mask->name), false);
    const bool marks_valid = strcmp(key.text, "vtkvalidpointmask") == 0;
    const unsigned bits =
        strcmp(key.text, "vtkghosttype") != 0
            ? ALL_MARKS
            : DUPLICATE | (where == AT_CELLS ? REFINED_CELL | HIDDEN_CELL : HIDDEN_POINT);
    for (size_t i = 0; i < set->count; i++) {
        const double marks = mask->values[i];
        set->ghosts[i] |=
            marks_valid ? marks == 0 : marks > 0 && marks <= ALL_MARKS && ((unsigned)marks & bits);
    }
}

rp_status apply_masks(column_set *set, location where, rp_error *error) {
    for (size_t i = 0; i < set->width; i++) {
        if (set->columns[i].meaning == QUANTITY_MASK && set->columns[i].values) {
            TRY(columns_allow_ghosts(set, error));
            apply_mask(set, &set->columns[i], where);
        }
    }
    return RP_OK;
}
