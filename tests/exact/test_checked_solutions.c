#include "solving.h"

#include "exact/solve.h"

static checked_solutions answer_to(const char *name, const rp_direction *direction) {
    const rp_problem problem = preset(name);
    checked_solutions answer = {.residuals = {NAN, NAN, NAN}};
    const rp_status status = solve_and_check(
        INNER_PROBLEM(problem), direction ? &(solution_choice){true, *direction} : NULL, &answer);
    assert_int_equal(status, answer.status);
    return answer;
}

TEST(every_solution_is_checked_and_the_default_chosen) {
    const checked_solutions answer = answer_to("three-solutions", NULL);
    assert_int_equal(answer.set.count, 3);
    assert_int_equal(answer.chosen, 0);
    for (int i = 0; i < 3; i++) {
        assert_between(answer.residuals[i], 0, 1e-14);
    }
}

TEST(a_direction_chooses_its_solution) {
    for (rp_direction direction = RP_FLOW_NONE; direction <= RP_FLOW_LEFT; direction++) {
        const checked_solutions answer = answer_to("three-solutions", &direction);
        assert_int_equal(answer.status, RP_OK);
        assert_int_equal(answer.set.solutions[answer.chosen].direction, direction);
    }
}

TEST(a_direction_without_a_solution_gets_none) {
    const checked_solutions answer = answer_to("test2", &(rp_direction){RP_FLOW_LEFT});
    assert_int_equal(answer.status, RP_NO_SOLUTION);
    assert_int_equal(answer.set.count, 0);
    assert_contains(answer.error.message, "'left'; the only one has the direction 'right'");
}

TEST(the_solvers_own_reason_is_passed_on) {
    const checked_solutions answer = answer_to("no-solution", &(rp_direction){RP_FLOW_RIGHT});
    assert_int_equal(answer.status, RP_NO_SOLUTION);
    assert_contains(answer.error.message, "-1/gamma^2");
}

RUN_TESTS(cmocka_unit_test(every_solution_is_checked_and_the_default_chosen),
          cmocka_unit_test(a_direction_chooses_its_solution),
          cmocka_unit_test(a_direction_without_a_solution_gets_none),
          cmocka_unit_test(the_solvers_own_reason_is_passed_on))
