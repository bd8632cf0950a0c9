#include "results/reduction/tube_axis.h"

#include "results/naming/columns.h"
#include "verify/measure.h"

#include <gsl/gsl_statistics_double.h>
#include <string.h>

enum { BINS = 16, MOST_SAMPLES = 16384, HALVINGS = 9, MOST_MOVES = 12 };

/* The sources of rho and p, and the three components of the motion. */
enum { SCALARS = 2, SIGNALS = SCALARS + SPACE };

#define NEGLIGIBLE_VARIANCE 1e-8
#define MOST_OF_VARIANCE 0.5
#define NEARLY_ALL_VARIANCE 0.85
#define CLOSE_TIE 0.4
#define FIRST_TILT 0.04

typedef struct {
    double position[SPACE], signals[SIGNALS];
} field_sample;

static bool take_sample(const dataset *data, location where, size_t index, field_sample *sample) {
    const column_set *set = &data->at[where];
    const data_column *sources[SIGNALS] = {
        set->used[QUANTITY_DENSITY],
        set->used[QUANTITY_PRESSURE] ? set->used[QUANTITY_PRESSURE] : energy_column(set)};
    double sum = 0;
    for (int k = 0; k < SPACE; k++) {
        sources[SCALARS + k] = motion_along(set, k);
    }
    for (int i = 0; i < SIGNALS; i++) {
        sample->signals[i] = sources[i] ? sources[i]->values[index] : 0;
        sum += square(sample->signals[i]);
    }
    return dataset_position(data, where, index, sample->position) &&
           isfinite(sum + dot(sample->position, sample->position));
}

static size_t take_field_samples(block_list run, location where, field_sample *samples) {
    size_t total = 0, count = 0, next = 0, passed = 0;
    for (size_t i = 0; i < run.count; i++) {
        total += run.blocks[i]->at[where].count;
    }
    for (size_t i = 0; i < run.count; passed += run.blocks[i++]->at[where].count) {
        for (; next < passed + run.blocks[i]->at[where].count && count < MOST_SAMPLES;
             next += sampling_step(total, MOST_SAMPLES, next)) {
            count += take_sample(run.blocks[i], where, next - passed, &samples[count]);
        }
    }
    return count;
}

/* Centres each signal, and scales it by its root mean square. The motion counts only where the
 * scalars are level, since its components across the tube may be all noise. Returns the variance.
 */
static double standardise(field_sample *samples, size_t count) {
    double means[SIGNALS] = {0}, squares[SIGNALS] = {0}, variances[2] = {0};
    for (size_t i = 0; i < count * SIGNALS; i++) {
        const double value = samples[i / SIGNALS].signals[i % SIGNALS];
        means[i % SIGNALS] += value / count;
        squares[i % SIGNALS < SCALARS ? i % SIGNALS : SCALARS] += square(value) / count;
    }
    for (size_t i = 0; i < count * SIGNALS; i++) {
        double *value = &samples[i / SIGNALS].signals[i % SIGNALS];
        const double scale = sqrt(squares[i % SIGNALS < SCALARS ? i % SIGNALS : SCALARS]);
        *value = scale > 0 ? (*value - means[i % SIGNALS]) / scale : 0;
        variances[i % SIGNALS >= SCALARS] += square(*value);
    }

    const bool by_motion =
        variances[0] < NEGLIGIBLE_VARIANCE * count && variances[1] > variances[0];
    for (size_t i = 0; i < count * SIGNALS; i++) {
        samples[i / SIGNALS].signals[i % SIGNALS] *= (i % SIGNALS >= SCALARS) == by_motion;
    }
    return variances[by_motion];
}

/* The variance between the means of the bins of one coordinate. */
static double explained_variance(const field_sample *samples, size_t count, int k,
                                 const box *bounds) {
    double sums[BINS][SIGNALS] = {{0}}, counts[BINS] = {0}, explained = 0;
    for (const field_sample *sample = samples; sample < samples + count; sample++) {
        const int bin = (int)lesser(
            BINS * ((sample->position[k] - bounds->low[k]) / (bounds->high[k] - bounds->low[k])),
            BINS - 1);
        counts[bin]++;
        for (int i = 0; i < SIGNALS; i++) {
            sums[bin][i] += sample->signals[i];
        }
    }
    for (int i = 0; i < BINS * SIGNALS; i++) {
        explained += counts[i / SIGNALS] > 0
                         ? square(sums[i / SIGNALS][i % SIGNALS]) / counts[i / SIGNALS]
                         : 0;
    }
    return explained;
}

/* The square of the correlation of two coordinates. It is high in a thin tube that is turned. */
static double tie_between(const field_sample *samples, size_t count, int j, int k) {
    const size_t stride = sizeof *samples / sizeof(double);
    return square(
        gsl_stats_correlation(&samples->position[j], stride, &samples->position[k], stride, count));
}

/* Refined cells have their own places across the tube, so these may seem to explain the fields. */
static bool has_rival(const field_sample *samples, size_t count, const double shares[SPACE],
                      int chosen) {
    bool has = false;
    for (int k = 0; k < SPACE; k++) {
        has |= k != chosen && shares[k] >= MOST_OF_VARIANCE &&
               (shares[chosen] < NEARLY_ALL_VARIANCE ||
                tie_between(samples, count, chosen, k) > CLOSE_TIE);
    }
    return has;
}

