#include "numerics/roots.h"

#include "base/arithmetic.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>

enum {
    /* Bisection alone needs about 2100 steps from the largest double to the smallest. */
    MOST_STEPS = 5000,
    BRENT_STATE_DOUBLES = 32,
    /* 4^40 exceeds the logarithm of any pressure ratio, even for the gamma nearest 1. */
    MOST_EXPANSIONS = 40,
};

typedef struct {
    root_function *function;
    const void *context;
    root_bracket bracket;
    bool failed;
} guarded_function;

/* GSL's default handler aborts on ends of equal sign and on values that are not finite, and a
 * library must not replace that handler. So GSL is shown neither. */
static double evaluate_guarded(double x, void *argument) {
    guarded_function *guarded = argument;
    if (x == guarded->bracket.low) {
        return guarded->bracket.at_low;
    }
    if (x == guarded->bracket.high) {
        return guarded->bracket.at_high;
    }

    const double value = guarded->function(guarded->context, x);
    guarded->failed |= !isfinite(value);
    return guarded->failed ? 0 : value;
}

static double run_brent(guarded_function *guarded) {
    /* The state is on the stack, since a failed allocation would abort too. */
    double state[BRENT_STATE_DOUBLES];
    gsl_root_fsolver solver = {.type = gsl_root_fsolver_brent, .state = state};
    gsl_function function = {.function = evaluate_guarded, .params = guarded};
    if (solver.type->size > sizeof state) {
        return NAN;
    }

    gsl_root_fsolver_set(&solver, &function, guarded->bracket.low, guarded->bracket.high);
    for (int step = 0; step < MOST_STEPS; step++) {
        if (gsl_root_fsolver_iterate(&solver) != GSL_SUCCESS || guarded->failed) {
            return NAN;
        }
        if (solver.x_upper - solver.x_lower <= DBL_EPSILON * fabs(solver.root) + DBL_MIN) {
            return solver.root;
        }
    }
    return NAN;
}

double root_in_bracket(root_function *function, const void *context, root_bracket bracket) {
    if (!isfinite(bracket.high - bracket.low) || !isfinite(bracket.at_low) ||
        !isfinite(bracket.at_high)) {
        return NAN;
    }

    const bool straddles =
        (bracket.at_low < 0 && bracket.at_high > 0) || (bracket.at_low > 0 && bracket.at_high < 0);
    if (!straddles || bracket.low >= bracket.high) {
        return fabs(bracket.at_low) <= fabs(bracket.at_high) ? bracket.low : bracket.high;
    }

    guarded_function guarded = {.function = function, .context = context, .bracket = bracket};
    return run_brent(&guarded);
}

double root_of_increasing(root_function *function, const void *context, double highest) {
    double inner = lesser(0, highest), at_inner = function(context, inner);
    const bool upward = at_inner < 0;

    double step = upward ? 1 : -1;
    for (int i = 0; i < MOST_EXPANSIONS; i++) {
        const double outer = lesser(inner + step, highest), at_outer = function(context, outer);
        if (upward && !(at_outer < 0)) {
            return root_in_bracket(function, context,
                                   (root_bracket){inner, outer, at_inner, at_outer});
        }
        if (!upward && !(at_outer > 0)) {
            return root_in_bracket(function, context,
                                   (root_bracket){outer, inner, at_outer, at_inner});
        }
        inner = outer;
        at_inner = at_outer;
        step *= 4;
    }
    return upward ? INFINITY : -INFINITY;
}
