/* From the blocks of one run to its profile, with the warnings about its geometry. */
#include "results/reduction/reduction.h"

#include "results/naming/columns.h"
#include "results/reduction/samples.h"

#include <string.h>

/* The ratio of cross-sections that gets a warning, for layers and for other meshes. */
#define UNEVEN_LAYERS 1.02
#define UNEVEN_MESH 1.1

#define MUCH_BETTER 1.5

/* Between two levels of an adaptive mesh, a gap is smaller than the coarser one beside it. */
#define MISSING_CELLS 1.75
enum { NEIGHBOURS = 8 };

static double widest_gap_beside(const profile *cells, size_t gap) {
    double widest = 0;
    for (size_t i = gap > NEIGHBOURS ? gap - NEIGHBOURS : 1;
         i <= gap + NEIGHBOURS && i < cells->count; i++) {
        widest = i == gap ? widest : greater(widest, cells->x[i] - cells->x[i - 1]);
    }
    return widest;
}

static bool lies_in_a_block(const run_samples *samples, double x) {
    bool lies = false;
    for (size_t i = 0; i < samples->block_count; i++) {
        lies |= samples->blocks[i].low < x && x < samples->blocks[i].high;
    }
    return lies;
}

/* The layers of several levels may alternate, so one gap on each side does not show the spacing. */
static bool points_leave_gap(const run_samples *samples, const profile *cells, double gap[2]) {
    const double *x = cells->x;
    for (size_t i = 2; i + 1 < cells->count; i++) {
        const double width = x[i] - x[i - 1];
        if (width > MISSING_CELLS * (x[i + 1] - x[i]) &&
            width > MISSING_CELLS * widest_gap_beside(cells, i) &&
            !lies_in_a_block(samples, x[i - 1] + width / 2)) {
            memcpy(gap, x + i - 1, 2 * sizeof *gap);
            return true;
        }
    }
    return false;
}

static void warn_of_geometry(const run_samples *samples, const profile *cells) {
    reduced_run *reduced = samples->reduced;
    const double ratio = samples->dimension > 0 ? cross_section_ratio(samples, cells) : 1;
    if (ratio > (samples->stations.stand_in_layers ? UNEVEN_LAYERS : UNEVEN_MESH)) {
        notes_add(&reduced->notes, NOTE_WARNING,
                  "its cross-section is not constant along the axis (the least is %.0f%% of the "
                  "largest), so the errors weigh the wide parts more; "
                  "look for missing or overlapping blocks, or measure a part with --window",
                  100 / ratio);
    }

    double gap[2];
    reduced->has_gap = samples->dimension > 0 ? stations_leave_gap(&samples->stations, gap)
                                              : samples->block_count > 1 && cells->step == 0 &&
                                                    points_leave_gap(samples, cells, gap);
    if (reduced->has_gap) {
        notes_add(&reduced->notes, NOTE_WARNING,
                  "it has a gap from %g to %g, so its errors are not those of the whole tube, and "
                  "give no order; is a block missing?",
                  gap[0], gap[1]);
    }

    double better[SPACE];
    const double gain =
        samples->has_width
            ? find_better_axis(samples->request->exact, &samples->probes, reduced->axis, better)
            : 1;
    if (gain >= MUCH_BETTER) {
        char text[AXIS_TEXT_SIZE];
        format_axis(better, text);
        notes_add(&reduced->notes, NOTE_WARNING,
                  "the nearby axis %s fits %.2g times better; if the tube is turned, give its "
                  "direction with --axis",
                  text, gain);
    }
}

static rp_status require_measurable(const run_samples *samples, bool needs_layers,
                                    rp_error *error) {
    const double *window = samples->request->window;
    if (samples->count == 0) {
        return isinf(window[0])
                   ? FAIL(error, RP_INVALID, "all its cells or points are ghosts")
                   : FAIL(error, RP_INVALID, "nothing of it lies in --window %.15g,%.15g",
                          window[0], window[1]);
    }
    if (samples->dimension == 0 && samples->stations.count == 1 && samples->count > 1) {
        return FAIL(error, RP_INVALID,
                    "all its points have one position along the axis; check --axis and --window");
    }
    if (needs_layers) {
        return FAIL(error, RP_INVALID,
                    "--average and --error mean or integral need cells that stand in layers along "
                    "the axis, and these do not; compare point values");
    }
    return RP_OK;
}

static bool has_any(const bool has_field[RP_FIELD_COUNT]) {
    return has_field[RP_RHO] || has_field[RP_U] || has_field[RP_P];
}

