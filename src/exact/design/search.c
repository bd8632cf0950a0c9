#include "exact/design/search.h"

#include "base/arithmetic.h"
#include "exact/check/check.h"
#include "exact/solve.h"

#include <stdio.h>
#include <stdlib.h>

double round_to_digits(double value, int digits) {
    char text[32];
    snprintf(text, sizeof text, "%.*e", digits - 1, value);
    return strtod(text, NULL);
}

double draw(random_stream *random, double low, double high) {
    return round_to_digits(random_uniform(random, low, high), DRAWN_DIGITS);
}

/* Choked flow has fans that touch the source, and a border has waves of no strength. */
static double separation_of(const riemann_solution *solution) {
    const rp_wave *waves = solution->waves;
    const double negligible = sqrt(DBL_EPSILON);
    double separation = 1;
    if (solution->wave_count == 0) {
        return negligible;
    }

    const double spread = waves[solution->wave_count - 1].speeds[1] - waves[0].speeds[0];
    for (int i = 0; i < solution->wave_count; i++) {
        const double jump = wave_jump(&waves[i]);
        const double gap = i > 0 ? waves[i].speeds[0] - waves[i - 1].speeds[1] : 0;
        separation = jump > negligible ? lesser(separation, jump) : separation;
        if (gap > negligible * spread && solution->structure != RP_STATIONARY) {
            separation = lesser(separation, gap / spread);
        }
    }
    return separation;
}

int designed_solution(const solution_set *set, rp_structure structure) {
    const int number = structure >= RP_INNER_SHOCK ? set->count : 1;
    return set->count > 0 && set->solutions[number - 1].structure == structure ? number : 0;
}

double merit_of(const riemann_problem *problem, rp_structure structure) {
    solution_set set;
    const int number =
        solve_all(problem, &set, NULL) == RP_OK ? designed_solution(&set, structure) : 0;
    if (number == 0 || set.solutions[number - 1].direction == RP_FLOW_LEFT ||
        check_solution(&set.solutions[number - 1], NULL, NULL) != RP_OK) {
        return 0;
    }
    return lesser(separation_of(&set.solutions[number - 1]), CLEAR_SEPARATION) /
           (number > 1 ? 1 : set.count);
}
