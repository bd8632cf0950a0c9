#include "exact/intersection.h"

#include "base/error.h"

/* After a Newton step of this share of rho c^2 the error is its square. */
#define LAST_STEP 1e-9

/* 4^1100 spans the doubles. */
enum { MOST_NEWTON_STEPS = 12, MOST_STRIDES = 1100, STRIDE_GROWTH = 4 };

/* Both curves at one pressure. */
typedef struct {
    pressure_level level;
    curve_point points[2];
    double gap; /* u behind the right wave less u behind the left one; it rises with p */
} pressure_guess;

/* For a curve that ended, but not in vacuum. */
static rp_status fail_at_end(const side_curve *curve, const curve_point *point, rp_error *error) {
    static const char *const causes[] = {
        [END_NO_SOUND] = "c^2 falls to 0",
        [END_SUPERSONIC] = "rho c behind the shock falls below its mass flux, which still rises",
        [END_COLLAPSE] = "the volume falls to 0",
        [END_ROUGH] = "the material is not smooth enough to follow, or its Hugoniot turns in p",
        [END_TOO_MANY_WAVES] = "the wave has more pieces than a solution can hold"};
    const curve_end end = point->end;
    if (end.cause != END_FAULT) {
        error_write(error, "%s%s", causes[end.cause],
                    end.cause == END_ROUGH || end.cause == END_TOO_MANY_WAVES
                        ? accuracy_advice(material_in(curve->medium))
                        : "");
    } else if (material_in(curve->medium)) {
        describe_fault(material_in(curve->medium), end.fault, error);
    } else {
        error_write(error, "the shock's pressure ratio passes 1e300");
    }

    const bool is_physical = is_physical_end(end);
    const rp_state state = point->behind.state;
    error_prepend(error,
                  "%sthe wave curve of the %s side ends at rho = %.9g, u = %.9g, p = %.9g, before "
                  "it meets the other side: there ",
                  is_physical ? "no solution: " : "", side_name(curve->side), state.rho,
                  0 + state.u, state.p);
    if (is_physical) {
        return RP_NO_SOLUTION;
    }
    return end.cause == END_FAULT && end.fault == STATE_OVERFLOWS ? RP_OVERFLOW : RP_INVALID;
}

static double separation(const side_curve curves[2]) {
    return curves[RP_RIGHT].data.ahead.state.u - curves[RP_LEFT].data.ahead.state.u;
}

static pressure_guess try_level(side_curve curves[2], pressure_level level) {
    pressure_guess tried = {
        level,
        {curves[0].methods->reach(&curves[0], level), curves[1].methods->reach(&curves[1], level)}};
    const double left = tried.points[0].jump, right = tried.points[1].jump;
    const double gap = (left + right) + separation(curves);
    tried.gap = isinf(gap) ? gap : unless_noise(gap, fabs(left) + fabs(right));
    return tried;
}

static bool has_ended(const pressure_guess *tried, int side) {
    return tried->points[side].end.cause != END_NONE;
}

static bool has_any_end(const pressure_guess *tried) {
    return has_ended(tried, RP_LEFT) || has_ended(tried, RP_RIGHT);
}

static double bulk_of(flow_state flow) {
    return flow.state.rho * flow.sound * flow.sound;
}

/* The change of p over which a curve bends. Behind a strong shock rho c^2 can be far larger. */
static double bending_scale(const side_curve *curve, const curve_point *point) {
    const flow_state ahead = curve->data.ahead;
    return lesser(bulk_of(point->behind),
                  bulk_of(ahead) + fabs(point->behind.state.p - ahead.state.p));
}

/* Newton's method from the acoustic solution, which serves unless a curve's end is near. */
static bool intersect_by_newton(side_curve curves[2], pressure_guess *tried) {
    const flow_state left = curves[RP_LEFT].data.ahead, right = curves[RP_RIGHT].data.ahead;
    const double a = left.state.rho * left.sound, b = right.state.rho * right.sound;
    double p = left.state.p == right.state.p
                   ? left.state.p
                   : b / (a + b) * left.state.p + a / (a + b) * right.state.p;
    double step = -separation(curves) / (1 / a + 1 / b);
    double bulk = lesser(bulk_of(left), bulk_of(right));

    for (int i = 0; i < MOST_NEWTON_STEPS && bulk > 0 && (isnormal(step) || (i == 0 && step == 0));
         i++) {
        /* In a gas a step down is taken in ln(p), so as not to pass vacuum. */
        const bool last = i > 0 && fabs(step) < LAST_STEP * bulk;
        p = !last && step < 0 && p > bulk / 8 ? p * exp(step / p) : p + step;
        *tried = try_level(curves, level_at(p));
        if (has_any_end(tried) || last || tried->gap == 0) {
            return !has_any_end(tried);
        }
        step = -tried->gap / (tried->points[0].slope + tried->points[1].slope);
        bulk = lesser(bending_scale(&curves[0], &tried->points[0]),
                      bending_scale(&curves[1], &tried->points[1]));
    }
    return false;
}

