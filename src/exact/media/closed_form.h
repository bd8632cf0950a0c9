/* The wave methods that the fluids with closed forms share. */
#ifndef EXACT_MEDIA_CLOSED_FORM_H
#define EXACT_MEDIA_CLOSED_FORM_H

#include "exact/media/wave_methods.h"

/* Through the methods `behind` and `velocity_jump`. The curve ends in vacuum at p = -pinf. */
curve_point reach_in_closed_form(side_curve *curve, pressure_level level);

/* One shock or one fan. */
int list_single_wave(const side_curve *curve, flow_state behind, rp_wave waves[MOST_PIECES]);

/* For gamma > 1. */
flow_state polytropic_fan_state(const solution_view *view, int index, double speed);
parcel polytropic_fan_mean(const solution_view *view, int index, const double speeds[2],
                           double range);

/* A wave of the curve's family. The speeds are those of its head and of its tail. */
rp_wave wave_between(const side_curve *curve, rp_wave_kind kind, flow_state ahead,
                     flow_state behind, const double speeds[2]);

static inline double characteristic(const side_curve *curve, flow_state flow) {
    return flow.state.u + curve->data.heading * flow.sound;
}

/* The curve of a fan from its head, and how far from that head a speed is. */
static inline wave_curve curve_of_fan(const solution_view *view, int index) {
    const rp_wave *fan = &view->waves[index];
    return (wave_curve){flow_at_edge(fan, fan->family != 1), medium_in_fan(view, index)->gas,
                        fan->family == 1 ? -1 : 1};
}

static inline double depth_in_fan(const rp_wave *fan, double speed) {
    return fabs(clamp(speed, fan->speeds[0], fan->speeds[1]) - fan->speeds[fan->family != 1]);
}

#endif
