#include "results/reduction/reduction.h"

#include "results/naming/read_request.h"
#include "results/reduction/tube_axis.h"
#include "text/characters.h"

#define DESCRIBE(text, ...) text_append(text, RP_MESSAGE_SIZE, __VA_ARGS__)

static const char *role_of(flow_model model, const data_column *column) {
    const bool is_whole =
        column->component == 0 && column[1].is_used && column->meaning != QUANTITY_MOMENTUM;
    const char *whole = column->meaning == QUANTITY_X ? "position" : "velocity";
    return is_whole ? whole : quantity_role(model, column->meaning, column->holds_level);
}

/* A vector is named once, and what makes the mesh not at all. */
static bool is_told_already(const dataset *data, const data_column *column) {
    const char *name = leaf_of(column_name(column));
    if (column->is_used) {
        return column->component > 0 && column[-1].is_used &&
               column[-1].meaning + 1 == column->meaning;
    }
    return column->component > 0 || column->meaning == QUANTITY_MASK ||
           (data->grid.kind != MESH_NONE && is_coordinate(quantity_named(MODEL_GAS, name)));
}

static void describe_columns(const result_file *file, const dataset *data, bool is_used,
                             const char *opening, char *text) {
    for (location where = 0; where < LOCATIONS; where++) {
        const column_set *set = &data->at[where];
        for (const data_column *column = set->columns; column && column < set->columns + set->width;
             column++) {
            if (column->is_used != is_used || is_told_already(data, column)) {
                continue;
            }

            DESCRIBE(text, "%s%s%s", opening, is_used ? role_of(set->model, column) : "",
                     is_used ? " = " : "");
            opening = ", ";
            if (file->request->columns.is_list || !*column_name(column)) {
                DESCRIBE(text, "column %zu", (size_t)(column - set->columns) + 1);
            } else {
                DESCRIBE(text, "'%.*s'", SHOWN(column->name));
            }
            DESCRIBE(text, "%s",
                     where == AT_POINTS && data->at[AT_CELLS].width > 0 ? " at the points" : "");
        }
    }
}

void describe_run(const result_file *file, size_t file_count, block_list run,
                  const reduced_run *reduced, char text[RP_MESSAGE_SIZE]) {
    const dataset *data = run.blocks[0];
    const char *place = reduced->where == AT_CELLS ? "cell" : "point";
    *text = '\0';
    DESCRIBE(text, "%s, %zu %s%s%s", data->format, reduced->count, data->is_table ? "row" : place,
             reduced->count == 1 ? "" : "s", data->facts.holds_means ? " of cell means" : "");
    if (run.count > 1) {
        DESCRIBE(text, ", joined from %zu blocks", run.count);
    }
    if (file_count > 1) {
        DESCRIBE(text, " in %zu files", file_count);
    }
    DESCRIBE(text, isnan(file->time) ? ", no time stated" : ", time %.15g", file->time);
    if (file->snapshot_count > 1) {
        DESCRIBE(text, " (%s of %zu snapshots)",
                 isnan(file->request->time + file->time) ? "the last" : "one",
                 file->snapshot_count);
    }

    if (!reduced->is_line || file->request->has_axis) {
        char axis[AXIS_TEXT_SIZE];
        format_axis(reduced->axis, axis);
        DESCRIBE(text, "; along %s, %s", axis,
                 file->request->has_axis ? "from --axis" : "the axis on which the fields vary");
    }
    describe_columns(file, data, true, "; ", text);
    if (data->is_line && !data->at[AT_POINTS].used[QUANTITY_X]) {
        DESCRIBE(text, "; no x, so uniform cells on the domain");
    }
    describe_columns(file, data, false, "; ignored: ", text);
}
