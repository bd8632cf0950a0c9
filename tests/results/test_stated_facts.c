#include "results/dataset/stated_facts.h"

#include "support/scratch.h"

static stated_facts facts_of(const char *on_comment) {
    stated_facts facts = {0};
    facts_add_comment(&facts, on_comment);
    return facts;
}

TEST(finds_a_stated_time) {
    static const char *const remarks[] = {" time = 0.25",
                                          "Time=2.5D-01  cycle=3",
                                          "Sod at t = 0.25 s, by Roe",
                                          "t=0.25s",
                                          "n=4, t=1/4.",
                                          "t = 0,25",
                                          "dt = 0.1, simulation time = 0.25",
                                          "step 7 time = 0.25"};
    for (size_t i = 0; i < COUNT_OF(remarks); i++) {
        const stated_facts facts = facts_of(remarks[i]);
        assert_int_equal(facts.time_count, 1);
        assert_near(facts.time, 0.25, 0);
    }
}

TEST(takes_no_other_number_for_the_time) {
    static const char *const remarks[] = {
        "dt = 0.1",      "CPU time = 3",          "wall_time = 3", "T = 300",
        "delta t = 0.1", "\u0394t = 0.1",         "t = 0.2 ms",    "t = 0.2ms",
        "time = 12:30",  "initial data at t = 0", "t = 2 x 10^-3"};
    for (size_t i = 0; i < COUNT_OF(remarks); i++) {
        assert_int_equal(facts_of(remarks[i]).evidence, TIME_UNSTATED);
    }
}

TEST(prefers_a_statement_to_prose) {
    stated_facts facts = facts_of("title = Sod at t = 0.25");
    facts_add_comment(&facts, "time = 0.2");
    assert_near(facts.time, 0.2, 0);
    assert_false(facts.times_differ);

    facts_add_comment(&facts, "time = 0.3");
    assert_true(facts.times_differ);
}

RUN_TESTS(cmocka_unit_test(finds_a_stated_time),
          cmocka_unit_test(takes_no_other_number_for_the_time),
          cmocka_unit_test(prefers_a_statement_to_prose))
