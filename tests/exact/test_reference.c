/* The solver against reference/solutions.jsonl. It prints the figures of docs/mathematics.md. */
#include "solving.h"

#include <float.h>
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>

/* A difference may be this many times what one rounding of the data and of the result explains. */
#define ALLOWED_ROUNDINGS 8

enum { STORED_PROBLEMS = 255 };

typedef struct {
    double rho, p;   /* relative */
    double velocity; /* of the gas or a wave, over the fastest in the solution */
} differences;

static const char *text_of(const json_t *record, const char *key) {
    return json_string_value(json_object_get(record, key));
}

static long double stored(const json_t *wave, const char *key, size_t index) {
    return strtold(json_string_value(json_array_get(json_object_get(wave, key), index)), NULL);
}

static rp_problem problem_of(const json_t *record) {
    double v[13];
    for (size_t i = 0; i < COUNT_OF(v); i++) {
        v[i] = json_number_value(json_array_get(json_object_get(record, "data"), i));
    }
    rp_problem problem = in_air((rp_state){v[0], v[1], v[2]}, (rp_state){v[3], v[4], v[5]},
                                (rp_source){v[6], v[7], v[8]});
    problem.left_gas = (rp_gas){v[9], v[11]};
    problem.right_gas = (rp_gas){v[10], v[12]};
    return problem;
}

static void widen(double *largest, long double difference) {
    *largest = isnan(difference) ? INFINITY : fmax(*largest, (double)fabsl(difference));
}

/* What underflows must be 0. */
static long double relative_difference(double got, long double want) {
    return fabsl(want) < DBL_MIN ? got != 0 : (got - want) / want;
}

static double fastest_stored(const json_t *waves) {
    double fastest = DBL_MIN;
    for (size_t i = 0; i < json_array_size(waves); i++) {
        widen(&fastest, stored(json_array_get(waves, i), "speeds", 0));
        widen(&fastest, stored(json_array_get(waves, i), "speeds", 1));
        widen(&fastest, stored(json_array_get(waves, i), "right", 1));
    }
    return fastest;
}

static void compare_state(rp_state got, const json_t *want, double fastest, differences *largest) {
    widen(&largest->rho, relative_difference(got.rho, stored(want, "right", 0)));
    widen(&largest->velocity, (got.u - stored(want, "right", 1)) / fastest);
    widen(&largest->p, relative_difference(got.p, stored(want, "right", 2)));
}

/* Rounding decides whether a wave of next to no strength is a shock or a fan. */
static void compare_wave(const rp_wave *got, const json_t *want, double fastest,
                         differences *largest) {
    if (fabs(got->left.u - got->right.u) > ALLOWED_ROUNDINGS * DBL_EPSILON * fastest) {
        assert_string_equal(rp_wave_kind_name(got->kind), text_of(want, "kind"));
    }
    widen(&largest->velocity, (got->speeds[0] - stored(want, "speeds", 0)) / fastest);
    widen(&largest->velocity, (got->speeds[1] - stored(want, "speeds", 1)) / fastest);
}

/* The reference lists no vacuum wave. It does list waves of zero strength: where the solver has
 * none, the state must already be the one that the reference has after it. */
static void compare_solution(const rp_solution *got, const json_t *want, differences *largest) {
    assert_string_equal(rp_structure_name(got->strict_structure), text_of(want, "structure"));
    assert_string_equal(rp_direction_name(got->direction), text_of(want, "direction"));

    const json_t *waves = json_object_get(want, "waves");
    const double fastest = fastest_stored(waves);
    const rp_wave *next = got->waves, *end = got->waves + got->wave_count;
    rp_state state = got->problem.left;
    for (size_t i = 0; i < json_array_size(waves); i++) {
        const json_t *wave = json_array_get(waves, i);
        next += next < end && next->kind == RP_WAVE_VACUUM;
        if (next < end && next->family == json_integer_value(json_object_get(wave, "family"))) {
            compare_wave(next, wave, fastest, largest);
            state = next++->right;
        }
        compare_state(state, wave, fastest, largest);
    }
    next += next < end && next->kind == RP_WAVE_VACUUM;
    assert_ptr_equal(next, end);
}

static differences compare_problem(const json_t *record) {
    const json_t *solutions = json_object_get(record, "solutions");
    const rp_solution_set set = all_solutions(problem_of(record));
    assert_int_equal(set.count, json_array_size(solutions));

    differences largest = {0};
    for (int i = 0; i < set.count; i++) {
        assert_int_equal(rp_check(&set.solutions[i], NULL, NULL), RP_OK);
        compare_solution(&set.solutions[i], json_array_get(solutions, (size_t)i), &largest);
    }
    return largest;
}

static FILE *open_reference(void) {
    const char *root = getenv("RPKIT_SOURCE_DIR");
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/reference/solutions.jsonl", root ? root : ".");
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    return file;
}

TEST(every_stored_solution_is_matched_to_a_few_roundings) {
    FILE *file = open_reference();
    differences largest = {0};
    double most_roundings = 0;
    int line = 0, within_1e15 = 0, within_1e14 = 0;

    for (json_t *record; (record = json_loadf(file, JSON_DISABLE_EOF_CHECK, NULL)); line++) {
        const differences found = compare_problem(record);
        const double worst = fmax(fmax(found.rho, found.p), found.velocity);
        const double sensitivity = json_number_value(json_object_get(record, "sensitivity"));
        const double roundings = worst / (sensitivity + DBL_EPSILON / 2);
        json_decref(record);
        if (roundings > ALLOWED_ROUNDINGS) {
            fail_msg("line %d differs by %.2g, or %.0f roundings", line + 1, worst, roundings);
        }

        widen(&largest.rho, found.rho);
        widen(&largest.p, found.p);
        widen(&largest.velocity, found.velocity);
        widen(&most_roundings, roundings);
        within_1e15 += worst <= 1e-15;
        within_1e14 += worst <= 1e-14;
    }
    fclose(file);

    assert_int_equal(line, STORED_PROBLEMS);
    print_message("# largest differences: rho %.2g, p %.2g, velocities %.2g; %.1f roundings\n"
                  "# of %d problems, %d within 1e-15 and %d within 1e-14\n",
                  largest.rho, largest.p, largest.velocity, most_roundings, line, within_1e15,
                  within_1e14);
}

RUN_TESTS(cmocka_unit_test(every_stored_solution_is_matched_to_a_few_roundings))
