#include "results/column_checks.h"

#include "gas/gas.h"
#include "results/column_choice.h"
#include "text/characters.h"

/* Two columns of one quantity may be printed to different precisions. */
static const double twin_tolerance = 1e-5;

/* A cross flow this much slower than the main flow holds no kinetic energy to speak of. */
static const double negligible_ratio = 1e-8;

static rp_status check_twin(const field_draft *draft, const draft_column *twin, rp_error *error) {
    const draft_column *first = draft->used[twin->meaning];
    const double tolerance = twin_tolerance * draft_largest(draft, first);

    for (size_t row = 0; row < draft->count; row++) {
        if (isfinite(first->values[row]) &&
            !(fabs(first->values[row] - twin->values[row]) <= tolerance)) {
            error_write(error,
                        "the columns '%.*s' and '%.*s' name one quantity, but differ; choose one "
                        "with --columns",
                        SHOWN(first->name), SHOWN(twin->name));
            draft_locate(draft, row, error);
            return RP_INVALID;
        }
    }
    return RP_OK;
}

typedef struct {
    size_t rises, falls, unit_steps;
} column_trend;

static column_trend measure_trend(const field_draft *draft, const double *values) {
    column_trend trend = {0};
    for (size_t row = 1; row < draft->count; row++) {
        trend.rises += values[row] > values[row - 1];
        trend.falls += values[row] < values[row - 1];
        trend.unit_steps += values[row] == values[row - 1] + 1;
    }
    return trend;
}

/* Without x, the rows must be the cells from left to right. Says why they may not be. */
static const char *doubt_uniform_cells(const field_draft *draft, const draft_column *column) {
    const column_trend trend = measure_trend(draft, column->values);
    const size_t steps = draft->count - 1;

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

static void withdraw_energy(field_draft *draft) {
    draft_column *energy = roles_energy(draft);
    energy = energy ? energy : draft->used[QUANTITY_INTERNAL_ENERGY];
    energy->is_used = false;
    draft->used[energy->meaning] = NULL;
}

static void check_cross_flow(field_draft *draft, const draft_column *cross) {
    const draft_column *velocity = draft->used[QUANTITY_VELOCITY];
    const draft_column *motion = velocity ? velocity : draft->used[QUANTITY_MOMENTUM];
    if (!motion || draft_largest(draft, cross) <= negligible_ratio * draft_largest(draft, motion)) {
        return;
    }

    if (draft->used[QUANTITY_TOTAL_ENERGY] || draft->used[QUANTITY_SPECIFIC_TOTAL]) {
        draft_note(draft,
                   "the pressure is left out: '%.*s' is not zero, so the total energy "
                   "holds a cross flow",
                   SHOWN(cross->name));
        withdraw_energy(draft);
    } else if (cross->meaning == QUANTITY_V) {
        draft_note(draft,
                   "'%.*s' is not zero, but '%.*s' is taken for the flow along x; if that "
                   "is wrong, give --columns",
                   SHOWN(cross->name), SHOWN(motion->name));
    }
}

static rp_status check_column(field_draft *draft, draft_column *column, rp_error *error) {
    const bool has_positions = draft->used[QUANTITY_X] || draft->grid_step > 0;
    const char *doubt = has_positions ? NULL : doubt_uniform_cells(draft, column);
    if (doubt) {
        return FAIL_AT(error, draft->name, 0,
                       "no column is named as x, and '%.*s' %s; name the columns with --columns, "
                       "with - for one to skip",
                       SHOWN(column->name), doubt);
    }

    if (column->meaning == QUANTITY_TIME && draft_is_constant(draft, column) &&
        isfinite(column->values[0]) && column->values[0] >= 0) {
        facts_add_time(&draft->facts, TIME_STATED, column->values[0]);
        column->is_used = true;
    } else if (column->meaning == QUANTITY_V || column->meaning == QUANTITY_CROSS_FLOW) {
        check_cross_flow(draft, column);
    } else if (column->meaning < QUANTITY_UNKNOWN && draft->used[column->meaning]) {
        return check_twin(draft, column, error);
    }
    return RP_OK;
}

rp_status audit_draft(field_draft *draft, rp_error *error) {
    rp_status status = RP_OK;
    for (size_t i = 0; i < draft->width && status == RP_OK; i++) {
        draft_column *column = &draft->columns[i];
        status = column->is_kept && !column->is_used ? check_column(draft, column, error) : RP_OK;
    }

    const bool needs_gas = roles_energy(draft) || draft->used[QUANTITY_INTERNAL_ENERGY];
    if (needs_gas && !draft->used[QUANTITY_X] && draft->grid_step == 0 &&
        !same_gas(draft->request->left_gas, draft->request->right_gas)) {
        draft_note(draft, "the energy is left out: without x, a row's gas is not known");
        withdraw_energy(draft);
    }

    if (draft->facts.times_differ) {
        draft_note(draft, "the file states different times, so none is used; give --time");
    }
    draft->file->has_time = draft->facts.evidence != TIME_UNSTATED && !draft->facts.times_differ;
    draft->file->time = draft->file->has_time ? draft->facts.time : 0;
    draft->file->holds_means = draft->facts.holds_means;
    return status;
}
