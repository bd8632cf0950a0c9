#include "results/formats/vtk/vtk_arrays.h"

#include "text/characters.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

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

rp_status vtk_read_array(const number_source *source, dataset *data, location where, size_t first,
                         size_t components, rp_error *error) {
    column_set *set = &data->at[where];
    data_column *columns = &set->columns[first];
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
