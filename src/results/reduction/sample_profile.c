/* From samples at merged stations to a profile: the positions, their widths and the values there.
 */
#include "results/reduction/samples.h"

#include <stdlib.h>
#include <string.h>

enum { SECTIONS = 16, CELLS_IN_SECTION = 3 };

/* Gives each sample its merged station. */
static rp_status renumber(run_samples *samples, rp_error *error) {
    const uint32_t *merged_into = samples->stations.merged_into;
    uint32_t passed = 0;
    for (block_samples *block = samples->blocks; block < samples->blocks + samples->block_count;
         block++) {
        const bool is_numbered = block->stations;
        TRY(is_numbered ? RP_OK
                        : resize_array(&block->stations, block->count, sizeof(uint32_t), error));
        for (size_t i = 0; i < block->count; i++, passed++) {
            const uint32_t station = is_numbered ? block->stations[i] : passed;
            block->stations[i] = merged_into ? merged_into[station] : station;
        }
    }
    return RP_OK;
}

/* Turns each sample's station into its place among all, in the order of the stations. */
static rp_status assign_places(run_samples *samples, uint32_t **first, rp_error *error) {
    const size_t count = samples->stations.count;
    TRY(renumber(samples, error));
    TRY(allocate_array(first, count + 2, sizeof **first, error));
    uint32_t *next = *first;

    for (const block_samples *block = samples->blocks;
         block < samples->blocks + samples->block_count; block++) {
        for (size_t i = 0; i < block->count; i++) {
            next[block->stations[i] + 2]++;
        }
    }
    for (size_t i = 0; i < count; i++) {
        next[i + 2] += next[i + 1];
    }
    for (const block_samples *block = samples->blocks;
         block < samples->blocks + samples->block_count; block++) {
        for (size_t i = 0; i < block->count; i++) {
            block->stations[i] = next[block->stations[i] + 1]++;
        }
    }
    return RP_OK;
}

/* Of a field, or of the sizes for RP_FIELD_COUNT. */
static rp_status sort_values(run_samples *samples, int field, double **sorted, rp_error *error) {
    *sorted = samples->spare;
    samples->spare = NULL;
    TRY(*sorted ? RP_OK : resize_array(sorted, samples->count, sizeof(double), error));

    for (block_samples *block = samples->blocks; block < samples->blocks + samples->block_count;
         block++) {
        double **values = field < RP_FIELD_COUNT ? &block->values[field] : &block->sizes;
        for (size_t i = 0; i < block->count; i++) {
            (*sorted)[block->stations[i]] = *values ? (*values)[i] : samples->first_size;
        }
        if (samples->block_count == 1) {
            samples->spare = *values;
        } else {
            free(*values);
        }
        *values = NULL;
    }
    return RP_OK;
}

static rp_status sort_sides(const run_samples *samples, signed char **sorted, rp_error *error) {
    for (const block_samples *block = samples->blocks;
         block < samples->blocks + samples->block_count; block++) {
        TRY(block->sides && !*sorted ? allocate_array(sorted, samples->count, 1, error) : RP_OK);
        for (size_t i = 0; block->sides && i < block->count; i++) {
            (*sorted)[block->stations[i]] = block->sides[i];
        }
    }
    return RP_OK;
}

/* L V / sum(V) for each station. The sizes become shares of their station's. */
static rp_status weigh_by_size(const run_samples *samples, const cross_samples *across,
                               profile *cells, rp_error *error) {
    const double length = cells->faces[cells->count] - cells->faces[0];
    if (!(length > 0 && samples->total_size > 0 && isfinite(length + samples->total_size))) {
        return FAIL(error, RP_INVALID,
                    "its cells have no size, or no extent along the axis; check --axis");
    }

    TRY(resize_array(&cells->widths, cells->count, sizeof(double), error));
    double total = 0;
    for (size_t cell = 0; cell < cells->count; cell++) {
        const size_t first = across->first[cell], end = across->first[cell + 1];
        double size = across->shares ? 0 : (double)(end - first);
        for (size_t i = first; i < end && across->shares; i++) {
            size += across->shares[i];
        }
        for (size_t i = first; i < end && across->shares; i++) {
            across->shares[i] = size > 0 ? across->shares[i] / size : 1.0 / (end - first);
        }
        total += cells->widths[cell] = size;
    }
    for (size_t cell = 0; cell < cells->count; cell++) {
        cells->widths[cell] = length * (cells->widths[cell] / total);
    }
    return RP_OK;
}

