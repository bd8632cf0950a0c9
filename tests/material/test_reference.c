/* The solver against reference/materials.jsonl. It prints the figures of docs/materials.md. */
#include "materials.h"

#include <jansson.h>
#include <stdlib.h>

enum { STORED_PROBLEMS = 16 };

static const char *item(const json_t *record, const char *key, size_t index) {
    return json_string_value(json_array_get(json_object_get(record, key), index));
}

static double difference(double got, const json_t *wave, const char *key, size_t index,
                         double scale) {
    const double error = (double)fabsl(got - strtold(item(wave, key, index), NULL)) / scale;
    return isnan(error) ? INFINITY : error;
}

/* p is relative to |p| + rho c^2, since it may pass through 0. */
static double wave_error(const rp_wave *got, const json_t *want, double speed) {
    assert_string_equal(rp_wave_kind_name(got->kind),
                        json_string_value(json_object_get(want, "kind")));
    double error = 0;
    for (size_t i = 0; i < 2; i++) {
        const char *side = i == 0 ? "left" : "right";
        const rp_state state = i == 0 ? got->left : got->right;
        error = fmax(error, difference(got->speeds[i], want, "speeds", i, speed));
        error = fmax(error, difference(state.rho, want, side, 0, state.rho));
        error = fmax(error, difference(state.u, want, side, 1, speed));
        error = fmax(error, difference(state.p, want, side, 2,
                                       fabs(state.p) + state.rho * square(got->sounds[i])));
    }
    return error;
}

static double problem_error(const json_t *record) {
    problem_spec spec = spec_defaults();
    for (size_t side = 0; side < 2; side++) {
        assert_int_equal(spec_set(&spec, KEY_LEFT + side, item(record, "states", side), NULL),
                         RP_OK);
        assert_int_equal(spec_set(&spec, KEY_LEFT_EOS + side, item(record, "eos", side), NULL),
                         RP_OK);
    }
    assert_int_equal(spec_validate(&spec, NULL), RP_OK);

    const rp_solution solution = solved(encode_problem(&spec.problem));
    const json_t *waves = json_object_get(record, "waves");
    size_t count = 0;
    double error = 0;
    for (int i = 0; i < solution.wave_count; i++) {
        if (solution.waves[i].family != 2) {
            assert_true(count < json_array_size(waves));
            error = fmax(error, wave_error(&solution.waves[i], json_array_get(waves, count++),
                                           top_speed(&solution)));
        }
    }
    assert_int_equal(count, json_array_size(waves));
    return error;
}

TEST(every_material_matches_the_stored_solutions) {
    char path[4096];
    snprintf(path, sizeof path, "%s/reference/materials.jsonl", getenv("RPKIT_SOURCE_DIR"));
    FILE *file = fopen(path, "r");
    assert_non_null(file);

    int count = 0;
    for (json_t *record; (record = json_loadf(file, JSON_DISABLE_EOF_CHECK, NULL)); count++) {
        const double error = problem_error(record);
        printf("# %-24s %.1e\n", json_string_value(json_object_get(record, "name")), error);
        assert_near(error, 0, 1e-12);
        json_decref(record);
    }
    fclose(file);
    assert_int_equal(count, STORED_PROBLEMS);
}

RUN_TESTS(cmocka_unit_test(every_material_matches_the_stored_solutions))
