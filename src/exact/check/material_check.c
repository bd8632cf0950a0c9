/* Shocks are tested from the equation of state alone. A fan is integrated again on other panels,
 * and the result is tested against de = -p dv, which the integration does not use. */
#include "exact/check/material_check.h"

#include "exact/media/general/fan_path.h"
#include "exact/media/general/hugoniot.h"
#include "exact/media/wave_curve.h"
#include "model/problem.h"

/* The solver's first panel has a scale of 1. */
#define OTHER_PANELS 0.9

/* A residual counts only beyond this many times the error that a callback is known to have. */
#define NOISE_MARGIN 16

enum { CHORD_POINTS = 8, MOST_CHORD_POINTS = 96 };

/* A wave as if it were of the first family, with velocities in the unit of its fastest. */
typedef struct {
    rp_state ahead, behind;
    double c_ahead, c_behind, head, tail, unit;
} facing_wave;

static facing_wave facing_left(const rp_wave *wave) {
    const int first = wave->family == 1 ? 0 : 1;
    const rp_state states[] = {wave->left, wave->right};
    const double unit = greater(greater(fabs(wave->left.u), fabs(wave->right.u)),
                                greater(wave->sounds[0], wave->sounds[1]));
    const double along = first == 0 ? unit : -unit;

    facing_wave view = {states[first],
                        states[1 - first],
                        wave->sounds[first] / unit,
                        wave->sounds[1 - first] / unit,
                        wave->speeds[first] / along,
                        wave->speeds[1 - first] / along,
                        unit};
    view.ahead.u /= along;
    view.behind.u /= along;
    return view;
}

static double beyond(double residual, double slack) {
    return greater(fabs(residual) - slack, 0);
}

/* What rho c^2 is known relative to: a pressure holds only so many digits of it. */
static double bulk_scale(const material_state *state, double p) {
    return fabs(state->bulk) + fabs(state->bulk_p * p);
}

static bool check_state(worst_condition *worst, const rp_material *material, rp_state given,
                        double sound, material_state *state) {
    if (material_from_state(material, given, state) != STATE_FOUND) {
        record(worst, "the range of the material", INFINITY);
        return false;
    }
    record(worst, "a sound speed",
           beyond(state->bulk - given.rho * sound * sound, NOISE_MARGIN * state->bulk_error) /
               bulk_scale(state, given.p));
    return true;
}

/* H in units of what a relative error of p or of v would make of it. */
static double relative_excess(const material_state *ahead, const material_state *behind) {
    const double scale = behind->e_p * (fabs(behind->p) + fabs(behind->bulk)) +
                         ahead->e_p * (fabs(ahead->p) + ahead->bulk);
    return hugoniot_excess(ahead, behind) / (scale + fabs(ahead->e) / 1024);
}

/* No point of the Hugoniot has a larger m^2 if the chord stays on one side of it. */
static void check_liu(worst_condition *worst, const rp_material *material, const material_state *a,
                      const material_state *b) {
    const int count = is_callback(material) ? MOST_CHORD_POINTS : CHORD_POINTS;
    for (int i = 0; i < count; i++) {
        const double place = (i + 0.5) / count;
        material_state on_chord;
        if (material_at(material, 1 / ((1 - place) / a->rho + place / b->rho),
                        (1 - place) * a->p + place * b->p, &on_chord) == STATE_FOUND) {
            const double excess = relative_excess(a, &on_chord);
            record(worst, "Liu's condition", lesser(b->p > a->p ? excess : -excess, 0));
        }
    }
}

static void check_shock(worst_condition *worst, const rp_material *material,
                        const facing_wave *view, const material_state *a) {
    material_state b;
    if (!check_state(worst, material, view->behind, view->c_behind * view->unit, &b)) {
        return;
    }

    const double inflow = view->ahead.u - view->head, outflow = view->behind.u - view->head;
    const double push = (view->behind.p - view->ahead.p) / b.rho / view->unit / view->unit;
    record(worst, "a shock's single speed", view->tail - view->head);
    record(worst, "the mass jump", outflow - a->rho / b.rho * inflow);
    record(worst, "the momentum jump", outflow * (view->behind.u - view->ahead.u) + push);
    record(worst, "the energy jump", relative_excess(a, &b));
    record(worst, "the entropy condition",
           greater(greater(view->c_ahead - inflow, outflow - view->c_behind), 0));
    check_liu(worst, material, a, &b);
}

/* The integral of p dv over the present panel, up to x. */
static double panel_work(const fan_path *fan, double x) {
    double values[SERIES_NODES];
    for (int j = 0; j < SERIES_NODES; j++) {
        const double node = chebyshev_node(j);
        values[j] =
            (fan->first.p + chebyshev_at(&fan->pressure, node)) * exp(fan->width / 2 * (1 + node));
    }
    const chebyshev integrand = chebyshev_fit(values);
    const chebyshev work = chebyshev_integral(&integrand, fan->width / 2 / fan->first.rho);
    return chebyshev_at(&work, x);
}

