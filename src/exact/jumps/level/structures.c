/* The outflows U+ that the left state allows form a line, on which a solution is a point that fits
 * the right state's wave curve, or else an end of it from which the flow leaves at M >= 1:
 *
 *   - subsonic throughout, from rest to the fastest such inflow: Type1, and Type3 if that chokes;
 *   - with a standing shock, which moves from the near level to the far one: the inner shocks;
 *   - and so to flow that is supersonic at the far level: Type2 or Type5.
 *
 * In a narrowing the second part runs back along the first, which makes three solutions. The excess
 * at each joint is computed once, so that rounding can neither lose a solution nor double it. */
#include "exact/jumps/level/level_methods.h"

/* Above this Mach number U+ may be so near choking that it is sensitive to the rounding of U-. */
#define NEARLY_CHOKED_MACH 0.5
#define SECANT_STEP 1e-7

/* Rightward flow, with the left state at rest if it recedes. */
typedef struct {
    const level_methods *kind;
    const wave_methods *waves;
    const curve_pair *pair;
    double rest; /* the strength that brings the left state to rest */
    level_change change;
    inner_shock *inner; /* receives that of a flow which has one */
} level_problem;

/* A point of the line. */
typedef struct {
    wave_end inflow;
    carried_flow outflow;
    double margin; /* against choking, at the far level */
    double excess; /* u+ less the velocity behind the 3-wave at p+; negative if U+ falls short */
} line_point;

static bool is_narrowing(const level_change *change) {
    return change->log_area < 0 || change->potential > 0;
}

/* ln of the pressure that the side before a narrowing has at rest at the level behind it, over the
 * wall pressure of the side there. It is 0 if the levels' rounding could account for it. */
static double push_into_narrowing(const jump_problem *posed, const level_change *change,
                                  rp_side from) {
    const double ratio = from == RP_LEFT ? wall_pressure_ratio(posed) : -wall_pressure_ratio(posed);
    if (change->potential == 0 || posed->rest[from] == -INFINITY) {
        return ratio;
    }

    const wave_curve *curve = from == RP_LEFT ? &posed->pair->left : &posed->pair->right;
    const double gamma = curve->gas.gamma;
    const double head =
        square(times_exp(curve->ahead.sound, fan_exponent(gamma) * posed->rest[from])) /
        (gamma - 1);
    const double share = 1 - fabs(change->potential) / head;
    const double noise =
        4 * DBL_EPSILON * (2 + fabs(posed->rest[from])) + change->potential_error / head;
    if (share <= noise) {
        return posed->rest[other_side(from)] == -INFINITY ? 0 : -INFINITY;
    }
    const double push = ratio + gamma / (gamma - 1) * log(share);
    return fabs(push) <= gamma / (gamma - 1) * noise / share ? 0 : push;
}

/* Positive if the flow goes right when the left side has met the jump as a wall. */
static double push_to_the_right(const jump_problem *posed, const level_change *change) {
    return is_narrowing(change) ? push_into_narrowing(posed, change, RP_LEFT)
                                : -push_into_narrowing(posed, change, RP_RIGHT);
}

/* A supersonic stream may pass a narrowing whatever the balance, and is then listed first. */
void level_balance(const jump_problem *posed, rest_balance *found) {
    const level_change change = level_methods_of(posed->jump)->change(posed->jump, posed->medium);
    const double push = push_to_the_right(posed, &change);
    const bool narrows = is_narrowing(&change),
               is_dry = greater(posed->rest[RP_LEFT], posed->rest[RP_RIGHT]) == -INFINITY;
    const flow_state wide = narrows ? posed->pair->left.ahead : posed->pair->right.ahead;

    *found = (rest_balance){{push == 0, push > 0, push < 0},
                            narrows ? RP_FLOW_RIGHT : RP_FLOW_LEFT,
                            is_dry || change.potential == 0};
    found->is_possible[found->first] |= (narrows ? wide.state.u : -wide.state.u) > wide.sound;
}

