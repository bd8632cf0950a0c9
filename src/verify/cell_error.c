#include "verify/cell_error.h"

/* Each smooth piece of a cell is cut into panels, and a panel again where the difference changes
 * sign, since |d| has a kink there. Each part gets a four-point Gauss rule. */
enum { PANELS = 6, SECANT_STEPS = 3 };

#define HAIR (64 * DBL_EPSILON)

typedef struct {
    const cell_comparison *comparison;
    size_t cell;
    int field;
    const double *sample; /* one value of several across the tube, or NULL */
} integrand;

void add_error_sums(error_sums *total, const error_sums *part) {
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        total->sums[RP_L1][field] += part->sums[RP_L1][field];
        total->sums[RP_L2][field] += part->sums[RP_L2][field];
        total->sums[RP_LINF][field] =
            greater(total->sums[RP_LINF][field], part->sums[RP_LINF][field]);
    }
    total->length += part->length;
}

static void add_sample(error_sums *total, int field, double difference, double weight) {
    total->sums[RP_L1][field] += weight * fabs(difference);
    total->sums[RP_L2][field] += weight * square(difference);
    total->sums[RP_LINF][field] = greater(total->sums[RP_LINF][field], fabs(difference));
}

static rp_state stored_state(const profile *cells, size_t cell) {
    double values[RP_FIELD_COUNT];
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        values[field] = cells->values[field] ? cells->values[field][cell] : NAN;
    }
    return (rp_state){values[RP_RHO], values[RP_U], values[RP_P]};
}

rp_state numerical_at(const cell_comparison *comparison, size_t cell, double place) {
    const cell_store *store = comparison->cells->polynomials;
    if (!store) {
        return stored_state(comparison->cells, cell);
    }
    return to_state(store_value(store, store->now, store->first + cell, place),
                    gas_of_side(&comparison->exact->solution.problem, RP_LEFT));
}

static double scaled_difference(const cell_comparison *comparison, rp_state numerical,
                                rp_state exact, int field) {
    return difference_from(state_field(numerical, field), exact, field) /
           state_field(comparison->scales, field);
}

static double difference_at(const integrand *f, double x) {
    const double *faces = f->comparison->cells->faces + f->cell;
    const double place = (2 * x - faces[0] - faces[1]) / (faces[1] - faces[0]);
    const rp_state numerical = f->sample ? (rp_state){*f->sample, *f->sample, *f->sample}
                                         : numerical_at(f->comparison, f->cell, place);
    return scaled_difference(f->comparison, numerical, measured_at(f->comparison->exact, x),
                             f->field);
}

static void add_gauss(error_sums *total, const integrand *f, double a, double b) {
    const gauss_rule rule = volume_rule(MAX_MODES);
    const double centre = a / 2 + b / 2, half = (b - a) / 2;
    for (int q = 0; q < 2 * rule.pairs; q++) {
        const double x = centre + (q % 2 ? half : -half) * rule.nodes[q / 2];
        add_sample(total, f->field, difference_at(f, x), half * rule.weights[q / 2]);
    }
}

static double sign_change(const integrand *f, double a, double at_a, double b, double at_b) {
    double x = a;
    for (int step = 0; step < SECANT_STEPS; step++) {
        x = a + (b - a) * (at_a / (at_a - at_b));
        const double at_x = difference_at(f, x);
        const bool replaces_a = (at_x < 0) == (at_a < 0);
        *(replaces_a ? &a : &b) = x;
        *(replaces_a ? &at_a : &at_b) = at_x;
    }
    return x;
}

/* The right end is sampled a hair inside, to stay on this side of a jump. */
static void add_piece(error_sums *total, const integrand *f, double from, double to) {
    double a = from, at_a = difference_at(f, from);
    add_sample(total, f->field, at_a, 0);

    for (int panel = 1; panel <= PANELS; panel++) {
        const double b = panel < PANELS ? from + (to - from) * panel / PANELS : to;
        const double at_b = difference_at(f, panel < PANELS ? b : nextafter(to, from));
        const double kink = at_a * at_b < 0 ? sign_change(f, a, at_a, b, at_b) : b;

        add_sample(total, f->field, at_b, 0);
        add_gauss(total, f, a, kink);
        if (kink < b) {
            add_gauss(total, f, kink, b);
        }
        a = b;
        at_a = at_b;
    }
}

