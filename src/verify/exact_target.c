#include "verify/exact_target.h"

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

void measure_run(const exact_target *against, run *result) {
    const wave_intervals intervals = wave_intervals_of(&against->exact, against->domain);
    measure(&against->exact, &result->profile, against->measuring,
            against->by_wave ? &intervals : NULL, &result->measured);
    result->nearest_solution = nearest_solution(against, &result->profile);

    result->profile.polynomials = NULL;
    if (!against->keeps_profiles) {
        profile_free(&result->profile);
    }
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
