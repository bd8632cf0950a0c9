#include "support/testing.h"

#include "base/random.h"

#include <gsl/gsl_rng.h>
#include <math.h>

static double nth_word(uint32_t seed, int n) {
    random_stream random;
    random_seed(&random, seed);
    double word = 0;
    for (int i = 0; i < n; i++) {
        word = random_uniform(&random, 0, 0x1p32);
    }
    return word;
}

TEST(a_stream_has_room_for_the_generator) {
    assert_true(gsl_rng_mt19937->size <= sizeof(random_stream));
}

/* The values are those of C++'s std::mt19937. */
TEST(the_stream_is_the_standard_mersenne_twister) {
    assert_close(nth_word(5489, 10000), 4123659995, 0);
    assert_close(nth_word(0, 1), 2357136044, 0);
}

/* GSL by itself takes the seed 0 for 4357. */
TEST(different_seeds_give_different_streams) {
    const uint32_t seeds[] = {0, 1, 2, 4356, 4357, 4358, 5489, 1U << 31, UINT32_MAX};
    for (size_t i = 0; i < COUNT_OF(seeds); i++) {
        for (size_t j = 0; j < COUNT_OF(seeds); j++) {
            assert_int_equal(nth_word(seeds[i], 1) == nth_word(seeds[j], 1), i == j);
        }
    }
}

/* Each mean is allowed five standard errors. */
TEST(draws_have_their_ranges_and_means) {
    enum { DRAWS = 10000 };
    random_stream random;
    random_seed(&random, 1);

    double uniform = 0, decades = 0, hits = 0, signs = 0;
    for (int i = 0; i < DRAWS; i++) {
        const double x = random_uniform(&random, 2, 3), y = random_log_uniform(&random, 10, 100);
        assert_between(x, 2, 3);
        assert_between(y, 10, 100);
        uniform += x;
        decades += log10(y);
        hits += random_chance(&random, 0.2);
        signs += random_sign(&random);
    }
    assert_near(uniform / DRAWS, 2.5, 0.015);
    assert_near(decades / DRAWS, 1.5, 0.015);
    assert_near(hits / DRAWS, 0.2, 0.02);
    assert_near(signs / DRAWS, 0, 0.05);
}

RUN_TESTS(cmocka_unit_test(a_stream_has_room_for_the_generator),
          cmocka_unit_test(the_stream_is_the_standard_mersenne_twister),
          cmocka_unit_test(different_seeds_give_different_streams),
          cmocka_unit_test(draws_have_their_ranges_and_means))