static void add_integral(error_sums *total, const integrand *f) {
    const cell_comparison *comparison = f->comparison;
    const double *faces = comparison->cells->faces + f->cell;

    /* A jump that misses a face by a rounding would otherwise set the largest error. */
    const double sliver = 4 * DBL_EPSILON * (fabs(faces[0]) + fabs(faces[1]));
    double from = faces[0];
    for (size_t i = 0; i <= comparison->break_count; i++) {
        const double to =
            i < comparison->break_count ? lesser(comparison->breaks[i], faces[1]) : faces[1];
        if (to - from > sliver) {
            add_piece(total, f, from, to);
        }
        from = greater(from, to);
    }
}

static bool has_both_sides(const cross_samples *across, size_t cell) {
    bool has[3] = {false};
    for (size_t i = across->first[cell]; across->sides && i < across->first[cell + 1]; i++) {
        has[across->sides[i] + 1] = true;
    }
    return has[0] && has[2];
}

/* A hair to one side of the nearest jump. */
static rp_state exact_beside(const cell_comparison *comparison, size_t cell, int side) {
    const double x = comparison->cells->x[cell];
    double jump = INFINITY;
    for (size_t i = 0; i < comparison->break_count; i++) {
        jump = fabs(comparison->breaks[i] - x) < fabs(jump - x) ? comparison->breaks[i] : jump;
    }
    const double hair = HAIR * (fabs(jump) + cell_width(comparison->cells, cell));
    return measured_at(comparison->exact, jump + side * hair);
}

static void add_cross_samples(error_sums *total, const cell_comparison *comparison, size_t cell,
                              int field, rp_state exact) {
    const cross_samples *across = &comparison->cells->across;
    const size_t first = across->first[cell], end = across->first[cell + 1];
    const double *values = across->values[field], scale = state_field(comparison->scales, field);

    const bool is_split = comparison->kind == RP_ERROR_POINT && has_both_sides(across, cell);
    error_sums sums = {0};
    for (size_t i = first, next; i < end; i = next) {
        /* Equal values are taken together, as in the 1D run. */
        double share = 0;
        for (next = i; next < (is_split ? i + 1 : end) && values[next] == values[i]; next++) {
            share += across->shares ? across->shares[next] : 1;
        }
        share = next - i == end - first ? 1 : across->shares ? share : share / (end - first);

        if (comparison->kind == RP_ERROR_INTEGRAL) {
            error_sums one = {0};
            add_integral(&one, &(integrand){comparison, cell, field, &values[i]});
            one.sums[RP_L1][field] *= share;
            one.sums[RP_L2][field] *= share;
            add_error_sums(&sums, &one);
        } else {
            const rp_state own = is_split && across->sides[i]
                                     ? exact_beside(comparison, cell, across->sides[i])
                                     : exact;
            add_sample(&sums, field, difference_from(values[i], own, field) / scale,
                       share * total->length);
        }
    }
    add_error_sums(total, &sums);
}

error_sums error_in_cell(const cell_comparison *comparison, size_t cell) {
    const profile *cells = comparison->cells;
    const bool means = comparison->kind == RP_ERROR_MEAN;
    const rp_state numerical =
        means ? stored_state(cells, cell) : numerical_at(comparison, cell, 0);
    const rp_state exact = exact_in_cell(comparison->exact, cells, cell, means);

    error_sums total = {.length = cell_width(cells, cell)};
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (cells->across.values[field]) {
            add_cross_samples(&total, comparison, cell, field, exact);
        } else if (cells->values[field] && comparison->kind == RP_ERROR_INTEGRAL) {
            add_integral(&total, &(integrand){comparison, cell, field});
        } else if (cells->values[field]) {
            add_sample(&total, field, scaled_difference(comparison, numerical, exact, field),
                       total.length);
        }
    }
    return total;
}
