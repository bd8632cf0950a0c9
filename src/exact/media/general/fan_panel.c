/* The next panel of a fan, and what ends the fan. */
#include "exact/media/general/fan_path.h"
#include "numerics/roots.h"

/* The last terms of a panel's series, relative to c and to rho c^2. */
#define SERIES_TOLERANCE 1e-13
#define NARROWEST_PANEL 1e-14
#define WIDEST_PANEL 4

/* Panels this narrow, where c has fallen to this share of the head's, are closing in on c = 0. */
#define CLOSING_PANEL 1e-9
#define FADED_SOUND 1e-3

/* The fundamental derivative is looked at closely wherever it may be below this. */
#define PLAINLY_CONVEX 0.1

/* A tail begins past a depth of DEEP if the exponent is steady, and at DEEPEST in any case. */
#define DEEP 30
#define DEEPEST 200
#define FAINTEST 1e-250

/* Where p dwarfs rho c^2 noise grows. A tail may begin once it has grown this much, and must at the
 * loudest. */
#define NOISE_GROWTH 300
#define LOUDEST_NOISE 1e-5

/* An exponent this far above d(rho c^2)/dp means that rho c^2 is about to vanish at a finite v. */
#define STEEPEST 300

/* A tail whose exponent still drifts was seen to miss by several times its first-order error. */
#define GUESS_MARGIN 10

enum { MOST_NEWTON_STEPS = 8, MOST_PANELS = 4000, SCAN_POINTS = 256, LAST = SERIES_DEGREE };

typedef struct {
    double width;
    double rises[SERIES_NODES], sounds[SERIES_NODES]; /* p less its first value, and c */
    material_state states[SERIES_NODES];
} panel_nodes;

