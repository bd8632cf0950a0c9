#include "exact/media/general/material_curve.h"

/* The relative step of v over which the data's convexity is measured. */
#define PROBE_STEP 1e-4

/* A curve that cannot be followed at this many times the data's density has run into v = 0. */
#define COLLAPSED 1e6

/* What differences of a smooth pressure are good for, with a wide margin. */
#define ACCURACY_OF_DIFFERENCES 1e-9
#define ACCURACY_OF_MATERIALS 1e-11

/* From an error in the function's values to one in the states behind its waves. */
#define GROWTH_OF_ERRORS 5

/* A noisy material at an inflection could change its stack for ever. */
enum { MOST_CHANGES = 64 };

/* -(1/2) d ln (rho c)^2/d ln v along the isentrope's tangent, from one side at the end of a range.
 * Where noise hides its sign, the material counts as convex. */
static double fundamental_derivative(const rp_material *material, const material_state *state) {
    const double step = stated_accuracy(material) > 0 ? difference_step(material)
                                                      : PROBE_STEP / (1 + fabs(state->bulk_p));
    double rise = 0, run = 0;
    for (int way = -1; way <= 1; way += 2) {
        material_state near;
        if (material_near(material, state, state->rho * (1 + way * step),
                          state->p + state->bulk * way * step, &near) == STATE_FOUND) {
            rise += way * (1 + way * step) * (near.bulk / state->bulk) - way;
            run += step;
        }
    }
    const double noise = stated_accuracy(material) > 0 ? 2 * bulk_noise(state) : 0;
    return run == 0 || fabs(rise) < noise ? 1 : rise / (2 * run);
}

void material_curve_begin(material_curve *curve, const rp_material *material, rp_state data) {
    curve->material = material;
    curve->pinf = form_of(material).pinf;
    material_from_state(material, data, &curve->data);
    curve->convexity = fundamental_derivative(material, &curve->data);
    curve->way = 0;
    curve->count = 0;
}

static curve_end push_piece(material_curve *curve, bool is_fan, const material_state *start) {
    if (curve->count == MOST_PIECES) {
        return (curve_end){END_TOO_MANY_WAVES};
    }

    const int index = curve->count++;
    const fan_point end = {0, start->rho, start->p, state_sound(start), 0};
    curve->pieces[index] = (wave_piece){is_fan, *start, end, start->rho * end.sound};
    curve->last_change = start->p;
    if (is_fan) {
        fan_begin(&curve->fan, curve->material, start, curve->way);
        curve->fan_index = index;
    } else {
        curve->front = (shock_front){index, index > 0 ? curve->pieces[index - 1].end : end,
                                     weakest_shock(start)};
    }
    return (curve_end){END_NONE};
}

/* Each of these two sets `*changed` if it has started another piece instead of arriving. */
static curve_end grow_fan(material_curve *curve, pressure_level level, bool *changed) {
    wave_piece *piece = &curve->pieces[curve->count - 1];
    if (fan_at_level(&curve->fan, level, &piece->end)) {
        return (curve_end){END_NONE};
    }
    if (curve->fan.end.cause != END_INFLECTION) {
        return curve->fan.end;
    }

    material_state tail;
    const state_fault fault =
        material_near(curve->material, &curve->fan.last_state, piece->end.rho, piece->end.p, &tail);
    if (fault != STATE_FOUND) {
        return (curve_end){END_FAULT, fault};
    }
    piece->deepest = piece->end.depth;
    *changed = true;
    return push_piece(curve, false, &tail);
}

static curve_end grow_shock(material_curve *curve, double p, bool *changed) {
    const curve_end end = move_front(curve, p, changed);
    const shock_front *front = &curve->front;
    const material_shock *shock = &front->shock;
    const material_state *behind = &shock->behind;

    const double flux = sqrt(shock->flux_squared), gain = (shock->ahead.p - behind->p) / flux;
    curve->count = front->index + 1;
    curve->pieces[front->index] = (wave_piece){
        false, shock->ahead, {0, behind->rho, behind->p, state_sound(behind), gain}, flux};
    if (front->index > 0) {
        curve->pieces[front->index - 1].end = front->foot;
    }
    return *changed ? push_piece(curve, true, behind) : end;
}

