#include "cli/figure_options.h"

#include "base/error.h"
#include "text/number.h"

static rp_status read_zoom(const char *text, figure_request *request, rp_error *error) {
    request->has_zoom = true;
    TRY(number_list_parse(text, 2, 2, request->zoom, NULL, error));
    return request->zoom[0] < request->zoom[1]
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
    return !text || figure_size_parse(text, size, error) == RP_OK ? RP_OK
                                                                  : blame_flag(FLAG_SIZE, error);
}

rp_status read_figure_options(const arguments *args, bool has_runs, figure_request *request,
                              rp_error *error) {
    size_t kind = FIGURE_PROFILE;
    *request = (figure_request){.path = args->values[FLAG_PLOT],
                                .axis_labels = args->values[FLAG_AXIS_LABELS]};
    TRY(get_choice(args, FLAG_FIGURE, &FIGURE_KINDS, &kind, error));
    TRY(read_figure_size(args, &request->size, error));
    if (args->values[FLAG_ZOOM] && read_zoom(args->values[FLAG_ZOOM], request, error) != RP_OK) {
        return blame_flag(FLAG_ZOOM, error);
    }

    request->kind = (figure_kind)kind;
    if (!has_runs && kind >= FIGURE_CONVERGENCE) {
        return FAIL(error, RP_INVALID,
                    "--figure: '%s' needs numerical solutions; rpverify draws it",
                    choice_at(&FIGURE_KINDS, kind)->name);
    }
    if (!request->path) {
        return refuse_without_plot(args, error);
    }
    return figure_check_path(request->path, error) == RP_OK ? RP_OK : blame_flag(FLAG_PLOT, error);
}

const char *figure_title(const problem_spec *spec) {
    return spec->title[0] ? spec->title : NULL;
}
