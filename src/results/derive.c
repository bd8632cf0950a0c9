#include "results/derive.h"

#include "gas/gas.h"
#include "results/column_choice.h"
#include "text/characters.h"

#include <stdlib.h>

typedef struct {
    double x;
    size_t row;
} position;

static double cell(const file_columns *data, quantity meaning, size_t row) {
    return data->used[meaning] ? data->used[meaning]->values[row] : 0;
}

/* Without x, the row's number keeps the order. */
static double row_position(const file_columns *data, size_t row) {
    if (data->used[QUANTITY_X]) {
        return cell(data, QUANTITY_X, row);
    }
    return data->grid_step > 0 ? data->grid_start + (row + 0.5) * data->grid_step : row;
}

static double internal_energy_density(const file_columns *data, size_t row, rp_state state) {
    const file_column *energy = energy_column(data);
    const double value = energy->values[row], kinetic = state.rho * state.u * state.u / 2;

    switch (energy->meaning) {
    case QUANTITY_TOTAL_ENERGY:
        return value - kinetic;
    case QUANTITY_SPECIFIC_TOTAL:
        return state.rho * value - kinetic;
    case QUANTITY_INTERNAL_ENERGY:
        return state.rho * value;
    default:
        return value;
    }
}

/* What the file does not give is 0, and so is everything in vacuum. */
static rp_state row_state(const file_columns *data, size_t row) {
    const field_request *request = data->request;
    const rp_gas gas =
        row_position(data, row) < request->contact_x ? request->left_gas : request->right_gas;
    rp_state state = {cell(data, QUANTITY_DENSITY, row), cell(data, QUANTITY_VELOCITY, row),
                      cell(data, QUANTITY_PRESSURE, row)};

    const double momentum = cell(data, QUANTITY_MOMENTUM, row);
    if (momentum != 0) {
        state.u = momentum / state.rho;
    }

    const double e = cell(data, QUANTITY_INTERNAL_ENERGY, row);
    if (energy_column(data)) {
        const double internal = internal_energy_density(data, row, state);
        const bool is_vacuum = state.rho == 0 && internal == 0;
        state.p = is_vacuum ? 0 : (gas.gamma - 1) * internal - gas.gamma * gas.pinf;
    } else if (data->used[QUANTITY_INTERNAL_ENERGY] && (e != 0 || state.p != 0)) {
        state.rho = (state.p + gas.gamma * gas.pinf) / ((gas.gamma - 1) * e);
    }
    return state;
}

static int compare_positions(const void *first, const void *second) {
    const position *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->row > b->row) - (a->row < b->row);
}

/* Lists the rows that have a finite x, from left to right. */
static rp_status order_rows(const file_columns *data, position *order, size_t *count,
                            rp_error *error) {
    bool is_sorted = true;
    size_t listed = 0;
    for (size_t row = 0; row < data->count; row++) {
        const double x = row_position(data, row);
        if (isfinite(x)) {
            is_sorted &= listed == 0 || order[listed - 1].x < x;
            order[listed++] = (position){x, row};
        }
    }
    if (!is_sorted) {
        qsort(order, listed, sizeof *order, compare_positions);
    }

    for (size_t i = 1; i < listed; i++) {
        if (order[i].x == order[i - 1].x) {
            error_write(error,
                        "x = %.15g repeats %s %zu; give one line of cells at one time, not 2D data "
                        "or several snapshots, and print x with enough digits",
                        order[i].x, data->counts_rows ? "row" : "line",
                        data->places[order[i - 1].row]);
            columns_locate(data, order[i].row, error);
            return RP_INVALID;
        }
    }
    *count = listed;
    return RP_OK;
}

static bool allocate_if(bool is_wanted, double **array, size_t count) {
    *array = is_wanted ? malloc(count * sizeof **array) : NULL;
    return !is_wanted || *array;
}

static bool allocate_fields(const file_columns *data) {
    field_file *file = data->file;
    file_column *const *used = data->used;

    return allocate_if(used[QUANTITY_X] || data->grid_step > 0, &file->x, data->count) &&
           allocate_if(used[QUANTITY_DENSITY] || used[QUANTITY_INTERNAL_ENERGY],
                       &file->values[FIELD_FILE_RHO], data->count) &&
           allocate_if(used[QUANTITY_VELOCITY] || used[QUANTITY_MOMENTUM],
                       &file->values[FIELD_FILE_U], data->count) &&
           allocate_if(used[QUANTITY_PRESSURE] || energy_column(data), &file->values[FIELD_FILE_P],
                       data->count);
}

static void fill_fields(const file_columns *data, const position *order) {
    field_file *file = data->file;
    for (size_t i = 0; i < file->count; i++) {
        const rp_state state = row_state(data, order[i].row);
        const double values[FIELD_FILE_FIELDS] = {state.rho, state.u, state.p};

        if (file->x) {
            file->x[i] = order[i].x;
        }
        for (size_t field = 0; field < FIELD_FILE_FIELDS; field++) {
            if (file->values[field]) {
                file->values[field][i] = values[field];
            }
        }
    }
}

static bool is_finite_row(const file_columns *data, size_t row, rp_error *error) {
    for (quantity meaning = QUANTITY_X; meaning <= QUANTITY_INTERNAL_DENSITY; meaning++) {
        if (!isfinite(cell(data, meaning, row))) {
            error_write(error, "the value of '%.*s' is NaN or infinite",
                        SHOWN(data->used[meaning]->name));
            return false;
        }
    }

    const rp_state state = row_state(data, row);
    if (!is_finite_state(state) || !isfinite(row_position(data, row))) {
        error_write(error, "a derived value is NaN or infinite: rho = %g, u = %g, p = %g",
                    state.rho, state.u, state.p);
        return false;
    }
    return true;
}

rp_status derive_fields(const file_columns *data, rp_error *error) {
    position *order = malloc(data->count * sizeof *order);
    rp_status status = order && allocate_fields(data)
                           ? order_rows(data, order, &data->file->count, error)
                           : FAIL_MEMORY(error);
    if (status == RP_OK) {
        fill_fields(data, order);
    }
    free(order);

    for (size_t row = 0; row < data->count && status == RP_OK; row++) {
        if (!is_finite_row(data, row, error)) {
            columns_locate(data, row, error);
            status = RP_RUN_FAILED;
        }
    }
    return status;
}
