#include "results/formats/vtk/vtk_arrays.h"

#include "text/characters.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* From vtkDataSetAttributes. */
enum { DUPLICATE = 1, HIDDEN_POINT = 2, REFINED_CELL = 8, HIDDEN_CELL = 32, ALL_MARKS = 255 };

bool vtk_names_time(const char *name) {
    return text_matches(name, "TimeValue") || text_matches(name, "TIME");
}

rp_status vtk_read_time(const number_source *source, const char *name, stated_facts *facts,
                        rp_error *error) {
    double *time = NULL;
    const rp_status status = read_numbers(source, 1, &time, error);
    if (status == RP_OK && isfinite(*time)) {
        facts_add_time(facts, text_matches(name, "TIME") ? TIME_IN_DATA : TIME_VALUE, *time);
    }
    free(time);
    return status;
}

static bool marks_ghosts(const data_column *column) {
    return column->component == NO_COMPONENT &&
           text_among(column->name, "vtkGhostType vtkGhostLevels avtGhostZones");
}

bool vtk_wants_array(const column_set *set, size_t first, size_t components) {
    bool wants = marks_ghosts(&set->columns[first]);
    for (size_t k = 0; k < components; k++) {
        wants |= set->columns[first + k].is_wanted;
    }
    return wants;
}

static rp_status read_ghosts(const number_source *source, column_set *set, unsigned mask,
                             rp_error *error) {
    TRY(read_numbers(source, set->count, &set->ghosts, error));
    for (size_t i = 0; i < set->count; i++) {
        const double marks = set->ghosts[i];
        set->ghosts[i] = marks > 0 && marks <= ALL_MARKS && ((unsigned)marks & mask);
    }
    return RP_OK;
}

rp_status vtk_read_array(const number_source *source, dataset *data, location where, size_t first,
                         size_t components, rp_error *error) {
    column_set *set = &data->at[where];
    data_column *columns = &set->columns[first];
    if (marks_ghosts(columns)) {
        const unsigned mask =
            DUPLICATE | (where == AT_CELLS ? REFINED_CELL | HIDDEN_CELL : HIDDEN_POINT);
        return read_ghosts(source, set,
                           strcmp(columns->name, "vtkGhostType") == 0 ? mask : ALL_MARKS, error);
    }

    double **targets[MOST_ARRAYS];
    for (size_t k = 0; k < components; k++) {
        targets[k] = columns[k].is_wanted ? &columns[k].values : NULL;
    }
    return read_tuples(source, set->count, components, targets, error);
}

rp_status vtk_read_points(const number_source *source, mesh *grid, size_t components,
                          rp_error *error) {
    double **const targets[] = {&grid->coordinates[0], &grid->coordinates[1],
                                &grid->coordinates[2]};
    return components <= SPACE ? read_tuples(source, grid->point_count, components, targets, error)
                               : FAIL(error, RP_INVALID, "a point has %zu coordinates", components);
}