/* Of the curves that have ended, the one that ended first on the way up (1) or down (-1). */
static int first_to_end(const side_curve curves[2], const pressure_guess *tried, double way) {
    if (has_ended(tried, RP_LEFT) && has_ended(tried, RP_RIGHT)) {
        const double lead = tried->points[0].behind.state.p - tried->points[1].behind.state.p;
        return curves[RP_LEFT].is_image || way * lead > 0;
    }
    return has_ended(tried, RP_RIGHT);
}

/* The search for pressures on both sides of the intersection, within the ends of both curves. */
typedef struct {
    side_curve *curves;
    pressure_guess last;
    int ended_side; /* whose end `last` is at, or -1 */
    curve_point end;
} bracketing;

/* Tries a pressure, or else the end that lies before it. */
static void try_within_ends(bracketing *search, double p, double way) {
    search->last = try_level(search->curves, level_at(p));
    search->ended_side =
        has_any_end(&search->last) ? first_to_end(search->curves, &search->last, way) : -1;
    if (search->ended_side >= 0) {
        search->end = search->last.points[search->ended_side];
        pressure_level end = level_at(search->end.behind.state.p);
        end.uncertainty = search->end.uncertainty;
        search->last = try_level(search->curves, end);
    }
}

/* Strides from p until the gap has the sign of `way`, or a curve ends. Returns the pressure before.
 */
static double stride_to_sign(bracketing *search, double p, double way) {
    const flow_state a = search->curves[0].data.ahead, b = search->curves[1].data.ahead;
    const double impact = lesser(a.state.rho, b.state.rho) * square(separation(search->curves));
    double stride = greater(lesser(bulk_of(a), bulk_of(b)), way > 0 ? impact : 0) / 2;
    stride = greater(greater(stride, fabs(p) / 2), DBL_MIN);

    for (int i = 0; i < MOST_STRIDES; i++) {
        const double next = clamp(p + way * stride, -DBL_MAX, DBL_MAX);
        try_within_ends(search, next, way);
        if (search->ended_side >= 0 || way * search->last.gap >= 0 || next == p) {
            break;
        }
        p = next;
        stride *= STRIDE_GROWTH;
    }
    return p;
}

typedef struct {
    side_curve *curves;
    double low, span, uncertainty;
} pressure_range;

static pressure_level level_in(const pressure_range *range, double log_share) {
    return (pressure_level){range->low + times_exp(range->span, log_share), range->low,
                            log(range->span) + log_share, range->uncertainty};
}

static double gap_in_range(const void *context, double log_share) {
    const pressure_range *range = context;
    return try_level(range->curves, level_in(range, log_share)).gap;
}

/* In ln(p - low), since the intersection may lie closer to vacuum than a double can. */
static pressure_guess root_between(side_curve curves[2], double low, double high,
                                   double uncertainty) {
    const pressure_range range = {curves, low, high - low, uncertainty};
    const double log_share = range.span > 0 ? root_of_increasing(gap_in_range, &range, 0) : 0;
    return try_level(curves, level_in(&range, lesser(log_share, 0)));
}

/* If the other curve could not be followed that far, nothing is known of a solution. */
static rp_status fail_at_side(const bracketing *search, rp_error *error) {
    const int other = 1 - search->ended_side;
    const curve_point *others_end = &search->last.points[other];
    if (has_ended(&search->last, other) && !is_physical_end(others_end->end)) {
        return fail_at_end(&search->curves[other], others_end, error);
    }
    return fail_at_end(&search->curves[search->ended_side], &search->end, error);
}