static double log_ratio_at(const level_problem *level, const line_point *point) {
    return level->pair->log_ratio + point->inflow.strength + point->outflow.log_pressure;
}

static line_point with_excess(const level_problem *level, line_point point) {
    const wave_curve *right = &level->pair->right;
    const double u = point.outflow.flow.state.u, ahead = right->ahead.state.u;
    if (is_vacuum(right->ahead)) {
        point.excess = -INFINITY;
        return point;
    }
    const taylor_terms jump = level->waves->velocity_jump(right, log_ratio_at(level, &point));
    point.excess =
        unless_noise(u - ahead - jump.value, 2 * (u + fabs(ahead) + fabs(jump.value) + jump.first));
    return point;
}

static line_point carried_point(const level_problem *level, wave_end inflow, rp_branch branch) {
    line_point point = {inflow};
    point.margin = level->kind->carry(&level->change, inflow.behind, branch, &point.outflow);
    return point;
}

static line_point point_at_mach(const level_problem *level, const wave_end *inflow, double mach) {
    return with_excess(level, (line_point){*inflow, level->kind->at_mach(&level->change,
                                                                         inflow->behind, mach, 0)});
}

/* The unknown is u-, of which p- would not tell the digits before a strong narrowing. */
static wave_end inflow_at_speed(const level_problem *level, double u) {
    wave_curve relative = level->pair->left;
    relative.ahead.state.u -= u;
    wave_end end = level->waves->behind(&relative, level->waves->rest_strength(&relative));
    end.behind.state.u = u;
    return end;
}

/* The shock that stands still in a supersonic flow. Its u = rho0 u0/rho does not cancel. */
static wave_end standing_shock(const level_problem *level, flow_state flow) {
    const wave_curve curve = one_wave_curve(flow, level->pair->left.gas);
    wave_end end = level->waves->behind(&curve, level->waves->standing_strength(&curve));
    end.behind.state.u = end.edge_speed;
    return end;
}

/* The left state if it is supersonic, and otherwise the sonic state of its fan. */
static wave_end fast_inflow(const level_problem *level) {
    const wave_curve *curve = &level->pair->left;
    if (mach_number(curve->ahead) >= 1) {
        return (wave_end){.behind = curve->ahead};
    }
    wave_end sonic = level->waves->behind(curve, strength_at_mach(curve, 1));
    sonic.behind.state.u = sonic.edge_speed = sonic.behind.sound;
    return sonic;
}

static jump_flow flow_of(const level_problem *level, rp_structure structure,
                         const line_point *point) {
    return (jump_flow){structure, true, point->inflow, point->outflow.flow,
                       log_ratio_at(level, point)};
}

static double excess_at_speed(const void *context, double u) {
    return with_excess(context, carried_point(context, inflow_at_speed(context, u), RP_SUBSONIC))
        .excess;
}

/* Near choking M+ has the square root of U-'s rounding error. Sliding U+ at a constant mass flux
 * onto the 3-wave curve changes the other invariants only to second order. */
static line_point slide_onto_curve(const level_problem *level, line_point point) {
    const double mach = mach_number(point.outflow.flow);
    if (mach < NEARLY_CHOKED_MACH || point.excess == 0) {
        return point;
    }
    const double slower = point_at_mach(level, &point.inflow, mach - SECANT_STEP).excess;
    const double step = SECANT_STEP * point.excess / (slower - point.excess);
    const double harm = fabs(step) * (1 - mach + fabs(step));
    return harm < 64 * DBL_EPSILON ? point_at_mach(level, &point.inflow, lesser(mach + step, 1))
                                   : point;
}

static wave_end inflow_at_rest(const level_problem *level) {
    wave_end end = level->waves->behind(&level->pair->left, level->rest);
    end.behind.state.u = 0;
    return end;
}

