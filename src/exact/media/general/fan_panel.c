/* The next panel of a fan. */
#include "exact/media/general/fan_path.h"
#include "numerics/roots.h"

#define NARROWEST_PANEL 1e-14
#define WIDEST_PANEL 4

/* Panels this narrow, where c has fallen to this share of the head's, are closing in on c = 0. */
#define CLOSING_PANEL 1e-9
#define FADED_SOUND 1e-3

/* The fundamental derivative is looked at closely wherever it may be below this. */
#define PLAINLY_CONVEX 0.1

/* The end of a callback's range is found to this share of v. */
#define EDGE_PANEL 1e-7

/* The share of a stated noise to which panels resolve it. It then averages out; and at a kink,
 * where a series is off by many times its last terms, c is still within it. */
#define NOISE_RESOLVED 0.01

/* A callback that needs more retries than this has many kinks, or noise. */
enum { MOST_ROUGH_PANELS = 100 };

enum { MOST_NEWTON_STEPS = 8, MOST_PANELS = 4000, SCAN_POINTS = 256, LAST = SERIES_DEGREE };

typedef struct {
    double width;
    double rises[SERIES_NODES], sounds[SERIES_NODES]; /* p less its first value, and c */
    material_state states[SERIES_NODES];
} panel_nodes;

/* One Newton step on the collocation equations. It is exact if the law is linear in p. */
static curve_end correct_nodes(const rp_material *material, panel_nodes *nodes, bool is_first,
                               bool *settled) {
    double rates[SERIES_NODES] = {0}, sources[SERIES_NODES] = {0}, changes[SERIES_NODES];
    for (int j = 1; j <= LAST; j++) {
        material_state *state = &nodes->states[j];
        const state_fault fault = material_near(material, is_first ? state - 1 : state, state->rho,
                                                nodes->states[0].p + nodes->rises[j], state);
        if (fault != STATE_FOUND) {
            return (curve_end){END_FAULT, fault};
        }
        rates[j] = nodes->width / 2 * state->bulk_p;
        sources[j] = nodes->width / 2 * state->bulk;
    }
    chebyshev_correct(nodes->rises, rates, sources, changes);

    /* The next change would be this one times the error of bulk_p, or else its square. */
    const bool is_user = is_callback(material), is_linear = is_linear_in_p(material);
    const double small = is_user ? 1e-11 + stated_accuracy(material) : 1e-8;
    *settled = true;
    for (int j = 1; j <= LAST; j++) {
        material_state *state = &nodes->states[j];
        const double laws_error = greater(state->bulk_error - bulk_rounding(state), 0);
        nodes->rises[j] += changes[j];
        state->p = nodes->states[0].p + nodes->rises[j];
        state->e += changes[j] * state->e_p;
        state->bulk += changes[j] * state->bulk_p;
        state->temperature += changes[j] * state->temperature_p;
        if (!is_user) {
            state->bulk_error =
                laws_error + bulk_rounding(state) + DBL_EPSILON * fabs(changes[j] * state->bulk_p);
        }

        const double noise = stated_accuracy(material) > 0 ? 0.1 : 8;
        *settled = *settled && (is_linear || fabs(changes[j]) <= small * fabs(state->bulk) +
                                                                     noise * state->bulk_error);
    }
    return (curve_end){END_NONE};
}

/* Where a large Grueneisen coefficient makes the equation stiff, rho c^2 is a small difference of
 * large terms, and the slope of p tells it better. */
static void settle_stiff_nodes(panel_nodes *nodes) {
    const double amplification = square(SERIES_DEGREE);
    if (nodes->states[0].bulk_p * nodes->width < amplification) {
        return;
    }

    const chebyshev pressure = chebyshev_fit(nodes->rises), slope = chebyshev_derivative(&pressure);
    for (int j = 0; j <= LAST; j++) {
        material_state *state = &nodes->states[j];
        state->bulk = -2 / nodes->width * chebyshev_at(&slope, chebyshev_node(j));
        if (j > 0) {
            state->bulk_error *= amplification / (state->bulk_p * nodes->width);
        }
    }
}

