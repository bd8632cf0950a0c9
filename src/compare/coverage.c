/* Whether a user's runs cover enough of the tube for their orders and gates to mean anything. */
#include "compare/compare.h"

/* Ends that are within so many cells of each other are one, and a wave is smeared as far. */
#define END_CELLS 2

/* Whether a run stops short of `wanted` on a side where that leaves out a part of the waves.
 * `other` is the run that covers `wanted`, or NULL. */
static bool misses_waves(const run *own, const double waves[2], const double wanted[2],
                         const run *other) {
    bool misses = false;
    for (int end = 0; end < 2; end++) {
        const double outward = end ? 1 : -1,
                     slack = END_CELLS *
                             greater(own->end_widths[end], other ? other->end_widths[end] : 0);
        misses |= outward * (wanted[end] - own->stretch[end]) > slack &&
                  outward * (waves[end] - own->stretch[end]) > (other ? -slack : 0) &&
                  outward * (wanted[end] - waves[!end]) > 0;
    }
    return misses;
}

static rp_status check_against_others(const compare_request *request, comparison *compared,
                                      const run *own, const double waves[2], rp_error *error) {
    series *results = &compared->results[0];
    for (const run *other = results->runs; other < results->runs + results->count; other++) {
        const bool misses = misses_waves(own, waves, other->stretch, other);
        if (other->status != RP_OK ||
            (!misses && stretches_coincide(own->stretch, other->stretch))) {
            continue;
        }

        error_write(error,
                    "%.300s covers %g to %g, but %.300s covers %g to %g, so they have no order; "
                    "give each run whole, with all its blocks and without ghost cells, or a common "
                    "stretch with --window",
                    own->file, own->stretch[0], own->stretch[1], other->file, other->stretch[0],
                    other->stretch[1]);
        if (!isnan(request->limits.min_order) || (misses && has_gates(&request->limits))) {
            error_prepend(error, isnan(request->limits.min_order)
                                     ? "no gate can judge a run that lacks waves: "
                                     : "--min-order: ");
            return RP_INVALID;
        }
        if (!results->has_no_order) {
            notes_add(&compared->notes, NOTE_WARNING, "%s", error->message);
        }
        results->has_no_order = true;
    }
    return RP_OK;
}

/* A window may choose a plateau between two waves; otherwise a stretch must meet one. */
static bool holds_wave(const reference *exact, const double stretch[2], const double waves[2],
                       const double window[2]) {
    bool holds = exact->pulse.amplitude != 0 || isfinite(window[0]) || isfinite(window[1]);
    for (int i = 0; i < exact->solution.wave_count; i++) {
        holds |= edge_position(&exact->solution, i, 0, exact->time) <= stretch[1] &&
                 edge_position(&exact->solution, i, 1, exact->time) >= stretch[0];
    }
    return holds && stretch[0] <= waves[1] && stretch[1] >= waves[0];
}

/* Several runs that agree on a stretch have chosen it, which overrules a preset's domain. */
static rp_status require_waves(const compare_request *request, const comparison *compared,
                               const run *own, const reference *exact, const double waves[2],
                               rp_error *error) {
    const problem_spec *spec = request->spec;
    if (waves[0] <= waves[1] && !holds_wave(exact, own->stretch, waves, request->data.window)) {
        return FAIL(error, RP_INVALID,
                    "%.500s covers %g to %g, and the waves span %g to %g; no gate can judge data "
                    "without a wave, so check that it is whole, and --x0 and --window",
                    own->file, own->stretch[0], own->stretch[1], waves[0], waves[1]);
    }

    double wanted[] = {greater(spec->domain[0], request->data.window[0]),
                       lesser(spec->domain[1], request->data.window[1])};
    if (has_wall(&spec->problem)) {
        const rp_side side = wall_side(&spec->problem);
        wanted[side] = (side == RP_LEFT ? greater : lesser)(wanted[side], wall_position(exact));
    }
    const bool is_chosen =
        spec->is_preset && origin_of(spec, KEY_DOMAIN) == IN_FILE && compared->results[0].count > 1;
    return spec->given[KEY_DOMAIN] && !is_chosen && misses_waves(own, waves, wanted, NULL)
               ? FAIL(error, RP_INVALID,
                      "%.500s covers %g to %g of the domain %g to %g, and lacks a part of the "
                      "waves, which span %g to %g, so no gate can judge it; if it is not cut off, "
                      "give --window %g,%g",
                      own->file, own->stretch[0], own->stretch[1], spec->domain[0], spec->domain[1],
                      waves[0], waves[1], own->stretch[0], own->stretch[1])
               : RP_OK;
}

rp_status check_coverage(const compare_request *request, comparison *compared, rp_error *error) {
    const series *results = &compared->results[0];
    reference exact = compared->against.exact;
    for (const run *own = results->runs; own < results->runs + results->count; own++) {
        if (own->status == RP_OK) {
            double waves[2];
            exact.time = own->time;
            reference_waves(&exact, waves);
            TRY(check_against_others(request, compared, own, waves, error));
            TRY(has_gates(&request->limits)
                    ? require_waves(request, compared, own, &exact, waves, error)
                    : RP_OK);
        }
    }
    return RP_OK;
}
