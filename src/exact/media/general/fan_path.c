/* Finding a point of a fan. fan_panel.c extends the fan. */
#include "exact/media/general/fan_path.h"

/* In s, for a material of unit Grueneisen coefficient. Most fans fit in one such panel. */
#define FIRST_WIDTH 1.5

static void rewind_fan(fan_path *fan) {
    const material_state *head = &fan->head;
    fan->last_state = *head;
    fan->next_width = fan->first_width;
    fan->panel_count = fan->rough_count = 0;
    fan->largest_lead = -INFINITY;
    fan->carried_error = 0;
    fan->first = fan->last = (fan_point){0, head->rho, head->p, state_sound(head), 0};
    fan->width = 0;
    fan->end = (curve_end){END_NONE};
    fan->tail = (fan_tail){0};
}

void fan_begin(fan_path *fan, const rp_material *material, const material_state *head, double way) {
    fan->material = material;
    fan->head = *head;
    fan->first_width = way * FIRST_WIDTH / (1 + greater(fabs(head->bulk_p), 1));
    rewind_fan(fan);
}

/* c falls as exp(-rate s) along the tail. */
static double tail_rate(const fan_path *fan) {
    return (fan->tail.exponent - 1) / 2;
}

/* `depth` counts from the tail's start, and is infinite at vacuum. */
static fan_point tail_point(const fan_path *fan, double depth) {
    const fan_point *start = &fan->last;
    const double rate = tail_rate(fan), decay = rate == 0 ? 0 : -rate * depth;
    return (fan_point){start->depth + depth, flush_underflow(times_exp(start->rho, -depth)),
                       fan->tail.floor + times_exp(fan->tail.excess, -fan->tail.exponent * depth),
                       flush_underflow(times_exp(start->sound, decay)),
                       start->gain + start->sound * (rate == 0 ? depth : -expm1(decay) / rate)};
}

static double way_of(const fan_path *fan) {
    return copysign(1, fan->first_width);
}

fan_point fan_at_depth(fan_path *fan, double depth) {
    const double way = way_of(fan);
    if (way * (depth - fan->first.depth) < 0) {
        rewind_fan(fan);
    }
    while (way * (depth - fan->last.depth) > 0 && fan_advance(fan)) {
    }

    if (way * (depth - fan->last.depth) < 0) {
        return fan->width == 0 ? fan->first
                               : fan_point_at(fan, 2 * (depth - fan->first.depth) / fan->width - 1);
    }
    return fan->end.cause == END_VACUUM ? tail_point(fan, depth - fan->last.depth) : fan->last;
}

static double lead_of(const fan_point *point) {
    return point->gain - point->sound;
}

bool fan_falls_short(const fan_path *fan, double lead) {
    return lead > lead_of(&fan->last) && fan->end.cause == END_NONE;
}

fan_point fan_near_lead(const fan_path *fan, double lead) {
    const double beyond = lead - lead_of(&fan->last);
    if (beyond >= 0 && fan->end.cause == END_VACUUM) {
        /* c is linear in the speed. */
        const double rate = tail_rate(fan), share = beyond / fan->last.sound / (1 + rate);
        return tail_point(fan, rate == 0 ? share : -log1p(greater(-rate * share, -1)) / rate);
    }
    if (beyond >= 0 || fan->width == 0) {
        return fan->last;
    }

    chebyshev leads;
    for (int k = 0; k < SERIES_NODES; k++) {
        leads.terms[k] = fan->gain.terms[k] - fan->sound.terms[k];
    }
    return fan_point_at(fan, chebyshev_solve(&leads, lead - fan->first.gain, fan->last_x));
}

fan_point fan_at_lead(fan_path *fan, double lead) {
    if (lead < lead_of(&fan->first)) {
        rewind_fan(fan);
    }
    while (fan_falls_short(fan, lead)) {
        fan_advance(fan);
    }
    return fan_near_lead(fan, lead);
}

static bool tail_at_level(const fan_path *fan, pressure_level level, double pinf,
                          fan_point *point) {
    const fan_tail *tail = &fan->tail;
    const double above_floor = (level.base + pinf) - tail->floor;
    const double excess = (level.p + pinf) - tail->floor;
    const bool shared = fabs(above_floor) <= tail->uncertainty + level.uncertainty;

    const double log_excess = shared ? level.log_excess : log(greater(excess, 0));
    *point = tail_point(fan, greater(log(tail->excess) - log_excess, 0) / tail->exponent);
    return shared || excess > 0;
}

bool fan_at_level(fan_path *fan, pressure_level level, fan_point *point) {
    const double pinf = form_of(fan->material).pinf, way = way_of(fan);
    const double p = pinf > 0 && level.base == -pinf ? exp(level.log_excess) : level.p + pinf;
    if (way * (p - fan->first.p) > 0) {
        rewind_fan(fan);
    }
    while (way * (p - fan->last.p) < 0 && fan_advance(fan)) {
    }

    if (way * (p - fan->last.p) > 0 && fan->width != 0) {
        *point = fan_point_at(fan, chebyshev_solve(&fan->pressure, p - fan->first.p, fan->last_x));
        point->p = p;
        return true;
    }
    if (fan->end.cause == END_VACUUM) {
        return tail_at_level(fan, level, pinf, point);
    }
    *point = fan->last;
    return way * (p - fan->last.p) >= 0;
}
