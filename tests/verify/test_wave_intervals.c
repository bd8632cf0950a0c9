#include "profiles.h"

static wave_intervals assert_intervals(exact_target against, const char *const *names,
                                       size_t count) {
    const wave_intervals map = wave_intervals_of(&against.exact, against.domain);
    assert_int_equal(map.count, count);
    for (size_t i = 0; i < count; i++) {
        assert_string_equal(map.intervals[i].name, names[i]);
        assert_close(map.intervals[i].from, i > 0 ? map.intervals[i - 1].to : -INFINITY, 0);
    }
    assert_close(map.intervals[count - 1].to, INFINITY, 0);
    return map;
}

TEST(a_wave_takes_a_third_of_each_plateau) {
    const char *const names[] = {"plateau L", "contact", "plateau R"};
    const wave_intervals map =
        assert_intervals(target_of(moving_contact(), 1, -1.75, 2.75), names, COUNT_OF(names));
    assert_close(map.intervals[1].from, 0.25, 1e-15);
    assert_close(map.intervals[1].to, 1.75, 1e-15);
    assert_int_equal(map.source, -1);
}

TEST(classical_zones_are_named_after_their_waves) {
    const char *const names[] = {"plateau L",  "1-rarefaction", "plateau *L", "contact",
                                 "plateau *R", "3-shock",       "plateau R"};
    assert_intervals(preset_target("sod"), names, COUNT_OF(names));
}

TEST(a_fan_that_touches_the_source_has_no_plateau_between) {
    const char *const names[] = {"plateau L",     "left 1-shock",        "plateau -",
                                 "source",        "right 1-rarefaction", "plateau 3",
                                 "right contact", "plateau 4",           "right 3-rarefaction",
                                 "plateau R"};
    assert_int_equal(assert_intervals(preset_target("test4"), names, COUNT_OF(names)).source, 3);
}

TEST(waves_made_by_rounding_have_no_zone) {
    const char *const names[] = {"plateau L", "source", "plateau R"};
    assert_intervals(preset_target("test1-exact"), names, COUNT_OF(names));
}

/* Cell i, of width 0.4, is off by 2^i, so each sum tells which cells it holds. */
TEST(the_source_takes_two_cells_on_each_side) {
    const exact_target against = preset_target("test1-exact");
    const wave_intervals map = wave_intervals_of(&against.exact, against.domain);
    profile cells = sampled_profile(&against, 10);
    for (int i = 0; i < 10; i++) {
        cells.values[RP_RHO][i] += ldexp(1, i);
    }
    measurement measured;
    measure(&against.exact, &cells, (measure_options){RP_ERROR_POINT}, &map, &measured);
    profile_free(&cells);

    const double sums[] = {1 + 2 + 4, 8 + 16 + 32 + 64, 128 + 256 + 512};
    for (int i = 0; i < 3; i++) {
        assert_close(measured.parts[PART_FIRST_INTERVAL + i].value[RP_L1][RP_RHO], 0.4 * sums[i],
                     1e-14);
    }
}

static void assert_parts_add_up(const measurement *measured, int field) {
    double sum = 0, squares = 0, largest = 0;
    for (int part = PART_FIRST_INTERVAL; part < MAX_PARTS; part++) {
        const rp_norms *span = &measured->parts[part];
        if (!isnan(span->value[RP_L1][field])) {
            sum += span->value[RP_L1][field];
            squares += pow(span->value[RP_L2][field], 2);
            largest = fmax(largest, span->value[RP_LINF][field]);
        }
    }
    assert_close(sum, measured->parts[PART_ALL].value[RP_L1][field], 1e-13);
    assert_close(sqrt(squares), measured->parts[PART_ALL].value[RP_L2][field], 1e-13);
    assert_close(largest, measured->parts[PART_ALL].value[RP_LINF][field], 0);
}

TEST(the_zones_add_up_to_the_whole) {
    const char *names[] = {"sod", "test2", "test5", "test7", "reversing", "blocked"};
    for (size_t i = 0; i < 3 * COUNT_OF(names); i++) {
        exact_target against = preset_target(names[i / 3]);
        against.by_wave = true;
        against.measuring = (measure_options){(rp_error_kind)(i % 3), i % 2};
        const measurement measured =
            measured_run(against, paper_method(RP_SCHEME_EXACT), against.exact.time / 10);
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            assert_parts_add_up(&measured, field);
        }
    }
}

RUN_TESTS(cmocka_unit_test(a_wave_takes_a_third_of_each_plateau),
          cmocka_unit_test(classical_zones_are_named_after_their_waves),
          cmocka_unit_test(a_fan_that_touches_the_source_has_no_plateau_between),
          cmocka_unit_test(waves_made_by_rounding_have_no_zone),
          cmocka_unit_test(the_source_takes_two_cells_on_each_side),
          cmocka_unit_test(the_zones_add_up_to_the_whole))
