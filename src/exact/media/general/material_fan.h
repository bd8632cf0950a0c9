/* Sampling the fans of a solution in a material. A solution has no room for their series, so each
 * sample follows its fan from the head, or from a table that was made for many samples. */
#ifndef EXACT_MEDIA_GENERAL_MATERIAL_FAN_H
#define EXACT_MEDIA_GENERAL_MATERIAL_FAN_H

#include "exact/media/general/fan_path.h"
#include "exact/media/wave_curve.h"

enum { TABLE_PANELS = 32 };

/* The first panels of each fan. One of all zeros is valid, and gives the same bits more slowly. */
typedef struct {
    int first[RP_MAX_WAVES], count[RP_MAX_WAVES];
    fan_path panels[TABLE_PANELS];
} fan_table;

void fill_fan_table(fan_table *table, const rp_solution *solution);

/* The state in wave `index` where x/t = speed. `table` may be NULL. NaN if a callback fails. */
flow_state state_in_material_fan(const rp_solution *solution, const fan_table *table, int index,
                                 double speed);

#endif
