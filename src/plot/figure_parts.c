#include "plot/figure_parts.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* What the legend needs beside a name, in inches. */
#define SAMPLE_ROOM 0.5

static const char *const FIELD_SYMBOLS[FIELD_COUNT] = {[FIELD_RHO] = "\\rho",
                                                       [FIELD_U] = "u",
                                                       [FIELD_P] = "p",
                                                       [FIELD_E] = "e",
                                                       [FIELD_MOMENTUM] = "\\rho u",
                                                       [FIELD_ENERGY] = "E",
                                                       [FIELD_SOUND] = "c",
                                                       [FIELD_MACH] = "M",
                                                       [FIELD_ENTROPY] = "s",
                                                       [FIELD_TEMPERATURE] = "T",
                                                       [FIELD_AREA] = "a",
                                                       [FIELD_H] = "h",
                                                       [FIELD_Q] = "q",
                                                       [FIELD_BED] = "z",
                                                       [FIELD_SURFACE] = "h + z",
                                                       [FIELD_CELERITY] = "c",
                                                       [FIELD_FROUDE] = "Fr",
                                                       [FIELD_HEAD] = "H"};

interval zoomed(const script *out, interval whole) {
    const figure_request *request = out->request;
    return request->has_zoom ? (interval){request->zoom[0], request->zoom[1]} : whole;
}

axis x_axis(const script *out, const figure_data *data) {
    return axis_over(zoomed(out, (interval){data->domain[0], data->domain[1]}), caption_of("$x$"));
}

const char *field_symbol(field_id field) {
    return FIELD_SYMBOLS[field];
}

int slot_of_field(field_id field) {
    return field <= FIELD_P                             ? (int)field
           : field == FIELD_H || field == FIELD_SURFACE ? 0
           : field == FIELD_Q                           ? 2
                                                        : -1;
}

caption run_caption(const script *out, const char *label, size_t panel_count) {
    const double room = sheet_width(out, panel_count) - SAMPLE_ROOM;
    return caption_tail(label ? label : "", out->language, room);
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

caption state_caption(const char *subscript) {
    return caption_of("$U_{%s}$", subscript);
}

caption structure_caption(rp_structure structure, rp_direction direction) {
    return caption_of("%s%s%s", direction == RP_FLOW_LEFT ? "$\\leftarrow$ " : "",
                      rp_structure_name(structure),
                      direction == RP_FLOW_RIGHT ? " $\\rightarrow$" : "");
}

/* Where the jump or the wall is; NaN if neither is in view. */
static double marked_place(const figure_data *data, const axis *x) {
    const riemann_problem *problem = &data->exact->solution.problem;
    const double place = has_wall(problem)   ? wall_position(data->exact)
                         : has_jump(problem) ? problem->x0
                                             : NAN;
    return place >= x->range.low && place <= x->range.high ? place : NAN;
}

void add_source_entry(legend *key, const figure_data *data, const axis *x) {
    const riemann_problem *problem = &data->exact->solution.problem;
    const bool wall = has_wall(problem);
    const char *jump = is_water(problem) ? "step" : is_duct(problem) ? "jump in area" : "source";
    if (!isnan(marked_place(data, x))) {
        legend_add(key, SAMPLE_LINE, wall ? "WALL" : "SOURCE",
                   caption_of("%s", wall ? "wall" : jump));
    }
}

static caption width_caption(double h) {
    return value_caption("h", strtod(caption_of("%.4g", h).text, NULL));
}

/* 0 unless all profiles have the same cell width. */
static double shared_width(const figure_data *data) {
    for (size_t run = 1; run < data->profile_count; run++) {
        if (data->profiles[run].h != data->profiles[0].h) {
            return 0;
        }
    }
    return data->profile_count > 0 ? data->profiles[0].h : 0;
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

void add_profile_entries(const script *out, legend *key, sample_kind sample,
                         const figure_data *data, const axis *x) {
    const double h = shared_width(data);
    for (size_t run = 0; run < data->profile_count; run++) {
        const plot_profile *profile = &data->profiles[run];
        const caption name = run_caption(out, profile->label, data->fields.count);
        legend_add_run(key, sample, run,
                       profile->h != h ? name_with_width(&name, profile->h) : name);
    }
    add_source_entry(key, data, x);

    const caption time = value_caption("t", data->exact->time);
    legend_add(key, SAMPLE_NONE, "",
               h > 0 ? caption_of("%s, %s", time.text, width_caption(h).text) : time);
}

void write_source_line(const script *out, const panel *frame, const figure_data *data) {
    const double place = marked_place(data, &frame->x);
    if (has_wall(&data->exact->solution.problem)) {
        fputs("SOURCE = WALL\n", out->commands);
    }
    data_begin(out, frame, "source");
    if (!isnan(place)) {
        data_point(out, frame, place, frame->y.range.low);
        data_point(out, frame, place, frame->y.range.high);
    }
    data_end(out);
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
