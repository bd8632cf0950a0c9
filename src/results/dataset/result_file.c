#include "results/dataset/result_file.h"

rp_status add_block(result_file *file, const char *name, const char *format, dataset **block,
                    rp_error *error) {
    if (file->count == MOST_BLOCKS) {
        return FAIL(error, RP_INVALID, "it has more than %d blocks", MOST_BLOCKS);
    }
    TRY(grow_array(&file->blocks, file->count, sizeof *file->blocks, error));
    *block = &file->blocks[file->count++];
    **block = (dataset){.format = format};
    return copy_text(name, &(*block)->name, error);
}

rp_status claim_cells(result_file *file, double count, rp_error *error) {
    if (!(count >= 0 && count + file->cells_claimed <= MOST_CELLS_IN_RUN)) {
        return FAIL(error, RP_INVALID, "it states %.15g cells or points; a run may have at most %d",
                    count + file->cells_claimed, MOST_CELLS_IN_RUN);
    }
    file->cells_claimed += (size_t)count;
    return RP_OK;
}

void close_up_blocks(result_file *file) {
    size_t kept = 0;
    for (size_t i = 0; i < file->count; i++) {
        if (file->blocks[i].name) {
            file->blocks[kept++] = file->blocks[i];
        }
    }
    file->count = kept;
}

void result_file_free(result_file *file) {
    for (size_t i = 0; i < file->count; i++) {
        dataset_free(&file->blocks[i]);
    }
    free_array(&file->blocks);
    notes_free(&file->notes);
    notes_free(&file->header);
    file->count = 0;
}
