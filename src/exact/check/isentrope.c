/* Radau's collocation method of order 13, which is stable however stiff the equation is. */
#include "exact/check/isentrope.h"

/* The seventh difference of a step's values, relative to them. The step's error is its square. */
#define ROUGHNESS 1e-7

/* What a step may hide, such as a kink, in units of c or of rho c^2. */
#define NEGLIGIBLE 1e-14

#define FIRST_STEP 0.8
#define SHORTEST_STEP 1e-15
#define LONGEST_STEP 2

/* A steady power law takes over past a depth of DEEP, or once noise has grown as it does where p
 * dwarfs rho c^2. At the last two limits it must. */
#define STEADY 1e-13
#define LEAST_STEADY_STEP 0.05
#define DEEP 30
#define NOISE_GROWTH 300
#define FAINTEST 1e-250
#define LOUDEST_NOISE 1e-5

/* How far the values inside a step may be off. */
#define STAGE_ERROR 1e-6

enum { STAGES = 7, MOST_STEPS = 20000, MOST_NEWTON_STEPS = 8 };

/* The start of a step and its stages, with their weights in the integral and in the difference. */
static const struct {
    double place, weight, difference;
} NODES[STAGES + 1] = {
    {0, 0, -0.16510620398636433},
    {0.029316427159784893, 0.07449423555601031, 0.2631898920371038},
    {0.1480785996684843, 0.15910211573365074, -0.17114145525298277},
    {0.3369846902811543, 0.21235188950297781, 0.13106489140747812},
    {0.5586715187715501, 0.22355491450728324, -0.10444249488959308},
    {0.7692338620300545, 0.19047493682211558, 0.08215861598593745},
    {0.9269456713197411, 0.1196137446126562, -0.059309845871059814},
    {1, 1.0 / 49, 0.023586600569480618},
};

typedef struct {
    double length;
    double rises[STAGES + 1], bulks[STAGES + 1]; /* p less its first value, and rho c^2 */
    material_state states[STAGES + 1];
} radau_step;

/* What the rise at stage j adds to the slope at stage i. Unrolled, these are constants. */
static inline double slope_weight(int i, int j) {
    if (i != j) {
        return NODES[j].difference / NODES[i].difference / (NODES[i].place - NODES[j].place);
    }
    double sum = 0;
#pragma GCC unroll 8
    for (int k = 0; k <= STAGES; k++) {
        sum += k == i ? 0 : 1 / (NODES[i].place - NODES[k].place);
    }
    return sum;
}

/* Solves for the rises with rho c^2 taken as linear in p about the present states. */
static void solve_stages(radau_step *step) {
    double rows[STAGES + 1][STAGES + 1]; /* column 0 is the right-hand side */
#pragma GCC unroll 7
    for (int i = 1; i <= STAGES; i++) {
        const material_state *state = &step->states[i];
#pragma GCC unroll 7
        for (int j = 1; j <= STAGES; j++) {
            rows[i][j] = slope_weight(i, j) + (i == j ? step->length * state->bulk_p : 0);
        }
        rows[i][0] = step->length * (state->bulk_p * step->rises[i] - state->bulk);
    }

#pragma GCC unroll 7
    for (int k = STAGES; k > 0; k--) {
#pragma GCC unroll 7
        for (int i = 1; i < k; i++) {
            const double factor = rows[i][k] / rows[k][k];
            for (int j = 0; j < k; j++) {
                rows[i][j] -= factor * rows[k][j];
            }
        }
    }
    for (int i = 1; i <= STAGES; i++) {
        for (int j = 1; j < i; j++) {
            rows[i][0] -= rows[i][j] * step->rises[j];
        }
        step->rises[i] = rows[i][0] / rows[i][i];
    }

#pragma GCC unroll 7
    for (int i = 1; i <= STAGES; i++) {
        step->bulks[i] = 0;
#pragma GCC unroll 7
        for (int j = 1; j <= STAGES; j++) {
            step->bulks[i] -= slope_weight(i, j) * step->rises[j];
        }
        step->bulks[i] /= step->length;
    }
}

static bool evaluate_stage(const rp_material *material, radau_step *step, int i,
                           const material_state *near) {
    material_state *state = &step->states[i];
    return material_near(material, near, state->rho, step->states[0].p + step->rises[i], state) ==
           STATE_FOUND;
}

