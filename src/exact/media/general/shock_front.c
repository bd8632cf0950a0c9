/* Following the last shock of a composite wave along its Hugoniot. */
#include "exact/media/general/material_curve.h"

#include "numerics/roots.h"

/* Steps of ln(v). A sonic point was never missed at 10%; a callback may have finer features. */
#define LONGEST_STEP 0.1
#define LONGEST_CALLBACK_STEP 0.03
#define SHORTEST_STEP 0.001

/* The end of a callback's range is found to this share of rho c^2. */
#define EDGE_STEP 1e-7

/* How far a step may land from the tangent, relative to v and to the transversality. */
#define LARGEST_CORRECTION 0.03

/* Below this the Hugoniot has met another branch, as at the pole of a solid shocked from rest. */
#define LEAST_TRANSVERSALITY 1e-6

enum { MOST_STEPS = 20000, MOST_HALVINGS = 50, MOST_FOOT_STEPS = 80 };

/* The search for the point of a fan from which the shock to a pressure is sonic. */
typedef struct {
    material_curve *curve;
    double p, volume;
    shock_front *front;
    curve_end *end;
} foot_search;

/* m^2/(rho c)^2 - 1 ahead of the shock. It is positive if the foot is too deep in the fan. */
static double foot_excess(const void *context, double distance) {
    const foot_search *search = context;
    material_curve *curve = search->curve;
    shock_front *front = search->front;
    front->foot = fan_at_depth(&curve->fan, curve->way * distance);

    material_state ahead = curve->fan.head;
    const state_fault fault = distance == 0 ? STATE_FOUND
                                            : material_near(curve->material, &front->shock.ahead,
                                                            front->foot.rho, front->foot.p, &ahead);
    *search->end = fault != STATE_FOUND ? (curve_end){END_FAULT, fault}
                                        : shock_at_pressure(curve->material, &ahead, search->p,
                                                            search->volume, &front->shock);
    if (search->end->cause != END_NONE) {
        return NAN;
    }
    return unless_noise(front->shock.flux_squared / impedance_squared(&ahead) - 1, 4);
}

/* Starts from the present foot with a step of `stride`. False if the fan is swallowed. */
static bool find_foot(const foot_search *search, double stride) {
    material_curve *curve = search->curve;
    const int index = search->front->index - 1;
    const wave_piece *fan = &curve->pieces[index];
    if (curve->fan_index != index) {
        fan_begin(&curve->fan, curve->material, &fan->start, curve->way);
        curve->fan_index = index;
    }

    double near = fabs(search->front->foot.depth), at_near = foot_excess(search, near);
    for (int i = 0; i < MOST_FOOT_STEPS && at_near != 0 && !isnan(at_near); i++) {
        const double far = clamp(near - copysign(stride, at_near), 0, fabs(fan->deepest));
        if (far == near) {
            return at_near < 0;
        }
        const double at_far = foot_excess(search, far);
        if (at_far * at_near < 0) {
            const root_bracket bracket = far < near ? (root_bracket){far, near, at_far, at_near}
                                                    : (root_bracket){near, far, at_near, at_far};
            const double root = root_in_bracket(foot_excess, search, bracket);
            if (!isnan(root)) {
                foot_excess(search, root);
            }
            break;
        }
        near = far;
        at_near = at_far;
        stride *= 2;
    }
    return true;
}

/* The front at a pressure near that of `from`, with a guess of its volume. */
static curve_end front_at(material_curve *curve, const shock_front *from, double p, double volume,
                          shock_front *front) {
    const double stride = fabs(volume * from->shock.behind.rho - 1) / 2 + DBL_EPSILON;
    curve_end end = {END_NONE};
    *front = *from;
    while (front->index > 0) {
        if (find_foot(&(foot_search){curve, p, volume, front, &end}, stride)) {
            return end;
        }
        front->index = front->index > 1 ? front->index - 2 : 0;
        if (front->index > 0) {
            front->foot = curve->pieces[front->index - 1].end;
        }
    }
    return shock_at_pressure(curve->material, &curve->data, p, volume, &front->shock);
}

/* 1 - m^2/(rho c)^2 behind the shock. */
static double subsonic_margin(const material_shock *shock) {
    return 1 - shock->flux_squared / impedance_squared(&shock->behind);
}

/* The same without its trivial root: in a weak shock it tends to the fundamental derivative. */
static double margin_per_strength(const material_curve *curve, const shock_front *front) {
    const double strength = shock_strength_of(&front->shock);
    if (strength == 0) {
        return front->index == 0 ? fabs(curve->convexity) : 0;
    }
    return subsonic_margin(&front->shock) / lesser(strength, 1);
}

