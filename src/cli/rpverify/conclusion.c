#include "cli/rpverify/conclusion.h"

#include "cli/figure_options.h"
#include "cli/messages.h"
#include "cli/rpverify/file_names.h"
#include "plot/figure.h"

#include <string.h>

static rp_status draw_figures(const error_options *options, const comparison *all, size_t count,
                              rp_error *error) {
    const char *given = options->figure.path, *extension = given ? strrchr(given, '.') : NULL;
    rp_status status = RP_OK;
    for (size_t i = 0; given && status == RP_OK && i < count; i++) {
        figure_request request = options->figure;
        char stem[STEM_SIZE], path[PATH_MAX];
        request.title = figure_title(&all[i].spec);
        if (count > 1 && extension) {
            problem_stem(all, i, stem);
            status = format_path(path, error, "%.*s-%s%s", (int)(extension - given), given, stem,
                                 extension);
            request.path = path;
            say("note: the figure of %s is %s", all[i].spec.name, path);
        }
        status = status == RP_OK
                     ? draw_comparison(&request, &all[i], options->norms.norms[0], error)
                     : status;
    }
    return status;
}

rp_status apply_gates(gates limits, const comparison *all, size_t count, rp_error *error) {
    size_t failed = 0, total = 0;
    for (const comparison *compared = all; compared < all + count; compared++) {
        for (size_t i = 0; i < compared->series_count; i++, total++) {
            rp_error cause;
            if (pass_gates(&compared->results[i], limits, &cause) != RP_OK) {
                say("%s, %s: %s", compared->spec.name, compared->results[i].label, cause.message);
                failed++;
            }
        }
    }
    return failed == 0 ? RP_OK
                       : FAIL(error, RP_RUN_FAILED, "%zu of %zu series failed", failed, total);
}

rp_status conclude(const error_options *options, const comparison *all, size_t count,
                   rp_error *error) {
    rp_error drawing;
    const rp_status drawn = draw_figures(options, all, count, &drawing);
    const rp_status gated = apply_gates(options->limits, all, count, error);

    /* Where runs failed, that is why a figure has nothing to show. */
    if (drawn == RP_INVALID && gated != RP_OK) {
        say("%s", drawing.message);
        return gated;
    }
    return drawn == RP_OK ? gated : FAIL(error, drawn, "%s", drawing.message);
}
