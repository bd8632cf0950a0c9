/* Calls the whole API from several threads at once, on shared input. Each thread must get the same
 * bits as a call on its own. Under ThreadSanitizer, this also shows that there is no data race. */
#include <rpkit/rpkit.h>

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 4, ROUNDS = 3, MAX_RESULTS = 256, POINTS = 16, LEVELS = 2 };

typedef struct {
    const rp_solution *exact;
    int count;
    double results[MAX_RESULTS];
} record;

#define REQUIRE(condition) require(condition, #condition)

static void require(int holds, const char *condition) {
    if (!holds) {
        fprintf(stderr, "threads: failed: %s\n", condition);
        abort();
    }
}

static void keep(record *seen, double result) {
    REQUIRE(seen->count < MAX_RESULTS && isfinite(result));
    seen->results[seen->count++] = result;
}

static void keep_state(record *seen, rp_state state) {
    keep(seen, state.rho);
    keep(seen, state.u);
    keep(seen, state.p);
}

static void keep_conserved(record *seen, rp_conserved values) {
    keep_state(seen, (rp_state){values.mass, values.momentum, values.energy});
}

static void keep_length(record *seen, const char *text) {
    keep(seen, (double)strlen(text));
}

static void use_solver(record *seen) {
    const rp_problem problems[] = {seen->exact->problem, rp_problem_defaults()};
    rp_solution solutions[2];
    rp_status statuses[2];
    keep(seen, (double)rp_solve_array(problems, 2, solutions, statuses));
    REQUIRE(statuses[0] == RP_OK && rp_check(&solutions[0], NULL, NULL) == RP_OK);

    rp_solution_set set;
    REQUIRE(rp_solve_all(&seen->exact->problem, &set, NULL) == RP_OK);
    keep_state(seen, rp_sample(&set.solutions[0], 0.1, 1));
    keep_conserved(seen, rp_average(seen->exact, -1, 1, 1));

    rp_problem invalid = seen->exact->problem;
    rp_error error;
    invalid.left.rho = -1;
    REQUIRE(rp_solve(&invalid, &solutions[0], &error) == RP_INVALID);
    keep_length(seen, error.message);
}

static void use_names(record *seen) {
    keep_length(seen, rp_version());
    keep_length(seen, rp_structure_name(seen->exact->structure));
    keep_length(seen, rp_direction_name(seen->exact->direction));
    keep_length(seen, rp_wave_kind_name(seen->exact->waves[0].kind));
}

static void use_gas(record *seen) {
    const rp_state state = seen->exact->problem.left;
    const rp_gas gas = seen->exact->problem.left_gas;
    keep_state(seen, rp_to_state(rp_to_conserved(state, gas), gas));
    keep_conserved(seen, rp_euler_flux(state, gas));
    keep(seen, rp_sound_speed(state, gas));
}

static void use_stationary_wave(record *seen) {
    const rp_source source = seen->exact->problem.source;
    const double gamma = seen->exact->problem.left_gas.gamma;
    rp_critical_mach mach;
    REQUIRE(rp_critical_mach_numbers(source, gamma, &mach, NULL) == RP_OK);
    keep(seen, mach.m1_star);

    const rp_state slow = {1, 0.1, 1};
    rp_state after, before;
    REQUIRE(rp_stationary_forward(slow, source, gamma, RP_SUBSONIC, &after, NULL) == RP_OK);
    REQUIRE(rp_stationary_backward(after, source, gamma, RP_SUBSONIC, &before, NULL) == RP_OK);
    keep_state(seen, before);
}

static void use_fluxes(record *seen) {
    const rp_problem *problem = &seen->exact->problem;
    const rp_source_face face = {.left = problem->left,
                                 .right = problem->right,
                                 .source = problem->source,
                                 .gamma = problem->left_gas.gamma};
    for (rp_flux flux = RP_FLUX_LLF; flux <= RP_FLUX_GODUNOV; flux++) {
        keep_conserved(seen, rp_numerical_flux(flux, face.left, face.right, face.gamma));
    }

    rp_star star;
    rp_conserved flux;
    const rp_gas gas = problem->left_gas;
    REQUIRE(rp_star_array(&face.left, &face.right, 1, gas, gas, &star) == 0);
    REQUIRE(rp_godunov_flux_array(&face.left, &face.right, 1, gas, &flux) == 0);
    keep(seen, star.p + flux.mass);

    rp_source_fluxes *const schemes[] = {rp_kt_fluxes, rp_solver_fluxes, rp_exact_fluxes, NULL};
    for (int i = 0; schemes[i]; i++) {
        rp_flux_pair fluxes;
        REQUIRE(schemes[i](&face, &fluxes) == RP_OK);
        keep_conserved(seen, fluxes.plus);
    }

    rp_conserved left = rp_to_conserved(face.left, problem->left_gas), right = left;
    rp_splitting_step(&left, &right, face.source, face.gamma, 0.1);
    keep_conserved(seen, right);
}