/* A callback's range may have a hole that the longer steps had passed over. */
static rp_status require_arrival(const side_curve curves[2], const pressure_guess *tried,
                                 rp_error *error) {
    for (int side = 0; side < 2; side++) {
        const curve_point *point = &tried->points[side];
        if (has_ended(tried, side) && !is_physical_end(point->end) &&
            fabs(point->behind.state.p - tried->level.p) > DBL_EPSILON * bulk_of(point->behind)) {
            return fail_at_end(&curves[side], point, error);
        }
    }
    return RP_OK;
}

/* Between the data's pressures one curve rises and the other falls, and either may end. */
static rp_status intersect_by_bracket(side_curve curves[2], pressure_guess *tried, bool *vacuum,
                                      rp_error *error) {
    const double a = curves[0].data.ahead.state.p, b = curves[1].data.ahead.state.p;
    bracketing search = {curves};
    try_within_ends(&search, greater(a, b), 1);
    double high = search.last.level.p, low = high;
    if (search.ended_side >= 0 && has_ended(&search.last, 1 - search.ended_side) && a != b) {
        return fail_at_side(&search, error);
    }

    if (search.last.gap < 0) {
        low = search.ended_side < 0 ? stride_to_sign(&search, high, 1) : high;
        high = search.last.level.p;
        if (search.last.gap < 0 && search.ended_side >= 0) {
            return fail_at_side(&search, error);
        }
    } else if (search.last.gap > 0) {
        high = stride_to_sign(&search, high, -1);
        low = search.last.level.p;
        *vacuum = search.last.gap > 0;
        if (*vacuum && search.ended_side >= 0 && search.end.end.cause != END_VACUUM) {
            return fail_at_side(&search, error);
        }
    }

    if (search.ended_side < 0 && (*vacuum || high == DBL_MAX)) {
        return FAIL(error, RP_OVERFLOW, "the pressure between the waves overflows");
    }
    *tried = *vacuum || search.last.gap == 0
                 ? search.last
                 : root_between(curves, low, high, search.last.level.uncertainty);
    return require_arrival(curves, tried, error);
}

/* Vacuum in the data is at p = 0. */
static rp_status expand_into_vacuum(side_curve curves[2], intersection *found, rp_error *error) {
    for (int side = 0; side < 2; side++) {
        if (is_vacuum(curves[side].data.ahead)) {
            continue;
        }
        const curve_point point = curves[side].methods->reach(&curves[side], level_at(0));
        if (point.end.cause != END_NONE && point.end.cause != END_VACUUM) {
            return fail_at_end(&curves[side], &point, error);
        }
        if (isinf(point.jump)) {
            return FAIL(error, RP_NO_SOLUTION,
                        "no solution: the %s side would expand into vacuum at an unbounded speed, "
                        "since its c does not fall with its density",
                        side_name((rp_side)side));
        }
        found->behind[side] = point.behind;
        found->behind[side].state.p = 0;
    }
    return RP_OK;
}

/* Of the terms that make the velocity behind a wave. */
static double velocity_size(const side_curve *curve, const curve_point *point, double p) {
    const double by_pressure = fabs(p * point->slope);
    return fabs(curve->data.ahead.state.u) + fabs(point->jump) +
           (isfinite(by_pressure) ? by_pressure : 0) +
           (curve->medium->has_material ? point->behind.sound : 0);
}

rp_status intersect_curves(side_curve curves[2], intersection *found, rp_error *error) {
    *found = (intersection){.vacuum =
                                is_vacuum(curves[0].data.ahead) || is_vacuum(curves[1].data.ahead)};
    if (found->vacuum) {
        return expand_into_vacuum(curves, found, error);
    }

    pressure_guess tried = {0};
    if (!intersect_by_newton(curves, &tried)) {
        TRY(intersect_by_bracket(curves, &tried, &found->vacuum, error));
    }

    const curve_point *points = tried.points;
    const double p = flush_underflow(tried.level.p);
    const double u = better_of(points[0].behind.state.u, velocity_size(&curves[0], &points[0], p),
                               points[1].behind.state.u, velocity_size(&curves[1], &points[1], p));
    for (int side = 0; side < 2; side++) {
        found->behind[side] = points[side].behind;
        found->behind[side].state.p = is_vacuum(points[side].behind) && found->vacuum ? 0 : p;
        found->behind[side].state.u = found->vacuum ? points[side].behind.state.u : u;
    }
    return RP_OK;
}
