#include "report/waves_writer.h"

#include "problem/problem_writer.h"
#include "text/escape.h"

#include <string.h>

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

/* An edge of a wave as its state_fields() need it. Edge 0 is the left one. */
static local_state state_at_edge(const riemann_solution *solution, int wave, int edge) {
    const riemann_problem *problem = &solution->problem;
    return (local_state){flow_at_edge(&solution->waves[wave], edge), medium_of(problem, RP_LEFT),
                         .level = level_name(problem) ? level_at_edge(solution, wave, edge) : 0};
}

/* As emit_state() would, but without the table of fields, which costs a batch 2%. */
static void emit_gas_state(json_writer *json, const char *key, const rp_state *state) {
    emit_open(json, key, '{');
    emit_number(json, "rho", state->rho);
    emit_number(json, "u", state->u);
    emit_number(json, "p", state->p);
    emit_close(json, '}');
}

static void emit_wave(json_writer *json, const riemann_solution *solution, int index, double time) {
    const rp_wave *wave = &solution->waves[index];
    emit_open(json, NULL, '{');
    emit_string(json, "kind", rp_wave_kind_name(wave->kind));
    emit_number(json, "family", wave->family);
    emit_numbers(json, "speeds", wave->speeds, 2);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        if (level_name(&solution->problem)) {
            const local_state local = state_at_edge(solution, index, side);
            emit_state(json, side_name(side), &solution->problem, &local);
        } else {
            emit_gas_state(json, side_name(side), side == RP_LEFT ? &wave->left : &wave->right);
        }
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

/* A row is put together in memory, which is far quicker than a write for each cell. */
enum { ROW_SIZE = 24 * NUMBER_TEXT_SIZE };

static char *put_word(char *end, const char *word) {
    *end = ',';
    return stpcpy(end + 1, word);
}

/* What is not finite is left empty. */
static char *put_number(char *end, double value) {
    *end = ',';
    return end + 1 + (isfinite(value) ? format_number(value, end + 1) : 0);
}

/* From the wave's kind to its state on the right. */
static char *put_wave(char *end, const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const field_id *ids = state_fields(&solution->problem)->ids;
    end = put_number(put_word(end, rp_wave_kind_name(wave->kind)), wave->family);
    end = put_number(put_number(end, wave->speeds[0]), wave->speeds[1]);
    for (int edge = 0; edge < 2; edge++) {
        const local_state local = state_at_edge(solution, index, edge);
        for (int i = 0; i < 3; i++) {
            end = put_number(end, field_value(ids[i], &local));
        }
    }
    return end;
}

/* `solution` is NULL for a row without a wave, and `number` NaN for one without a solution. */
static char *end_row(char *end, const csv_layout *layout, const riemann_solution *solution,
                     int wave, double number) {
    for (int edge = 0; edge < 2 && !isnan(layout->time); edge++) {
        end = put_number(end, solution ? edge_position(solution, wave, edge, layout->time) : NAN);
    }
    if (level_name(layout->model)) {
        end = put_number(end, solution ? level_at_edge(solution, wave, 0) : NAN);
        end = put_number(end, solution ? level_at_edge(solution, wave, 1) : NAN);
        end = put_number(end, number);
    }
    return stpcpy(end, "\n");
}

void write_waves_csv(FILE *stream, size_t row, const checked_solutions *solved,
                     const csv_layout *layout) {
    const char *no_wave = ",,,,,,,,,,";
    char text[ROW_SIZE];
    char *start = text + snprintf(text, sizeof text, "%zu,%s", row, status_name(solved));
    if (solved->status != RP_OK) {
        fprintf(stream, "%s,,%s,,", text, no_wave);
        write_csv_cell(stream, solved->error.message);
        end_row(text, layout, NULL, 0, NAN);
        fputs(text, stream);
    }

    for (int i = 0; i < solved->set.count; i++) {
        const riemann_solution *solution = &solved->set.solutions[i];
        const bool has_waves = solution->wave_count > 0;
        const int rows = has_waves ? solution->wave_count : 1;
        for (int j = 0; j < rows && (!layout->only_chosen || i == solved->chosen); j++) {
            char *end = put_word(start, rp_structure_name(solution->structure));
            end = put_word(end, rp_direction_name(solution->direction));
            end = has_waves ? put_wave(end, solution, j) : stpcpy(end, no_wave);
            end = put_word(put_number(end, solved->residuals[i]), "");
            end = end_row(end, layout, has_waves ? solution : NULL, j, i + 1);
            fwrite(text, 1, (size_t)(end - text), stream);
        }
    }
}