static void use_measure(record *seen) {
    double x[POINTS], rho[POINTS];
    rp_state states[POINTS];
    for (int i = 0; i < POINTS; i++) {
        x[i] = 0.25 * i - 1;
    }
    rp_sample_array(seen->exact, x, POINTS, 0.5, states);
    for (int i = 0; i < POINTS; i++) {
        rho[i] = states[i].rho;
    }

    const rp_profile profile = {.count = POINTS, .x = x, .rho = rho};
    for (rp_error_kind kind = RP_ERROR_MEAN; kind <= RP_ERROR_INTEGRAL; kind++) {
        rp_norms errors;
        REQUIRE(rp_measure(seen->exact, 1, &profile, kind, &errors, NULL) == RP_OK);
        keep(seen, errors.value[RP_L1][RP_RHO]);
    }
}

static void use_studies(record *seen) {
    for (rp_scheme scheme = RP_SCHEME_SPLITTING; scheme <= RP_SCHEME_EXACT; scheme++) {
        rp_study study = rp_study_defaults();
        study.dg = rp_dg_defaults();
        study.dg.scheme = scheme;
        study.h = 0.2;
        study.levels = study.threads = LEVELS;

        rp_run runs[LEVELS];
        REQUIRE(rp_run_study(seen->exact, &study, runs, NULL) == RP_OK);
        const double h[] = {runs[0].h, runs[1].h};
        const double errors[] = {runs[0].errors.value[RP_L1][RP_RHO],
                                 runs[1].errors.value[RP_L1][RP_RHO]};
        keep(seen, rp_fit_order(h, errors, LEVELS));
    }
}

static void *use_everything(void *argument) {
    record *seen = argument;
    for (int round = 0; round < ROUNDS; round++) {
        use_solver(seen);
        use_names(seen);
        use_gas(seen);
        use_stationary_wave(seen);
        use_fluxes(seen);
        use_measure(seen);
        use_studies(seen);
    }
    return NULL;
}

/* One run that is long enough for the threads to share it. */
static double error_on_threads(const rp_solution *exact, int threads) {
    rp_study study = rp_study_defaults();
    study.cells = 1000;
    study.levels = 1;
    study.threads = threads;

    rp_run run;
    REQUIRE(rp_run_study(exact, &study, &run, NULL) == RP_OK);
    return run.errors.value[RP_L1][RP_RHO];
}

int main(void) {
    rp_problem problem = rp_problem_defaults();
    problem.left = (rp_state){1, 1, 1};
    problem.right = (rp_state){0.378535, 2.07562, 0.46455};
    problem.source = (rp_source){0.1, -0.2, 0.2};
    rp_solution exact;
    REQUIRE(rp_solve(&problem, &exact, NULL) == RP_OK);

    pthread_t threads[THREADS];
    record records[THREADS];
    for (int i = 0; i < THREADS; i++) {
        records[i] = (record){.exact = &exact};
        REQUIRE(pthread_create(&threads[i], NULL, use_everything, &records[i]) == 0);
    }
    for (int i = 0; i < THREADS; i++) {
        REQUIRE(pthread_join(threads[i], NULL) == 0);
    }

    /* Last, so that the threads would meet any state that is set up on first use. */
    record alone = {.exact = &exact};
    use_everything(&alone);
    for (int i = 0; i < THREADS; i++) {
        for (int k = 0; k < alone.count; k++) {
            REQUIRE(records[i].results[k] == alone.results[k]);
        }
    }
    REQUIRE(error_on_threads(&exact, THREADS) == error_on_threads(&exact, 1));
    printf("%d threads agree on %d results\n", THREADS, alone.count);
}
