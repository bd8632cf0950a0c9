/* Solutions depend continuously on the data, in L1. */
#include "solving.h"

#include "support/random_problems.h"

enum { CELLS = 50, BISECTIONS = 42 };

/* Of cell means at t = 1 over all the waves, relative to the size of the data. */
static double l1_distance(const rp_solution *a, const rp_solution *b) {
    const double speed = fmax(top_speed(a), top_speed(b)), h = 2 * speed / CELLS;
    const double rho = fmax(a->problem.left.rho, a->problem.right.rho);
    double sum = 0;
    for (int i = 0; i < CELLS; i++) {
        const double x = i * h - speed;
        sum +=
            conserved_distance(rp_average(a, x, x + h, 1), rp_average(b, x, x + h, 1), rho, speed);
    }
    return sum / CELLS;
}

/* The solution that flows to the right, or else the blocked one that continues it. */
static bool solve_between(const rp_problem ends[2], double share, rp_solution *found) {
    rp_problem problem = ends[0];
    problem.left.u += share * (ends[1].left.u - problem.left.u);
    problem.right.u += share * (ends[1].right.u - problem.right.u);
    problem.right.p += share * (ends[1].right.p - problem.right.p);

    const rp_solution_set set = all_solutions(problem);
    for (int i = 0; i < set.count; i++) {
        *found = set.solutions[i];
        if (found->direction == RP_FLOW_RIGHT || found->structure == RP_BLOCKED) {
            return true;
        }
    }
    return false;
}

/* Closes in on a change of structure on the line between two problems, if there is one. */
static bool straddle_border(const rp_problem ends[2], rp_solution sides[2]) {
    double shares[] = {0, 1};
    if (!solve_between(ends, 0, &sides[0]) || !solve_between(ends, 1, &sides[1]) ||
        sides[0].strict_structure == sides[1].strict_structure) {
        return false;
    }

    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (shares[0] + shares[1]) / 2;
        rp_solution solution;
        if (!solve_between(ends, middle, &solution)) {
            return false;
        }
        const int side = solution.strict_structure != sides[0].strict_structure;
        shares[side] = middle;
        sides[side] = solution;
    }
    return true;
}

TEST(solutions_are_continuous_across_every_border) {
    random_stream random;
    random_seed(&random, 1);
    int crossed[RP_BLOCKED + 1][RP_BLOCKED + 1] = {{0}};
    for (int i = 0; i < 4000; i++) {
        rp_problem ends[2];
        ends[0] = random_moderate_problem(&random);
        ends[1] = random_moderate_problem(&random);

        rp_solution sides[2];
        if (straddle_border(ends, sides)) {
            assert_near(l1_distance(&sides[0], &sides[1]), 0, 1e-9);
            crossed[sides[0].strict_structure][sides[1].strict_structure]++;
        }
    }

    const rp_structure borders[][2] = {
        {RP_TYPE1, RP_TYPE2}, {RP_TYPE1, RP_TYPE3}, {RP_TYPE1, RP_TYPE5}, {RP_TYPE1, RP_TYPE7},
        {RP_TYPE2, RP_TYPE3}, {RP_TYPE2, RP_TYPE5}, {RP_TYPE2, RP_TYPE7}, {RP_TYPE1, RP_BLOCKED}};
    for (size_t i = 0; i < COUNT_OF(borders); i++) {
        assert_true(crossed[borders[i][0]][borders[i][1]] > 0);
    }
}

/* States beside a sonic source move by sqrt(K), but over a width that is as small. */
TEST(a_vanishing_source_gives_the_classical_solution) {
    random_stream random;
    random_seed(&random, 2);
    for (int i = 0; i < 500; i++) {
        rp_problem problem = random_moderate_problem(&random);
        const rp_source k = problem.source;
        problem.source = NO_SOURCE;
        const rp_solution classical = solved(problem);

        for (int digits = 4; digits <= 12; digits += 4) {
            const double size = pow(10, -digits);
            problem.source = (rp_source){size * k.k1, size * k.k2, size * k.k3};
            const rp_solution weak = solved(problem);
            assert_near(l1_distance(&weak, &classical), 0, 10 * size);
        }
    }
}

RUN_TESTS(cmocka_unit_test(solutions_are_continuous_across_every_border),
          cmocka_unit_test(a_vanishing_source_gives_the_classical_solution))
