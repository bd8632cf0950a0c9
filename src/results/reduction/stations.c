#include "results/reduction/stations.h"

#include "results/reduction/tube_axis.h"

#include <stdlib.h>
#include <string.h>

enum {
    HASH_BITS = 18,
    FEWEST_DIGITS = 5,
    MOST_DIGITS = 13,
    SAMPLED_VALUES = 256,
    SAMPLED_BLOCKS = 16
};

/* Of a layer's thickness, by which the faces of its cells may differ. */
#define FLAT_FACE 1e-2

/* In roundings: the widest that a position may be spread, and its least distance from the next. */
#define WIDEST_SPREAD 2
#define CLEAR_GAP 4

static bool is_same(const station_list *stations, size_t number, double x,
                    const cell_shape *shape) {
    return stations->x[number] == x &&
           (!stations->has_extents ||
            (stations->low[number] == shape->low && stations->high[number] == shape->high));
}

rp_status stations_add(station_list *stations, double x, const cell_shape *shape, uint32_t *number,
                       rp_error *error) {
    if (stations->may_repeat) {
        if (!stations->recent) {
            TRY(allocate_array(&stations->recent, (size_t)1 << HASH_BITS, sizeof(uint32_t), error));
        }
        uint64_t bits;
        memcpy(&bits, &x, sizeof bits);
        const uint64_t hash = (bits ^ bits >> 32) * UINT64_C(0x9E3779B97F4A7C15);
        uint32_t *slot = &stations->recent[hash >> (64 - HASH_BITS)];
        if (*slot && is_same(stations, *slot - 1, x, shape)) {
            *number = *slot - 1;
            return RP_OK;
        }
        *slot = (uint32_t)stations->count + 1;
    }

    TRY(stations->has_room ? RP_OK
                           : grow_array(&stations->x, stations->count, sizeof(double), error));
    if (stations->has_extents) {
        TRY(grow_array(&stations->low, stations->count, sizeof(double), error));
        TRY(grow_array(&stations->high, stations->count, sizeof(double), error));
        stations->low[stations->count] = shape->low;
        stations->high[stations->count] = shape->high;
    }
    stations->x[stations->count] = x;
    *number = (uint32_t)stations->count++;
    return RP_OK;
}

static int count_digits(double value, int at_least) {
    const double leading = value / pow(10, floor(log10(fabs(value))));
    int digits = at_least;
    while (digits <= MOST_DIGITS && fabs(remainder(times_power_of_ten(leading, digits - 1), 1)) >
                                        times_power_of_ten(16 * DBL_EPSILON, digits)) {
        digits++;
    }
    return digits;
}

void find_roundings(block_list run, const double axis[SPACE], double roundings[ROUNDINGS]) {
    double largest[SPACE] = {0};
    int digits = FEWEST_DIGITS;
    for (size_t block = 0; block < run.count; block += 1 + run.count / SAMPLED_BLOCKS) {
        const dataset *data = run.blocks[block];
        const size_t count = count_points(data);
        for (size_t i = 0; i < count; i += sampling_step(count, SAMPLED_VALUES, i)) {
            double point[SPACE];
            const bool counts =
                dataset_position(data, AT_POINTS, i, point) && isfinite(dot(point, point));
            for (int k = 0; k < SPACE && counts; k++) {
                largest[k] = greater(largest[k], fabs(point[k]));
                digits =
                    axis[k] != 0 && isnormal(point[k]) ? count_digits(point[k], digits) : digits;
            }
        }
    }

    double scale = 0, unit = 0;
    for (int k = 0; k < SPACE; k++) {
        scale += fabs(axis[k]) * largest[k];
        unit += largest[k] > 0 ? fabs(axis[k]) * pow(10, floor(log10(largest[k])) + 1 - digits) : 0;
    }

    const double decimal = 1.5 * unit, single = 2 * FLT_EPSILON * scale,
                 wide = 16 * DBL_EPSILON * scale;
    const double all[] = {greater(decimal, single), lesser(greater(decimal, wide), single), wide,
                          0};
    memcpy(roundings, all, sizeof all);
}

static bool leaves_them_apart(const station_list *stations, const uint32_t *order,
                              double rounding) {
    const double *x = stations->x;
    for (size_t first = 0, end; first < stations->count; first = end) {
        for (end = first + 1;
             end < stations->count && x[order[end]] - x[order[end - 1]] <= rounding; end++) {
        }
        const double low = x[order[first]], high = x[order[end - 1]];
        const double before = first > 0 ? low - x[order[first - 1]] : INFINITY,
                     after = end < stations->count ? x[order[end]] - high : INFINITY;
        if (high > low &&
            (high - low > WIDEST_SPREAD * rounding ||
             lesser(before, after) < CLEAR_GAP * rounding || isinf(lesser(before, after)))) {
            return false;
        }
    }
    return true;
}

