#include "plot/figure_parts.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* What the legend needs beside a name, in inches. */
#define SAMPLE_ROOM 0.5

axis x_axis(const sheet *out) {
    return axis_over((interval){out->data->domain[0], out->data->domain[1]}, caption_of("$x$"));
}

void add_field_panels(sheet *out, axis x, axis (*y_axis_of)(const panel *frame)) {
    for (size_t i = 0; i < out->data->fields.count; i++) {
        panel *frame = add_panel(out, x, (axis){0});
        frame->field = out->data->fields.ids[i];
        frame->y = y_axis_of(frame);
    }
}

int measured_field_of(field_id field) {
    if (field == FIELD_P || field == FIELD_Q) {
        return RP_P;
    }
    return field == FIELD_U ? RP_U : RP_RHO;
}

caption run_caption(const sheet *out, const char *label) {
    return caption_tail(label ? label : "", out->language, out->size.width - SAMPLE_ROOM);
}

caption value_caption(const char *symbol, double value) {
    const caption number = caption_of("%g", value);
    const char *mark = strchr(number.text, 'e');
    if (!mark) {
        return caption_of("$%s=%s$", symbol, number.text);
    }
    return caption_of("$%s=%.*s\\times10^{%ld}$", symbol, (int)(mark - number.text), number.text,
                      strtol(mark + 1, NULL, 10));
}

/* Where the jump or the wall is; NaN if neither is in view. */
static double marked_place(const panel *frame) {
    const reference *exact = frame->sheet->data->exact;
    const riemann_problem *problem = &exact->solution.problem;
    const double place = has_wall(problem) ? wall_position(exact) : problem->x0;
    const bool is_in_view = place >= frame->x.range.low && place <= frame->x.range.high;
    return is_in_view && (has_wall(problem) || has_jump(problem)) ? place : NAN;
}

void add_source_entry(sheet *out) {
    const riemann_problem *problem = &out->data->exact->solution.problem;
    const bool wall = has_wall(problem);
    const char *in_gas = is_duct(problem) ? "jump in area" : "source";
    const char *jump = is_water(problem) ? "step" : in_gas;
    if (!isnan(marked_place(out->panels))) {
        legend_add(&out->key, SAMPLE_LINE, wall ? "WALL" : "SOURCE", wall ? "wall" : jump);
    }
}

static caption width_caption(double h) {
    return value_caption("h", strtod(caption_of("%.4g", h).text, NULL));
}

/* 0 unless all profiles have the same cell width. */
static double shared_width(const figure_data *data) {
    for (size_t k = 1; k < data->run_count; k++) {
        if (data->profiles[k].h != data->profiles[0].h) {
            return 0;
        }
    }
    return data->run_count > 0 ? data->profiles[0].h : 0;
}

/* Only a name that needs no escapes can share a caption with mathematics. */
static caption name_with_width(const caption *name, double h) {
    const char *rest = name->text;
    while (isalnum((unsigned char)*rest) || *rest == '-') {
        rest++;
    }
    if (!*rest) {
        return caption_of("%s, %s", name->text, width_caption(h).text);
    }

    caption words = caption_of("%s, h = %.4g", name->text, h);
    words.verbatim = true;
    return words;
}

void add_profile_entries(sheet *out, sample_kind sample) {
    const figure_data *data = out->data;
    const double h = shared_width(data);
    for (size_t k = 0; k < data->run_count; k++) {
        const plotted_run *shown = &data->profiles[k];
        const caption name = run_caption(out, shown->label);
        legend_add_run(&out->key, sample, k,
                       shown->h != h ? name_with_width(&name, shown->h) : name);
    }
    add_source_entry(out);

    const caption time = value_caption("t", data->exact->time);
    legend_add(&out->key, SAMPLE_NONE, "",
               h > 0 ? caption_of("%s, %s", time.text, width_caption(h).text).text : time.text);
}

void write_source_line(const panel *frame) {
    const double place = marked_place(frame);
    if (has_wall(&frame->sheet->data->exact->solution.problem)) {
        fputs("SOURCE = WALL\n", frame->sheet->commands);
    }
    block_begin(frame, "source");
    if (!isnan(place)) {
        block_point(frame, place, frame->y.range.low);
        block_point(frame, place, frame->y.range.high);
    }
}

riemann_solution visible_waves(const riemann_solution *solution) {
    const riemann_problem *problem = &solution->problem;
    const bool on_border = solution->structure != solution->strict_structure;
    const double weakest = greater(NEGLIGIBLE_JUMP, on_border ? problem->tolerance : 0);
    const bool two_gases = !has_one_material(problem);

    riemann_solution visible = *solution;
    visible.wave_count = 0;
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        const bool interface = wave->kind == RP_WAVE_CONTACT && two_gases;
        if (wave->family == 0 || interface || wave_jump(wave) > weakest) {
            visible.waves[visible.wave_count++] = *wave;
        }
    }
    return visible;
}