static jump_flow type1_flow(const level_problem *level, const line_point *fastest) {
    const line_point still =
        with_excess(level, carried_point(level, inflow_at_rest(level), RP_SUBSONIC));
    if (still.excess >= 0) {
        return flow_of(level, RP_TYPE1, &still);
    }

    /* The guess is where the excess would vanish if it were linear in u, and p+ quadratic. */
    const double share = still.excess / (still.excess - fastest->excess);
    const double left = share * (fastest->inflow.strength - level->rest);
    const double across =
        square(share) * (fastest->outflow.log_pressure - still.outflow.log_pressure);
    jump_flow found;
    if (find_level_type1(level->pair, &level->change, level->rest + left,
                         log_ratio_at(level, &still) + left + across, &found)) {
        return found;
    }

    const root_bracket bracket = {0, fastest->inflow.behind.state.u, still.excess, fastest->excess};
    const double u = root_in_bracket(excess_at_speed, level, bracket);
    line_point point =
        u == bracket.high
            ? *fastest
            : with_excess(level, carried_point(level, inflow_at_speed(level, u), RP_SUBSONIC));
    point = slide_onto_curve(level, point);
    return flow_of(level, RP_TYPE1, &point);
}

typedef struct {
    const level_problem *level;
    const wave_end *inflow;
} shock_search;

static double excess_at_mach(const void *context, double mach) {
    const shock_search *search = context;
    return point_at_mach(search->level, search->inflow, mach).excess;
}

/* The shock stands where its loss is that of U+. `passed` is the flow without a shock. The level is
 * counted back from U+, whose margin may be far smaller than the inflow's. */
static jump_flow inner_shock_flow(const level_problem *level, rp_structure structure,
                                  const line_point *passed, const line_point *point) {
    const level_methods *kind = level->kind;
    const level_change *change = &level->change;
    const flow_state fast = passed->inflow.behind;
    const double near = mach_number(fast), far = mach_number(passed->outflow.flow);
    const double left = kind->margin(change, mach_number(point->outflow.flow));
    const double mach = clamp(kind->mach_for_loss(change, passed->margin - left), lesser(near, far),
                              greater(near, far));

    const flow_state unit = {{1, mach, 1 / change->fluid->gas.gamma}, 1};
    const double behind = kind->margin(change, mach_number(standing_shock(level, unit).behind));
    const double whole = passed->margin - kind->margin(change, near);
    const double short_by = whole == 0 ? 0 : clamp((left - behind) / whole, 0, 1);

    inner_shock *inner = level->inner;
    inner->level =
        clamp(kind->level_short_by(change, short_by), lesser(change->levels[0], change->levels[1]),
              greater(change->levels[0], change->levels[1]));
    inner->ahead = kind->at_mach(change, fast, mach, short_by).flow;
    inner->behind = standing_shock(level, inner->ahead).behind;
    return flow_of(level, structure, point);
}

/* Between two outflows, of which the slower falls short. */
static jump_flow fitting_inner_shock(const level_problem *level, const line_point *passed,
                                     const line_point *slower, const line_point *faster) {
    const shock_search search = {level, &passed->inflow};
    const root_bracket bracket = {mach_number(slower->outflow.flow),
                                  mach_number(faster->outflow.flow), slower->excess,
                                  faster->excess};
    const line_point point =
        point_at_mach(level, &passed->inflow, root_in_bracket(excess_at_mach, &search, bracket));
    return inner_shock_flow(level, RP_INNER_SHOCK, passed, &point);
}

/* The joints of the line: with a standing shock at the far level, and with the fastest subsonic
 * inflow, which may not reach that level. */
static line_point shock_at_far_level(const level_problem *level, const line_point *passed) {
    const wave_end shock = standing_shock(level, passed->outflow.flow);
    return with_excess(level,
                       (line_point){passed->inflow,
                                    {shock.behind, passed->outflow.log_pressure + shock.strength}});
}

