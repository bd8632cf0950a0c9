/* What --columns says. */
#include "results/naming/read_request.h"

#include "text/cells.h"
#include "text/characters.h"

#include <stdlib.h>
#include <string.h>

static rp_status read_entry(column_map *map, char *text, rp_error *error) {
    char *equals = strchr(text, '=');
    if (!equals != map->is_list || (equals && !*skip_blanks(equals + 1))) {
        return FAIL(error, RP_INVALID,
                    "--columns: write every entry as u=NAME, or none; not '%.*s'", SHOWN(text));
    }
    if (equals) {
        *equals = '\0';
    }

    column_entry entry = {.name = text_trim(text), .array = equals ? text_trim(equals + 1) : NULL};
    const quantity named =
        text_among(entry.name, "- _") ? QUANTITY_UNUSED : quantity_named(map->model, entry.name);
    entry.meaning = named == QUANTITY_UNKNOWN ? named : own_energy(entry.name, named);
    entry.meaning = equals && entry.meaning == QUANTITY_V ? QUANTITY_VELOCITY_Y : entry.meaning;
    if (entry.meaning == QUANTITY_UNKNOWN) {
        return FAIL(error, RP_INVALID,
                    "--columns: unknown name '%.*s'; use %s, or - to skip a column",
                    SHOWN(entry.name), words_of(map->model)->columns);
    }
    if (entry.meaning != QUANTITY_UNUSED && entry_of_quantity(map, entry.meaning)) {
        return FAIL(error, RP_INVALID, "--columns gives %.*s twice", SHOWN(entry.name));
    }
    map->entries[map->count++] = entry;
    return RP_OK;
}

rp_status column_map_parse(const char *text, flow_model model, column_map *map, rp_error *error) {
    *map = (column_map){model};
    if (!text) {
        return RP_OK;
    }
    TRY(copy_text(text, &map->text, error));

    cell_list cells;
    map->is_list = !strchr(text, '=');
    cells_split(map->text, strchr(text, ',') || !map->is_list ? ',' : SEPARATOR_BLANKS, &cells);
    if (cells.count == 0 || cells.count > MOST_COLUMNS) {
        return FAIL(error, RP_INVALID, "--columns takes 1 to %d names", MOST_COLUMNS);
    }
    TRY(resize_array(&map->entries, cells.count, sizeof *map->entries, error));
    for (size_t i = 0; i < cells.count; i++) {
        TRY(read_entry(map, cells.text[i], error));
    }
    return RP_OK;
}

void column_map_free(column_map *map) {
    free(map->entries);
    free(map->text);
    *map = (column_map){0};
}

const column_entry *entry_of_array(const column_map *map, const char *path) {
    for (size_t i = 0; i < map->count && !map->is_list; i++) {
        const char *array = map->entries[i].array;
        if (strcmp(array + (*array == '/'), path) == 0 || strcmp(array, leaf_of(path)) == 0) {
            return &map->entries[i];
        }
    }
    return NULL;
}

const column_entry *entry_of_quantity(const column_map *map, quantity meaning) {
    for (size_t i = 0; i < map->count && !map->is_list; i++) {
        if (map->entries[i].meaning == meaning) {
            return &map->entries[i];
        }
    }
    return NULL;
}