/* Leaves the fan in the panel of this depth. */
static void check_isentrope(worst_condition *worst, fan_path *fan, double depth) {
    double work = 0, x = -1;
    while (fabs(depth) > fabs(fan->last.depth) && fan_advance(fan)) {
        x = lesser(2 * (depth - fan->first.depth) / fan->width - 1, fan->last_x);
        work += panel_work(fan, x);
    }
    if (fan->width == 0) {
        return;
    }

    const fan_point point = fan_point_at(fan, x);
    const material_state *head = &fan->head;
    material_state end;
    if (material_at(fan->material, point.rho, point.p, &end) == STATE_FOUND) {
        const double scale = fabs(head->e) + fabs(work) + head->e_p * bulk_scale(head, head->p) +
                             end.e_p * bulk_scale(&end, end.p);
        record(worst, "constant entropy in a fan", (end.e - head->e + work) / scale);
    }
}

static void check_fan(worst_condition *worst, const rp_material *material, const facing_wave *view,
                      const material_state *head, double way, double accuracy) {
    const rp_state a = view->ahead, b = view->behind;
    record(worst, "a fan's head", view->head - (a.u - view->c_ahead));
    record(worst, "a fan's tail", view->tail - (b.u - view->c_behind));

    /* Where the density has underflowed, the tail's speed tells its place. */
    const double depth = b.rho > 0 ? log_ratio(a.rho, b.rho, a.rho - b.rho) : INFINITY;
    const double lead = view->c_behind > 0 ? (view->tail - a.u) * view->unit : INFINITY;
    fan_path fan;
    fan_begin(&fan, material, head, way * OTHER_PANELS);
    check_isentrope(worst, &fan, way * depth > 0 ? depth : 0);
    const fan_point point = b.rho > 0 ? fan_at_depth(&fan, depth) : fan_at_lead(&fan, lead);

    const bool in_tail = fan.end.cause == END_VACUUM && point.depth > fan.last.depth;
    const double noise = bulk_noise(head) +
                         lesser(bulk_noise(&fan.last_state), 1) * point.sound / view->unit +
                         (in_tail ? fan.tail.speed_error : 0);
    const double slack =
        is_callback(material) ? lesser(NOISE_MARGIN * noise + 2 * accuracy, 2 * WORST_ACCURACY) : 0;
    record(worst, "the velocity across a fan", beyond(b.u - a.u - point.fall / view->unit, slack));
    record(worst, "the sound speed behind a fan",
           beyond(square(view->c_behind) - square(point.sound / view->unit), slack));
    if (b.rho == 0) {
        record(worst, "the underflow of a density",
               point.rho > DBL_MIN / DBL_EPSILON && !is_callback(material));
        return;
    }

    const double pinf = form_of(material).pinf, bulk = b.rho * square(point.sound);
    record(worst, "the spreading of a fan", point.rho / b.rho - 1);
    if (!in_tail || !is_callback(material)) {
        record(worst, "constant entropy in a fan",
               beyond(point.p - pinf - b.p, DBL_MIN + slack * head->bulk) /
                   (fabs(b.p) + pinf + bulk + DBL_MIN));
    }
}

void check_material_wave(worst_condition *worst, const rp_material *material, const rp_wave *wave,
                         double accuracy) {
    const facing_wave view = facing_left(wave);
    material_state ahead;
    if (!check_state(worst, material, view.ahead, view.c_ahead * view.unit, &ahead)) {
        return;
    }

    if (wave->kind == RP_WAVE_SHOCK) {
        check_shock(worst, material, &view, &ahead);
    } else if (ahead.bulk > 0) {
        check_fan(worst, material, &view, &ahead, wave->kind == RP_WAVE_RAREFACTION ? 1 : -1,
                  accuracy);
    } else {
        record(worst, "a sound speed", INFINITY);
    }
}

/* The pressure at which a side that has ended in vacuum did so. */
static double vacuum_pressure(const rp_solution *solution, int index, rp_side side, double *doubt) {
    const rp_material *material = material_of(&solution->problem, side);
    const int neighbour = side == RP_LEFT ? index - 1 : index + 1;
    if (!material) {
        return -gas_of_side(&solution->problem, side).pinf;
    }

    material_state head;
    if (neighbour < 0 || neighbour >= solution->wave_count ||
        material_from_state(material, facing_left(&solution->waves[neighbour]).ahead, &head) !=
            STATE_FOUND ||
        !(head.bulk > 0)) {
        return NAN;
    }
    fan_path fan;
    fan_begin(&fan, material, &head, OTHER_PANELS);
    const fan_point end = fan_at_depth(&fan, INFINITY);
    *doubt = NOISE_MARGIN * fan.tail.doubt;
    return end.p - form_of(material).pinf;
}

void check_free_surfaces(worst_condition *worst, const rp_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const flow_state edges[] = {{wave->left, wave->sounds[0]}, {wave->right, wave->sounds[1]}};
    for (int i = 0; i < 2; i++) {
        const rp_side side = (rp_side)i, other = other_side(side);
        if (edges[side].sound == 0) {
            continue;
        }

        const bool opened = state_of(&solution->problem, other).rho > 0;
        const double p = edges[side].state.p,
                     bulk = edges[side].state.rho * square(edges[side].sound);
        double doubt = 0;
        const double outside = opened ? vacuum_pressure(solution, index, other, &doubt) : 0;
        record(worst, "a cause of the vacuum",
               edges[other].sound > 0 || is_wall(&solution->problem, other));
        record(worst, "the pressure beside the vacuum",
               beyond(p - outside, doubt) / (fabs(p) + fabs(outside) + bulk + DBL_MIN));
    }
}
