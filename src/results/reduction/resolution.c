/* h, the resolution along the axis. Halving a mesh halves it, however the values are stored. */
#include "results/reduction/samples.h"

enum { SAMPLED_CELLS = 2048, SAMPLED_POINTS = 1 << 15, FEW_CLUSTERS = 4 };

/* finest_spacing() looks at stretches of cells, and may miss one that is this much thinner. */
#define THINNER 0.75
/* Positions are a cluster if they span less than this share of the gaps on either side. The cells
 * of a refined patch never do. A tight one is a single position that was computed twice. */
#define CLUSTER 0.25
#define TIGHT_CLUSTER 0.02
/* A line through a mesh crosses its own extent at most so often. */
#define SMOOTH_PATH 3
#define MOSTLY_DISTINCT 0.99

static rp_status thinnest_layer(const station_list *stations, double *h, rp_error *error) {
    SCOPED(free_array) double *faces = NULL;
    double thinnest = INFINITY;
    TRY(stations_faces(stations, &faces, error));
    for (size_t i = 0; i < stations->count; i++) {
        thinnest = lesser(thinnest, faces[i + 1] - faces[i]);
    }
    *h = finest_spacing(faces, stations->count + 1);
    *h = thinnest < THINNER * *h ? thinnest : *h;
    return RP_OK;
}

typedef struct {
    double sum, count;
    bool span_one_gap; /* no cell has a station inside it */
} cell_extents;

static bool spans_one_gap(const station_list *stations, const double extent[2]) {
    const profile places = {stations->count, stations->x};
    const double slack = TIGHT_CLUSTER * (extent[1] - extent[0]);
    return cells_before(&places, extent[1] - slack) <= cells_before(&places, extent[0] + slack);
}

/* Of about `most` cells of each block, among those whose points are measured. */
static cell_extents survey_cells(block_list run, const run_samples *samples, size_t most) {
    const station_list *stations = &samples->stations;
    cell_extents found = {.span_one_gap = true};
    for (size_t i = 0; i < run.count; i++) {
        const dataset *data = run.blocks[i];
        const size_t count = data->grid.cell_count;
        for (size_t cell = 0; cell < count; cell += sampling_step(count, most, cell)) {
            double extent[2];
            if (is_ghost(&data->at[AT_CELLS], cell) ||
                !mesh_cell_extent(&data->grid, cell, samples->reduced->axis, extent)) {
                continue;
            }
            const double middle = extent[0] / 2 + extent[1] / 2;
            if (middle >= stations->x[0] && middle <= stations->x[stations->count - 1]) {
                found.sum += extent[1] - extent[0];
                found.count++;
                found.span_one_gap = found.span_one_gap && spans_one_gap(stations, extent);
            }
        }
    }
    return found;
}

/* The index of the last position of the cluster that starts at `first`. */
static size_t end_of_cluster(const double *x, size_t count, size_t first) {
    const double before = first > 0 ? x[first] - x[first - 1] : 0;
    size_t end = first;
    for (size_t i = first + 1; i + 1 < count && x[i] - x[first] < CLUSTER * before; i++) {
        end = x[i] - x[first] < CLUSTER * (x[i + 1] - x[i]) ? i : end;
    }
    return end;
}

static bool has_clusters(const station_list *stations) {
    size_t i = 0;
    while (i < stations->count && end_of_cluster(stations->x, stations->count, i) == i) {
        i++;
    }
    return i < stations->count;
}

/* A cluster counts as one position. Where there are many loose ones, no gap is the finest cell. */
static rp_status spacing_of_clusters(const station_list *stations, double *h, rp_error *error) {
    const double *x = stations->x;
    SCOPED(free_array) double *centres = NULL;
    size_t count = 0, loose = 0;
    TRY(resize_array(&centres, stations->count, sizeof(double), error));
    for (size_t first = 0, last; first < stations->count; first = last + 1) {
        last = end_of_cluster(x, stations->count, first);
        loose += last > first && x[last] - x[first] > TIGHT_CLUSTER * (x[first] - x[first - 1]);
        centres[count++] = x[first] / 2 + x[last] / 2;
    }
    const bool is_irregular = loose > FEW_CLUSTERS || loose > count / FEW_CLUSTERS / FEW_CLUSTERS;
    *h = is_irregular ? (x[stations->count - 1] - x[0]) / (double)(stations->count - 1)
                      : finest_spacing(centres, count);
    return RP_OK;
}

static rp_status find_filled(const run_samples *samples, bool fills[SPACE], rp_error *error) {
    SCOPED(cloud_free) point_cloud cloud = {0};
    double traversals[SPACE] = {0};
    TRY(cloud_reserve(&cloud, samples->probes.count, error));
    for (size_t i = 0; i < samples->probes.count; i++) {
        cloud_add(&cloud, samples->probes.places[i]);
    }
    TRY(cloud_traversals(&cloud, traversals, error));
    for (int k = 0; k < SPACE; k++) {
        fills[k] = traversals[k] > SMOOTH_PATH;
    }
    return RP_OK;
}

/* Where hardly any position along the axis repeats, no point does, and a sample is enough. */
static rp_status spacing_of_cloud(block_list run, const run_samples *samples,
                                  const bool fills[SPACE], double *h, rp_error *error) {
    const bool may_repeat =
        (double)samples->stations.count < MOSTLY_DISTINCT * (double)samples->count;
    SCOPED(cloud_free) point_cloud cloud = {0};
    TRY(cloud_reserve(&cloud, samples->count + 1, error));
    for (size_t i = 0, row = 0; i < run.count; i++) {
        const size_t rows = run.blocks[i]->at[samples->where].count;
        for (; row < rows;
             row += may_repeat ? 1 : sampling_step(samples->count, SAMPLED_POINTS, row + i)) {
            double place[SPACE];
            if (cloud.count < samples->count &&
                place_of_point(samples, run.blocks[i], row, place)) {
                cloud_add(&cloud, place);
            }
        }
        row -= rows;
    }
    return cloud_spacing(&cloud, samples->count, fills, h, error);
}

static rp_status resolve_points(block_list run, const run_samples *samples, resolution *found,
                                rp_error *error) {
    const station_list *stations = &samples->stations;
    const bool is_clustered = has_clusters(stations);
    bool fills[SPACE] = {false};
    TRY(is_clustered || 2 * stations->count > samples->count ? find_filled(samples, fills, error)
                                                             : RP_OK);
    found->is_scattered = fills[1] || fills[2];
    if (found->is_scattered) {
        return spacing_of_cloud(run, samples, fills, &found->h, error);
    }
    if (is_clustered) {
        return spacing_of_clusters(stations, &found->h, error);
    }
    found->h = finest_spacing(stations->x, stations->count);
    return RP_OK;
}

rp_status find_resolution(block_list run, const run_samples *samples, resolution *found,
                          rp_error *error) {
    const station_list *stations = &samples->stations;
    *found = (resolution){NAN};
    if (samples->dimension > 0 && stations->count > 0) {
        *found = (resolution){samples->total_extent / (double)samples->count,
                              !stations->stand_in_layers};
        return stations->stand_in_layers ? thinnest_layer(stations, &found->h, error) : RP_OK;
    }
    if (stations->count < 2) {
        return RP_OK;
    }

    const size_t sampled = 1 + SAMPLED_CELLS / run.count;
    if (run.blocks[0]->grid.dimension < 2 || survey_cells(run, samples, sampled).span_one_gap) {
        return resolve_points(run, samples, found, error);
    }
    const cell_extents cells = survey_cells(run, samples, SIZE_MAX);
    *found = (resolution){cells.sum / cells.count, true};
    return RP_OK;
}