/* One Newton step on the collocation equations. It is exact if the law is linear in p. */
static curve_end correct_nodes(const rp_material *material, panel_nodes *nodes, bool *settled) {
    double rates[SERIES_NODES] = {0}, sources[SERIES_NODES] = {0}, changes[SERIES_NODES];
    for (int j = 1; j <= LAST; j++) {
        material_state *state = &nodes->states[j];
        const state_fault fault =
            material_at(material, state->rho, nodes->states[0].p + nodes->rises[j], state);
        if (fault != STATE_FOUND) {
            return (curve_end){END_FAULT, fault};
        }
        rates[j] = nodes->width / 2 * state->bulk_p;
        sources[j] = nodes->width / 2 * state->bulk;
    }
    chebyshev_correct(nodes->rises, rates, sources, changes);

    *settled = true;
    for (int j = 1; j <= LAST; j++) {
        material_state *state = &nodes->states[j];
        const double laws_error = greater(state->bulk_error - bulk_rounding(state), 0);
        nodes->rises[j] += changes[j];
        state->p = nodes->states[0].p + nodes->rises[j];
        state->e += changes[j] * state->e_p;
        state->bulk += changes[j] * state->bulk_p;
        if (!is_callback(material)) {
            state->bulk_error =
                laws_error + bulk_rounding(state) + DBL_EPSILON * fabs(changes[j] * state->bulk_p);
        }

        /* The next change would be this one times the error of bulk_p. */
        const double small = 1e-11 * fabs(state->bulk) + 8 * state->bulk_error;
        *settled = *settled && (!is_callback(material) || fabs(changes[j]) <= small);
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
        const curve_end trouble = correct_nodes(fan->material, nodes, &settled);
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

/* The error of the series over what is allowed. A panel too narrow to matter may hold a kink. */
static double error_ratio(const panel_nodes *nodes, const chebyshev *pressure,
                          const chebyshev *sound) {
    const material_state *first = &nodes->states[0], *last = &nodes->states[LAST];
    const double noise = greater(bulk_noise(first), bulk_noise(last));
    const double error = greater(chebyshev_error(sound) / (nodes->sounds[0] + nodes->sounds[LAST]),
                                 chebyshev_error(pressure) / (first->bulk + last->bulk));
    const double negligible = SERIES_TOLERANCE / 100 / fabs(nodes->width);
    return error / (SERIES_TOLERANCE + lesser(noise, LOUDEST_NOISE) + negligible);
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

/* The x at which rho c stops falling, or 1. */
static double find_inflection(const fan_path *fan, const panel_nodes *nodes) {
    if (plainly_spreads(nodes) || bulk_noise(&nodes->states[LAST]) > LOUDEST_NOISE) {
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

/* Ends the fan in a tail once rho c^2 is a power of v, as far as can be told. */
static void try_tail(fan_path *fan, const panel_nodes *nodes) {
    const material_state *last = &nodes->states[LAST];
    const double noise = bulk_noise(last), depth = fan->last.depth;
    const bool faint = depth > DEEPEST || lesser(last->rho, last->bulk) < FAINTEST;
    const bool forced = faint || noise > LOUDEST_NOISE;
    if (!forced && depth < DEEP && noise < NOISE_GROWTH * bulk_noise(&fan->head)) {
        return;
    }

    const double middle = nodes->states[LAST / 2].bulk, half = fan->width / 2;
    const double early = log(nodes->states[0].bulk / middle) / half;
    const double late = log(middle / last->bulk) / half, drift = fabs(late - early);
    const bool steady = drift <= SERIES_TOLERANCE + 8 * noise && half > 0.05;
    if (!steady && !forced) {
        return;
    }
    if (!(late > 0 && (steady || late < STEEPEST + 4 * last->bulk_p))) {
        fan->end = faint ? (curve_end){END_FAULT, STATE_OVERFLOWS} : (curve_end){END_NO_SOUND};
        return;
    }

    const double exponent = steady ? early / 2 + late / 2 : late,
                 error = noise + (steady ? drift : drift / lesser(half, 1));
    const double excess = last->bulk / exponent, floor = last->p - excess;
    const bool empties = fabs(floor) <= (faint ? 0.5 : 1e-6) * fabs(last->p);
    const double remaining = fan->last.sound / state_sound(&fan->head);
    fan->tail = (fan_tail){exponent, empties ? 0 : floor, empties ? last->p : excess,
                           empties ? 0 : 64 * error * last->bulk,
                           remaining * (steady ? 1 : GUESS_MARGIN) *
                               lesser(4 * error / square(exponent - 1), 1)};
    fan->end = (curve_end){END_VACUUM};
}

static void accept_panel(fan_path *fan, const panel_nodes *nodes) {
    fan->first = fan->last;
    fan->width = nodes->width;
    fan->fall = chebyshev_integral(&fan->sound, fan->width / 2);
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
        try_tail(fan, nodes);
    } else if (bulk_noise(&fan->last_state) > LOUDEST_NOISE) {
        fan->end = (curve_end){END_NO_SOUND};
    }
}

/* The error of a series goes as the width to the power of its degree. */
static double width_factor(double ratio) {
    return clamp(0.85 / sqrt(sqrt(sqrt(sqrt(ratio)))), 0.2, 2);
}

bool fan_advance(fan_path *fan) {
    curve_end trouble = {END_ROUGH};
    while (fan->end.cause == END_NONE) {
        const bool fading = trouble.cause == END_NO_SOUND &&
                            fan->last.sound < FADED_SOUND * state_sound(&fan->head);
        if (fabs(fan->next_width) < (fading ? CLOSING_PANEL : NARROWEST_PANEL) ||
            fan->panel_count++ == MOST_PANELS) {
            fan->end = trouble;
            break;
        }

        panel_nodes nodes;
        nodes.width = fan->next_width;
        trouble = solve_nodes(fan, &nodes);
        if (trouble.cause != END_NONE) {
            fan->next_width /= 4;
            continue;
        }

        const chebyshev pressure = chebyshev_fit(nodes.rises), sound = chebyshev_fit(nodes.sounds);
        const double ratio = error_ratio(&nodes, &pressure, &sound);
        fan->next_width = clamp(nodes.width * (isnan(ratio) ? 0 : width_factor(ratio)),
                                -WIDEST_PANEL, WIDEST_PANEL);
        if (ratio <= 1) {
            fan->pressure = pressure;
            fan->sound = sound;
            accept_panel(fan, &nodes);
            return true;
        }
        trouble = (curve_end){END_ROUGH};
    }
    return false;
}
