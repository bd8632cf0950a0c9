/* Every structure fills a good share of the data's space, so the data are simply drawn. Only a
 * stationary wave does not, and is carried across. */
#include "exact/design/candidates.h"
#include "exact/jumps/level/level_methods.h"
#include "model/features.h"

const char *obstacle_to(const design_request *request) {
    const rp_structure structure = request->structure;
    const double *levels = request->given.jump.levels;
    const bool narrows = is_water(&request->given) ? levels[1] > levels[0] : levels[1] < levels[0];
    if (structure == RP_TYPE4 || structure == RP_TYPE6 || structure == RP_TYPE7) {
        return "only a source has that structure";
    }
    if (structure == RP_BLOCKED && !is_water(&request->given)) {
        return "a duct never blocks the flow";
    }
    if (!request->keep_jump || structure == RP_CLASSICAL) {
        return NULL;
    }
    if (levels[0] == levels[1]) {
        return "it needs two different levels";
    }
    if ((structure == RP_TYPE3 || structure == RP_INNER_SHOCK_CHOKED) && !narrows) {
        return "it needs a narrowing: an area that falls, or a bed that rises";
    }
    return structure == RP_TYPE5 && narrows
               ? "it needs a widening: an area that rises, or a bed that falls"
               : NULL;
}

/* Around `like`, over a range that grows with `spread`. */
static rp_state draw_state(random_stream *random, const medium *fluid, rp_state like,
                           double spread) {
    const double rho =
        round_to_digits(like.rho * exp(random_uniform(random, -spread, spread)), DRAWN_DIGITS);
    const double p =
        round_to_digits(like.p * exp(random_uniform(random, -spread, spread)), DRAWN_DIGITS);
    rp_state state = is_barotropic(fluid) ? water_state(fluid, rho, 0) : (rp_state){rho, 0, p};
    const double mach = spread * random_uniform(random, -3, 4);
    state.u = round_to_digits(mach * flow_in(fluid, state).sound, DRAWN_DIGITS);
    return state;
}

static void carry_left_state(riemann_problem *problem) {
    const medium *fluid = medium_of(problem, RP_LEFT);
    const level_methods *kind = level_methods_of(&problem->jump);
    const level_change change = kind->change(&problem->jump, fluid);
    const flow_state inflow = side_data(problem, RP_LEFT);
    carried_flow carried;
    if (inflow.sound > 0 && inflow.state.u >= 0 &&
        kind->carry(&change, inflow, mach_number(inflow) > 1 ? RP_SUPERSONIC : RP_SUBSONIC,
                    &carried) > 0) {
        const rp_state state = carried.flow.state;
        problem->side[RP_RIGHT].state =
            is_water(problem) ? water_state(fluid, state.rho, state.u) : state;
    }
}

void draw_with_levels(random_stream *random, const design_request *request, double spread,
                      riemann_problem *problem) {
    const medium *fluid = medium_of(&request->given, RP_LEFT);
    *problem = request->given;
    double *levels = problem->jump.levels;
    const double height = is_water(problem) && request->keep_jump ? fabs(levels[1] - levels[0]) : 0;
    const bool sets_scale = request->keep_left && !is_empty(problem, RP_LEFT);
    const rp_state like =
        sets_scale ? state_of(problem, RP_LEFT) : (rp_state){height > 0 ? 2 * height : 1, 0, 1};

    if (!request->keep_jump && request->structure != RP_CLASSICAL) {
        const double step = round_to_digits(like.rho * random_uniform(random, 0.1, 1), 2);
        levels[random_chance(random, 0.5)] = step;
    }
    for (rp_side side = request->keep_left ? RP_RIGHT : RP_LEFT; side <= RP_RIGHT; side++) {
        problem->side[side].state = draw_state(random, fluid, like, spread);
    }
    if (request->structure == RP_STATIONARY) {
        carry_left_state(problem);
    }
}
