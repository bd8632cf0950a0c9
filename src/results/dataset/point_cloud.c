#include "results/dataset/point_cloud.h"

#include "base/arithmetic.h"

#include <stdlib.h>

enum { MOST_SORTED = 1 << 16, FEWEST_IN_PLANE = 4, SPACING_STEPS = 60 };

/* Coordinates are one if they differ by less than this share of the cloud's extent. */
#define SAME_PLACE 1e-6

static uint64_t mixed_bits(uint64_t number) {
    const uint64_t golden = UINT64_C(0x9E3779B97F4A7C15), mixed = number * golden;
    return (mixed ^ mixed >> 32) * golden;
}

size_t sampling_step(size_t total, size_t wanted, size_t index) {
    return total <= wanted ? 1
                           : 1 + (size_t)(mixed_bits(index + 1) >> 32) % (2 * (total / wanted) + 2);
}

rp_status cloud_reserve(point_cloud *cloud, size_t room, rp_error *error) {
    for (int k = 0; k < SPACE; k++) {
        TRY(resize_array(&cloud->along[k], room, sizeof(double), error));
    }
    return RP_OK;
}

void cloud_free(point_cloud *cloud) {
    for (int k = 0; k < SPACE; k++) {
        free(cloud->along[k]);
    }
}

void cloud_add(point_cloud *cloud, const double point[SPACE]) {
    for (int k = 0; k < SPACE; k++) {
        cloud->along[k][cloud->count] = point[k];
    }
    cloud->count += isfinite(dot(point, point)) != 0;
}

static box box_of(const point_cloud *cloud) {
    box bounds = empty_box();
    for (size_t i = 0; i < cloud->count; i++) {
        box_include(&bounds,
                    (double[]){cloud->along[0][i], cloud->along[1][i], cloud->along[2][i]});
    }
    return bounds;
}

rp_status cloud_traversals(const point_cloud *cloud, double traversals[SPACE], rp_error *error) {
    SCOPED(free_array) uint32_t *order = NULL;
    TRY(sorted_order(cloud->along[0], cloud->count, &order, error));
    const box bounds = box_of(cloud);
    for (int k = 0; k < SPACE; k++) {
        const double extent = bounds.high[k] - bounds.low[k], *values = cloud->along[k];
        double path = 0;
        for (size_t i = 1; i < cloud->count; i++) {
            path += fabs(values[order[i]] - values[order[i - 1]]);
        }
        traversals[k] = extent > SAME_PLACE * (bounds.high[0] - bounds.low[0]) ? path / extent : 0;
    }
    return RP_OK;
}

/* The number of a point's cell, in a grid whose lines lie at no round coordinates. */
static uint64_t place_number(const point_cloud *cloud, const box *bounds, size_t index) {
    enum { BITS = 17 };
    const double cells = (1 << BITS) - M_PI;
    uint64_t number = 0;
    for (int k = 0; k < SPACE; k++) {
        const double extent =
            greater(bounds->high[k] - bounds->low[k], bounds->high[0] - bounds->low[0]);
        number = number << BITS |
                 (uint64_t)((cloud->along[k][index] - bounds->low[k]) / extent * cells + M_SQRT1_2);
    }
    return number;
}

static rp_status drop_repeats(point_cloud *cloud, const box *bounds, rp_error *error) {
    size_t slots = 2, kept = 0;
    while (slots < cloud->count + cloud->count / 2) {
        slots *= 2;
    }
    SCOPED(free_array) uint64_t *seen = NULL;
    TRY(allocate_array(&seen, slots, sizeof *seen, error));
    for (size_t i = 0; i < cloud->count; i++) {
        const uint64_t number = place_number(cloud, bounds, i) + 1;
        size_t slot = (size_t)(mixed_bits(number) >> 32) & (slots - 1);
        while (seen[slot] && seen[slot] != number) {
            slot = (slot + 1) & (slots - 1);
        }
        for (int k = 0; k < SPACE; k++) {
            cloud->along[k][kept] = cloud->along[k][i];
        }
        kept += !seen[slot];
        seen[slot] = number;
    }
    cloud->count = kept;
    return RP_OK;
}

static void thin_out(point_cloud *cloud) {
    size_t kept = 0;
    for (size_t i = 0; i < cloud->count; i += sampling_step(cloud->count, MOST_SORTED, i), kept++) {
        for (int k = 0; k < SPACE; k++) {
            cloud->along[k][kept] = cloud->along[k][i];
        }
    }
    cloud->count = kept;
}

/* Of one coordinate: the values that several points share. */
typedef struct {
    size_t count;
    bool hold_all;
    double low, high; /* of the planes */
} plane_list;

static rp_status find_planes(const point_cloud *cloud, int k, double extent, plane_list *planes,
                             rp_error *error) {
    const double *values = cloud->along[k];
    SCOPED(free_array) uint32_t *order = NULL;
    TRY(sorted_order(values, cloud->count, &order, error));
    *planes = (plane_list){0, true, INFINITY, -INFINITY};
    for (size_t first = 0, end; first < cloud->count; first = end) {
        const double value = values[order[first]],
                     reach = SAME_PLACE * extent + FLT_EPSILON * fabs(value);
        for (end = first; end < cloud->count && values[order[end]] - value <= reach; end++) {
        }
        if (end - first >= FEWEST_IN_PLANE) {
            *planes = (plane_list){planes->count + 1, planes->hold_all, lesser(planes->low, value),
                                   value};
        } else {
            planes->hold_all = false;
        }
    }
    return RP_OK;
}

/* Each point has a cube of side h. Those of the outermost planes reach half of it beyond them. */
static double side_of_cube(const box *bounds, const plane_list planes[SPACE],
                           const bool counts[SPACE], double count) {
    double h = 0;
    for (int step = 0; step < SPACING_STEPS; step++) {
        double volume = 1, dimension = 0;
        for (int k = 0; k < SPACE; k++) {
            const double width =
                greater(bounds->high[k] - bounds->low[k], planes[k].high - planes[k].low + h);
            volume *= counts[k] ? width : 1;
            dimension += counts[k];
        }
        h = pow(volume / count, 1 / dimension);
    }
    return h;
}

rp_status cloud_spacing(point_cloud *cloud, size_t total, const bool fills[SPACE], double *h,
                        rp_error *error) {
    const box bounds = box_of(cloud);
    *h = NAN;
    if (!(bounds.high[0] > bounds.low[0])) {
        return RP_OK;
    }
    const double weight = (double)total / (double)cloud->count;
    TRY(drop_repeats(cloud, &bounds, error));
    double count = weight * (double)cloud->count;
    thin_out(cloud);

    plane_list planes[SPACE];
    for (int k = 0; k < SPACE; k++) {
        TRY(find_planes(cloud, k, bounds.high[k] - bounds.low[k], &planes[k], error));
    }
    /* The direction with fewer planes goes first: in an extruded mesh, the other repeats too. */
    bool counts[SPACE] = {true, fills[1], fills[2]};
    const int first = planes[1].count <= planes[2].count ? 1 : 2;
    for (int k = first, turn = 0; turn < 2; k = SPACE - k, turn++) {
        if (counts[k] && planes[k].hold_all && FEWEST_IN_PLANE * (double)planes[k].count <= count) {
            count /= (double)planes[k].count;
            counts[k] = false;
        }
    }
    *h = side_of_cube(&bounds, planes, counts, count);
    return RP_OK;
}
