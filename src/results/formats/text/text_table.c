/* A text table with a row for each position. */
#include "results/formats/readers.h"
#include "results/formats/text/table_rows.h"
#include "results/naming/spellings.h"
#include "text/characters.h"

#include <string.h>

/* Puts a field's columns before the others, which fill `names` from its end. */
static bool prepend_field(char *field, cell_list *names, size_t *left) {
    static const char *const vector[] = {"U_0", "U_1", "U_2"};
    const size_t count = strcmp(field, "U") == 0 ? SPACE : 1;
    if (*left <= count || !is_letter(*field)) {
        return false;
    }
    *left -= count;
    for (size_t k = 0; k < count; k++) {
        names->text[*left + k] = count == 1 ? field : (char *)vector[k];
    }
    return true;
}

/* As in OpenFOAM's line_T_p_rho.xy: a word or more for the line, and then a word for each field. */
static void take_names_from_path(const char *path, size_t width, char stem[FILENAME_MAX],
                                 cell_list *names) {
    snprintf(stem, FILENAME_MAX, "%s", leaf_of(path));
    char *dot = strrchr(stem, '.'), *bar;
    *(dot ? dot : strchr(stem, '\0')) = '\0';

    size_t left = width;
    bool has_field = false;
    while (left > 1 && (bar = strrchr(stem, '_')) && prepend_field(bar + 1, names, &left)) {
        has_field |= classify_name(bar + 1) == NAME_OF_RESULT;
        *bar = '\0';
    }

    /* If a field is left over, the name is not that of these columns. */
    const char *before = strrchr(stem, '_');
    const bool has_more = before && classify_name(before + 1) <= NAME_OF_FLOW;
    names->text[0] = (char *)"x";
    names->count = left == 1 && has_field && !has_more ? width : 0;
}

rp_status text_table_read(result_input *input, rp_error *error) {
    table_reader *table = input->table;
    dataset *data;
    TRY(input_add_block(input, &data, error));
    data->facts.header = &input->results->header;
    TRY(table_start(table, (table_options){quantity_is_known, take_comment, &data->facts}, error));
    if (data->facts.is_athena || data->facts.is_own) {
        data->format = data->facts.is_athena ? "Athena++" : "rpkit text";
    }

    fit_width_to_list(input);

    char stem[FILENAME_MAX];
    cell_list names = table->names;
    if (names.count == 0 && listed_columns(input->results) == 0) {
        take_names_from_path(input->path, table->width, stem, &names);
        data->format = names.count ? "table named by its file" : data->format;
    }
    TRY(name_table_columns(input->results, data, &names, table->width, error));
    return read_table_rows(input, data, (row_extent){0}, error);
}
