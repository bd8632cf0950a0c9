#include "plot/label_placement.h"

/* In inches. */
#define MARKER_REACH 0.045
#define TICK_LENGTH 0.025
#define LEADER_GAP 0.03
#define LONGEST_WITHOUT_LEADER 0.11

/* A label moves this much farther rather than stand nearer to another mark than to its own. */
#define DETOUR 0.25

/* The free space that a label in a region would like around it, and what it will settle for. */
static const double CLEARANCES[] = {0.2, 0.1, 0.05, 0.015};

typedef struct {
    int first, last;
} cell_range;

/* A label with half of its width and height, and the point that it should be near. */
typedef struct {
    int region;
    spot reach, target;
    const spot *marks; /* which it could be taken to name */
    size_t mark_count;
} label_wish;

static int cell_of(const axis *line, double place) {
    return (int)clamp(floor((place - line->start) / line->length * LABEL_GRID_SIDE), -1,
                      LABEL_GRID_SIDE);
}

static cell_range cells_around(const axis *line, double place, double reach) {
    return (cell_range){cell_of(line, place - reach), cell_of(line, place + reach)};
}

static bool on_label_grid(int cell) {
    return cell >= 0 && cell < LABEL_GRID_SIDE;
}

spot cell_centre(const label_grid *cells, int column, int row) {
    const axis *x = &cells->frame->x, *y = &cells->frame->y;
    return (spot){x->start + (column + 0.5) / LABEL_GRID_SIDE * x->length,
                  y->start + (row + 0.5) / LABEL_GRID_SIDE * y->length};
}

static void take_box(label_grid *cells, spot centre, spot reach) {
    const cell_range columns = cells_around(&cells->frame->x, centre.x, reach.x);
    const cell_range rows = cells_around(&cells->frame->y, centre.y, reach.y);
    for (int column = columns.first; column <= columns.last; column++) {
        for (int row = rows.first; row <= rows.last; row++) {
            if (on_label_grid(column) && on_label_grid(row)) {
                cells->regions[column][row] = TAKEN;
            }
        }
    }
}

static spot between(spot from, spot to, double share) {
    return (spot){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

void take_line(label_grid *cells, spot from, spot to) {
    const int steps = 2 * LABEL_GRID_SIDE;
    for (int i = 0; i <= steps && isfinite(spot_distance(from, to)); i++) {
        take_box(cells, between(from, to, (double)i / steps), (spot){0, 0});
    }
}

void take_marker(label_grid *cells, spot at) {
    take_box(cells, at, (spot){MARKER_REACH, MARKER_REACH});
}

static bool clears_ticks(const axis *line, double place, double reach) {
    return fabs(place - line->start - line->length / 2) + reach + TICK_LENGTH < line->length / 2;
}

static bool fits(const label_grid *cells, const label_wish *wish, spot centre) {
    const cell_range columns = cells_around(&cells->frame->x, centre.x, wish->reach.x);
    const cell_range rows = cells_around(&cells->frame->y, centre.y, wish->reach.y);
    if (!clears_ticks(&cells->frame->x, centre.x, wish->reach.x) ||
        !clears_ticks(&cells->frame->y, centre.y, wish->reach.y)) {
        return false;
    }

    for (int column = columns.first; column <= columns.last; column++) {
        for (int row = rows.first; row <= rows.last; row++) {
            if (cells->regions[column][row] != wish->region) {
                return false;
            }
        }
    }
    return true;
}

static spot nearest_in_box(spot centre, spot reach, spot target) {
    return (spot){clamp(target.x, centre.x - reach.x, centre.x + reach.x),
                  clamp(target.y, centre.y - reach.y, centre.y + reach.y)};
}

static bool may_be_mistaken(const label_wish *wish, spot centre) {
    const double own =
        spot_distance(nearest_in_box(centre, wish->reach, wish->target), wish->target);
    bool may = false;
    for (size_t i = 0; i < wish->mark_count; i++) {
        const spot mark = wish->marks[i];
        may |= spot_distance(mark, wish->target) > MARKER_REACH &&
               spot_distance(nearest_in_box(centre, wish->reach, mark), mark) < own + MARKER_REACH;
    }
    return may;
}

/* Of two places whose edges are as near, the one whose centre is nearer wins. */
static bool find_room(const label_grid *cells, const label_wish *wish, spot *found) {
    const double centre_weight = 0.2;
    double least = INFINITY;
    for (int column = 0; column < LABEL_GRID_SIDE; column++) {
        for (int row = 0; row < LABEL_GRID_SIDE; row++) {
            const spot centre = cell_centre(cells, column, row);
            const spot edge = nearest_in_box(centre, wish->reach, wish->target);
            const double cost = spot_distance(edge, wish->target) +
                                centre_weight * spot_distance(centre, wish->target) +
                                DETOUR * may_be_mistaken(wish, centre);
            if (cost < least && fits(cells, wish, centre)) {
                least = cost;
                *found = centre;
            }
        }
    }
    return isfinite(least);
}

static spot label_reach(const label_grid *cells, const caption *words, double clearance) {
    return (spot){caption_width(words, cells->frame->sheet->language) / 2 + clearance,
                  LINE_HEIGHT / 2 + clearance};
}

static spot region_centre(const label_grid *cells, int region) {
    spot mean = {0, 0};
    int count = 0;
    for (int column = 0; column < LABEL_GRID_SIDE; column++) {
        for (int row = 0; row < LABEL_GRID_SIDE; row++) {
            if (cells->regions[column][row] == region) {
                mean = between(mean, cell_centre(cells, column, row), 1.0 / ++count);
            }
        }
    }
    return mean;
}

bool label_region(label_grid *cells, int region, const caption *words, const char *options) {
    const spot target = region_centre(cells, region);
    for (size_t i = 0; i < COUNT_OF(CLEARANCES); i++) {
        const label_wish wish = {region, label_reach(cells, words, CLEARANCES[i]), target};
        spot centre = target;
        if (find_room(cells, &wish, &centre)) {
            put_text(cells->frame->sheet, words, centre, options);
            take_box(cells, centre, label_reach(cells, words, 0));
            return true;
        }
    }
    return false;
}

void label_point(label_grid *cells, spot at, const caption *words, const spot *marks,
                 size_t mark_count) {
    const label_wish wish = {0, label_reach(cells, words, 0), at, marks, mark_count};
    spot centre = at;
    if (!find_room(cells, &wish, &centre)) {
        return;
    }
    put_text(cells->frame->sheet, words, centre, "center");
    take_box(cells, centre, wish.reach);

    const spot edge = nearest_in_box(centre, wish.reach, at);
    if (spot_distance(at, edge) > LONGEST_WITHOUT_LEADER || may_be_mistaken(&wish, centre)) {
        put_line(cells->frame->sheet, between(at, edge, LEADER_GAP / spot_distance(at, edge)), edge,
                 "LEADER");
        take_line(cells, at, edge);
    }
}
