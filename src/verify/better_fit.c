#include "verify/better_fit.h"

#include "verify/measure.h"

enum { MOST_POINTS = 1500, SCATTERING_PRIME = 2423, SCAN_STEPS = 12, ZOOMS = 5, MOST_RANKS = 40 };

#define WORTHWHILE_GAIN 2.0
#define TIME_RANGE 30.0 /* times are tried within this factor of the usual one */
#define NEGLIGIBLE 1e-5 /* a mean relative error that needs no explanation */
#define END_TOLERANCE 0.02

/* An end is level if it is off by so many times its change over one of so many stretches. */
enum { LEVEL_END = 20, END_STRETCHES = 50 };

/* A scheme smears a wave, and so shifts the best fit, by up to this many cells. A simpler number
 * that near is proposed if its misfit is at most NEARLY_AS_GOOD times the best. */
#define BLURRED_CELLS 2
#define NEARLY_AS_GOOD 1.5

/* A time and an x0, and how far the cells are from the solution that they give. */
typedef struct {
    double log_time, x0, distance;
} placement;

typedef struct {
    double x;
    double values[RP_FIELD_COUNT], weights[RP_FIELD_COUNT]; /* both 0 for a missing field */
} sampled_cell;

typedef struct {
    reference exact; /* a copy, whose time and x0 are varied */
    const profile *cells;
    rp_state scales;
    size_t count;
    sampled_cell sample[MOST_POINTS];
} fitter;

/* In a scattered order, so that a poor fit shows after a few cells. */
static void take_sample(fitter *fit) {
    const profile *cells = fit->cells;
    const size_t step = (cells->count + MOST_POINTS - 1) / MOST_POINTS;
    double length = 0;
    for (size_t i = 0; i < cells->count; i += step, fit->count++) {
        length += cell_width(cells, i);
    }

    for (size_t k = 0; k < fit->count; k++) {
        const size_t i = k * SCATTERING_PRIME % fit->count * step;
        fit->sample[k].x = cells->x[i];
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            if (cells->values[field]) {
                fit->sample[k].values[field] = cells->values[field][i];
                fit->sample[k].weights[field] =
                    cell_width(cells, i) / length / state_field(fit->scales, field);
            }
        }
    }
}

/* The mean relative difference on the sample, or anything above `bound` if it is above it. */
static double bounded_distance(fitter *fit, double time, double x0, double bound) {
    fit->exact.time = time;
    fit->exact.solution.problem.x0 = x0;

    double sum = 0;
    for (const sampled_cell *cell = fit->sample; cell < fit->sample + fit->count && !(sum > bound);
         cell++) {
        const rp_state state = measured_at(&fit->exact, cell->x);
        sum += cell->weights[RP_RHO] * fabs(cell->values[RP_RHO] - state.rho) +
               cell->weights[RP_U] * fabs(difference_from(cell->values[RP_U], state, RP_U)) +
               cell->weights[RP_P] * fabs(cell->values[RP_P] - state.p);
    }
    return sum;
}

static double distance_of(fitter *fit, double time, double x0) {
    return bounded_distance(fit, time, x0, INFINITY);
}

/* The misfit is a staircase in both unknowns, so it is scanned on ever finer grids. A reach of 0
 * holds that unknown fixed. */
static placement best_placement(fitter *fit, placement best, double time_reach, double x0_reach) {
    const int time_steps = time_reach > 0 ? SCAN_STEPS : 0,
              x0_steps = x0_reach > 0 ? SCAN_STEPS : 0;
    for (int zoom = 0; zoom < ZOOMS; zoom++) {
        const placement centre = best;
        for (int i = -time_steps; i <= time_steps; i++) {
            for (int j = -x0_steps; j <= x0_steps; j++) {
                placement tried = {centre.log_time + time_reach * i / SCAN_STEPS,
                                   centre.x0 + x0_reach * j / SCAN_STEPS};
                tried.distance =
                    bounded_distance(fit, exp(tried.log_time), tried.x0, best.distance);
                best = tried.distance < best.distance ? tried : best;
            }
        }
        time_reach *= 2.0 / SCAN_STEPS;
        x0_reach *= 2.0 / SCAN_STEPS;
    }
    return best;
}

/* The multiple of digit * 10^exponent that is nearest to x, rounded as its decimal form would be.
 */
static double nearest_multiple(double x, double digit, double exponent) {
    return 0 +
           times_power_of_ten(round(times_power_of_ten(x, -exponent) / digit) * digit, exponent);
}

/* Ever less simple numbers near x, where a last digit 5 counts as half a digit. NaN if the one of
 * this rank is out of reach. */
