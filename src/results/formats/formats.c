#include "results/formats/formats.h"

#include "base/array.h"
#include "text/characters.h"

static const struct {
    const char *start, *name;
} unsupported[] = {
    {"# vtk DataFile", "VTK"},
    {"<?xml", "XML"},
    {"<VTKFile", "VTK"},
    {"FoamFile", "an OpenFOAM field"},
    {"/*------", "an OpenFOAM field"},
    {"version https://git-lfs", "a Git LFS pointer"},
    {"<!DOCTYPE", "HTML"},
};

static rp_status refuse_unsupported(const line_reader *lines, rp_error *error) {
    line_reader preview = lines_preview(lines);
    const rp_status status = lines_next(&preview, error);

    for (size_t i = 0; i < COUNT_OF(unsupported) && preview.text; i++) {
        if (text_starts(skip_blanks(preview.text), unsupported[i].start)) {
            return FAIL_LINE(error, &preview,
                             "this is %s, which is not supported; export one line of cells as CSV",
                             unsupported[i].name);
        }
    }
    return status;
}

static const struct {
    format_test *recognise;
    format_reader *read;
} FORMATS[] = {
    {json_recognise, json_read},
    {clawpack_recognise, clawpack_read},
    {tecplot_recognise, tecplot_read},
    {NULL, text_table_read},
};

rp_status read_any_format(table_reader *table, file_columns *data, rp_error *error) {
    size_t row = 0;
    while (FORMATS[row].recognise && !FORMATS[row].recognise(&table->lines)) {
        row++;
    }
    const rp_status status = row == 0 ? RP_OK : refuse_unsupported(&table->lines, error);
    return status == RP_OK ? FORMATS[row].read(table, data, error) : status;
}
