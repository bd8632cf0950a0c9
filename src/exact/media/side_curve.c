#include "exact/media/side_curve.h"

#include "base/error.h"
#include "model/problem.h"

void side_curve_begin(side_curve *curve, const rp_problem *problem, rp_side side) {
    const rp_state data = state_of(problem, side);
    curve->side = side;
    curve->is_image = false;
    curve->material = data.rho > 0 ? material_of(problem, side) : NULL;
    curve->gas =
        (wave_curve){.gas = gas_of_side(problem, side), .heading = side == RP_LEFT ? -1 : 1};
    if (curve->material) {
        material_curve_begin(&curve->general, curve->material, data);
        curve->gas.ahead = (flow_state){data, state_sound(&curve->general.data)};
    } else {
        curve->gas.ahead = flow_state_of(data, curve->gas.gas);
    }
    curve->closed = (wave_end){.behind = curve->gas.ahead};
}

/* ln(P/P0) of a level that is not below the gas's vacuum. */
static double strength_at(const wave_curve *curve, pressure_level level) {
    const double pinf = curve->gas.pinf, ahead = curve->ahead.state.p;
    if (level.base == -pinf && level.p + pinf < (ahead + pinf) / 2) {
        return level.log_excess - log(ahead + pinf);
    }
    return log_ratio(level.p + pinf, ahead + pinf, level.p - ahead);
}

static curve_point reach_in_gas(side_curve *curve, pressure_level level) {
    const double strength = strength_at(&curve->gas, level);
    const taylor_terms jump = velocity_jump(&curve->gas, strength);
    curve->closed = wave_behind(&curve->gas, strength);
    const curve_end overflow = {END_FAULT, STATE_OVERFLOWS};
    return (curve_point){strength > STRONGEST_SHOCK ? overflow : (curve_end){END_NONE},
                         curve->closed.behind, jump.value,
                         jump.first / (level.p + curve->gas.gas.pinf)};
}

/* With y = ln(p/p0), a fan has a jump of c y. A shock has 2 c sinh(y/2), and its Mach number is
 * exp(y/2). */
static curve_point reach_isothermally(side_curve *curve, pressure_level level) {
    const flow_state ahead = curve->gas.ahead;
    const double y = strength_at(&curve->gas, level), c = ahead.sound;
    const double jump = y > 0 ? 2 * c * sinh(y / 2) : c * y;
    const rp_state behind = {flush_underflow(times_exp(ahead.state.rho, y)),
                             ahead.state.u + curve->gas.heading * jump, level.p};
    curve->closed = (wave_end){y, {behind, c}, y > 0 ? c * exp(-y / 2) : c};
    return (curve_point){{END_NONE}, {behind, c}, jump, (y > 0 ? c * cosh(y / 2) : c) / level.p};
}

/* Every shock into a cold gas is infinitely strong, and there is no fan. */
static curve_point reach_in_cold_gas(side_curve *curve, pressure_level level) {
    const rp_state ahead = curve->gas.ahead.state;
    const double root =
        level.p < DBL_MIN && level.base == 0 ? exp(level.log_excess / 2) : sqrt(level.p);
    if (root == 0) {
        curve->closed = (wave_end){.behind = curve->gas.ahead};
        return (curve_point){{END_NONE}, curve->gas.ahead, 0, INFINITY};
    }

    const double gamma = curve->gas.gas.gamma;
    const double jump = root * sqrt(2 / (gamma + 1) / ahead.rho);
    const flow_state behind = {
        {ahead.rho * ((gamma + 1) / (gamma - 1)), ahead.u + curve->gas.heading * jump, level.p},
        sqrt(gamma * (gamma - 1) / 2) * jump};
    curve->closed = (wave_end){INFINITY, behind, (gamma - 1) / 2 * jump};
    return (curve_point){{END_NONE}, behind, jump, jump / (2 * level.p)};
}

static curve_point reach_in_closed_form(side_curve *curve, pressure_level level) {
    const double floor = 0 - curve->gas.gas.pinf;
    const bool ends = level.p <= floor && level.base != floor;
    const pressure_level reached = ends ? level_at(floor) : level;

    curve_point point = curve->gas.ahead.sound == 0 ? reach_in_cold_gas(curve, reached)
                        : curve->gas.gas.gamma == 1 ? reach_isothermally(curve, reached)
                                                    : reach_in_gas(curve, reached);
    if (ends) {
        point.end.cause = END_VACUUM;
        point.behind.state.p = floor;
    }
    return point;
}

static flow_state flow_at(const side_curve *curve, const fan_point *point, double fall) {
    const double u = curve->gas.ahead.state.u - curve->gas.heading * fall;
    return (flow_state){{point->rho, u, point->p - curve->general.pinf}, point->sound};
}

curve_point side_curve_reach(side_curve *curve, pressure_level level) {
    if (!curve->material) {
        return reach_in_closed_form(curve, level);
    }
    const curve_end end = material_curve_walk(&curve->general, level);
    const fan_point point = material_curve_point(&curve->general);
    return (curve_point){end, flow_at(curve, &point, point.fall), -point.fall,
                         material_curve_slope(&curve->general),
                         end.cause == END_VACUUM ? curve->general.fan.tail.doubt : 0};
}