/* Newton's method, from the power law of the step before. */
static bool take_step(const rp_material *material, const isentrope *from, radau_step *step) {
    const double exponent = clamp(from->exponent, 0.1, 8 / fabs(step->length));
    step->states[0] = from->state;
    step->bulks[0] = from->state.rho * square(from->sound);
    for (int i = 1; i <= STAGES; i++) {
        const double depth = step->length * NODES[i].place;
        step->states[i].rho = from->state.rho * exp(-depth);
        step->rises[i] = step->bulks[0] / exponent * exp_minus_one(-exponent * depth);
    }

    const material_state *last = &step->states[STAGES];
    for (int pass = 0; pass < MOST_NEWTON_STEPS; pass++) {
        for (int i = 1; i <= STAGES; i++) {
            if (!evaluate_stage(material, step, i, &step->states[pass == 0 ? i - 1 : i])) {
                return false;
            }
        }
        solve_stages(step);
        if (!evaluate_stage(material, step, STAGES, last)) {
            return false;
        }
        const double rounding = 1e-12 * (step->bulks[0] + fabs(last->bulk_p * step->rises[STAGES]));
        if (fabs(last->bulk - step->bulks[STAGES]) <= rounding + 4 * last->bulk_error) {
            return true;
        }
    }
    return false;
}

/* Returns the step's roughness over what is allowed; NaN where c^2 is negative. */
static double integrate(const radau_step *step, isentrope *path) {
    const material_state *first = &step->states[0], *last = &step->states[STAGES];
    const double noise =
        greater(first->bulk_error / step->bulks[0], last->bulk_error / step->bulks[STAGES]);
    const double h = step->length, start_sound = path->sound;
    double of_sound = 0, of_bulk = 0, impedance = INFINITY;
    for (int i = 0; i <= STAGES; i++) {
        const double rho = step->states[i].rho, c = sqrt(step->bulks[i] / rho);
        of_sound += NODES[i].difference * c;
        of_bulk += NODES[i].difference * step->bulks[i];
        path->gain += h * NODES[i].weight * c;
        path->expansion_work += i > 0 ? h * NODES[i].weight * (first->p + step->rises[i]) / rho : 0;
        path->steepening =
            greater(path->steepening, rho * c / impedance - 1 - STAGE_ERROR - 16 * noise);
        impedance = lesser(impedance, rho * c);
        path->sound = c;
    }

    path->pressure_error =
        (path->pressure_error + fabs(h) * (first->bulk_error + NEGLIGIBLE * step->bulks[0])) *
        exp(-greater(h * last->bulk_p, 0));
    path->noise = noise + fabs(path->pressure_error * last->bulk_p) / step->bulks[STAGES];
    path->gain_error += fabs(h) * path->sound * lesser(path->noise, 1);

    const double exponent = log(step->bulks[0] / step->bulks[STAGES]) / h;
    const double change = fabs(exponent - path->exponent);
    path->steady_steps =
        change < STEADY + 8 * path->noise && h > LEAST_STEADY_STEP ? path->steady_steps + 1 : 0;
    path->drift = (change + path->noise) / lesser(fabs(h), 1);
    path->exponent = exponent;
    path->state = *last;
    path->depth += h;

    const double roughness = greater(fabs(of_sound) / (start_sound + path->sound),
                                     fabs(of_bulk) / (step->bulks[0] + step->bulks[STAGES]));
    return roughness / (ROUGHNESS + noise + NEGLIGIBLE / fabs(h));
}

static bool has_thinned(const isentrope *path, const material_state *head) {
    const double rho = path->state.rho, first_noise = bulk_noise(head) + NEGLIGIBLE;
    const bool is_due = path->depth > DEEP || path->noise > NOISE_GROWTH * first_noise;
    return path->depth > 0 && ((is_due && path->steady_steps >= 2) ||
                               lesser(rho, rho * square(path->sound)) < FAINTEST ||
                               path->noise > LOUDEST_NOISE + NOISE_GROWTH * first_noise);
}

isentrope follow_isentrope(const rp_material *material, const material_state *head, double depth) {
    isentrope path = {*head, .sound = state_sound(head), .exponent = head->bulk_p};
    double length = FIRST_STEP / (1 + fabs(head->bulk_p));
    for (int i = 0; path.depth != depth && !has_thinned(&path, head); i++) {
        if (length < SHORTEST_STEP || i == MOST_STEPS) {
            path.is_stuck = true;
            break;
        }

        const bool is_last = length >= fabs(depth - path.depth);
        radau_step step;
        step.length = is_last ? depth - path.depth : copysign(length, depth);
        isentrope next = path;
        const double excess = take_step(material, &path, &step) ? integrate(&step, &next) : NAN;
        if (excess <= 1) {
            path = next;
            path.depth = is_last ? depth : path.depth;
        }

        /* The roughness goes as the seventh power of the length. */
        const double factor = isnan(excess) ? 0 : 0.8 / sqrt(sqrt(sqrt(excess)));
        length = lesser(fabs(step.length) * clamp(factor, 0.2, 3), LONGEST_STEP);
    }
    return path;
}
