/* Sampling the fans of a solution in a material. A solution has no room for their series, so each
 * sample follows its fan from the head, or from a table that was made for many samples. */
#ifndef EXACT_MEDIA_GENERAL_MATERIAL_FAN_H
#define EXACT_MEDIA_GENERAL_MATERIAL_FAN_H

#include "exact/media/general/fan_path.h"
#include "model/solution.h"

enum { TABLE_PANELS = 32 };

/* The first panels of each fan. One of all zeros is valid, and gives the same bits more slowly. */
typedef struct fan_table {
    int first[RP_MAX_WAVES], count[RP_MAX_WAVES];
    fan_path panels[TABLE_PANELS];
} fan_table;

void fill_fan_table(fan_table *table, solution_view view);

/* The state in wave `index` where x/t = speed. NaN if a callback fails. */
flow_state state_in_material_fan(const solution_view *view, int index, double speed);

#endif