static line_point fastest_subsonic(const level_problem *level, const wave_end *fast) {
    const wave_end inflow =
        mach_number(fast->behind) > 1 ? standing_shock(level, fast->behind) : *fast;
    return with_excess(level, carried_point(level, inflow, RP_SUBSONIC));
}

static jump_flow flow_into_widening(const level_problem *level) {
    const wave_end fast = fast_inflow(level);
    const line_point passed = carried_point(level, fast, RP_SUPERSONIC);
    const line_point last = shock_at_far_level(level, &passed);
    if (last.excess <= 0) {
        return flow_of(level, mach_number(level->pair->left.ahead) >= 1 ? RP_TYPE2 : RP_TYPE5,
                       &passed);
    }
    const line_point fastest = fastest_subsonic(level, &fast);
    return fastest.excess >= 0 ? type1_flow(level, &fastest)
                               : fitting_inner_shock(level, &passed, &fastest, &last);
}

/* For a narrowing that the fastest subsonic inflow cannot pass. */
static jump_flow flow_up_to_choking(const level_problem *level) {
    const wave_end at_rest = inflow_at_rest(level);
    const wave_end inflow =
        level->kind->choked_inflow(&level->change, &level->pair->left, at_rest.behind);
    const line_point choked = inflow.behind.state.u > 0
                                  ? point_at_mach(level, &inflow, 1)
                                  : with_excess(level, carried_point(level, at_rest, RP_SUBSONIC));
    return choked.excess >= 0 ? type1_flow(level, &choked) : flow_of(level, RP_TYPE3, &choked);
}

/* `pushes` says whether the flow goes on behind a shock that runs upstream. */
static int streams_into_narrowing(const level_problem *level, bool pushes,
                                  jump_flow flows[RP_MAX_SOLUTIONS]) {
    const wave_end fast = fast_inflow(level);
    const line_point passed = carried_point(level, fast, RP_SUPERSONIC);
    if (passed.margin < 0) {
        flows[0] = pushes ? flow_up_to_choking(level) : (jump_flow){0};
        return pushes;
    }

    const line_point fastest = fastest_subsonic(level, &fast);
    const bool chokes = !(fastest.margin > 0);
    flows[0] = flow_of(level, RP_TYPE2, &passed);
    if (pushes && !chokes && fastest.excess < 0) {
        return 1;
    }

    const line_point last = shock_at_far_level(level, &passed);
    int count = last.excess <= 0;
    if (pushes) {
        flows[count++] = chokes ? flow_up_to_choking(level) : type1_flow(level, &fastest);
    }
    if (last.excess < 0 && (chokes || fastest.excess > 0)) {
        const line_point first = chokes ? point_at_mach(level, &fast, 1) : fastest;
        flows[count++] = first.excess < 0
                             ? inner_shock_flow(level, RP_INNER_SHOCK_CHOKED, &passed, &first)
                             : fitting_inner_shock(level, &passed, &last, &first);
    }
    return count;
}

int level_flows(const jump_problem *posed, jump_flows *found, rp_error *error) {
    (void)error;
    jump_flow *flows = found->each;
    const level_methods *kind = level_methods_of(posed->jump);
    const double rest = posed->rest[RP_LEFT];
    level_problem level = {kind,
                           methods_of(posed->medium),
                           posed->pair,
                           rest,
                           kind->change(posed->jump, posed->medium),
                           &found->inner};
    if (is_narrowing(&level.change) && mach_number(posed->pair->left.ahead) > 1) {
        return streams_into_narrowing(&level, push_to_the_right(posed, &level.change) > 0, flows);
    }

    curve_pair from_rest;
    if (rest < 0) {
        from_rest = pair_from_rest(posed->pair, rest);
        level.pair = &from_rest;
        level.rest = 0;
    }
    flows[0] =
        is_narrowing(&level.change) ? flow_up_to_choking(&level) : flow_into_widening(&level);
    flows[0].inflow.strength += lesser(rest, 0);
    return 1;
}