static rp_status reduce_at(block_list run, location where, const reduction_request *request,
                           reduced_run *reduced, rp_error *error) {
    SCOPED(samples_free) run_samples samples = {request, reduced, where};
    double roundings[ROUNDINGS];
    find_roundings(run, reduced->axis, roundings);
    TRY(take_samples(run, &samples, error));
    const bool is_first = !has_any(reduced->has_field);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        reduced->has_field[field] |= samples.has_field[field];
    }
    if (!has_any(samples.has_field)) {
        return RP_OK;
    }

    resolution found;
    const double *usable = usable_roundings(&samples.stations, roundings);
    TRY(find_jump_sides(run, *usable, &samples, error));
    TRY(stations_merge(&samples.stations, usable, error));
    TRY(find_resolution(run, &samples, &found, error));
    release_columns(run, &samples);
    if (is_first) {
        reduced->where = where;
        reduced->count = samples.count;
        reduced->h = found.h;
    }
    if (reduced->has_failed) {
        return RP_OK;
    }

    profile *cells = &reduced->profiles[!is_first];
    const rp_error_kind kind = is_first ? request->kind : RP_ERROR_POINT;
    TRY(require_measurable(&samples, kind != RP_ERROR_POINT && found.is_scattered, error));
    TRY(profile_from_samples(&samples, kind, cells, error));
    cells->step = found.is_scattered ? reduced->h : 0;
    if (is_first) {
        warn_of_geometry(&samples, cells);
    }
    return RP_OK;
}

static rp_status check_blocks(block_list run, const reduction_request *request,
                              reduced_run *reduced, rp_error *error) {
    const dataset *first = run.blocks[0];
    size_t count = 0;
    reduced->is_line = true;
    for (size_t i = 0; i < run.count; i++) {
        const dataset *data = run.blocks[i];
        const bool has_no_x = data->is_line && !data->at[AT_POINTS].used[QUANTITY_X];
        count += data->grid.cell_count ? data->grid.cell_count : data->at[AT_POINTS].count;
        reduced->is_line &= data->is_line;
        if (has_no_x && (run.count > 1 || request->spec->domain[0] == request->spec->domain[1])) {
            return FAIL(
                error, RP_INVALID,
                run.count > 1
                    ? "its blocks have no x, so they cannot be joined"
                    : "it has no x; give --domain A,B, and its rows are uniform cells on it");
        }
        if (has_no_x) {
            notes_add(&reduced->notes, NOTE_REMARK,
                      "it has no x, so its rows are uniform cells on the domain %g,%g",
                      request->spec->domain[0], request->spec->domain[1]);
        }
        for (location where = 0; where < LOCATIONS; where++) {
            if (columns_give_a_field(&data->at[where]) != columns_give_a_field(&first->at[where])) {
                return FAIL(error, RP_INVALID,
                            "%.300s and %.300s are blocks of one run, but their fields differ",
                            first->name, data->name);
            }
        }
    }
    return count <= MOST_CELLS_IN_RUN
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "its blocks have %zu cells or points; a run may have at most %d", count,
                      MOST_CELLS_IN_RUN);
}

rp_status reduce_run(block_list run, const reduction_request *request, reduced_run *reduced,
                     rp_error *error) {
    const dataset *first = run.blocks[0];
    *reduced = (reduced_run){.h = NAN, .cross_speed = NAN};
    TRY(give_cells_to_refined_tables(run, error));
    TRY(check_blocks(run, request, reduced, error));

    memcpy(reduced->axis, request->axis, sizeof reduced->axis);
    if (dot(request->axis, request->axis) == 0 && reduced->is_line) {
        reduced->axis[0] = 1;
    } else if (dot(request->axis, request->axis) == 0) {
        TRY(find_axis(run, columns_give_a_field(&first->at[AT_CELLS]) ? AT_CELLS : AT_POINTS,
                      reduced->axis, error));
    }

    bool has_motion = false;
    for (location where = 0; where < LOCATIONS; where++) {
        has_motion |= columns_give(&first->at[where], RP_U);
        TRY(columns_give_a_field(&first->at[where]) ? reduce_at(run, where, request, reduced, error)
                                                    : RP_OK);
    }

    static const char lack[] = "it lacks a component of the motion along the axis; if one array is "
                               "that velocity, give --columns u=NAME";
    if (!has_any(reduced->has_field)) {
        return FAIL(error, RP_INVALID, "%s", lack);
    }
    if (has_motion && !reduced->has_field[RP_U]) {
        notes_add(&reduced->notes, NOTE_REMARK, "u is left out: %s", lack);
    }
    return RP_OK;
}

void reduced_run_free(reduced_run *reduced) {
    for (location where = 0; where < LOCATIONS; where++) {
        profile_free(&reduced->profiles[where]);
    }
    notes_free(&reduced->notes);
}
