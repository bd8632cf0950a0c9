#include "dg/cell_store.h"

#include "base/error.h"
#include "dg/stage.h"

#include <gsl/gsl_integration.h>
#include <stdlib.h>
#include <string.h>

enum {
    PROJECTION_POINTS = 8,
    /* Arrays a whole number of pages apart would all compete for the same cache sets. */
    PAGE_DOUBLES = 512,
    STAGGER = 5 * BLOCK,
};

rp_conserved store_get(const cell_store *store, const double *arrays, size_t slot, int mode) {
    const double *value = arrays + (size_t)mode * VARIABLES * store->stride + slot;
    return (rp_conserved){value[0], value[store->stride], value[2 * store->stride]};
}

void store_set(const cell_store *store, double *arrays, size_t slot, int mode, rp_conserved value) {
    double *target = arrays + (size_t)mode * VARIABLES * store->stride + slot;
    target[0] = value.mass;
    target[store->stride] = value.momentum;
    target[2 * store->stride] = value.energy;
}

static rp_conserved add_scaled(rp_conserved sum, double factor, rp_conserved term) {
    return (rp_conserved){sum.mass + factor * term.mass, sum.momentum + factor * term.momentum,
                          sum.energy + factor * term.energy};
}

rp_conserved store_value(const cell_store *store, const double *arrays, size_t slot, double x) {
    rp_conserved value = {0, 0, 0};
    for (int mode = store->modes - 1; mode >= 0; mode--) {
        value = add_scaled(value, legendre(mode, x), store_get(store, arrays, slot, mode));
    }
    return value;
}

/* Only the deviation from the centre's value is integrated, so constant data stay exact. */
static void project_cell(cell_store *store, size_t cell, initial_data data,
                         const gsl_integration_glfixed_table *rule) {
    const uniform_grid *grid = &store->grid;
    const double left = grid_position(grid, cell), right = grid_position(grid, cell + 1);
    const double centre = grid_position(grid, cell + 0.5);
    const bool is_cut = left < data.jump && data.jump < right;
    const double ends[] = {-1, is_cut ? (data.jump - centre) / (grid->h / 2) : 1, 1};

    const rp_conserved base = data.at(data.context, centre);
    rp_conserved modes[MAX_MODES] = {{0}};
    for (int piece = 0; piece < 1 + is_cut; piece++) {
        for (size_t i = 0; i < rule->n; i++) {
            double x, weight;
            gsl_integration_glfixed_point(ends[piece], ends[piece + 1], i, &x, &weight, rule);
            const rp_conserved deviation =
                add_scaled(data.at(data.context, centre + x * grid->h / 2), -1, base);
            for (int n = 0; n < store->modes; n++) {
                modes[n] = add_scaled(modes[n], (n + 0.5) * weight * legendre(n, x), deviation);
            }
        }
    }

    modes[0] = add_scaled(modes[0], 1, base);
    for (int n = 0; n < store->modes; n++) {
        store_set(store, store->now, store->first + cell, n, modes[n]);
    }
}

static void project(cell_store *store, initial_data data) {
    /* Rules this small are constants in GSL; nothing is allocated. */
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(PROJECTION_POINTS);
    for (size_t cell = 0; cell < store->grid.cells; cell++) {
        project_cell(store, cell, data, rule);
    }
    gsl_integration_glfixed_table_free(rule);

    const size_t first = store->first, last = first + store->grid.cells - 1;
    for (size_t slot = 0; slot < store->stride; slot++) {
        const size_t nearest = slot < first ? first : slot > last ? last : slot;
        store_set(store, store->now, slot, 0, store_get(store, store->now, nearest, 0));
    }
}

rp_status store_create(cell_store *store, uniform_grid grid, int degree, initial_data data,
                       rp_error *error) {
    const size_t first = (size_t)2 * BLOCK - grid.anchor_face % BLOCK;
    const size_t pages = (first + grid.cells + PAGE_DOUBLES - 1) / PAGE_DOUBLES;
    const size_t stride = pages * PAGE_DOUBLES + STAGGER;
    const size_t doubles = (size_t)(degree + 1) * VARIABLES * stride;

    double *memory = aligned_alloc(BLOCK * sizeof(double), 2 * doubles * sizeof(double));
    if (!memory) {
        return FAIL_MEMORY(error);
    }
    *store = (cell_store){grid, degree + 1, stride, first, memory, memory + doubles, memory};

    memset(store->now, 0, doubles * sizeof(double));
    project(store, data);
    memcpy(store->next, store->now, doubles * sizeof(double));
    return RP_OK;
}

void store_free(cell_store *store) {
    free(store->memory);
    store->memory = store->now = store->next = NULL;
}