static curve_end solve_nodes(const fan_path *fan, panel_nodes *nodes) {
    const material_state *start = &fan->last_state;

    /* The guess is the power law of the panel before. */
    const double so_far = fan->width == 0
                              ? start->bulk_p
                              : 1 + 2 * log(fan->first.sound / fan->last.sound) / fan->width;
    const double exponent = clamp(so_far, 0.1, 8 / fabs(nodes->width));
    nodes->states[0] = *start;
    nodes->rises[0] = 0;
    for (int j = 1; j <= LAST; j++) {
        const double depth = nodes->width / 2 * (1 + chebyshev_node(j));
        nodes->states[j].rho = start->rho * exp(-depth);
        nodes->rises[j] = start->bulk / exponent * exp_minus_one(-exponent * depth);
    }

    bool settled = false;
    for (int i = 0; i < MOST_NEWTON_STEPS && !settled; i++) {
        const curve_end trouble = correct_nodes(fan->material, nodes, i == 0, &settled);
        if (trouble.cause != END_NONE) {
            return trouble;
        }
    }
    settle_stiff_nodes(nodes);
    for (int j = 0; j <= LAST; j++) {
        if (!(nodes->states[j].bulk > 0)) {
            return (curve_end){END_NO_SOUND};
        }
        nodes->sounds[j] = state_sound(&nodes->states[j]);
    }
    return (curve_end){settled ? END_NONE : END_ROUGH};
}

/* Less is asked of a panel that is narrower than the differences' own step. */
static double allowed_noise(const rp_material *material, const panel_nodes *nodes, double noise) {
    const double leniency = clamp(10 * difference_step(material) / fabs(nodes->width), 1, 10);
    return leniency * NOISE_RESOLVED * noise +
           greater(rounding_noise(&nodes->states[0]), rounding_noise(&nodes->states[LAST]));
}

/* The error of the series over what is allowed. A panel too narrow to matter may hold a kink. */
static double error_ratio(const rp_material *material, const panel_nodes *nodes,
                          const chebyshev *pressure, const chebyshev *sound) {
    const material_state *first = &nodes->states[0], *last = &nodes->states[LAST];
    const double noise = greater(bulk_noise(first), bulk_noise(last));
    const double error = greater(chebyshev_error(sound) / (nodes->sounds[0] + nodes->sounds[LAST]),
                                 chebyshev_error(pressure) / (first->bulk + last->bulk));
    const double negligible = SERIES_TOLERANCE / 100 / fabs(nodes->width);
    const double allowed = stated_accuracy(material) > 0 ? allowed_noise(material, nodes, noise)
                                                         : lesser(noise, LOUDEST_NOISE);
    return error / (SERIES_TOLERANCE + allowed + negligible);
}

typedef struct {
    const fan_path *fan;
    chebyshev slope;
    double slack;
} spreading;

/* The fundamental derivative 1 - d ln(c)/ds, signed to be positive while rho c falls. */
static double spread_at(const void *context, double x) {
    const spreading *test = context;
    const fan_path *fan = test->fan;
    const double growth = chebyshev_at(&test->slope, x) / chebyshev_at(&fan->sound, x);
    return copysign(1, fan->width) - 2 * growth / fabs(fan->width) + test->slack;
}

static bool plainly_spreads(const panel_nodes *nodes) {
    for (int j = 0; j < LAST; j++) {
        const double step = nodes->width / 2 * (chebyshev_node(j + 1) - chebyshev_node(j));
        const double before = nodes->sounds[j], after = nodes->sounds[j + 1];
        if (step - 2 * (after - before) / (after + before) < PLAINLY_CONVEX * fabs(step)) {
            return false;
        }
    }
    return true;
}

/* An inexact function's c has no slope to speak of. Its fan ends at the characteristic which a
 * later one overtakes by more than the noise of c. */
static double find_overtaking(fan_path *fan, const panel_nodes *nodes) {
    const double noise = greater(bulk_noise(&nodes->states[0]), bulk_noise(&nodes->states[LAST]));
    double furthest = -1;
    for (int i = 0; i <= SCAN_POINTS; i++) {
        const double x = 2.0 * i / SCAN_POINTS - 1, sound = chebyshev_at(&fan->sound, x);
        const double lead = fan->first.gain + chebyshev_at(&fan->gain, x) - sound;
        if (lead >= fan->largest_lead) {
            fan->largest_lead = lead;
            furthest = x;
        } else if (fan->largest_lead - lead > noise * sound) {
            return furthest;
        }
    }
    return 1;
}

