#include "problem/batch_reader.h"

#include "support/scratch.h"
#include "text/characters.h"

#define STATES "rho_l,u_l,p_l,rho_r,u_r,p_r"

typedef struct {
    rp_status status;
    size_t count;
    batch_row rows[8];
    rp_error errors[8], note;
} reading;

static reading read_batch(const char *text) {
    problem_spec defaults = spec_defaults();
    assert_int_equal(spec_set(&defaults, KEY_PINF, "0,6", NULL), RP_OK);
    assert_int_equal(spec_set(&defaults, KEY_X0, "0.5", NULL), RP_OK);
    const scratch file = scratch_text(text);
    reading result = {0};
    batch_reader reader = {0};

    result.status = batch_open(file.path, &defaults, &reader, &result.errors[0]);
    for (bool done = false; result.status == RP_OK && !done; result.count += !done) {
        result.status =
            batch_next(&reader, &result.rows[result.count], &done, &result.errors[result.count]);
    }
    text_append(result.note.message, RP_MESSAGE_SIZE, "%s", reader.columns.note);
    batch_close(&reader);
    scratch_remove(&file);
    return result;
}

TEST(reads_columns_by_name) {
    const reading result = read_batch(
        "Case;P_R;u_r;Rho R;p_l (Pa);uL;rho_l;K_2;Gamma\nSod tube;6;5;4;3;2;1/2;0,25;5/3\n");
    const riemann_problem *problem = &result.rows[0].problem;

    assert_int_equal(result.count, 1);
    assert_int_equal(result.rows[0].status, RP_OK);
    assert_state_close(problem->side[RP_LEFT].state, ((rp_state){0.5, 2, 3}), 0);
    assert_state_close(problem->side[RP_RIGHT].state, ((rp_state){4, 5, 6}), 0);
    assert_near(problem->jump.source.k2, 0.25, 0);
    assert_near(problem->side[RP_LEFT].medium.gas.gamma, 5.0 / 3, 0);
    assert_near(problem->side[RP_RIGHT].medium.gas.gamma, 5.0 / 3, 0);
    assert_near(problem->side[RP_RIGHT].medium.gas.pinf, 6, 0);
    assert_near(problem->x0, 0.5, 0);
    assert_contains(result.note.message, "ignored columns: Case");
}

TEST(goes_on_after_bad_rows) {
    const reading result =
        read_batch(STATES "\na,b,c,d,e,f\n1,0,1\n\n1,nan,1,1,0,1\n1,0,,1,0,1\n2,0,1,1,0,1\n");
    static const char *const causes[] = {":2: 'a' in column 1 (rho_l)", ":3: expected 6 columns",
                                         ":5: 'nan'", ":6: column 3 (p_l) is empty"};

    assert_int_equal(result.count, 5);
    for (size_t i = 0; i < COUNT_OF(causes); i++) {
        assert_int_equal(result.rows[i].status, RP_INVALID);
        assert_contains(result.errors[i].message, causes[i]);
    }
    assert_int_equal(result.rows[4].status, RP_OK);
    assert_int_equal(result.rows[4].line, 7);
    assert_near(result.rows[4].problem.side[RP_LEFT].state.rho, 2, 0);
    assert_string_equal(result.note.message, "");
}

TEST(prefers_the_header_to_one_that_is_commented_out) {
    const reading result = read_batch(STATES ",id\n#" STATES ",k1\n1,0,1,1,0,1,7\n");
    assert_int_equal(result.count, 1);
    assert_near(result.rows[0].problem.jump.source.k1, 0, 0);
}

TEST(refuses_a_doubtful_header) {
    static const refusal cases[] = {
        {"rho_l,u_l,p_l,rho_r,u_r\n1,0,1,1,0\n", ":1: the column p_r is missing"},
        {"1,0,1,1,0,1\n", ":1: expected a header"},
        {STATES ",gama\n", "'gama' resembles"},
        {STATES ",pinf\n", "'pinf' resembles"},
        {STATES ",k4\n", "'k4' resembles"},
        {STATES ",gamma,gamma_l\n", "both give gamma_l"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const reading result = read_batch(cases[i].text);
        assert_int_equal(result.status, RP_INVALID);
        assert_contains(result.errors[0].message, cases[i].cause);
    }
}

RUN_TESTS(cmocka_unit_test(reads_columns_by_name), cmocka_unit_test(goes_on_after_bad_rows),
          cmocka_unit_test(prefers_the_header_to_one_that_is_commented_out),
          cmocka_unit_test(refuses_a_doubtful_header))
