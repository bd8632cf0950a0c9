/* Telling a file's snapshots apart, and picking one. */
#include "results/naming/columns.h"

#include "results/dataset/dataset.h"
#include "results/naming/selection.h"
#include "text/characters.h"
#include "verify/series.h"

enum { MOST_LISTED_TIMES = 24 };

static rp_status refuse_time(const result_file *file, const double *times, size_t count,
                             rp_error *error) {
    char list[RP_MESSAGE_SIZE / 2] = "";
    for (size_t i = 0; i < count; i++) {
        if (i + 1 < MOST_LISTED_TIMES || i + 1 == count) {
            const char *before = i < MOST_LISTED_TIMES ? ", " : ", ..., ";
            text_append(list, sizeof list, isnan(times[i]) ? "%snone" : "%s%.10g", i ? before : "",
                        times[i]);
        }
    }
    return FAIL(error, RP_INVALID,
                "none of its %zu snapshots is at --time %.10g; their times are %s", count,
                file->request->time, list);
}

rp_status pick_snapshot(result_file *file, const number_list *times, size_t *picked,
                        rp_error *error) {
    const double wanted = file->request->time;
    const size_t count = times->count;
    file->snapshot_count = count > file->snapshot_count ? count : file->snapshot_count;
    *picked = count - 1;

    bool has_times = false;
    double nearest = INFINITY, latest = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        has_times |= !isnan(times->values[i]);
        latest = fmax(latest, times->values[i]);
        if (fabs(times->values[i] - wanted) <= nearest) {
            nearest = fabs(times->values[i] - wanted);
            *picked = i;
        }
    }
    if (count > 1 && !has_times) {
        notes_add(&file->notes, NOTE_REMARK, "its snapshots state no times; the last one is taken");
    }
    if (isnan(wanted) && latest > times->values[*picked]) {
        notes_add(&file->notes, NOTE_REMARK,
                  "its last snapshot is not its latest; --time %.10g picks that", latest);
    }
    const bool is_found =
        count == 1 || isnan(wanted) || !has_times || nearest <= SAME_TIME * wanted;
    return is_found ? RP_OK : refuse_time(file, times->values, count, error);
}

rp_status pick_step(result_file *file, const number_list *times, time_evidence evidence,
                    stated_facts *facts, size_t *picked, rp_error *error) {
    TRY(pick_snapshot(file, times, picked, error));
    facts_add_time(facts, evidence,
                   isfinite(times->values[*picked]) ? times->values[*picked] : NAN);
    return RP_OK;
}

/* Snapshot i starts at firsts[i]. */
typedef struct {
    size_t *firsts;
    number_list times;
} snapshot_list;

static rp_status add_snapshot(snapshot_list *list, size_t first, double time, rp_error *error) {
    TRY(grow_array(&list->firsts, list->times.count, sizeof first, error));
    list->firsts[list->times.count] = first;
    return numbers_append(&list->times, time, error);
}

static void free_snapshots(snapshot_list *list) {
    free_array(&list->firsts);
    numbers_free(&list->times);
}

static box box_of_rows(const column_set *rows, size_t first, size_t end) {
    box bounds = empty_box();
    for (size_t row = first; row < end; row++) {
        double point[SPACE];
        row_position(rows, row, point);
        box_include(&bounds, point);
    }
    return bounds;
}

static bool has_positions(const column_set *rows) {
    return rows->used[QUANTITY_X] || rows->used[QUANTITY_Y] || rows->used[QUANTITY_Z];
}

static bool are_at_one_place(const column_set *rows, size_t first, size_t second) {
    const box a = box_of_rows(rows, first, first + 1), b = box_of_rows(rows, second, second + 1);
    return boxes_coincide(&a, &b);
}

/* On a moving mesh the positions start over only roughly. */
static rp_status list_by_breaks(const dataset *data, snapshot_list *list, rp_error *error) {
    const column_set *rows = &data->at[AT_POINTS];
    box so_far = box_of_rows(rows, 0, data->break_count ? data->breaks[0].row : 0);
    for (size_t i = 0; i < data->break_count; i++) {
        const row_break *at = &data->breaks[i];
        const box next =
            box_of_rows(rows, at->row, i + 1 < data->break_count ? at[1].row : rows->count);
        const size_t first = list->firsts[list->times.count - 1];
        const bool starts_over =
            has_positions(rows) && at->row > first + 1 &&
            (are_at_one_place(rows, first, at->row) || boxes_coincide(&so_far, &next));
        double *time = &list->times.values[list->times.count - 1];
        if (starts_over || (!isnan(at->time + *time) && at->time != *time)) {
            TRY(add_snapshot(list, at->row, at->time, error));
            so_far = next;
        } else if (!isnan(at->time) && !has_positions(rows)) {
            return FAIL(error, RP_INVALID,
                        "a second snapshot may start at line %zu, but there is no x to tell; give "
                        "each time a file of its own",
                        line_of_row(data, at->row));
        } else if (!isnan(at->time)) {
            *time = at->time;
        }
        box_join(&so_far, next);
    }
    return RP_OK;
}

/* A column t may also be a temperature. Times rise from one group of rows to the next, while the
 * positions do not just go on; or they rise in the rows of each position. */
