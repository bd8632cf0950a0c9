/* The summary of a solution that a person reads. */
#include "exact/regions.h"
#include "problem/problem_writer.h"
#include "report/waves_writer.h"
#include "text/escape.h"

#include <rpkit/stationary.h>
#include <string.h>

static void write_state_name(FILE *stream, const riemann_solution *solution, int region,
                             int width) {
    const char *subscript = region_subscript(solution, region);
    const char *joint = strchr("-+*", subscript[0]) ? "" : "_";
    char name[16];
    snprintf(name, sizeof name, "U%s%s", joint, subscript);
    fprintf(stream, "%-*s", width, is_behind_wall(solution, region) ? subscript : name);
}

static void write_notation(FILE *stream, const riemann_solution *solution) {
    static const char letters[] = {
        [RP_WAVE_SHOCK] = 'S',      [RP_WAVE_RAREFACTION] = 'R', [RP_WAVE_CONTACT] = 'C',
        [RP_WAVE_STATIONARY] = 'D', [RP_WAVE_VACUUM] = 'V',      [RP_WAVE_COMPRESSION] = 'K',
        [RP_WAVE_WALL] = 'W'};
    fputs(solution->wave_count > 0 ? "  " : "  no waves", stream);
    for (int i = 0; i < solution->wave_count; i++) {
        fprintf(stream, "%s%c(", i ? " ⊕ " : "", letters[solution->waves[i].kind]);
        write_state_name(stream, solution, i, 0);
        fputs(", ", stream);
        write_state_name(stream, solution, i + 1, 0);
        fputc(')', stream);
    }
    fputc('\n', stream);
}

static void write_heading(FILE *stream, const riemann_solution *solution) {
    fprintf(stream, "Structure: %s", rp_structure_name(solution->structure));
    if (solution->direction != RP_FLOW_NONE) {
        fprintf(stream, ", flow to the %s", rp_direction_name(solution->direction));
    } else if (has_jump(&solution->problem)) {
        fprintf(stream, ", no flow through the %s", solution->problem.jump.kind->name);
    }
    fputc('\n', stream);
    write_notation(stream, solution);

    if (solution->structure != solution->strict_structure) {
        fprintf(stream,
                "  The data are at a distance of %.2g from this border, and solved as given.\n",
                solution->border_distance);
    }
    if (solution->structure == RP_BLOCKED && has_source(solution->problem.jump.source)) {
        fputs("  The source holds the pressure difference. This limit of the flowing solutions is "
              "an\n"
              "  extension of the paper's model.\n",
              stream);
    }
}

/* A region that no stationary wave bounds may lie on both levels. */
static void write_levels(FILE *stream, const riemann_solution *solution, int region) {
    const double *levels = solution->problem.jump.levels;
    if (!level_name(&solution->problem)) {
        return;
    }
    const double left = region > 0 ? level_at_edge(solution, region - 1, 1) : levels[0];
    const double right =
        region < solution->wave_count ? level_at_edge(solution, region, 0) : levels[1];
    fprintf(stream, left == right ? " %13.7g" : " %13.7g and %.7g", left, right);
}

static void write_state_row(FILE *stream, const riemann_solution *solution, int region) {
    const flow_state flow = state_in_region(solution, region);
    if (is_behind_wall(solution, region)) {
        return;
    }
    fputs("  ", stream);
    write_state_name(stream, solution, region, 5);
    const field_id *ids = state_fields(&solution->problem)->ids;
    for (int i = 0; i < 3; i++) {
        fprintf(stream, " %17.9g", 0 + field_value(ids[i], &(local_state){flow}));
    }
    if (flow.sound == 0 && flow.state.rho > 0) {
        fprintf(stream, " %13s", "cold");
    } else {
        fprintf(stream, " %13.7g", flow.sound > 0 ? fabs(mach_number(flow)) : 0);
    }
    write_levels(stream, solution, region);
    fputc('\n', stream);
}

