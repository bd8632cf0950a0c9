#include "results/column_checks.h"

#include "gas/gas.h"
#include "results/column_choice.h"
#include "text/characters.h"

/* Two columns of one quantity may be printed to different precisions. */
static const double twin_tolerance = 1e-5;

/* A cross flow this much slower than the main flow holds no kinetic energy to speak of. */
static const double negligible_ratio = 1e-8;

static rp_status check_twin(const file_columns *data, const file_column *twin, rp_error *error) {
    const file_column *first = data->used[twin->meaning];
    const double tolerance = twin_tolerance * column_largest(data, first);

    for (size_t row = 0; row < data->count; row++) {
        if (isfinite(first->values[row]) &&
            !(fabs(first->values[row] - twin->values[row]) <= tolerance)) {
            error_write(error,
                        "the columns '%.*s' and '%.*s' name one quantity, but differ; choose one "
                        "with --columns",
                        SHOWN(first->name), SHOWN(twin->name));
            columns_locate(data, row, error);
            return RP_INVALID;
        }
    }
    return RP_OK;
}

typedef struct {
    size_t rises, falls, unit_steps;
} column_trend;

static column_trend measure_trend(const file_columns *data, const double *values) {
    column_trend trend = {0};
    for (size_t row = 1; row < data->count; row++) {
        trend.rises += values[row] > values[row - 1];
        trend.falls += values[row] < values[row - 1];
        trend.unit_steps += values[row] == values[row - 1] + 1;
    }
    return trend;
}

/* Without x, the rows must be the cells from left to right. Says why they may not be. */
static const char *doubt_uniform_cells(const file_columns *data, const file_column *column) {
    const column_trend trend = measure_trend(data, column->values);
    const size_t steps = data->count - 1;

    switch (column->meaning) {
    case QUANTITY_INDEX:
        return trend.falls > 0 ? "shows that the rows are out of order or repeat" : NULL;
    case QUANTITY_TIME:
        return trend.rises > 0 && trend.falls == 0 ? "shows several times" : NULL;
    case QUANTITY_OTHER_AXIS:
        return trend.rises + trend.falls > 0 ? "could be the position" : NULL;
    case QUANTITY_UNKNOWN:
        return (trend.rises == steps || trend.falls == steps) && trend.unit_steps < steps
                   ? "could be the position"
                   : NULL;
    default:
        return NULL;
    }
}

static void withdraw_energy(file_columns *data) {
    file_column *energy = energy_column(data);
    energy = energy ? energy : data->used[QUANTITY_INTERNAL_ENERGY];
    energy->is_used = false;
    data->used[energy->meaning] = NULL;
}

static void check_cross_flow(file_columns *data, const file_column *cross) {
    const file_column *velocity = data->used[QUANTITY_VELOCITY];
    const file_column *motion = velocity ? velocity : data->used[QUANTITY_MOMENTUM];
    if (!motion || column_largest(data, cross) <= negligible_ratio * column_largest(data, motion)) {
        return;
    }

    if (data->used[QUANTITY_TOTAL_ENERGY] || data->used[QUANTITY_SPECIFIC_TOTAL]) {
        columns_note(data,
                     "the pressure is left out: '%.*s' is not zero, so the total energy "
                     "holds a cross flow",
                     SHOWN(cross->name));
        withdraw_energy(data);
    } else if (cross->meaning == QUANTITY_V) {
        columns_note(data,
                     "'%.*s' is not zero, but '%.*s' is taken for the flow along x; if that "
                     "is wrong, give --columns",
                     SHOWN(cross->name), SHOWN(motion->name));
    }
}

static rp_status check_column(file_columns *data, file_column *column, rp_error *error) {
    const bool has_positions = data->used[QUANTITY_X] || data->grid_step > 0;
    const char *doubt = has_positions ? NULL : doubt_uniform_cells(data, column);
    if (doubt) {
        return FAIL_AT(error, data->name, 0,
                       "no column is named as x, and '%.*s' %s; name the columns with --columns, "
                       "with - for one to skip",
                       SHOWN(column->name), doubt);
    }

    if (column->meaning == QUANTITY_TIME && column_is_constant(data, column) &&
        isfinite(column->values[0]) && column->values[0] >= 0) {
        facts_add_time(&data->facts, TIME_STATED, column->values[0]);
        column->is_used = true;
    } else if (column->meaning == QUANTITY_V || column->meaning == QUANTITY_CROSS_FLOW) {
        check_cross_flow(data, column);
    } else if (column->meaning < QUANTITY_UNKNOWN && data->used[column->meaning]) {
        return check_twin(data, column, error);
    }
    return RP_OK;
}

rp_status check_columns(file_columns *data, rp_error *error) {
    rp_status status = RP_OK;
    for (size_t i = 0; i < data->width && status == RP_OK; i++) {
        file_column *column = &data->columns[i];
        status = column->is_kept && !column->is_used ? check_column(data, column, error) : RP_OK;
    }

    const bool needs_gas = energy_column(data) || data->used[QUANTITY_INTERNAL_ENERGY];
    if (needs_gas && !data->used[QUANTITY_X] && data->grid_step == 0 &&
        !same_gas(data->request->left_gas, data->request->right_gas)) {
        columns_note(data, "the energy is left out: without x, a row's gas is not known");
        withdraw_energy(data);
    }

    if (data->facts.times_differ) {
        columns_note(data, "the file states different times, so none is used; give --time");
    }
    data->file->has_time = data->facts.evidence != TIME_UNSTATED && !data->facts.times_differ;
    data->file->time = data->file->has_time ? data->facts.time : 0;
    data->file->holds_means = data->facts.holds_means;
    return status;
}
