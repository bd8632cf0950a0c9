#include "report/waves_writer.h"

#include "problem/problem_writer.h"
#include "text/escape.h"
#include "text/number.h"

static const char *status_name(const checked_solutions *solved) {
    switch (solved->status) {
    case RP_OK:
        return solved->set.count > 1 ? "multiple" : "unique";
    case RP_NO_SOLUTION:
        return "none";
    case RP_CHECK_FAILED:
        return "failed";
    default:
        return "invalid";
    }
}

local_state state_at_edge(const riemann_solution *solution, int wave, int edge) {
    const riemann_problem *problem = &solution->problem;
    return (local_state){flow_at_edge(&solution->waves[wave], edge), medium_of(problem, RP_LEFT),
                         .level = level_name(problem) ? level_at_edge(solution, wave, edge) : 0};
}

static void emit_wave(json_writer *json, const riemann_solution *solution, int index, double time) {
    const rp_wave *wave = &solution->waves[index];
    emit_open(json, NULL, '{');
    emit_string(json, "kind", rp_wave_kind_name(wave->kind));
    emit_number(json, "family", wave->family);
    emit_numbers(json, "speeds", wave->speeds, 2);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const local_state local = state_at_edge(solution, index, side);
        emit_state(json, side_name(side), &solution->problem, &local);
    }
    if (!isnan(time)) {
        const double positions[] = {edge_position(solution, index, 0, time),
                                    edge_position(solution, index, 1, time)};
        emit_numbers(json, "positions", positions, 2);
    }
    emit_close(json, '}');
}

static void emit_solution(json_writer *json, const riemann_solution *solution, double residual,
                          double time) {
    emit_open(json, NULL, '{');
    emit_string(json, "structure", rp_structure_name(solution->structure));
    emit_string(json, "direction", rp_direction_name(solution->direction));
    if (solution->structure != solution->strict_structure) {
        emit_string(json, "strict_structure", rp_structure_name(solution->strict_structure));
        emit_number(json, "border_distance", solution->border_distance);
    }
    emit_number(json, "residual", residual);
    if (solution->accuracy > 0) {
        emit_number(json, "accuracy", solution->accuracy);
    }
    if (has_wall(&solution->problem) && is_water(&solution->problem)) {
        emit_number(json, "wall_depth", state_on_wall(solution).rho);
    } else if (has_wall(&solution->problem)) {
        emit_number(json, "wall_pressure", state_on_wall(solution).p);
    }

    emit_open(json, "waves", '[');
    for (int i = 0; i < solution->wave_count; i++) {
        emit_wave(json, solution, i, time);
    }
    emit_close(json, ']');
    emit_close(json, '}');
}

void emit_solutions(json_writer *json, const checked_solutions *solved, bool only_chosen,
                    double time) {
    emit_string(json, "status", status_name(solved));
    if (solved->status != RP_OK) {
        emit_string(json, "message", solved->error.message);
    }

    emit_open(json, "solutions", '[');
    for (int i = 0; i < solved->set.count; i++) {
        if (!only_chosen || i == solved->chosen) {
            emit_solution(json, &solved->set.solutions[i], solved->residuals[i], time);
        }
    }
    emit_close(json, ']');
}

void write_waves_csv_header(FILE *stream, const csv_layout *layout) {
    const field_id *ids = state_fields(layout->model)->ids;
    const char *level = level_name(layout->model);
    fputs("row,status,structure,direction,kind,family,speed_l,speed_r,", stream);
    for (int i = 0; i < 6; i++) {
        fprintf(stream, "%s_%c,", name_of_field(ids[i % 3]), "lr"[i / 3]);
    }
    fputs(isnan(layout->time) ? "residual,message" : "residual,message,position_l,position_r",
          stream);
    if (level) {
        fprintf(stream, ",%s_l,%s_r,solution", level, level);
    }
    fputc('\n', stream);
}

static void write_wave_cells(FILE *stream, const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const local_state edges[] = {state_at_edge(solution, index, 0),
                                 state_at_edge(solution, index, 1)};
    double numbers[8] = {wave->speeds[0], wave->speeds[1]};
    for (int i = 0; i < 6; i++) {
        numbers[2 + i] = field_value(state_fields(&solution->problem)->ids[i % 3], &edges[i / 3]);
    }
    fprintf(stream, "%s,%d,", rp_wave_kind_name(wave->kind), wave->family);
    write_numbers(stream, numbers, COUNT_OF(numbers), ",");
}

/* What is not finite is left empty. */
static void write_further_cell(FILE *stream, double value) {
    fputc(',', stream);
    write_numbers(stream, &value, isfinite(value) ? 1 : 0, "");
}

/* `solution` is NULL for a row without a wave, and `number` NaN for one without a solution. */
static void end_row(FILE *stream, const csv_layout *layout, const riemann_solution *solution,
                    int wave, double number) {
    for (int edge = 0; edge < 2 && !isnan(layout->time); edge++) {
        write_further_cell(stream,
                           solution ? edge_position(solution, wave, edge, layout->time) : NAN);
    }
    if (level_name(layout->model)) {
        write_further_cell(stream, solution ? level_at_edge(solution, wave, 0) : NAN);
        write_further_cell(stream, solution ? level_at_edge(solution, wave, 1) : NAN);
        write_further_cell(stream, number);
    }
    fputc('\n', stream);
}

void write_waves_csv(FILE *stream, size_t row, const checked_solutions *solved,
                     const csv_layout *layout) {
    const char *no_wave = ",,,,,,,,,";
    if (solved->status != RP_OK) {
        fprintf(stream, "%zu,%s,,,%s,,", row, status_name(solved), no_wave);
        write_csv_cell(stream, solved->error.message);
        end_row(stream, layout, NULL, 0, NAN);
    }

    for (int i = 0; i < solved->set.count; i++) {
        const riemann_solution *solution = &solved->set.solutions[i];
        const int rows = layout->only_chosen && i != solved->chosen
                             ? 0
                             : solution->wave_count + (solution->wave_count == 0);
        for (int j = 0; j < rows; j++) {
            fprintf(stream, "%zu,%s,%s,%s,", row, status_name(solved),
                    rp_structure_name(solution->structure), rp_direction_name(solution->direction));
            if (j < solution->wave_count) {
                write_wave_cells(stream, solution, j);
            }
            fprintf(stream, "%s,", j < solution->wave_count ? "" : no_wave);
            write_number(stream, solved->residuals[i]);
            fputc(',', stream);
            end_row(stream, layout, j < solution->wave_count ? solution : NULL, j, i + 1);
        }
    }
}
