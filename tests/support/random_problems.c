#include "support/random_problems.h"

#include "gas/gas.h"
#include "support/decoded.h"

#include <rpkit/stationary.h>

rp_state random_state(random_stream *random, rp_gas gas, double spread, double mach) {
    rp_state state = {0};
    state.rho = random_log_uniform(random, 1 / spread, spread);
    state.p = random_log_uniform(random, 1 / spread, spread);
    state.u = random_uniform(random, -mach, mach) * sound_speed(state, gas);
    return state;
}

rp_problem random_moderate_problem(random_stream *random) {
    rp_problem problem = rp_problem_defaults();
    problem.left_gas = problem.right_gas = ideal_gas(random_uniform(random, 1.1, 3));
    problem.left = random_state(random, problem.left_gas, 10, 3);
    problem.right = random_state(random, problem.right_gas, 10, 3);
    problem.source.k1 = random_uniform(random, -0.3, 0.4);
    problem.source.k2 = random_uniform(random, -0.3, 0.4);
    problem.source.k3 = random_uniform(random, -0.3, 0.4);
    if (random_chance(random, 0.15)) {
        problem.source.k2 = problem.source.k3 = problem.source.k1;
    }
    return problem;
}

static double extreme_gamma(random_stream *random, double largest) {
    return random_chance(random, 0.5) ? 1 + random_log_uniform(random, 1e-8, largest - 1)
                                      : random_uniform(random, 1.05, largest);
}

static double extreme_coefficient(random_stream *random) {
    if (random_chance(random, 0.1)) {
        return 0;
    }
    if (random_chance(random, 0.4)) {
        return random_sign(random) * random_log_uniform(random, 1e-10, 0.9);
    }
    return random_uniform(random, -0.95, random_chance(random, 0.5) ? 0.5 : 4);
}

static rp_state extreme_state(random_stream *random, rp_gas gas, double spread) {
    if (random_chance(random, 0.02)) {
        return (rp_state){0, 0, 0};
    }

    rp_state state = random_state(random, gas, spread, 3);
    if (random_chance(random, 0.6)) {
        const double mach = random_log_uniform(random, 1e-6, 1e3);
        state.u = random_sign(random) * mach * sound_speed(state, gas);
    }
    return random_chance(random, 0.03) ? (rp_state){state.rho, 0, state.p} : state;
}

static void draw_gases(random_stream *random, rp_problem *problem, double spread) {
    const bool with_source = random_chance(random, 0.7);
    problem->left_gas = problem->right_gas = ideal_gas(extreme_gamma(random, with_source ? 3 : 7));

    if (with_source) {
        problem->source.k1 = extreme_coefficient(random);
        const bool zero_k = random_chance(random, 0.1);
        problem->source.k2 = zero_k ? problem->source.k1 : extreme_coefficient(random);
        problem->source.k3 = zero_k ? problem->source.k1 : extreme_coefficient(random);
    } else if (random_chance(random, 0.5)) {
        problem->right_gas.gamma = extreme_gamma(random, 7);
        rp_gas *gases[] = {&problem->left_gas, &problem->right_gas};
        for (int i = 0; i < 2; i++) {
            gases[i]->pinf = random_chance(random, 0.5) ? random_log_uniform(random, 1, spread) : 0;
        }
    }
}

static double nudge(random_stream *random) {
    const double size = random_log_uniform(random, 1e-17, 1e-2);
    return 1 + random_sign(random) * size;
}

/* Random data almost never choke exactly or form a lone stationary wave. */
static void move_near_border(random_stream *random, rp_problem *problem) {
    const double gamma = problem->left_gas.gamma;
    rp_critical_mach critical;
    rp_critical_mach_numbers(problem->source, gamma, &critical, NULL);

    const double borders[] = {1, critical.m1_star, critical.m2_star, critical.m3_double_star};
    const double mach = borders[(int)random_uniform(random, 0, 4)];
    if (mach < 1e3 && random_chance(random, 0.7)) {
        problem->left.u = mach * nudge(random) * sound_speed(problem->left, problem->left_gas);
    }

    const rp_branch branch = random_chance(random, 0.5) ? RP_SUBSONIC : RP_SUPERSONIC;
    if (rp_stationary_forward(problem->left, problem->source, gamma, branch, &problem->right,
                              NULL) == RP_OK) {
        problem->right.p *= nudge(random);
    }
}

static void change_units(random_stream *random, rp_problem *problem) {
    const double mass = random_log_uniform(random, 1e-100, 1e100);
    const double speed = random_log_uniform(random, 1e-50, 1e50), stress = mass * speed * speed;

    rp_state *states[] = {&problem->left, &problem->right};
    for (int i = 0; i < 2; i++) {
        *states[i] = (rp_state){states[i]->rho * mass, states[i]->u * speed, states[i]->p * stress};
    }
    problem->left_gas.pinf *= stress;
    problem->right_gas.pinf *= stress;
}

rp_problem random_extreme_problem(random_stream *random) {
    const double spread = random_chance(random, 0.5) ? 1e12 : random_log_uniform(random, 1.01, 1e3);
    rp_problem problem = rp_problem_defaults();

    draw_gases(random, &problem, spread);
    problem.left = extreme_state(random, problem.left_gas, spread);
    problem.right = extreme_state(random, problem.right_gas, spread);
    if (has_source(problem.source) && random_chance(random, 0.2)) {
        move_near_border(random, &problem);
    }
    if (random_chance(random, 0.3)) {
        change_units(random, &problem);
    }
    return random_chance(random, 0.5) ? mirror_image(&problem) : problem;
}
