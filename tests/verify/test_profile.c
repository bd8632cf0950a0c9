/* Inferring cells from points. */
#include "profiles.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    size_t count;
    double x[MOST_POINTS], faces[MOST_POINTS + 1];
} mesh;

static void add_cells(mesh *cells, size_t count, double h) {
    const double start = cells->faces[cells->count];
    for (size_t i = 0; i < count; i++) {
        cells->x[cells->count++] = start + (i + 0.5) * h;
        cells->faces[cells->count] = start + (i + 1) * h;
    }
}

/* To four digits after the point, or four in all. */
static double spacing_when_rounded(mesh cells, bool fixed) {
    for (size_t i = 0; i < cells.count; i++) {
        char text[32];
        snprintf(text, sizeof text, fixed ? "%.4f" : "%.4g", cells.x[i]);
        cells.x[i] = strtod(text, NULL);
    }
    return finest_spacing(cells.x, cells.count);
}

static mesh three_levels(double h) {
    mesh cells = {0};
    add_cells(&cells, 10, 4 * h);
    add_cells(&cells, 8, 2 * h);
    add_cells(&cells, 40, h);
    add_cells(&cells, 6, 4 * h);
    return cells;
}

TEST(cell_means_get_the_true_faces_of_an_adaptive_mesh) {
    const mesh given = three_levels(0.01);
    profile cells;
    const rp_profile arrays = {.count = given.count, .x = given.x, .rho = given.x};
    assert_int_equal(profile_from_arrays(&cells, &arrays, RP_ERROR_MEAN, NULL), RP_OK);
    for (size_t i = 0; i <= given.count; i++) {
        assert_near(cells.faces[i], given.faces[i], 1e-15);
    }

    assert_int_equal(cells_before(&cells, -1), 0);
    assert_int_equal(cells_before(&cells, given.x[18]), 18);
    assert_int_equal(cells_before(&cells, given.faces[19]), 19);
    assert_int_equal(cells_before(&cells, 9), given.count);
    profile_free(&cells);
}

/* Each end moves by at most half a unit of its last digit. */
TEST(rounded_positions_keep_a_uniform_spacing) {
    for (size_t count = 2; count <= MOST_POINTS; count++) {
        mesh cells = {.faces = {count % 2 ? 0 : -0.5}};
        add_cells(&cells, count, 1.0 / count);
        assert_near(spacing_when_rounded(cells, true), 1.0 / count, 1.001e-4 / (count - 1));
        assert_near(spacing_when_rounded(cells, false), 1.0 / count, 1.001e-4 / (count - 1));
    }
}

TEST(rounded_positions_keep_the_finest_level) {
    for (int per_unit = 128; per_unit <= 4096; per_unit += 8) {
        const mesh cells = three_levels(1.0 / per_unit);
        assert_close(finest_spacing(cells.x, cells.count), 1.0 / per_unit, 1e-12);
        assert_near(spacing_when_rounded(cells, true), 1.0 / per_unit, 1e-4 / 30);
        assert_near(spacing_when_rounded(cells, false), 1.0 / per_unit, 1e-4 / 30);
    }
}

static void assert_patch_is_found(double h, double coarse) {
    for (size_t i = 0; i < 500; i++) {
        mesh cells = {0};
        add_cells(&cells, i % 5 * 3, coarse);
        add_cells(&cells, 2 + i / 25, h);
        add_cells(&cells, i / 5 % 5 * 5, coarse);
        assert_close(finest_spacing(cells.x, cells.count), h, 1e-12);
    }
}

/* With h = 0.02, the exact positions have so few digits that they could be rounded ones. */
TEST(a_patch_of_any_size_sets_the_finest_spacing) {
    const double widths[] = {0.01, 0.02, 1.0 / 384};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        assert_patch_is_found(widths[i], 2 * widths[i]);
        assert_patch_is_found(widths[i], 4 * widths[i]);
    }
}

TEST(two_places_are_enough_for_a_coarse_grid) {
    for (size_t count = 10; count <= 60; count++) {
        double x[MOST_POINTS];
        for (size_t i = 0; i < count; i++) {
            x[i] = round(100 * (i + 0.5) / count) / 100;
        }
        assert_near(finest_spacing(x, count), 1.0 / count, 1.001e-2 / (count - 1));
    }
}

TEST(single_precision_keeps_a_uniform_spacing) {
    mesh cells = {.faces = {100}};
    add_cells(&cells, MOST_POINTS, 1e-3);
    for (size_t i = 0; i < cells.count; i++) {
        cells.x[i] = (float)cells.x[i];
    }
    assert_close(finest_spacing(cells.x, cells.count), 1e-3, 1e-5);
}

TEST(a_stretched_mesh_has_its_smallest_gap) {
    mesh cells = {0};
    for (int i = 0; i < 100; i++) {
        add_cells(&cells, 1, 0.01 * pow(1.02, i));
    }
    assert_close(finest_spacing(cells.x, cells.count), 0.0101, 1e-12);
}

RUN_TESTS(cmocka_unit_test(cell_means_get_the_true_faces_of_an_adaptive_mesh),
          cmocka_unit_test(rounded_positions_keep_a_uniform_spacing),
          cmocka_unit_test(rounded_positions_keep_the_finest_level),
          cmocka_unit_test(a_patch_of_any_size_sets_the_finest_spacing),
          cmocka_unit_test(two_places_are_enough_for_a_coarse_grid),
          cmocka_unit_test(single_precision_keeps_a_uniform_spacing),
          cmocka_unit_test(a_stretched_mesh_has_its_smallest_gap))
