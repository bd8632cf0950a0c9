#include "results/derive.h"

#include "gas/gas.h"
#include "results/column_choice.h"
#include "text/characters.h"

#include <stdlib.h>

typedef struct {
    double x;
    size_t row;
} position;

static double cell(const field_draft *draft, quantity meaning, size_t row) {
    return draft->used[meaning] ? draft->used[meaning]->values[row] : 0;
}

/* Without x, the row's number keeps the order. */
static double row_position(const field_draft *draft, size_t row) {
    if (draft->used[QUANTITY_X]) {
        return cell(draft, QUANTITY_X, row);
    }
    return draft->grid_step > 0 ? draft->grid_start + (row + 0.5) * draft->grid_step : row;
}

static double internal_energy_density(const field_draft *draft, size_t row, rp_state state) {
    const draft_column *energy = roles_energy(draft);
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
static rp_state row_state(const field_draft *draft, size_t row) {
    const field_request *request = draft->request;
    const rp_gas gas =
        row_position(draft, row) < request->contact_x ? request->left_gas : request->right_gas;
    rp_state state = {cell(draft, QUANTITY_DENSITY, row), cell(draft, QUANTITY_VELOCITY, row),
                      cell(draft, QUANTITY_PRESSURE, row)};

    const double momentum = cell(draft, QUANTITY_MOMENTUM, row);
    if (momentum != 0) {
        state.u = momentum / state.rho;
    }

    const double e = cell(draft, QUANTITY_INTERNAL_ENERGY, row);
    if (roles_energy(draft)) {
        const double internal = internal_energy_density(draft, row, state);
        const bool is_vacuum = state.rho == 0 && internal == 0;
        state.p = is_vacuum ? 0 : (gas.gamma - 1) * internal - gas.gamma * gas.pinf;
    } else if (draft->used[QUANTITY_INTERNAL_ENERGY] && (e != 0 || state.p != 0)) {
        state.rho = (state.p + gas.gamma * gas.pinf) / ((gas.gamma - 1) * e);
    }
    return state;
}

static int compare_positions(const void *first, const void *second) {
    const position *a = first, *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->row > b->row) - (a->row < b->row);
}

/* Lists the rows that have a finite x, from left to right. */
static rp_status order_rows(const field_draft *draft, position *order, size_t *count,
                            rp_error *error) {
    bool is_sorted = true;
    size_t listed = 0;
    for (size_t row = 0; row < draft->count; row++) {
        const double x = row_position(draft, row);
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
                        order[i].x, draft->counts_rows ? "row" : "line",
                        draft->places[order[i - 1].row]);
            draft_locate(draft, order[i].row, error);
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

static bool allocate_fields(const field_draft *draft) {
    field_file *file = draft->file;
    draft_column *const *used = draft->used;

    return allocate_if(used[QUANTITY_X] || draft->grid_step > 0, &file->x, draft->count) &&
           allocate_if(used[QUANTITY_DENSITY] || used[QUANTITY_INTERNAL_ENERGY],
                       &file->values[FIELD_FILE_RHO], draft->count) &&
           allocate_if(used[QUANTITY_VELOCITY] || used[QUANTITY_MOMENTUM],
                       &file->values[FIELD_FILE_U], draft->count) &&
           allocate_if(used[QUANTITY_PRESSURE] || roles_energy(draft), &file->values[FIELD_FILE_P],
                       draft->count);
}

static void fill_fields(const field_draft *draft, const position *order) {
    field_file *file = draft->file;
    for (size_t i = 0; i < file->count; i++) {
        const rp_state state = row_state(draft, order[i].row);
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

static bool is_finite_row(const field_draft *draft, size_t row, rp_error *error) {
    for (quantity meaning = QUANTITY_X; meaning <= QUANTITY_INTERNAL_DENSITY; meaning++) {
        if (!isfinite(cell(draft, meaning, row))) {
            error_write(error, "the value of '%.*s' is NaN or infinite",
                        SHOWN(draft->used[meaning]->name));
            return false;
        }
    }

    const rp_state state = row_state(draft, row);
    if (!is_finite_state(state) || !isfinite(row_position(draft, row))) {
        error_write(error, "a derived value is NaN or infinite: rho = %g, u = %g, p = %g",
                    state.rho, state.u, state.p);
        return false;
    }
    return true;
}

rp_status derive_fields(const field_draft *draft, rp_error *error) {
    position *order = malloc(draft->count * sizeof *order);
    rp_status status = order && allocate_fields(draft)
                           ? order_rows(draft, order, &draft->file->count, error)
                           : FAIL_MEMORY(error);
    if (status == RP_OK) {
        fill_fields(draft, order);
    }
    free(order);

    for (size_t row = 0; row < draft->count && status == RP_OK; row++) {
        if (!is_finite_row(draft, row, error)) {
            draft_locate(draft, row, error);
            status = RP_RUN_FAILED;
        }
    }
    return status;
}