static void write_wave_row(FILE *stream, const riemann_solution *solution, int index, double time) {
    const rp_wave *wave = &solution->waves[index];
    const double left = 0 + edge_position(solution, index, 0, time);
    const double right = 0 + edge_position(solution, index, 1, time);
    fputs("    ", stream);
    if (wave->family % 2 == 1) {
        fprintf(stream, "%d-", wave->family);
    }
    fputs(wave->kind == RP_WAVE_STATIONARY ? "stationary wave" : rp_wave_kind_name(wave->kind),
          stream);

    if (wave->speeds[0] == wave->speeds[1]) {
        fprintf(stream, ", speed %.9g, position %.9g", 0 + wave->speeds[0], left);
    } else {
        fprintf(stream, ", speeds %.9g to %.9g, positions %.9g to %.9g", 0 + wave->speeds[0],
                0 + wave->speeds[1], left, right);
    }

    const double faint = 1e-4;
    if (wave->kind != RP_WAVE_VACUUM && wave->kind != RP_WAVE_WALL && wave_jump(wave) < faint) {
        fprintf(stream, " (weak: a relative jump of %.2g)", wave_jump(wave));
    }
    fputc('\n', stream);
}

static void write_solution(FILE *stream, const riemann_solution *solution, double residual,
                           double time) {
    write_heading(stream, solution);

    const riemann_problem *problem = &solution->problem;
    const field_id *ids = state_fields(problem)->ids;
    fprintf(stream, "\n  %-5s %17s %17s %17s %13s", "state", name_of_field(ids[0]),
            name_of_field(ids[1]), name_of_field(ids[2]), is_water(problem) ? "Froude" : "Mach");
    fprintf(stream, level_name(problem) ? " %13s\n" : "\n", level_name(problem));
    for (int i = 0; i < solution->wave_count; i++) {
        write_state_row(stream, solution, i);
        write_wave_row(stream, solution, i, time);
    }
    write_state_row(stream, solution, solution->wave_count);

    if (has_wall(problem) && is_water(problem)) {
        fprintf(stream, "\nDepth at the wall: %.9g", state_on_wall(solution).rho);
    } else if (has_wall(problem)) {
        fprintf(stream, "\nPressure on the wall: %.9g", state_on_wall(solution).p);
    }
    fprintf(stream, "\nLargest residual: %.2g\n", residual);
    if (solution->accuracy > 0) {
        fprintf(stream, "Expected accuracy: %.1g, which the plugin limits\n", solution->accuracy);
    }
}

static void write_source(FILE *stream, const riemann_problem *problem) {
    rp_critical_mach mach;
    if (!has_source(problem->jump.source) ||
        rp_critical_mach_numbers(problem->jump.source, gas_of_side(problem, RP_LEFT).gamma, &mach,
                                 NULL) != RP_OK) {
        return;
    }

    fprintf(stream, "  k = %.9g", mach.k);
    if (mach.k == 0) {
        fputc('\n', stream);
        return;
    }
    const double positive[] = {mach.m1_star, mach.m2_star, mach.m3_star};
    const double negative[] = {mach.m1_double_star, mach.m2_double_star, mach.m3_double_star};
    for (int i = 0; i < 3; i++) {
        const double value = mach.k > 0 ? positive[i] : negative[i];
        fprintf(stream, ", M%d%s", i + 1, mach.k > 0 ? "*" : "**");
        fprintf(stream, isfinite(value) ? " = %.9g" : " unbounded", value);
    }
    fputc('\n', stream);
}

void write_waves_text(FILE *stream, const problem_spec *spec, const checked_solutions *solved) {
    print_escaped(stream, write_plain, "Problem: %s\n", spec->name);
    spec_write_keys(stream, spec, "  ");
    write_source(stream, &spec->problem);

    if (solved->set.count == 0) {
        fputs("\nNo solution.\n", stream);
    }
    for (int i = 0; i < solved->set.count; i++) {
        if (chooses_solution(spec) && i != solved->chosen) {
            continue;
        }
        fputc('\n', stream);
        if (solved->set.count > 1) {
            fprintf(stream, "Solution %d of %d%s\n", i + 1, solved->set.count,
                    i == 0 ? ", the default" : "");
        }
        write_solution(stream, &solved->set.solutions[i], solved->residuals[i], spec->time);
    }
}