static bool parts_snapshots(const column_set *rows, const double *t) {
    if (rows->count > 2 && t[1] > t[0] && has_positions(rows) && are_at_one_place(rows, 0, 1)) {
        return true;
    }

    for (size_t row = 1; row < rows->count; row++) {
        const bool is_alone = row == 1 || row + 1 == rows->count || t[row + 1] != t[row];
        if (t[row] != t[row - 1] && (is_alone || !(t[row] > t[row - 1]))) {
            return false;
        }
    }
    const data_column *x = rows->used[QUANTITY_X];
    return trend_of(t, rows->count, 1).increases > 0 &&
           !(x && trend_of(x->values, rows->count, 1).is_strict);
}

static rp_status list_by_column(const column_set *rows, const double *t, snapshot_list *list,
                                rp_error *error) {
    list->times.values[0] = t[0];
    for (size_t row = 1; row < rows->count; row++) {
        TRY(t[row] > list->times.values[list->times.count - 1]
                ? add_snapshot(list, row, t[row], error)
                : RP_OK);
    }
    return RP_OK;
}

/* Those from `first` up to `end`; or, with a time column, those at the time. */
static void keep_rows(dataset *data, size_t first, size_t end, const double *t, double time) {
    column_set *rows = &data->at[AT_POINTS];
    size_t kept = 0;
    for (size_t row = first; row < (t ? rows->count : end); row++) {
        if (t && t[row] != time) {
            continue;
        }
        for (size_t i = 0; i < rows->width; i++) {
            if (rows->columns[i].values) {
                rows->columns[i].values[kept] = rows->columns[i].values[row];
            }
        }
        if (data->lines) {
            data->lines[kept] = data->lines[row];
        }
        kept++;
    }

    /* Rows that were taken from between others are known by their number alone. */
    const bool is_stretch = !t || kept == end - first;
    if (!data->lines) {
        data->first_line = is_stretch ? line_of_row(data, first) : 0;
    }
    rows->count = kept;
    data->facts.time = time;
    data->facts.evidence = isnan(time) ? TIME_UNSTATED : TIME_STATED;
    data->facts.times_differ = false;
}

rp_status keep_one_snapshot_of_rows(result_file *file, dataset *data, rp_error *error) {
    const column_set *rows = &data->at[AT_POINTS];
    const data_column *column = find_column(rows, QUANTITY_TIME);
    const double *t = column && parts_snapshots(rows, column->values) ? column->values : NULL;

    SCOPED(free_snapshots) snapshot_list list = {0};
    size_t picked = 0;
    TRY(add_snapshot(&list, 0, facts_time(&data->facts), error));
    TRY(t ? list_by_column(rows, t, &list, error) : list_by_breaks(data, &list, error));
    TRY(pick_snapshot(file, &list.times, &picked, error));

    const double time = list.times.values[picked];
    if (list.times.count > 1) {
        const size_t end = picked + 1 < list.times.count ? list.firsts[picked + 1] : rows->count;
        keep_rows(data, list.firsts[picked], end, t, time);
    } else {
        facts_add_time(&data->facts, data->facts.evidence ? data->facts.evidence : TIME_STATED,
                       time);
    }
    return RP_OK;
}

static bool is_same_time(double a, double b) {
    return a == b || (isnan(a) && isnan(b));
}

/* Gives each block the number of its snapshot. Those of one time need not follow each other. */
static rp_status list_blocks(const result_file *file, snapshot_list *list, size_t *snapshot_of,
                             rp_error *error) {
    for (size_t i = 0; i < file->count; i++) {
        const double time = facts_time(&file->blocks[i].facts);
        size_t match = list->times.count;
        while (match > 0 && !is_same_time(list->times.values[match - 1], time)) {
            match--;
        }

        bool is_new = match == 0;
        if (!is_new) {
            const box first = dataset_box(&file->blocks[list->firsts[match - 1]]),
                      own = dataset_box(&file->blocks[i]);
            is_new = boxes_coincide(&first, &own);
        }
        if (is_new && match > 0 && !isnan(time)) {
            return FAIL(
                error, RP_INVALID,
                "two of its zones cover each other at the time %.10g; give each a file of its own",
                time);
        }
        TRY(is_new ? add_snapshot(list, i, time, error) : RP_OK);
        snapshot_of[i] = (is_new ? list->times.count : match) - 1;
    }
    return RP_OK;
}

rp_status keep_one_snapshot_of_blocks(result_file *file, rp_error *error) {
    if (file->count < 2) {
        return RP_OK;
    }
    for (size_t i = 0; i < file->count; i++) {
        choose_coordinates(&file->blocks[i].at[AT_POINTS]);
    }
    SCOPED(free_snapshots) snapshot_list list = {0};
    SCOPED(free_array) size_t *snapshot_of = NULL;
    size_t picked = 0;
    TRY(allocate_array(&snapshot_of, file->count, sizeof *snapshot_of, error));
    TRY(list_blocks(file, &list, snapshot_of, error));
    TRY(pick_snapshot(file, &list.times, &picked, error));
    for (size_t i = 0; i < file->count; i++) {
        if (snapshot_of[i] != picked) {
            dataset_free(&file->blocks[i]);
        }
    }
    close_up_blocks(file);
    return RP_OK;
}