/* Steps shorten where a sonic point may be near, so that none is stepped over. */
static double longest_stride(const material_curve *curve, const shock_front *front) {
    const material_shock *shock = &front->shock;
    const double longest = is_callback(curve->material) ? LONGEST_CALLBACK_STEP : LONGEST_STEP;
    const double margin = greater(margin_per_strength(curve, front), 0);
    const double share = clamp(2 * longest * sqrt(margin), SHORTEST_STEP, longest);
    return lesser(share / fabs(shock->behind.rho * shock->slope),
                  2 * (shock->behind.bulk + fabs(shock->behind.p - shock->ahead.p)));
}

static double volume_along_tangent(const material_shock *shock, double p) {
    return 1 / shock->behind.rho + shock->slope * (p - shock->behind.p);
}

/* One step towards p, as long as stays on this branch of the Hugoniot. */
static curve_end step_front(material_curve *curve, double p, shock_front *next) {
    const material_shock *shock = &curve->front.shock;
    const double here = shock->behind.p, transversality = lesser(shock->transversality, 1);
    double stride = lesser(longest_stride(curve, &curve->front), fabs(p - here));

    curve_end end = {END_ROUGH};
    for (int i = 0; i < MOST_HALVINGS; i++) {
        const double target = stride == fabs(p - here) ? p : here + copysign(stride, p - here);
        if (target == here) {
            break;
        }
        const double volume = volume_along_tangent(shock, target);
        end = front_at(curve, &curve->front, target, volume, next);
        if (end.cause == END_NONE) {
            const double correction = fabs(volume * next->shock.behind.rho - 1);
            if (next->shock.transversality > transversality / 3 &&
                correction < LARGEST_CORRECTION * transversality) {
                return end;
            }
            end.cause = END_ROUGH;
        }
        if (end.cause == END_FAULT && is_callback(curve->material) &&
            stride < EDGE_STEP * shock->behind.bulk) {
            break;
        }
        stride /= 2;
    }
    return end;
}

typedef struct {
    material_curve *curve;
    shock_front *front;
    const material_state *far;
} sonic_search;

static double margin_at(const void *context, double p) {
    const sonic_search *search = context;
    const shock_front *from = &search->curve->front;
    const material_state *near = &from->shock.behind, *far = search->far;
    const double share = (p - near->p) / (far->p - near->p);
    const double volume = (1 - share) / near->rho + share / far->rho;

    if (front_at(search->curve, from, p, volume, search->front).cause != END_NONE) {
        return NAN;
    }
    return unless_noise(subsonic_margin(&search->front->shock), 4) == 0
               ? 0
               : margin_per_strength(search->curve, search->front);
}

/* Moves the front to the sonic point between it and `past`. */
static curve_end stop_at_sonic_point(material_curve *curve, const shock_front *past) {
    shock_front sonic;
    const sonic_search search = {curve, &sonic, &past->shock.behind};
    const double near = curve->front.shock.behind.p, far = past->shock.behind.p;
    const double at_near = greater(margin_per_strength(curve, &curve->front), DBL_EPSILON);
    const double at_far = margin_per_strength(curve, past);

    const double p = root_in_bracket(margin_at, &search,
                                     near < far ? (root_bracket){near, far, at_near, at_far}
                                                : (root_bracket){far, near, at_far, at_near});
    if (isnan(p) || isnan(margin_at(&search, p))) {
        return (curve_end){END_ROUGH};
    }
    curve->front = sonic;
    return (curve_end){END_NONE};
}

curve_end move_front(material_curve *curve, double p, bool *sonic) {
    for (int i = 0; i < MOST_STEPS && curve->front.shock.behind.p != p; i++) {
        const bool grows = curve->way * (p - curve->front.shock.behind.p) < 0;
        if (grows && curve->front.shock.transversality < LEAST_TRANSVERSALITY) {
            return (curve_end){END_SUPERSONIC};
        }

        shock_front next;
        curve_end end = step_front(curve, p, &next);
        if (end.cause != END_NONE) {
            return end;
        }
        if (grows && subsonic_margin(&next.shock) < -16 * bulk_noise(&next.shock.behind)) {
            end = stop_at_sonic_point(curve, &next);
            *sonic = end.cause == END_NONE;
            return end;
        }
        if (next.index != curve->front.index) {
            curve->last_change = next.shock.behind.p;
        }
        curve->front = next;
    }
    return (curve_end){curve->front.shock.behind.p == p ? END_NONE : END_ROUGH};
}