curve_end material_curve_walk(material_curve *curve, pressure_level level) {
    const double p = level.p + curve->pinf, way = p < curve->data.p ? 1 : -1;
    if (p == curve->data.p) {
        curve->way = 0;
        curve->count = 0;
        return (curve_end){END_NONE};
    }
    if (way != curve->way || way * (p - curve->last_change) > 0) {
        curve->way = way;
        curve->count = 0;
        curve->fan_index = -1;
        push_piece(curve, way * curve->convexity > 0, &curve->data);
    }

    for (int i = 0; i < MOST_CHANGES; i++) {
        bool changed = false;
        const curve_end end = curve->pieces[curve->count - 1].is_fan
                                  ? grow_fan(curve, level, &changed)
                                  : grow_shock(curve, p, &changed);
        const double rho = curve->pieces[curve->count - 1].end.rho;
        const bool stuck = end.cause == END_ROUGH || end.fault == STATE_OUT_OF_RANGE ||
                           end.fault == STATE_OVERFLOWS;
        if (stuck && rho > COLLAPSED * curve->data.rho) {
            return (curve_end){END_COLLAPSE};
        }
        if (!changed || end.cause != END_NONE) {
            return end;
        }
    }
    return (curve_end){END_ROUGH};
}

fan_point material_curve_point(const material_curve *curve) {
    fan_point point = {0, curve->data.rho, curve->data.p, state_sound(&curve->data), 0};
    for (int i = 0; i < curve->count; i++) {
        const double gain = point.gain;
        point = curve->pieces[i].end;
        point.gain += gain;
    }
    return point;
}

/* Across a shock the jump of u is sqrt(-dp dv). That its foot moves is of second order. */
double material_curve_slope(const material_curve *curve) {
    if (curve->count == 0 || curve->pieces[curve->count - 1].is_fan) {
        const fan_point point = material_curve_point(curve);
        return 1 / (point.rho * point.sound);
    }
    const material_shock *shock = &curve->front.shock;
    return (1 - shock->flux_squared * shock->slope) / (2 * curve->pieces[curve->count - 1].flux);
}

static bool ends_in_tail(const material_curve *curve) {
    const wave_piece *last = curve->count > 0 ? &curve->pieces[curve->count - 1] : NULL;
    return last && last->is_fan && curve->fan.end.cause == END_VACUUM &&
           last->end.depth > curve->fan.last.depth;
}

double material_curve_pressure_error(const material_curve *curve) {
    return is_callback(curve->material) && ends_in_tail(curve) ? curve->fan.tail.uncertainty : 0;
}

/* c has half the error of rho c^2, and counts for less where it has faded. */
static double sound_error(const material_curve *curve, const material_state *state) {
    const bool is_shock = curve->count == 1 && !curve->pieces[0].is_fan;
    const double share =
        is_shock ? share_near_kink(curve->material, &curve->front.shock) : curve->count > 0;
    return greater(bulk_noise(state), share > 0 ? share * kink_noise(curve->material, state) : 0) /
           2 * lesser(state_sound(state) / state_sound(&curve->data), 1);
}

double material_curve_accuracy(const material_curve *curve) {
    const rp_material *material = curve->material;
    if (!is_callback(material)) {
        return 0;
    }

    double error = sound_error(curve, &curve->data);
    const wave_piece *last = curve->count > 0 ? &curve->pieces[curve->count - 1] : NULL;
    material_state end;
    if (last && !last->is_fan) {
        error = greater(error, sound_error(curve, &curve->front.shock.behind));
    } else if (ends_in_tail(curve)) {
        error = greater(error, curve->fan.tail.speed_error);
    } else if (last && material_near(material, &curve->fan.last_state, last->end.rho, last->end.p,
                                     &end) == STATE_FOUND) {
        error = greater(error, sound_error(curve, &end));
    }

    error = greater(error, GROWTH_OF_ERRORS * stated_accuracy(material));
    return greater(error > ACCURACY_OF_MATERIALS ? error : 0,
                   material->sound_squared ? 0 : ACCURACY_OF_DIFFERENCES);
}
