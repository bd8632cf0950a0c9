/* Testing what was assumed from the names against the numbers. */
#include "results/naming/columns.h"

#include "results/dataset/point_cloud.h"
#include "text/characters.h"

#include <math.h>

/* Two columns of one quantity may be printed to different precisions. */
static const double twin_tolerance = 1e-5;

/* A cross flow this much slower than the main flow holds no kinetic energy to speak of. */
static const double negligible_ratio = 1e-8;

/* Refuses the first cell of a used column that is no number. */
static rp_status refuse_faults(const column_set *set, rp_error *error) {
    const data_column *first = NULL;
    for (size_t i = 0; i < set->width; i++) {
        const data_column *column = &set->columns[i];
        if (column->is_used && column->fault && (!first || column->fault_row < first->fault_row)) {
            first = column;
        }
    }
    return first ? FAIL(error, RP_INVALID, "%s", first->fault->message) : RP_OK;
}

/* The faces of a DG code repeat in adjacent rows, twice each, and not at both ends. */
typedef struct {
    size_t count;
    bool are_faces;
    size_t row, earlier_row; /* of a repeat that is no face */
} x_repeats;

static rp_status find_repeats(const column_set *rows, x_repeats *found, rp_error *error) {
    const double *x = rows->used[QUANTITY_X]->values;
    *found = (x_repeats){.are_faces = true};
    if (trend_of(x, rows->count, 1).is_strict) {
        return RP_OK;
    }

    SCOPED(free_array) uint32_t *order = NULL;
    TRY(sorted_order(x, rows->count, &order, error));
    for (size_t i = 1; i < rows->count && found->are_faces; i++) {
        if (x[order[i]] == x[order[i - 1]] && isfinite(x[order[i]])) {
            const bool is_third = i > 1 && x[order[i]] == x[order[i - 2]];
            *found = (x_repeats){found->count + 1, !is_third && order[i] == order[i - 1] + 1,
                                 order[i], order[i - 1]};
        }
    }
    found->are_faces &= 2 * found->count < rows->count;
    return RP_OK;
}

static rp_status refuse_repeat(const dataset *data, size_t row, size_t earlier, rp_error *error) {
    const data_column *x = data->at[AT_POINTS].used[QUANTITY_X];
    char what[RP_MESSAGE_SIZE / 16] = "the position";
    if (x) {
        snprintf(what, sizeof what, "x = %.15g", x->values[row]);
    }
    error_write(error,
                "%s repeats %s %zu; sort the nodes of a DG code by x, part snapshots by a blank "
                "line, give 2D data their y, or print x with enough digits",
                what, data->first_line ? "line" : "row",
                data->first_line ? line_of_row(data, earlier) : earlier + 1);
    dataset_locate(data, AT_POINTS, row, error);
    return RP_INVALID;
}

