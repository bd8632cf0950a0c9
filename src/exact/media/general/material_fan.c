#include "exact/media/general/material_fan.h"

/* Far above a callback's error, relative to the fan's speeds. */
#define MISSED_SPEED 1e-6

static const rp_material *material_in_fan(const solution_view *view, const rp_wave *wave) {
    return is_fan(wave->kind) ? material_of(view->problem, wave->family == 1 ? RP_LEFT : RP_RIGHT)
                              : NULL;
}

static rp_state head_of(const rp_wave *wave) {
    return wave->family == 1 ? wave->left : wave->right;
}

static double lead_at(const rp_wave *wave, double speed) {
    return wave->family == 1 ? speed - wave->left.u : wave->right.u - speed;
}

static void begin_at_head(fan_path *fan, const rp_material *material, const rp_wave *wave) {
    material_state head;
    material_from_state(material, head_of(wave), &head);
    fan_begin(fan, material, &head, wave->kind == RP_WAVE_RAREFACTION ? 1 : -1);
}

void fill_fan_table(fan_table *table, solution_view view) {
    int fans = 0, used = 0;
    for (int i = 0; i < view.wave_count; i++) {
        fans += material_in_fan(&view, &view.waves[i]) != NULL;
        table->count[i] = 0;
    }

    for (int i = 0; i < view.wave_count && fans > 0; i++) {
        const rp_wave *wave = &view.waves[i];
        const rp_material *material = material_in_fan(&view, wave);
        if (!material) {
            continue;
        }

        const int room = (TABLE_PANELS - used) / fans--;
        const double tail = lead_at(wave, wave->speeds[wave->family == 1]);
        fan_path fan;
        begin_at_head(&fan, material, wave);
        table->first[i] = used;
        while (table->count[i] < room && fan_falls_short(&fan, tail)) {
            fan_advance(&fan);
            table->panels[used++] = fan;
            table->count[i]++;
        }
    }
}

static fan_point point_in_fan(const solution_view *view, int index, double lead) {
    const fan_table *table = view->fans;
    fan_path fan;
    if (table && table->count[index] > 0) {
        const fan_path *panel = &table->panels[table->first[index]];
        const fan_path *last = panel + table->count[index] - 1;
        while (panel < last && fan_falls_short(panel, lead)) {
            panel++;
        }
        if (!fan_falls_short(panel, lead)) {
            return fan_near_lead(panel, lead);
        }
        fan = *panel;
        fan.material = material_in_fan(view, &view->waves[index]); /* the solution may have moved */
    } else {
        const rp_wave *wave = &view->waves[index];
        begin_at_head(&fan, material_in_fan(view, wave), wave);
    }
    return fan_at_lead(&fan, lead);
}

flow_state state_in_material_fan(const solution_view *view, int index, double speed) {
    const rp_wave *wave = &view->waves[index];
    const double lead = lead_at(wave, clamp(speed, wave->speeds[0], wave->speeds[1]));
    const fan_point point = point_in_fan(view, index, lead);
    const rp_material *material = material_in_fan(view, wave);

    /* A callback may fail now where it did not while the problem was solved. */
    const double speeds = fabs(lead) + fabs(wave->speeds[0]) + fabs(wave->speeds[1]) + point.sound;
    if (is_callback(material) &&
        !(fabs(lead - (point.gain - point.sound)) <= MISSED_SPEED * speeds)) {
        return (flow_state){{NAN, NAN, NAN}, NAN};
    }

    const double u = head_of(wave).u + (wave->family == 1 ? point.gain : -point.gain);
    const double p = point.p - form_of(material).pinf;
    return (flow_state){{point.rho, u, flush_underflow(p)}, point.sound};
}