/* The x at which rho c stops falling, or 1. */
static double find_inflection(fan_path *fan, const panel_nodes *nodes) {
    if (stated_accuracy(fan->material) > 0) {
        return find_overtaking(fan, nodes);
    }
    if (plainly_spreads(nodes) || rounding_noise(&nodes->states[LAST]) > LOUDEST_NOISE) {
        return 1;
    }

    const double noise = bulk_noise(&nodes->states[0]) + bulk_noise(&nodes->states[LAST]) +
                         chebyshev_error(&fan->sound) / nodes->sounds[0];
    const spreading test = {fan, chebyshev_derivative(&fan->sound),
                            4 * square(SERIES_DEGREE) * noise / fabs(fan->width)};
    root_bracket bracket = {.high = -1, .at_high = spread_at(&test, -1)};
    for (int i = 1; i <= SCAN_POINTS && bracket.at_high > 0; i++) {
        const double x = 2.0 * i / SCAN_POINTS - 1;
        bracket = (root_bracket){bracket.high, x, bracket.at_high, spread_at(&test, x)};
    }
    if (bracket.at_high > 0 || bracket.high == -1) {
        return bracket.high;
    }
    return root_in_bracket(spread_at, &test, bracket);
}

fan_point fan_point_at(const fan_path *fan, double x) {
    const fan_point *first = &fan->first;
    const double depth = fan->width / 2 * (1 + x);
    return (fan_point){first->depth + depth, first->rho * exp(-depth),
                       first->p + chebyshev_at(&fan->pressure, x), chebyshev_at(&fan->sound, x),
                       first->gain + chebyshev_at(&fan->gain, x)};
}

static void accept_panel(fan_path *fan, const panel_nodes *nodes) {
    fan->first = fan->last;
    fan->width = nodes->width;
    fan->gain = chebyshev_integral(&fan->sound, fan->width / 2);
    fan->last_x = find_inflection(fan, nodes);
    fan->last = fan_point_at(fan, fan->last_x);
    if (fan->last_x < 1) {
        fan->end = (curve_end){END_INFLECTION};
        return;
    }

    fan->last_state = nodes->states[LAST];
    fan->last.p = fan->last_state.p;
    fan->last.sound = nodes->sounds[LAST];
    if (fan->width > 0) {
        fan_try_tail(fan, (const double[]){nodes->states[0].bulk, nodes->states[LAST / 2].bulk,
                                           nodes->states[LAST].bulk});
    } else if (rounding_noise(&fan->last_state) > LOUDEST_NOISE) {
        fan->end = (curve_end){END_NO_SOUND};
    }
}

/* The error of a series goes as the width to the power of its degree. */
static double width_factor(double ratio) {
    return clamp(0.85 / sqrt(sqrt(sqrt(sqrt(ratio)))), 0.2, 2);
}

/* Below this width, the trouble that a panel has met ends the fan. */
static double narrowest_panel(const fan_path *fan, curve_end trouble) {
    if (trouble.cause == END_NO_SOUND && fan->last.sound < FADED_SOUND * state_sound(&fan->head)) {
        return CLOSING_PANEL;
    }
    return trouble.cause == END_FAULT && is_callback(fan->material) ? EDGE_PANEL : NARROWEST_PANEL;
}

bool fan_advance(fan_path *fan) {
    curve_end trouble = {END_ROUGH};
    while (fan->end.cause == END_NONE) {
        if (fabs(fan->next_width) < narrowest_panel(fan, trouble) ||
            fan->panel_count++ == MOST_PANELS || fan->rough_count > MOST_ROUGH_PANELS) {
            fan->end = trouble;
            break;
        }

        panel_nodes nodes;
        nodes.width = fan->next_width;
        trouble = solve_nodes(fan, &nodes);
        if (trouble.cause != END_NONE) {
            fan->rough_count += trouble.cause == END_ROUGH && is_callback(fan->material);
            fan->next_width /= 4;
            continue;
        }

        const chebyshev pressure = chebyshev_fit(nodes.rises), sound = chebyshev_fit(nodes.sounds);
        const double ratio = error_ratio(fan->material, &nodes, &pressure, &sound);
        fan->next_width = clamp(nodes.width * (isnan(ratio) ? 0 : width_factor(ratio)),
                                -WIDEST_PANEL, WIDEST_PANEL);
        if (ratio <= 1) {
            fan->pressure = pressure;
            fan->sound = sound;
            accept_panel(fan, &nodes);
            return true;
        }
        fan->rough_count += is_callback(fan->material);
        trouble = (curve_end){END_ROUGH};
    }
    return false;
}