/* Cells stand in layers if those of one position have the same extent, which does not reach into
 * the next one's. */
static void merge_extents(const station_list *from, const uint32_t *order, size_t count,
                          station_list *to) {
    double low = INFINITY, high = -INFINITY, thinnest = INFINITY;
    for (size_t i = 0; i < count; i++) {
        low = lesser(low, from->low[order[i]]);
        high = greater(high, from->high[order[i]]);
        thinnest = lesser(thinnest, from->high[order[i]] - from->low[order[i]]);
    }

    const size_t at = to->count;
    to->low[at] = low;
    to->high[at] = high;
    to->stand_in_layers &=
        high - low - thinnest < FLAT_FACE * thinnest && low < to->x[at] && to->x[at] < high &&
        (at == 0 || to->high[at - 1] - low <=
                        FLAT_FACE * lesser(thinnest, to->high[at - 1] - to->low[at - 1]));
}

static rp_status merge_in_order(const station_list *from, const uint32_t *order, double rounding,
                                station_list *to, rp_error *error) {
    TRY(resize_array(&to->merged_into, from->count, sizeof(uint32_t), error));
    TRY(resize_array(&to->x, from->count, sizeof(double), error));
    TRY(resize_array(&to->low, from->has_extents ? from->count : 0, sizeof(double), error));
    TRY(resize_array(&to->high, from->has_extents ? from->count : 0, sizeof(double), error));

    const double *x = from->x;
    for (size_t first = 0, end; first < from->count; first = end, to->count++) {
        for (end = first;
             end < from->count && (end == first || x[order[end]] - x[order[end - 1]] <= rounding);
             end++) {
            to->merged_into[order[end]] = (uint32_t)to->count;
        }
        to->x[to->count] = x[order[first]] + (x[order[end - 1]] - x[order[first]]) / 2;
        if (from->has_extents) {
            merge_extents(from, order + first, end - first, to);
        }
    }
    return RP_OK;
}

rp_status stations_merge(station_list *stations, const double *roundings, rp_error *error) {
    bool are_apart = !stations->has_extents;
    for (size_t i = 1; i < stations->count && are_apart; i++) {
        are_apart = stations->x[i] - stations->x[i - 1] > *roundings;
    }
    if (are_apart) {
        return RP_OK;
    }

    SCOPED(free_array) uint32_t *order = NULL;
    TRY(sorted_order(stations->x, stations->count, &order, error));
    while (*roundings > 0 && !leaves_them_apart(stations, order, *roundings)) {
        roundings++;
    }

    station_list merged = {stations->has_extents, .stand_in_layers = stations->has_extents};
    const rp_status status = merge_in_order(stations, order, *roundings, &merged, error);
    stations_free(stations);
    *stations = merged;
    return status;
}

/* A later cell that reaches back over one gap also covers any that lie between. */
bool stations_leave_gap(const station_list *stations, double gap[2]) {
    double reach = -INFINITY, least_width = 0;
    bool is_open = false;
    for (size_t i = 0; i < stations->count; i++) {
        const double low = stations->low[i], high = stations->high[i];
        if (!is_open && i > 0) {
            gap[0] = reach;
            gap[1] = low;
            least_width = lesser(high - low, stations->high[i - 1] - stations->low[i - 1]) / 2;
        }
        if (i > 0) {
            gap[1] = lesser(gap[1], low);
            is_open = least_width > 0 && gap[1] - gap[0] > least_width;
        }
        reach = greater(reach, high);
    }
    return is_open;
}

void stations_free(station_list *stations) {
    free(stations->x);
    free(stations->low);
    free(stations->high);
    free(stations->recent);
    free(stations->merged_into);
}

rp_status stations_faces(const station_list *stations, double **faces, rp_error *error) {
    TRY(resize_array(faces, stations->count + 1, sizeof(double), error));
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < stations->count; i++) {
        low = lesser(low, stations->low[i]);
        high = greater(high, stations->high[i]);
        if (i > 0) {
            (*faces)[i] = stations->stand_in_layers
                              ? stations->high[i - 1] / 2 + stations->low[i] / 2
                              : stations->x[i - 1] / 2 + stations->x[i] / 2;
        }
    }
    (*faces)[0] = low;
    (*faces)[stations->count] = high;
    return RP_OK;
}

const double *usable_roundings(const station_list *stations, const double roundings[ROUNDINGS]) {
    /* A line has a station for each row, so their mean distance shows what is too coarse. */
    const double distance =
        stations->may_repeat || stations->count == 0
            ? INFINITY
            : fabs(stations->x[stations->count - 1] - stations->x[0]) / (double)stations->count;
    while (*roundings > 0 && roundings[1] > 0 && 2 * *roundings > distance) {
        roundings++;
    }

    return roundings;
}
