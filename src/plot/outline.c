#include "plot/outline.h"

#include "base/arithmetic.h"

/* A polygon reaches this many inches under the next, or viewers would show a seam. */
#define OVERLAP 0.015

/* Consecutive sections with the same bands, in which each band is one polygon. */
typedef struct {
    const section *first;
    size_t count;
} slab;

static slab slab_from(const outcome_map *map, size_t first) {
    slab found = {&map->sections[first], 1};
    while (first + found.count < map->count && same_bands(found.first, found.first + found.count)) {
        found.count++;
    }
    return found;
}

/* A level stretch keeps only its ends. */
static void write_border(const script *out, const panel *frame, slab part, int border, bool back) {
    for (size_t i = 0; i < part.count; i++) {
        const section *cut = &part.first[back ? part.count - 1 - i : i];
        const double p = cut->borders[border];
        const bool inner = i > 0 && i + 1 < part.count;
        if (!inner || cut[-1].borders[border] != p || cut[1].borders[border] != p) {
            data_point(out, frame, cut->u, p);
        }
    }
}

static void write_polygon(const script *out, const panel *frame, slab part, int band) {
    const section *last = &part.first[part.count - 1];
    const double reach = axis_value(&frame->x, axis_place(&frame->x, last->u) + OVERLAP);
    const double edge = lesser(reach, frame->x.range.high);

    write_border(out, frame, part, band, false);
    data_point(out, frame, edge, last->borders[band]);
    data_point(out, frame, edge, last->borders[band + 1]);
    write_border(out, frame, part, band + 1, true);
}

/* The upright borders between two slabs, wherever their outcomes differ. */
static void write_steps(const script *out, const panel *frame, const section *left,
                        const section *right) {
    for (int i = 0; i < left->count; i++) {
        for (int j = 0; j < right->count; j++) {
            const double low = greater(left->borders[i], right->borders[j]);
            const double high = lesser(left->borders[i + 1], right->borders[j + 1]);
            if (low < high && left->bands[i] != right->bands[j]) {
                data_point(out, frame, right->u, low);
                data_point(out, frame, right->u, high);
                data_gap(out);
            }
        }
    }
}

static void write_borders(const script *out, const panel *frame, const outcome_map *map) {
    data_begin(out, frame, "borders");
    for (size_t next = 0; next < map->count; next += slab_from(map, next).count) {
        const slab part = slab_from(map, next);
        for (int border = 1; border < part.first->count; border++) {
            write_border(out, frame, part, border, false);
            data_gap(out);
        }
        if (next > 0) {
            write_steps(out, frame, part.first - 1, part.first);
        }
    }
    data_end(out);
}

void write_outlines(const script *out, const panel *frame, const outcome_map *map,
                    const char *(*shade_of)(outcome)) {
    size_t count = 0;
    fputs("shades = \"", out->commands);
    for (size_t next = 0; next < map->count; next += slab_from(map, next).count) {
        const slab part = slab_from(map, next);
        for (int band = 0; band < part.first->count; band++) {
            fprintf(out->commands, "%s%s", count > 0 ? " " : "", shade_of(part.first->bands[band]));
            part_begin(out, frame, "region", count++);
            write_polygon(out, frame, part, band);
            data_end(out);
        }
    }
    fputs("\"\n", out->commands);

    write_borders(out, frame, map);
}
