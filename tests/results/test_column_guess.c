#include "dg/running.h"

#include "results/naming/column_guess.h"

#include <string.h>

enum { MOST_ROWS = 1200, MOST_COLUMNS = 8 };

/* x, rho, u, p, momentum, total energy, internal energy, the row's index, 0, or text. */
static double value_of(char letter, size_t row, double x, rp_state s) {
    const char *letters = "xrupmEei0t";
    const double values[] = {
        x,   s.rho, s.u, s.p, s.rho * s.u, conserved_of(s, AIR).energy, s.p / (0.4 * s.rho),
        row, 0,     NAN};
    return values[strchr(letters, letter) - letters];
}

/* A column for each letter. The table is valid until the next call. */
static raw_table table_of(const exact_target *source, const char *letters, size_t rows) {
    static double values[MOST_COLUMNS][MOST_ROWS], *columns[MOST_COLUMNS];
    const double *domain = source->domain;
    for (size_t column = 0; letters[column]; column++) {
        columns[column] = values[column];
        for (size_t row = 0; row < rows; row++) {
            const double x = domain[0] + (domain[1] - domain[0]) * (row + 0.5) / rows;
            values[column][row] =
                value_of(letters[column], row, x, reference_state(&source->exact, x));
        }
    }
    return (raw_table){strlen(letters), rows, columns};
}

/* `want` is NULL if nothing should fit. */
static void assert_guess(exact_target against, raw_table table, const char *want) {
    char columns[100];
    const bool found = guess_columns(&table, &against.exact, against.domain, columns, 100);
    assert_string_equal(found ? columns : "nothing", want ? want : "nothing");
}

static void assert_layout(const char *name, const char *letters, const char *want) {
    const exact_target against = preset_target(name);
    const size_t rows[] = {40, 399, 400, MOST_ROWS};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_guess(against, table_of(&against, letters, rows[i]), want);
    }
}

TEST(primitive_columns_are_found_in_any_order) {
    assert_layout("sod", "xrup", "x,rho,u,p");
    assert_layout("sod", "purx", "p,u,rho,x");
    assert_layout("test4", "xpru", "x,p,rho,u");
    assert_layout("sod", "xp", "x,p");
}

TEST(derived_columns_serve_only_in_place_of_primitive_ones) {
    assert_layout("sod", "xrmE", "x,rho,momentum,energy");
    assert_layout("sod", "xrue", "x,rho,u,e");
    assert_layout("sod", "xrmEup", "x,rho,-,-,u,p");
}

TEST(other_columns_are_skipped) {
    assert_layout("sod", "ix0rtup", "-,x,-,rho,-,u,p");
}

TEST(a_table_without_x_needs_a_domain) {
    assert_layout("sod", "rup", "rho,u,p");

    exact_target sod = preset_target("sod");
    const raw_table table = table_of(&sod, "rup", 100);
    sod.domain[0] = sod.domain[1] = 0;
    assert_guess(sod, table, NULL);
}

TEST(a_somewhat_different_time_still_fits) {
    exact_target later = preset_target("sod");
    later.exact.time = 0.23;
    assert_guess(preset_target("sod"), table_of(&later, "x0rup", 200), "x,-,rho,u,p");
}

TEST(unrelated_numbers_fit_nothing) {
    const exact_target other = preset_target("toro5");
    assert_guess(preset_target("sod"), table_of(&other, "xrup", 100), NULL);
    assert_layout("sod", "i0t", NULL);
    assert_guess(other, table_of(&other, "xr", 0), NULL);
}

TEST(a_list_that_does_not_fit_is_not_offered) {
    const exact_target sod = preset_target("sod");
    const raw_table table = table_of(&sod, "xrup", 50);
    char columns[sizeof "x,rho,u,p"];
    assert_true(guess_columns(&table, &sod.exact, sod.domain, columns, sizeof columns));
    assert_false(guess_columns(&table, &sod.exact, sod.domain, columns, sizeof columns - 1));
}

RUN_TESTS(cmocka_unit_test(primitive_columns_are_found_in_any_order),
          cmocka_unit_test(derived_columns_serve_only_in_place_of_primitive_ones),
          cmocka_unit_test(other_columns_are_skipped),
          cmocka_unit_test(a_table_without_x_needs_a_domain),
          cmocka_unit_test(a_somewhat_different_time_still_fits),
          cmocka_unit_test(unrelated_numbers_fit_nothing),
          cmocka_unit_test(a_list_that_does_not_fit_is_not_offered))
