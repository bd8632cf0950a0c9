#include "exact/regions.h"

#include "exact/wave_list.h"

const char *region_subscript(const rp_solution *solution, int region) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    if (region == 0 || region == solution->wave_count) {
        return region == 0 ? "L" : "R";
    }
    if (is_vacuum(state_in_region(solution, region))) {
        return "0";
    }
    if (source >= 0 && (region == source || region == source + 1)) {
        return region == source ? "-" : "+";
    }

    const bool left_of_contact = solution->waves[region - 1].family == 1;
    if (source < 0) {
        return left_of_contact ? "*L" : "*R";
    }
    if (region < source) {
        return left_of_contact ? "1" : "2";
    }
    return left_of_contact ? "3" : "4";
}
