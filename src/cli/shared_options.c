#include "cli/shared_options.h"

#include "cli/messages.h"
#include "text/number.h"

rp_status read_problem(const arguments *args, const char *name, problem_spec *spec,
                       rp_error *error) {
    TRY(spec_read(name, args->values, spec, error));
    return spec_require_states(spec, error);
}

static void warn_of_choice(const problem_spec *spec, const solution_set *set) {
    const riemann_solution *all = set->solutions;
    const bool has_third = set->count > 2;
    if (level_name(&spec->problem)) {
        say("warning: %s has %d solutions; this is the first, %s, and not --solution 2, %s%s%s",
            spec->name, set->count, rp_structure_name(all[0].structure),
            rp_structure_name(all[1].structure), has_third ? ", or --solution 3, " : "",
            has_third ? rp_structure_name(all[2].structure) : "");
        return;
    }
    say("warning: %s has %d solutions; this is the one with --direction %s, and not %s%s%s",
        spec->name, set->count, rp_direction_name(all[0].direction),
        rp_direction_name(all[1].direction), has_third ? " or " : "",
        has_third ? rp_direction_name(all[2].direction) : "");
}

void remark_on_solution(const problem_spec *spec, const solution_set *set, const reference *exact) {
    if (exact->solution.accuracy > 0) {
        say("note: expect an accuracy of about %.1g, which the plugin limits",
            exact->solution.accuracy);
    }
    if (set->count > 1 && !chooses_solution(spec)) {
        warn_of_choice(spec, set);
    }
    if (exact->solution.structure == RP_BLOCKED && has_source(spec->problem.jump.source)) {
        say("note: %s: no gas crosses the source, which holds the pressure difference between "
            "two sides at rest; `blocked` extends the paper's model",
            spec->name);
    }
}

static rp_status read_zoom(const char *text, double zoom[2], rp_error *error) {
    TRY(number_list_parse(text, 2, 2, zoom, NULL, error));
    return zoom[0] < zoom[1]
               ? RP_OK
               : FAIL(error, RP_INVALID, "the interval is reversed or empty; A must be below B");
}

static rp_status refuse_without_plot(const arguments *args, rp_error *error) {
    const flag dependent[] = {FLAG_FIGURE, FLAG_SIZE, FLAG_ZOOM, FLAG_AXIS_LABELS};
    for (size_t i = 0; i < COUNT_OF(dependent); i++) {
        if (args->values[dependent[i]]) {
            return FAIL(error, RP_INVALID, "--%s needs --plot FILE",
                        flag_at(dependent[i]).choice.name);
        }
    }
    return RP_OK;
}

rp_status read_figure_size(const arguments *args, figure_size *size, rp_error *error) {
    const char *text = args->values[FLAG_SIZE];
    return text ? blame_flag(FLAG_SIZE, figure_size_parse(text, size, error), error) : RP_OK;
}

rp_status read_figure_options(const arguments *args, bool has_runs, figure_request *request,
                              rp_error *error) {
    size_t kind = FIGURE_PROFILE;
    *request = (figure_request){.path = args->values[FLAG_PLOT],
                                .has_zoom = args->values[FLAG_ZOOM],
                                .axis_labels = args->values[FLAG_AXIS_LABELS]};
    TRY(get_choice(args, FLAG_FIGURE, &FIGURE_KINDS, &kind, error));
    TRY(read_figure_size(args, &request->size, error));
    TRY(request->has_zoom
            ? blame_flag(FLAG_ZOOM, read_zoom(args->values[FLAG_ZOOM], request->zoom, error), error)
            : RP_OK);

    request->kind = (figure_kind)kind;
    if (!has_runs && kind >= FIGURE_CONVERGENCE) {
        return FAIL(error, RP_INVALID,
                    "--figure: '%s' needs numerical solutions; rpverify draws it",
                    choice_at(&FIGURE_KINDS, kind)->name);
    }
    return request->path ? blame_flag(FLAG_PLOT, figure_check_path(request->path, error), error)
                         : refuse_without_plot(args, error);
}
