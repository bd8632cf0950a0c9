/* Which bare arrays are taken, where groups, often the snapshots of a run, hold several of a name.
 */
#include "results/naming/arrays.h"

#include "text/characters.h"
#include "verify/series.h"

#include <string.h>

enum { MOST_CHOSEN = QUANTITY_UNKNOWN };

typedef struct {
    size_t count;
    const char *paths[MOST_CHOSEN];
} chosen_arrays;

/* What an array of this name means, once --columns has had its say. */
static quantity array_meaning(const column_map *map, const char *path, const char *name) {
    const column_entry *entry = entry_of_array(map, path);
    const quantity meaning = entry ? entry->meaning : quantity_named(map->model, name);
    return !entry && entry_of_quantity(map, meaning) ? QUANTITY_UNUSED : meaning;
}

/* A single number is a parameter, unless it is the time. */
static void give_meanings(const column_map *map, bare_arrays *all) {
    bool is_named[QUANTITY_UNKNOWN + 1] = {false};
    for (bare_array *array = all->arrays; array && array < all->arrays + all->count; array++) {
        const quantity meaning = array_meaning(map, array->path, leaf_of(array->path));
        array->meaning =
            array->size > 1 || array->fault || (array->size == 1 && meaning == QUANTITY_TIME)
                ? meaning
                : QUANTITY_UNUSED;
        is_named[array->meaning] = true;
    }
    for (bare_array *array = all->arrays; array && array < all->arrays + all->count; array++) {
        const quantity meaning = array->meaning == QUANTITY_UNKNOWN
                                     ? quantity_after_prefix(map->model, leaf_of(array->path))
                                     : QUANTITY_UNKNOWN;
        if (meaning != QUANTITY_UNKNOWN && !is_named[meaning] && !entry_of_quantity(map, meaning)) {
            array->meaning = meaning;
        } else if (is_stand_in(array->meaning) && is_named[QUANTITY_DENSITY] &&
                   is_named[QUANTITY_PRESSURE] && !entry_of_array(map, array->path)) {
            array->meaning = QUANTITY_UNUSED;
        }
    }
}

/* NaN for an array of several times. */
static rp_status single_time(const bare_arrays *all, const bare_array *array, double *time,
                             rp_error *error) {
    SCOPED(free_array) double *values = NULL;
    TRY(array->size == 1 ? load_bare_array(all, array, NULL, &values, error) : RP_OK);
    *time = values ? *values : NAN;
    return RP_OK;
}

static void choose(chosen_arrays *chosen, const bare_array *array) {
    chosen->paths[chosen->count++ % MOST_CHOSEN] = array->path;
}

static rp_status find_chosen(const read_request *request, const bare_arrays *all,
                             chosen_arrays *chosen, rp_error *error) {
    for (size_t i = 0; i < all->count; i++) {
        const bare_array *array = &all->arrays[i];
        const column_entry *entry = entry_of_array(&request->columns, array->path);
        if (entry && is_of_flow(array->meaning) && strchr(entry->array, '/')) {
            choose(chosen, array);
        }
    }

    const bool goes_by_time = chosen->count == 0 && !isnan(request->time);
    for (size_t i = 0; i < all->count && goes_by_time; i++) {
        double time = NAN;
        TRY(all->arrays[i].meaning == QUANTITY_TIME && strchr(all->arrays[i].path, '/')
                ? single_time(all, &all->arrays[i], &time, error)
                : RP_OK);
        if (!isnan(time) && !times_differ(request->time, time)) {
            choose(chosen, &all->arrays[i]);
        }
    }

    /* So many choose nothing. */
    chosen->count = chosen->count <= MOST_CHOSEN ? chosen->count : 0;
    return RP_OK;
}

/* An array in a chosen one's group, or in a group around it, is nearer than one in another branch
 * from there. */
static size_t nearness(const chosen_arrays *chosen, const char *path) {
    size_t nearest = 0;
    for (size_t i = 0; i < chosen->count; i++) {
        size_t shared = 0, at = 0;
        for (; path[at] && path[at] == chosen->paths[i][at]; at++) {
            shared += path[at] == '/';
        }
        const size_t own = 2 * shared + !strchr(path + at, '/');
        nearest = own > nearest ? own : nearest;
    }
    return nearest;
}

rp_status choose_arrays(const read_request *request, bare_arrays *all, rp_error *error) {
    give_meanings(&request->columns, all);
    chosen_arrays chosen = {0};
    TRY(find_chosen(request, all, &chosen, error));

    size_t nearest[QUANTITY_TIME] = {0};
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < all->count; i++) {
            bare_array *array = &all->arrays[i];
            const size_t own = nearness(&chosen, array->path);
            if (array->meaning < QUANTITY_TIME && own < nearest[array->meaning]) {
                array->meaning = QUANTITY_UNUSED;
            } else if (array->meaning < QUANTITY_TIME) {
                nearest[array->meaning] = own;
            }
        }
    }

    /* An array that cannot be read matters only if it has a meaning. */
    for (size_t i = 0; i < all->count; i++) {
        if (all->arrays[i].meaning <= QUANTITY_TIME || all->count == 1) {
            TRY(refuse_if_faulty(&all->arrays[i], error));
        }
    }
    return RP_OK;
}