static double simple_number(double x, double reach, int rank) {
    if (reach == 0) {
        return rank == 0 ? x : NAN;
    }
    const double exponent = ceil(log10(fabs(x) + reach)) - floor(rank / 2.0);
    const double simple = nearest_multiple(x, rank % 2 ? 5 : 10, exponent);
    return fabs(simple - x) <= reach ? simple : NAN;
}

/* Rounds the unknowns that differ to the simplest pair that fits nearly as well. */
static better_fit simplest_fit(fitter *fit, better_fit found, double distance) {
    const profile *cells = fit->cells;
    const double length = cells->faces[cells->count] - cells->faces[0];
    const double blur =
        cells->step > 0 ? BLURRED_CELLS * cells->step : BLURRED_CELLS * length / cells->count;
    const double time_reach = found.time_differs ? blur / fit->scales.u : 0;
    const double x0_reach = found.x0_differs ? blur : 0;

    for (int ranks = 0; ranks < MOST_RANKS; ranks++) {
        for (int rank = 0; rank <= ranks; rank++) {
            const double x0 = simple_number(found.x0, x0_reach, rank);
            const double time = simple_number(found.time, time_reach, ranks - rank);
            if (!isnan(time + x0) &&
                distance_of(fit, time, x0) <= NEARLY_AS_GOOD * distance + NEGLIGIBLE) {
                return (better_fit){.time = time, .x0 = x0};
            }
        }
    }
    return found;
}

better_fit find_better_fit(const reference *exact, const profile *cells, bool knows_time) {
    fitter fit = {*exact, cells, field_scales(exact)};
    take_sample(&fit);
    const double x0 = exact->solution.problem.x0, given = distance_of(&fit, exact->time, x0);
    if (given < NEGLIGIBLE) {
        return (better_fit){0};
    }

    /* Waves that are still in view have crossed a fair part of the data. */
    const double half = (cells->faces[cells->count] - cells->faces[0]) / 2;
    const double middle = cells->faces[0] + half, usual = log(half / fit.scales.u);
    const placement none = {.distance = INFINITY};
    const placement time_only =
        knows_time ? none
                   : best_placement(&fit, (placement){usual, x0, INFINITY}, log(TIME_RANGE), 0);
    const placement x0_only =
        best_placement(&fit, (placement){log(exact->time), middle, INFINITY}, 0, half);
    const placement both = knows_time ? none
                                      : best_placement(&fit, (placement){usual, middle, INFINITY},
                                                       log(TIME_RANGE), half);

    /* Two changes are proposed only if they do much better than one. */
    const bool time_is_better = time_only.distance <= x0_only.distance;
    const placement single = time_is_better ? time_only : x0_only;
    const bool needs_both = 2 * both.distance < single.distance;
    const placement best = needs_both ? both : single;

    if (!(WORTHWHILE_GAIN * best.distance <= given)) {
        return (better_fit){0};
    }

    const bool time_differs = needs_both || time_is_better;
    better_fit found =
        simplest_fit(&fit,
                     (better_fit){time_differs, needs_both || !time_is_better,
                                  time_differs ? exp(best.log_time) : exact->time, best.x0},
                     best.distance);
    found.time_differs = found.time != exact->time;
    found.x0_differs = found.x0 != x0;
    found.gain = given / greater(distance_of(&fit, found.time, found.x0), DBL_EPSILON);
    return found;
}

double profile_misfit(const reference *exact, const reference *scaled_by, const profile *cells) {
    fitter fit = {*exact, cells, field_scales(scaled_by)};
    take_sample(&fit);
    return distance_of(&fit, exact->time, exact->solution.problem.x0) + NEGLIGIBLE;
}

/* The tail of a smeared wave is no other state: it still falls off towards the end. */
int mismatched_end_field(const reference *exact, const profile *cells, int end) {
    const size_t inward = cells->count > 1 ? 1 + cells->count / END_STRETCHES : 0;
    const size_t cell = end ? cells->count - 1 : 0, inner = end ? cell - inward : inward;
    const flow_state flow = reference_at(exact, cells->x[cell]).flow;
    double extent[2];
    reference_extent(exact, extent);
    if (is_vacuum(flow) || (cells->x[cell] > extent[0] && cells->x[cell] < extent[1])) {
        return -1;
    }

    const rp_state state = measured_values(exact, flow.state),
                   scales = measured_values(
                       exact, (rp_state){state.rho, fabs(state.u) + flow.sound, fabs(state.p)});
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const double expected = state_field(state, field), *values = cells->values[field];
        const double scale = state_field(scales, field);
        if (values &&
            fabs(values[cell] - expected) >
                greater(END_TOLERANCE * scale, LEVEL_END * fabs(values[inner] - values[cell]))) {
            return field;
        }
    }
    return -1;
}
