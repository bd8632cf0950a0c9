#include "report/waves_writer.h"

#include "problem/problem_writer.h"
#include "text/escape.h"
#include "text/number_format.h"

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

static void emit_wave(json_writer *json, const riemann_solution *solution, int index, double time) {
    const rp_wave *wave = &solution->waves[index];
    emit_open(json, NULL, '{');
    emit_string(json, "kind", rp_wave_kind_name(wave->kind));
    emit_number(json, "family", wave->family);
    emit_numbers(json, "speeds", wave->speeds, 2);
    emit_state(json, "left", wave->left);
    emit_state(json, "right", wave->right);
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
    if (has_wall(&solution->problem)) {
        emit_number(json, "wall_pressure", wall_pressure(solution));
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

void write_waves_csv_header(FILE *stream, double time) {
    fputs("row,status,structure,direction,kind,family,speed_l,speed_r,rho_l,u_l,p_l,rho_r,u_r,p_r,"
          "residual,message",
          stream);
    fputs(isnan(time) ? "\n" : ",position_l,position_r\n", stream);
}

static void write_wave_cells(FILE *stream, const rp_wave *wave) {
    const double numbers[] = {wave->speeds[0], wave->speeds[1], wave->left.rho, wave->left.u,
                              wave->left.p,    wave->right.rho, wave->right.u,  wave->right.p};
    fprintf(stream, "%s,%d,", rp_wave_kind_name(wave->kind), wave->family);
    write_numbers(stream, numbers, COUNT_OF(numbers), ",");
}

/* `solution` is NULL for a row without a wave. A position that overflows is left empty. */
static void end_row(FILE *stream, const riemann_solution *solution, int wave, double time) {
    for (int edge = 0; edge < 2 && !isnan(time); edge++) {
        const double position = solution ? edge_position(solution, wave, edge, time) : NAN;
        fputc(',', stream);
        write_numbers(stream, &position, isfinite(position) ? 1 : 0, "");
    }
    fputc('\n', stream);
}

void write_waves_csv(FILE *stream, size_t row, const checked_solutions *solved, bool only_chosen,
                     double time) {
    const char *no_wave = ",,,,,,,,,";
    if (solved->status != RP_OK) {
        fprintf(stream, "%zu,%s,,,%s,,", row, status_name(solved), no_wave);
        write_csv_cell(stream, solved->error.message);
        end_row(stream, NULL, 0, time);
    }

    for (int i = 0; i < solved->set.count; i++) {
        const riemann_solution *solution = &solved->set.solutions[i];
        const int rows = only_chosen && i != solved->chosen
                             ? 0
                             : solution->wave_count + (solution->wave_count == 0);
        for (int j = 0; j < rows; j++) {
            fprintf(stream, "%zu,%s,%s,%s,", row, status_name(solved),
                    rp_structure_name(solution->structure), rp_direction_name(solution->direction));
            if (j < solution->wave_count) {
                write_wave_cells(stream, &solution->waves[j]);
            }
            fprintf(stream, "%s,", j < solution->wave_count ? "" : no_wave);
            write_number(stream, solved->residuals[i]);
            fputc(',', stream);
            end_row(stream, j < solution->wave_count ? solution : NULL, j, time);
        }
    }
}
