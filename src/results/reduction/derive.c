#include "results/reduction/derive.h"

#include "problem/conversions.h"
#include "problem/fields.h"
#include "results/naming/columns.h"
#include "text/characters.h"

/* What printing may cost a number, relative to it. */
#define PRINTED 1e-5

/* Where a component along the axis is missing, a velocity is that along the tube if --columns chose
 * it, or if it stands alone and its name does not tie it to an x that exists. */
static bool is_axial(const column_set *set, const double axis[SPACE], bool has_x) {
    const data_column *first = motion_along(set, 0);
    const bool lacks_one =
        (axis[1] != 0 && !motion_along(set, 1)) || (axis[2] != 0 && !motion_along(set, 2));
    if (!first || !lacks_one || first->component != NO_COMPONENT) {
        return false;
    }
    const bool is_alone = !motion_along(set, 1) && !motion_along(set, 2);
    return is_alone ? !has_x || first->is_chosen || names_no_direction(leaf_of(column_name(first)))
                    : first->is_chosen && !holds_total_energy(set);
}

derivation plan_derivation(const reduction_request *request, const column_set *set,
                           const double axis[SPACE], bool has_x) {
    derivation plan = {request, set, energy_column(set), {axis[0], axis[1], axis[2]}};
    if (is_axial(set, axis, has_x)) {
        plan = (derivation){request, set, plan.energy, {1}};
    }

    bool has_all = true;
    for (int k = 0; k < SPACE; k++) {
        plan.sources[RP_U] = plan.direction[k] != 0 ? motion_along(set, k) : plan.sources[RP_U];
        has_all &= plan.direction[k] == 0 || motion_along(set, k);
        plan.has_cross_flow |= fabs(plan.direction[k]) != 1 && motion_along(set, k);
        plan.components = motion_along(set, k) ? k + 1 : plan.components;
    }
    plan.sources[RP_U] = has_all ? plan.sources[RP_U] : NULL;

    data_column *const *used = set->used;
    data_column *stand_in =
        used[QUANTITY_TEMPERATURE] ? used[QUANTITY_TEMPERATURE] : used[QUANTITY_INTERNAL_ENERGY];
    data_column *energy = has_all || !holds_total_energy(set) ? energy_column(set) : NULL;
    plan.sources[RP_RHO] = used[QUANTITY_DENSITY] ? used[QUANTITY_DENSITY] : stand_in;
    plan.sources[RP_P] = used[QUANTITY_PRESSURE] ? used[QUANTITY_PRESSURE] : energy;
    plan.energy = plan.sources[RP_P] ? plan.energy : NULL;
    if (set->model == MODEL_WATER) {
        plan.sources[RP_P] = columns_give(set, RP_P) ? plan.sources[RP_U] : NULL;
        plan.sources[RP_U] = columns_give(set, RP_U) ? plan.sources[RP_U] : NULL;
    }
    return plan;
}

static double value_of(const column_set *set, quantity meaning, size_t row) {
    return set->used[meaning] ? set->used[meaning]->values[row] : 0;
}

/* A file's bed counts as it is. Its `a` may be a sound speed, so that only tells the side of a
 * point on x0, where it is the left area. */
static double level_in_row(const column_set *set, const riemann_problem *problem, size_t row,
                           double x) {
    const double own = value_of(set, QUANTITY_LEVEL, row), left = problem->jump.levels[RP_LEFT];
    if (set->model == MODEL_WATER && set->used[QUANTITY_LEVEL]) {
        return own;
    }
    const bool is_left_node = set->model == MODEL_DUCT && (float)x == (float)problem->x0 &&
                              fabs(own - left) < PRINTED * left;
    return is_left_node ? left : level_at_position(problem, x);
}

/* `level` is the area or the bed, for a column that holds it. */
static double plain_value(const column_set *set, quantity meaning, size_t row, double level) {
    const double value = value_of(set, meaning, row);
    if (!set->used[meaning] || !set->used[meaning]->holds_level) {
        return value;
    }
    return set->model == MODEL_WATER ? value - level : value / level;
}