/* As a difference from the first value, so that equal values give exactly that. */
static void take_means(const cross_samples *across, int field, size_t count, double *means) {
    const double *values = across->values[field];
    for (size_t cell = 0; cell < count; cell++) {
        const size_t first = across->first[cell], end = across->first[cell + 1];
        double sum = 0;
        for (size_t i = first + 1; i < end; i++) {
            sum += (values[i] - values[first]) * (across->shares ? across->shares[i] : 1);
        }
        means[cell] = values[first] + (across->shares ? sum : sum / (end - first));
    }
}

static rp_status place_positions(run_samples *samples, rp_error_kind kind, profile *cells,
                                 rp_error *error) {
    station_list *stations = &samples->stations;
    TRY(samples->dimension > 0 ? stations_faces(stations, &cells->faces, error) : RP_OK);
    cells->count = stations->count;
    cells->x = stations->x;
    stations->x = NULL;
    return samples->dimension > 0 ? RP_OK : profile_infer_faces(cells, kind, error);
}

rp_status profile_from_samples(run_samples *samples, rp_error_kind kind, profile *cells,
                               rp_error *error) {
    cross_samples *across = &cells->across;
    const bool repeats = samples->count > samples->stations.count;
    TRY(place_positions(samples, kind, cells, error));
    if (!repeats && !samples->stations.merged_into && samples->block_count == 1) {
        memcpy(cells->values, samples->blocks->values, sizeof cells->values);
        memset(samples->blocks->values, 0, sizeof cells->values);
        return RP_OK;
    }

    TRY(assign_places(samples, &across->first, error));
    TRY(sort_sides(samples, &across->sides, error));
    TRY(samples->sizes_differ ? sort_values(samples, RP_FIELD_COUNT, &across->shares, error)
                              : RP_OK);
    TRY(samples->dimension > 0 ? weigh_by_size(samples, across, cells, error) : RP_OK);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        double **sorted = repeats ? &across->values[field] : &cells->values[field];
        TRY(samples->has_field[field] ? sort_values(samples, field, sorted, error) : RP_OK);
        if (across->values[field]) {
            TRY(resize_array(&cells->values[field], cells->count, sizeof(double), error));
            take_means(across, field, cells->count, cells->values[field]);
        }
    }
    return RP_OK;
}

double cross_section_ratio(const run_samples *samples, const profile *cells) {
    const station_list *stations = &samples->stations;
    double least = INFINITY, most = 0, widest = 0, sums[SECTIONS] = {0};
    for (size_t i = 0; i < cells->count; i++) {
        const double thickness = stations->high[i] - stations->low[i];
        widest = greater(widest, thickness);
        least = lesser(least, cells->widths[i] / thickness);
        most = greater(most, cells->widths[i] / thickness);
    }
    if (stations->stand_in_layers) {
        return most / least;
    }

    /* Each cell is spread over its extent. The ends are ragged where a window has cut them. */
    const double start = cells->faces[0] + widest,
                 length = cells->faces[cells->count] - widest - start;
    const int count = widest > 0 ? (int)clamp(length / widest / CELLS_IN_SECTION, 0, SECTIONS) : 0;
    for (size_t i = 0; i < cells->count && count > 1; i++) {
        const double low = (stations->low[i] - start) / length * count,
                     high = (stations->high[i] - start) / length * count;
        for (int section = (int)greater(low, 0); section < count && section < high && low < high;
             section++) {
            sums[section] += cells->widths[i] *
                             (lesser(high, section + 1) - greater(low, section)) / (high - low);
        }
    }

    least = most = sums[0];
    for (int section = 1; section < count; section++) {
        least = lesser(least, sums[section]);
        most = greater(most, sums[section]);
    }
    return count > 1 ? most / least : 1;
}
