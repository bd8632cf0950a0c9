
#include "base/error.h"
#include "exact/solvers.h"
#include "exact/wave_list.h"

/* Takes the left half of the doubled problem's waves, and ends them at a wall of this speed. */
static void cut_at_wall(riemann_solution *solution, const riemann_solution *whole, flow_state data,
                        double wall) {
    int count = 0;
    while (count < whole->wave_count && whole->waves[count].family == 1) {
        count++;
    }
    append_waves(solution, whole->waves, count);

    const flow_state nothing = {{0, wall, 0}, 0};
    flow_state on_wall = count > 0 ? flow_at_edge(&whole->waves[count - 1], 1) : data;
    if (find_wave(whole, RP_WAVE_VACUUM) >= 0 && on_wall.state.u < wall) {
        const rp_wave gap = {RP_WAVE_VACUUM,          0,
                             {on_wall.state.u, wall}, on_wall.state,
                             nothing.state,           {on_wall.sound, 0}};
        append_waves(solution, &gap, 1);
        on_wall = nothing;
    } else if (count > 0) {
        solution->waves[count - 1].right.u = on_wall.state.u = wall;
    }

    const rp_wave end = {RP_WAVE_WALL,      0, {wall, wall}, on_wall.state, nothing.state,
                         {on_wall.sound, 0}};
    for (int i = 0; i < solution->wave_count; i++) {
        double *speeds = solution->waves[i].speeds;
        speeds[0] = lesser(speeds[0], wall);
        speeds[1] = lesser(speeds[1], wall);
    }
    append_waves(solution, &end, 1);
}

rp_status solve_at_wall(const riemann_problem *problem, riemann_solution *solution,
                        rp_error *error) {
    const rp_side wall = wall_side(problem), fluid = other_side(wall);
    const double speed = wall_speed(problem, wall);
    riemann_solution whole;
    whole.problem = *problem;
    problem_side *image = &whole.problem.side[wall];
    *image = problem->side[fluid];
    image->state.u = speed + (speed - image->state.u);
    if (!isfinite(image->state.u - state_of(problem, fluid).u)) {
        return FAIL(error, RP_OVERFLOW, "the speed of the gas against the wall overflows");
    }
    TRY(solve_classical(&whole.problem, (int)wall, &whole, error));

    flow_state data = side_data(problem, fluid);
    begin_solution(solution, problem, RP_CLASSICAL, RP_FLOW_NONE);
    solution->accuracy = whole.accuracy;
    if (wall == RP_RIGHT) {
        cut_at_wall(solution, &whole, data, speed);
        return RP_OK;
    }
    mirror_waves(&whole);
    data.state = mirror_state(data.state);
    cut_at_wall(solution, &whole, data, 0 - speed);
    mirror_waves(solution);
    return RP_OK;
}
