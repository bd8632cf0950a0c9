#include "results/dataset/mesh.h"

#include "base/array.h"
#include "support/testing.h"

/* The unit cube's corners, x running fastest; then the apex of a pyramid, and a notch. */
static double X[] = {0, 1, 0, 1, 0, 1, 0, 1, 0.5, 0.5};
static double Y[] = {0, 0, 1, 1, 0, 0, 1, 1, 0.5, 0.5};
static double Z[] = {0, 0, 0, 0, 1, 1, 1, 1, 2, 0};

typedef struct {
    double type, count, corners[20];
    double size, centroid[SPACE];
} known_cell;

static mesh mesh_of(known_cell *cell) {
    return (mesh){MESH_UNSTRUCTURED,
                  COUNT_OF(X),
                  1,
                  .coordinates = {X, Y, Z},
                  .types = &cell->type,
                  .ends = &cell->count,
                  .corners = cell->corners,
                  .corner_count = (size_t)cell->count};
}

TEST(gives_the_sizes_and_centroids_of_school_geometry) {
    known_cell cells[] = {
        {4, 3, {0, 1, 3}, 2, {0.75, 0.25, 0}},
        {5, 3, {0, 1, 2}, 0.5, {1.0 / 3, 1.0 / 3, 0}},
        {6, 4, {0, 1, 2, 3}, 1, {0.5, 0.5, 0}},
        {7, 5, {0, 1, 3, 9, 2}, 0.75, {0.5, 7.0 / 18, 0}},
        {8, 4, {0, 2, 4, 6}, 1, {0, 0.5, 0.5}},
        {10, 4, {0, 2, 1, 4}, 1.0 / 6, {0.25, 0.25, 0.25}},
        {11, 8, {0, 1, 2, 3, 4, 5, 6, 7}, 1, {0.5, 0.5, 0.5}},
        {12, 8, {0, 1, 3, 3, 4, 5, 7, 7}, 0.5, {2.0 / 3, 1.0 / 3, 0.5}},
        {13, 6, {0, 1, 2, 4, 5, 6}, 0.5, {1.0 / 3, 1.0 / 3, 0.5}},
        {14, 5, {0, 1, 3, 2, 8}, 2.0 / 3, {0.5, 0.5, 0.5}},
        {42, 17, {4, 3, 0, 1, 2, 3, 0, 1, 4, 3, 0, 2, 4, 3, 1, 2, 4}, 1.0 / 6, {0.25, 0.25, 0.25}},
    };
    for (known_cell *cell = cells; cell < cells + COUNT_OF(cells); cell++) {
        mesh grid = mesh_of(cell);
        assert_int_equal(mesh_check(&grid, NULL), RP_OK);
        const cell_shape shape = mesh_cell_shape(&grid, 0, (double[]){0, 1, 0});
        assert_near(shape.size, cell->size, 1e-15);
        for (int k = 0; k < SPACE; k++) {
            assert_near(shape.centroid[k], cell->centroid[k], 1e-15);
        }
        assert_near(shape.low, 0, 0);
        assert_near(shape.high, 1, 0);
    }
}

TEST(tells_inside_from_outside) {
    known_cell cell = {10, 4, {0, 1, 2, 4}};
    mesh grid = mesh_of(&cell);
    assert_int_equal(mesh_check(&grid, NULL), RP_OK);
    assert_true(mesh_cell_holds(&grid, 0, (double[]){0.3, 0.3, 0.3}));
    assert_false(mesh_cell_holds(&grid, 0, (double[]){0.4, 0.3, 0.4}));
}

TEST(refuses_cells_that_point_nowhere) {
    known_cell cells[] = {{10, 3, {0, 1, 2}},
                          {5, 3, {0, 1, 10}},
                          {5, 3, {0, 1, -1}},
                          {41, 4, {0, 1, 2, 4}},
                          {42, 5, {1, 4, 0, 1, 2}}};
    for (known_cell *cell = cells; cell < cells + COUNT_OF(cells); cell++) {
        mesh grid = mesh_of(cell);
        assert_int_equal(mesh_check(&grid, NULL), RP_INVALID);
    }
}

RUN_TESTS(cmocka_unit_test(gives_the_sizes_and_centroids_of_school_geometry),
          cmocka_unit_test(tells_inside_from_outside),
          cmocka_unit_test(refuses_cells_that_point_nowhere))
