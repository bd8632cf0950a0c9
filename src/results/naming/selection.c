#include "results/naming/selection.h"

#include "results/naming/columns.h"

void want_columns(const result_file *file, dataset *data, location where) {
    give_columns_meanings(file->request, data, where);
}

rp_status name_table_columns(const result_file *file, dataset *data, const cell_list *names,
                             size_t width, rp_error *error) {
    const read_request *request = file->request;
    data->is_table = true;
    if (request->columns.is_list && width > 0) {
        TRY(name_by_list(&request->columns, data, width, error));
    }
    for (size_t i = data->at[AT_POINTS].width; i < width; i++) {
        TRY(columns_add(&data->at[AT_POINTS], names->count ? names->text[i] : NULL, 1, error));
    }
    want_columns(file, data, AT_POINTS);
    return RP_OK;
}

size_t listed_columns(const result_file *file) {
    return file->request->columns.is_list ? file->request->columns.count : 0;
}

bool has_column_map(const result_file *file) {
    return file->request->columns.count > 0;
}

name_class classify_name(const char *name) {
    const quantity meaning = quantity_in_any_model(name);
    if (meaning == QUANTITY_DENSITY || meaning == QUANTITY_VELOCITY ||
        meaning == QUANTITY_PRESSURE) {
        return NAME_OF_RESULT;
    }
    if (is_of_flow(meaning) || is_coordinate(meaning)) {
        return is_of_flow(meaning) ? NAME_OF_FLOW : NAME_OF_DATA;
    }
    return meaning == QUANTITY_TIME      ? NAME_NEEDED
           : meaning == QUANTITY_UNKNOWN ? NAME_UNKNOWN
                                         : NAME_KNOWN;
}

bool name_is_known(const char *name) {
    return quantity_is_known(name);
}

int direction_of_column(const data_column *column) {
    return is_coordinate(column->meaning) ? (int)(column->meaning - QUANTITY_X) : -1;
}

bool column_holds_data(const data_column *column) {
    return column->meaning < QUANTITY_TIME;
}

void withdraw_if_placing(data_column *column) {
    if (is_coordinate(column->meaning) || column->meaning == QUANTITY_TIME) {
        column->meaning = QUANTITY_UNUSED;
    }
}

const char *conserved_names(const result_file *file) {
    return file->request->columns.model == MODEL_WATER ? "h hu" : "rho rhou rhoE";
}