rp_status find_axis(block_list run, location where, double axis[SPACE], rp_error *error) {
    SCOPED(free_array) field_sample *samples = NULL;
    TRY(resize_array(&samples, MOST_SAMPLES, sizeof *samples, error));
    const size_t count = take_field_samples(run, where, samples);
    const double variance = standardise(samples, count);
    box bounds = empty_box();
    for (size_t i = 0; i < count; i++) {
        box_include(&bounds, samples[i].position);
    }

    double shares[SPACE] = {0}, longest = 0;
    for (int k = 0; k < SPACE; k++) {
        longest = greater(longest, bounds.high[k] - bounds.low[k]);
    }
    int extended = 0, chosen = 0;
    for (int k = 0; k < SPACE; k++) {
        if (bounds.high[k] - bounds.low[k] > FLT_EPSILON * longest) {
            shares[k] = variance > square(FLT_EPSILON) * count
                            ? explained_variance(samples, count, k, &bounds) / variance
                            : 0;
            chosen = extended++ == 0 || shares[k] > shares[chosen] ? k : chosen;
        }
    }
    const bool is_clear =
        shares[chosen] >= MOST_OF_VARIANCE && !has_rival(samples, count, shares, chosen);

    axis[chosen] = 1;
    return extended <= 1 || is_clear
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "the fields do not vary along one coordinate alone (x, y and z explain "
                      "%.0f%%, %.0f%% and %.0f%% of their variance); give the tube's direction as "
                      "--axis x, y, z or NX,NY[,NZ]",
                      100 * shares[0], 100 * shares[1], 100 * shares[2]);
}

void cross_directions(const double axis[SPACE], double across[2][SPACE]) {
    const double level = hypot(axis[0], axis[1]);
    const double x = level > 0 ? axis[0] / level : 1, y = level > 0 ? axis[1] / level : 0;
    memcpy(across, (double[2][SPACE]){{-y, x, 0}, {-axis[2] * x, -axis[2] * y, level}},
           2 * sizeof *across);
}

void format_axis(const double axis[SPACE], char text[AXIS_TEXT_SIZE]) {
    snprintf(text, AXIS_TEXT_SIZE, "%.4g,%.4g,%.4g", axis[0] + 0, axis[1] + 0, axis[2] + 0);
    for (int k = 0; k < SPACE; k++) {
        if (axis[k] == 1) {
            snprintf(text, AXIS_TEXT_SIZE, "%c", 'x' + k);
        }
    }
}

typedef struct {
    const reference *exact;
    const state_probes *probes;
    rp_state scales;
    double middle[SPACE], steps[SPACE];
} tilt_search;

/* `move` is a shift along the axis, and the tangents of two tilts about the middle. */
static double misfit(const tilt_search *search, const double move[SPACE]) {
    double sum = 0;
    for (size_t i = 0; i < search->probes->count; i++) {
        const double *place = search->probes->places[i];
        const double x = place[0] + move[0] + move[1] * (place[1] - search->middle[1]) +
                         move[2] * (place[2] - search->middle[2]);
        const rp_state exact = measured_at(search->exact, x);
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            const double difference =
                fabs(state_field(search->probes->states[i], field) - state_field(exact, field));
            sum += isnan(difference) ? 0 : difference / state_field(search->scales, field);
        }
    }
    return sum;
}

/* A compass search in the first `unknowns` of the move. */
static double least_misfit(const tilt_search *search, int unknowns, double move[SPACE]) {
    double least = misfit(search, move);
    for (int i = 0; i < HALVINGS * unknowns * 2; i++) {
        const int k = i / 2 % unknowns;
        const double step =
            ldexp(i % 2 ? search->steps[k] : -search->steps[k], -(i / (2 * unknowns)));
        for (int moves = 0; moves < MOST_MOVES && step != 0; moves++) {
            double tried[] = {move[0], move[1], move[2]};
            tried[k] += step;
            const double next = misfit(search, tried);
            if (!(next < least)) {
                break;
            }
            least = next;
            move[k] = tried[k];
        }
    }
    return least;
}

double find_better_axis(const reference *exact, const state_probes *probes,
                        const double axis[SPACE], double better[SPACE]) {
    tilt_search search = {exact, probes, field_scales(exact)};
    box bounds = empty_box();
    for (size_t i = 0; i < probes->count; i++) {
        box_include(&bounds, probes->places[i]);
    }
    const double length = bounds.high[0] - bounds.low[0];
    for (int k = 0; k < SPACE; k++) {
        search.middle[k] = bounds.low[k] / 2 + bounds.high[k] / 2;
        search.steps[k] = bounds.high[k] - bounds.low[k] > FLT_EPSILON * length ? FIRST_TILT : 0;
    }
    search.steps[0] = FIRST_TILT * length;

    double move[SPACE] = {0}, across[2][SPACE];
    const double straight = least_misfit(&search, 1, move),
                 tilted = least_misfit(&search, SPACE, move);
    cross_directions(axis, across);
    for (int k = 0; k < SPACE; k++) {
        better[k] = (axis[k] + move[1] * across[0][k] + move[2] * across[1][k]) /
                    sqrt(1 + square(move[1]) + square(move[2]));
    }
    const double noise = sqrt(DBL_EPSILON) * (double)probes->count;
    return (straight + noise) / (tilted + noise);
}