/* The speeds are those of the head and of the tail. */
static rp_wave wave_between(const side_curve *curve, rp_wave_kind kind, flow_state ahead,
                            flow_state behind, const double speeds[2]) {
    if (curve->side == RP_LEFT) {
        return (rp_wave){kind,
                         1,
                         {speeds[0], speeds[1]},
                         ahead.state,
                         behind.state,
                         {ahead.sound, behind.sound}};
    }
    return (rp_wave){kind,         3,           {speeds[1], speeds[0]},
                     behind.state, ahead.state, {behind.sound, ahead.sound}};
}

static double characteristic(const side_curve *curve, flow_state flow) {
    return flow.state.u + curve->gas.heading * flow.sound;
}

static int list_pieces(const side_curve *curve, flow_state last, rp_wave waves[MOST_PIECES]) {
    const material_curve *general = &curve->general;
    const int head = curve->side == RP_LEFT ? 0 : 1;
    flow_state ahead = curve->gas.ahead;
    double fall = 0;
    for (int i = 0; i < general->count; i++) {
        const wave_piece *piece = &general->pieces[i];
        fall += piece->end.fall;
        const flow_state behind = i + 1 < general->count ? flow_at(curve, &piece->end, fall) : last;
        const double shock = ahead.state.u + curve->gas.heading * piece->flux / ahead.state.rho;

        /* Pieces that touch share the speed of the one in front. */
        double speeds[2] = {piece->is_fan ? characteristic(curve, ahead) : shock};
        speeds[0] = i > 0 ? waves[i - 1].speeds[1 - head] : speeds[0];
        speeds[1] = piece->is_fan ? characteristic(curve, behind) : speeds[0];
        const rp_wave_kind fan = general->way > 0 ? RP_WAVE_RAREFACTION : RP_WAVE_COMPRESSION;
        waves[i] = wave_between(curve, piece->is_fan ? fan : RP_WAVE_SHOCK, ahead, behind, speeds);
        ahead = behind;
    }
    return general->count;
}

int side_curve_waves(const side_curve *curve, flow_state behind, rp_wave waves[MOST_PIECES]) {
    const flow_state ahead = curve->gas.ahead;
    if (same_state(ahead.state, behind.state) || is_vacuum(ahead)) {
        return 0;
    }

    if (curve->material && curve->general.count > 0) {
        const int count = list_pieces(curve, behind, waves);
        for (int i = 0; curve->side == RP_RIGHT && i < count / 2; i++) {
            const rp_wave first = waves[i];
            waves[i] = waves[count - 1 - i];
            waves[count - 1 - i] = first;
        }
        return count;
    }

    /* A material without pieces has a wave that rounding alone has made, which counts as a fan. */
    const bool shock = curve->closed.strength > 0;
    const double tail =
        behind.state.u + curve->gas.heading * (shock ? curve->closed.edge_speed : behind.sound);
    const double speeds[] = {shock ? tail : characteristic(curve, ahead), tail};
    waves[0] =
        wave_between(curve, shock ? RP_WAVE_SHOCK : RP_WAVE_RAREFACTION, ahead, behind, speeds);
    return 1;
}

static double extrapolated_pressure_error(const side_curve *curve) {
    return curve->material ? material_curve_pressure_error(&curve->general) : 0;
}

/* Where only the other side's pressure was extrapolated, its error moves this side by dp/(rho c),
 * and near this side's own vacuum by all that is left of its fan. */
double side_curve_accuracy(const side_curve *curve, const side_curve *other, flow_state behind) {
    const double own = curve->material ? material_curve_accuracy(&curve->general) : 0;
    const double shift = extrapolated_pressure_error(other), sound = curve->gas.ahead.sound;
    if (shift == 0 || extrapolated_pressure_error(curve) > 0 || behind.state.rho == 0) {
        return own;
    }
    return greater(own, shift / (behind.state.rho * behind.sound) / greater(sound, behind.sound));
}

rp_status fail_at_end(const side_curve *curve, const curve_point *point, rp_error *error) {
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
                        ? accuracy_advice(curve->material)
                        : "");
    } else if (curve->material) {
        describe_fault(curve->material, end.fault, error);
    } else {
        error_write(error, "the shock's pressure ratio passes 1e300");
    }

    const bool answer = is_physical_end(end);
    const rp_state state = point->behind.state;
    error_prepend(error,
                  "%sthe wave curve of the %s side ends at rho = %.9g, u = %.9g, p = %.9g, before "
                  "it meets the other side: there ",
                  answer ? "no solution: " : "", side_name(curve->side), state.rho, 0 + state.u,
                  state.p);
    if (answer) {
        return RP_NO_SOLUTION;
    }
    return end.cause == END_FAULT && end.fault == STATE_OVERFLOWS ? RP_OVERFLOW : RP_INVALID;
}