static bool same_position(const column_set *rows, size_t first, size_t second) {
    double a[SPACE], b[SPACE];
    row_position(rows, first, a);
    row_position(rows, second, b);
    return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

/* Elements share corners, but only a second snapshot repeats the first three points in order. */
static rp_status refuse_second_snapshot(const dataset *data, rp_error *error) {
    const column_set *rows = &data->at[AT_POINTS];
    for (size_t row = 1; row + 2 < rows->count; row++) {
        if (same_position(rows, row, 0) && same_position(rows, row + 1, 1) &&
            same_position(rows, row + 2, 2)) {
            return refuse_repeat(data, row, 0, error);
        }
    }
    return RP_OK;
}

static size_t count_cross_coordinates(const column_set *rows) {
    size_t count = 0;
    for (quantity along = QUANTITY_Y; along <= QUANTITY_Z; along++) {
        count += rows->used[along] && !column_is_constant(rows, rows->used[along]);
    }
    return count;
}

static bool column_is_finite(const column_set *set, const data_column *column) {
    size_t row = 0;
    while (column && row < set->count && isfinite(column->values[row])) {
        row++;
    }
    return row == set->count;
}

/* Between neighbours along x, particles cross a third of their extent, and a line hardly any. */
static rp_status keep_scattered_coordinates(column_set *rows, rp_error *error) {
    enum { SAMPLED_ROWS = 1024, FEWEST_ROWS = 32, ROWS_FOR_TRAVERSAL = 8 };
    SCOPED(cloud_free) point_cloud cloud = {0};
    double traversals[SPACE] = {0}, point[SPACE];
    size_t tried = 0;
    TRY(cloud_reserve(&cloud, 2 * (size_t)SAMPLED_ROWS + 1, error));
    for (size_t row = 0; row < rows->count && tried < 2 * (size_t)SAMPLED_ROWS;
         row += sampling_step(rows->count, SAMPLED_ROWS, row), tried++) {
        row_position(rows, row, point);
        cloud_add(&cloud, point);
    }
    TRY(cloud_traversals(&cloud, traversals, error));

    for (int k = 1; k < SPACE; k++) {
        if (tried < FEWEST_ROWS || ROWS_FOR_TRAVERSAL * traversals[k] < (double)tried ||
            !column_is_finite(rows, rows->used[QUANTITY_X + k])) {
            stop_using(rows, QUANTITY_X + k);
        }
    }
    return RP_OK;
}

rp_status settle_positions(const read_request *request, dataset *data, rp_error *error) {
    column_set *rows = &data->at[AT_POINTS];
    const size_t cross_coordinates = count_cross_coordinates(rows);
    const bool is_plain = data->is_table && !request->has_axis;

    if (rows->used[QUANTITY_X]) {
        x_repeats repeats = {.are_faces = true};
        TRY(is_plain || cross_coordinates == 0 ? find_repeats(rows, &repeats, error) : RP_OK);
        if (!repeats.are_faces && cross_coordinates == 0) {
            TRY(refuse_faults(rows, error));
            return refuse_repeat(data, repeats.row, repeats.earlier_row, error);
        }
        data->is_line =
            repeats.are_faces && (is_plain || (cross_coordinates == 0 && !request->has_axis));
    } else {
        /* A Y on its own may be a mass fraction. */
        const data_column *y = rows->used[QUANTITY_Y], *z = rows->used[QUANTITY_Z];
        const bool may_be_fraction = is_plain && cross_coordinates == 1 && y && !y->is_chosen &&
                                     !z && !trend_of(y->values, rows->count, 1).is_strict;
        data->is_line = cross_coordinates == 0 || may_be_fraction;
    }

    if (data->is_line && cross_coordinates > 0 && rows->used[QUANTITY_X]) {
        return keep_scattered_coordinates(rows, error);
    }
    if (data->is_line) {
        stop_using(rows, QUANTITY_Y);
        stop_using(rows, QUANTITY_Z);
    }
    return data->is_line ? RP_OK : refuse_second_snapshot(data, error);
}

static rp_status check_twin(const dataset *data, location where, const data_column *twin,
                            rp_error *error) {
    const column_set *set = &data->at[where];
    const data_column *first = set->used[twin->meaning];
    const double tolerance = twin_tolerance * column_largest(set, first);

    for (size_t row = 0; row < set->count; row++) {
        if (isfinite(first->values[row]) && !is_ghost(set, row) &&
            !(fabs(first->values[row] - twin->values[row]) <= tolerance)) {
            error_write(error,
                        "the columns '%.*s' and '%.*s' name one quantity, but differ; choose one "
                        "with --columns",
                        SHOWN(column_name(first)), SHOWN(column_name(twin)));
            dataset_locate(data, where, row, error);
            return RP_INVALID;
        }
    }
    return RP_OK;
}

/* Without x, the rows must be the cells from left to right. Says why they may not be. */
static const char *why_not_uniform(const column_set *set, const data_column *column) {
    const number_trend trend = trend_of(column->values, set->count, 1);

    switch (column->meaning) {
    case QUANTITY_INDEX:
        return trend.decreases > 0 ? "shows that the rows are out of order or repeat" : NULL;
    case QUANTITY_TIME:
        return trend.increases > 0 && trend.decreases == 0 ? "shows several times" : NULL;
    case QUANTITY_Y:
    case QUANTITY_Z:
        return trend.increases + trend.decreases > 0 ? "could be the position" : NULL;
    case QUANTITY_UNUSED:
    case QUANTITY_UNKNOWN:
        return trend.is_strict && trend.unit_steps + 1 < set->count ? "could be the position"
                                                                    : NULL;
    default:
        return NULL;
    }
}

/* A v that is neither along x nor known to be along y. */
static void check_stray_v(result_file *file, column_set *set, const data_column *v) {
    const data_column *motion = motion_along(set, 0);
    if (!motion || column_largest(set, v) <= negligible_ratio * column_largest(set, motion)) {
        return;
    }

    if (holds_total_energy(set) && !set->used[QUANTITY_VELOCITY_Y] &&
        !set->used[QUANTITY_MOMENTUM_Y]) {
        notes_add(&file->notes, NOTE_REMARK,
                  "the pressure is left out: '%.*s' is not zero, and may be a cross flow that the "
                  "total energy holds; if so, give --columns vy=%.*s",
                  SHOWN(column_name(v)), SHOWN(column_name(v)));
        stop_using(set, energy_column(set)->meaning);
    } else {
        notes_add(&file->notes, NOTE_REMARK,
                  "'%.*s' is not zero, but '%.*s' is taken for the flow along x; if that is wrong, "
                  "give --columns",
                  SHOWN(column_name(v)), SHOWN(column_name(motion)));
    }
}

static rp_status check_column(result_file *file, dataset *data, location where, data_column *column,
                              rp_error *error) {
    column_set *set = &data->at[where];
    const bool is_skipped =
        column->meaning == QUANTITY_UNUSED && (column->is_chosen || file->request->columns.is_list);
    const char *objection = data->is_line && !set->used[QUANTITY_X] && !is_skipped
                                ? why_not_uniform(set, column)
                                : NULL;
    if (objection) {
        return FAIL_AT(error, data->name, 0,
                       "no column is named as x, and '%.*s' %s; name the columns with --columns, "
                       "with - for one to skip",
                       SHOWN(column_name(column)), objection);
    }

    if (column->meaning == QUANTITY_TIME && column_is_constant(set, column) &&
        isfinite(column->values[0]) && column->values[0] >= 0) {
        facts_add_time(&data->facts, TIME_STATED, column->values[0]);
        column->is_used = true;
    } else if (column->meaning == QUANTITY_V) {
        check_stray_v(file, set, column);
    } else if (column->meaning < QUANTITY_UNKNOWN && set->used[column->meaning]) {
        return check_twin(data, where, column, error);
    }
    return RP_OK;
}

rp_status check_columns(result_file *file, dataset *data, location where, rp_error *error) {
    column_set *set = &data->at[where];
    TRY(refuse_faults(set, error));
    for (size_t i = 0; i < set->width && set->count > 0; i++) {
        data_column *column = &set->columns[i];
        TRY(column->values && !column->is_used ? check_column(file, data, where, column, error)
                                               : RP_OK);
    }

    for (size_t i = 0; i < set->width; i++) {
        if (!set->columns[i].is_used) {
            free_array(&set->columns[i].values);
        }
    }
    return RP_OK;
}
