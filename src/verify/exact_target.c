#include "verify/exact_target.h"

#include "base/array.h"

static reference alternative(const exact_target *against, int index) {
    reference other = against->exact;
    other.solution = against->solutions.solutions[index];
    return other;
}

static int nearest_solution(const exact_target *against, const profile *cells) {
    int nearest = 0;
    double least = INFINITY;
    for (int i = 0; i < against->solutions.count && against->solutions.count > 1; i++) {
        const reference other = alternative(against, i);
        measurement measured;
        measure(&other, cells, (measure_options){RP_ERROR_MEAN, 0}, NULL, &measured);

        const double distance = combined_error(&against->exact, &measured.parts[PART_ALL]);
        nearest = distance < least ? i : nearest;
        least = lesser(least, distance);
    }
    return nearest;
}

static void measure_at_points(const exact_target *against, const wave_intervals *intervals,
                              run *result) {
    measurement measured;
    measure(&against->exact, &result->at_points,
            (measure_options){RP_ERROR_POINT, against->measuring.exclude}, intervals, &measured);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (result->at_points.values[field]) {
            measurement_take_field(&result->measured, &measured, field);
        }
    }
}

void measure_run(const exact_target *against, run *result) {
    const wave_intervals intervals = wave_intervals_of(&against->exact, against->domain);
    measure(&against->exact, &result->profile, against->measuring,
            against->by_wave ? &intervals : NULL, &result->measured);
    if (result->at_points.count > 0) {
        measure_at_points(against, against->by_wave ? &intervals : NULL, result);
    }
    result->nearest_solution = nearest_solution(against, &result->profile);

    result->profile.polynomials = NULL;
    if (!against->keeps_profiles) {
        profile_free(&result->profile);
        profile_free(&result->at_points);
    }
}

solution_name name_of_solution(const exact_target *against, int index) {
    static const char *const numbers[] = {"1", "2", "3", "4"};
    _Static_assert(COUNT_OF(against->solutions.solutions) <= COUNT_OF(numbers),
                   "a number for each");
    const riemann_solution *named = &against->solutions.solutions[index];
    return level_name(&named->problem)
               ? (solution_name){"--solution", numbers[index]}
               : (solution_name){"--direction", rp_direction_name(named->direction)};
}

int target_solution(const exact_target *against) {
    const riemann_solution *all = against->solutions.solutions, *own = &against->exact.solution;
    int index = 0;
    while (index + 1 < against->solutions.count &&
           (all[index].direction != own->direction || all[index].structure != own->structure)) {
        index++;
    }
    return index;
}

void target_extent(const exact_target *against, double extent[2]) {
    reference_extent(&against->exact, extent);
    for (int i = 0; i < against->solutions.count; i++) {
        const reference other = alternative(against, i);
        double others[2];
        reference_extent(&other, others);
        extent[0] = lesser(extent[0], others[0]);
        extent[1] = greater(extent[1], others[1]);
    }
}