/* The field's own time, or the one in its group, or else in the nearest above it; or NULL. */
static const bare_array *time_of_field(const bare_arrays *all, const bare_array *field) {
    const bare_array *nearest = NULL;
    size_t longest = 0;
    for (size_t i = 0; i < all->count; i++) {
        const bare_array *array = &all->arrays[i];
        if (array->meaning != QUANTITY_TIME || array->rank > 1) {
            continue;
        }
        const size_t group = (size_t)(leaf_of(array->path) - array->path);
        const bool holds_field = group == 0 || (strncmp(array->path, field->path, group - 1) == 0 &&
                                                strchr("/", field->path[group - 1]));
        if (holds_field && (!nearest || group > longest)) {
            nearest = array;
            longest = group;
        }
    }
    return nearest;
}

const bare_array *choose_time(result_file *file, const bare_arrays *all, const bare_array *field) {
    const bare_array *nearest = time_of_field(all, field), *any = NULL;
    size_t count = 0;
    for (size_t i = 0; i < all->count; i++) {
        if (all->arrays[i].meaning == QUANTITY_TIME && all->arrays[i].rank <= 1) {
            any = &all->arrays[i];
            count++;
        }
    }
    if (!nearest && count > 1) {
        notes_add(&file->notes, NOTE_REMARK,
                  "several groups state a time, so none is used; give --time");
    }
    return nearest || count > 1 ? nearest : any;
}

static rp_status refuse_rivals(const bare_arrays *all, rp_error *error) {
    const bare_array *first[QUANTITY_TIME] = {NULL};
    for (const bare_array *array = all->arrays; array && array < all->arrays + all->count;
         array++) {
        if (array->meaning >= QUANTITY_TIME) {
            continue;
        }
        const bare_array *rival = first[array->meaning];
        if (rival && (is_coordinate(array->meaning) ||
                      strcmp(leaf_of(rival->path), leaf_of(array->path)) == 0)) {
            return FAIL(
                error, RP_INVALID,
                "'%.*s' and '%.*s' name one quantity; choose one, as in --columns %.*s=%.*s",
                SHOWN(rival->path), SHOWN(array->path), SHOWN(leaf_of(array->path)),
                SHOWN(array->path));
        }
        first[array->meaning] = rival ? rival : array;
    }
    return RP_OK;
}

rp_status require_one_snapshot(const bare_arrays *all, rp_error *error) {
    TRY(refuse_rivals(all, error));

    const bare_array *first = NULL;
    double first_time = NAN;
    for (size_t i = 0; i < all->count; i++) {
        const bare_array *field = &all->arrays[i];
        const bare_array *stated = is_of_flow(field->meaning) ? time_of_field(all, field) : NULL;
        double time = NAN;
        TRY(stated ? single_time(all, stated, &time, error) : RP_OK);
        if (first && times_differ(first_time, time)) {
            return FAIL(error, RP_INVALID,
                        "'%.*s' is at the time %.10g, but '%.*s' at %.10g; choose the arrays of "
                        "one time with --columns",
                        SHOWN(first->path), first_time, SHOWN(field->path), time);
        }
        if (!first && !isnan(time)) {
            first = field;
            first_time = time;
        }
    }
    return RP_OK;
}

/* NaN everywhere is a run that broke down, unless its time was not written either. */
static bool is_unwritten(const double *values, size_t count, bool has_time) {
    const double first = values[0], netcdf_fill = 9.9e36;
    size_t same = 1;
    while (same < count && (values[same] == first || (isnan(first) && isnan(values[same])))) {
        same++;
    }
    return same == count &&
           (first == 0 || (isfinite(first) && first > netcdf_fill) || (!(first > 0) && !has_time));
}

rp_status drop_unwritten_steps(const bare_arrays *all, const bare_array *field,
                               const array_layout *layout, number_list *times, rp_error *error) {
    const bool may_be_zero =
        field->meaning != QUANTITY_DENSITY && field->meaning != QUANTITY_PRESSURE;
    size_t written = 1;
    for (size_t step = times->count - 1; written < times->count;
         step = written + (times->count - written) / 2) {
        array_layout own = *layout;
        SCOPED(free_array) double *values = NULL;
        const bool has_time = times->values[step] > times->values[0];
        TRY(may_be_zero && has_time ? RP_OK : load_at_time(all, field, step, &own, &values, error));
        if (values && is_unwritten(values, layout_size(layout), has_time)) {
            times->count = step;
        } else {
            written = step + 1;
        }
    }
    return RP_OK;
}