static double internal_per_volume(const data_column *energy, double value, double rho,
                                  double kinetic) {
    switch (energy->meaning) {
    case QUANTITY_TOTAL_ENERGY:
        return value - kinetic;
    case QUANTITY_SPECIFIC_TOTAL:
        return rho * value - kinetic;
    case QUANTITY_INTERNAL_ENERGY:
        return rho * value;
    default:
        return value;
    }
}

static double density_from(const derivation *plan, double x, double p, double stand_in) {
    const reduction_request *request = plan->request;
    return plan->set->used[QUANTITY_TEMPERATURE]
               ? density_from_temperature(request->spec, request->exact, x, p, stand_in)
               : density_from_energy(request->exact, x, p, stand_in);
}

static rp_status blame(const derivation *plan, size_t row, rp_state state, bool is_conversion,
                       rp_error *error) {
    for (quantity meaning = QUANTITY_DENSITY; is_of_flow(meaning); meaning++) {
        const data_column *column = plan->set->used[meaning];
        if (column && !isfinite(column->values[row])) {
            return FAIL(error, RP_RUN_FAILED, "the value of '%.*s' is NaN or infinite",
                        SHOWN(column_name(column)));
        }
    }

    const data_column *source = plan->sources[plan->energy ? RP_P : RP_RHO];
    if (is_conversion) {
        return FAIL(error, RP_INVALID,
                    "'%.*s' is %.15g, which gives no %s: the problem's material there has no such "
                    "quantity or no such state; write the %s itself",
                    SHOWN(column_name(source)), source->values[row],
                    plan->energy ? "pressure" : "density", plan->energy ? "pressure" : "density");
    }
    const riemann_problem *problem = &plan->request->exact->solution.problem;
    return FAIL(
        error, RP_RUN_FAILED, "a derived value is NaN or infinite: %s = %g, u = %g, %s = %g",
        measured_name(problem, RP_RHO), state.rho, state.u, measured_name(problem, RP_P), state.p);
}

rp_status derive_state(const derivation *plan, size_t row, double x, derived_state *derived,
                       rp_error *error) {
    const column_set *set = plan->set;
    const reference *exact = plan->request->exact;
    const bool in_water = set->model == MODEL_WATER;
    const double level =
        set->model == MODEL_GAS ? 0 : level_in_row(set, &exact->solution.problem, row, x);
    double rho = plain_value(set, QUANTITY_DENSITY, row, level), u = 0,
           p = value_of(set, QUANTITY_PRESSURE, row), squares = 0;
    for (int k = 0; k < plan->components; k++) {
        const double momentum = plain_value(set, QUANTITY_MOMENTUM + k, row, level);
        const bool divides =
            momentum != 0 && !set->used[QUANTITY_VELOCITY + k] && (!in_water || rho > 0);
        const double speed = divides ? momentum / rho : value_of(set, QUANTITY_VELOCITY + k, row);
        if (in_water) {
            p += plan->direction[k] * (set->used[QUANTITY_MOMENTUM + k] ? momentum : rho * speed);
        }
        u += plan->direction[k] * speed;
        squares += speed * speed;
    }

    double input = 0, converted = 0;
    if (plan->energy) {
        input =
            internal_per_volume(plan->energy, plain_value(set, plan->energy->meaning, row, level),
                                rho, rho * squares / 2);
        converted = p =
            isfinite(input + rho) ? pressure_from_energy(exact, x, rho, input) : input + rho;
    } else if (plan->sources[RP_RHO] && !set->used[QUANTITY_DENSITY]) {
        input = plan->sources[RP_RHO]->values[row];
        converted = rho = isfinite(input + p) ? density_from(plan, x, p, input) : input + p;
    }

    *derived = (derived_state){{rho, u, p}, squares - u * u};
    return isfinite(rho) && isfinite(u) && isfinite(p)
               ? RP_OK
               : blame(plan, row, derived->state, isnan(converted) && isfinite(input), error);
}
