/* What follows the tables of a study or of compare. */
#include "cli/rpverify/measuring.h"

#include "cli/messages.h"
#include "text/folders.h"

#include <string.h>

enum { ROOM_FOR_NUMBER = 24 };

static void plain_stem(const char *name, char stem[STEM_SIZE]) {
    const char *base = leaf_of(name);
    const char *dot = strrchr(base, '.');
    const size_t length = dot && dot > base ? (size_t)(dot - base) : strlen(base);
    snprintf(stem, STEM_SIZE - ROOM_FOR_NUMBER, "%.*s", (int)length,
             strcmp(base, "-") ? base : "_");
}

void problem_stem(const comparison *all, size_t index, char stem[STEM_SIZE]) {
    plain_stem(all[index].spec.name, stem);
    for (size_t i = 0; i < index; i++) {
        char earlier[STEM_SIZE];
        plain_stem(all[i].spec.name, earlier);
        if (strcmp(earlier, stem) == 0) {
            snprintf(stem + strlen(stem), ROOM_FOR_NUMBER, "~%zu", index + 1);
            return;
        }
    }
}

static rp_status draw_figures(const error_options *options, const comparison *all, size_t count,
                              rp_error *error) {
    const char *given = options->figure.path, *extension = given ? strrchr(given, '.') : NULL;
    for (size_t i = 0; given && i < count; i++) {
        figure_request request = options->figure;
        char stem[STEM_SIZE], path[PATH_MAX];
        request.title = all[i].spec.title;
        if (count > 1 && extension) {
            problem_stem(all, i, stem);
            TRY(format_path(path, error, "%.*s-%s%s", (int)(extension - given), given, stem,
                            extension));
            request.path = path;
            say("note: the figure of %s is %s", all[i].spec.name, path);
        }
        TRY(draw_comparison(&request, &all[i], (int)options->norms.norms[0], error));
    }
    return RP_OK;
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
