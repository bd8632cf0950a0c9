#include "results/naming/column_guess.h"

#include "problem/fields.h"
#include "verify/grid_plan.h"

#include <rpkit/verify.h>

#include <stdio.h>

enum { MOST_SAMPLES = 400, MOST_TRIED_COLUMNS = 64, NO_COLUMN = -1 };

/* A column fits a field if it is nearer to it than this share of the field's own variation. That
 * is wide enough for a coarse run at a somewhat different time. */
#define WORST_FIT 0.6

/* Gives a constant field some variation. */
#define SLACK 0.01

/* What can supply each of the three measured fields. */
static const struct {
    field_id field;
    int supplies;
} CANDIDATES[] = {{FIELD_RHO, RP_RHO}, {FIELD_U, RP_U},         {FIELD_MOMENTUM, RP_U},
                  {FIELD_P, RP_P},     {FIELD_ENERGY, RP_P},    {FIELD_E, RP_P},
                  {FIELD_H, RP_RHO},   {FIELD_SURFACE, RP_RHO}, {FIELD_Q, RP_P}};

typedef struct {
    const raw_table *raw;
    int columns;
    size_t count, step;
    local_state states[MOST_SAMPLES];
} samples;

typedef struct {
    int x, column_of[3];
    field_id field_of[3];
    double score;
} mapping;

static double distance(const samples *exact, int column, field_id field) {
    double mean = 0, distance = 0, variation = 0;
    for (size_t i = 0; i < exact->count; i++) {
        mean += field_value(field, &exact->states[i]) / (double)exact->count;
    }
    for (size_t i = 0; i < exact->count; i++) {
        const double value = field_value(field, &exact->states[i]);
        distance += fabs(exact->raw->columns[column][i * exact->step] - value);
        variation += fabs(value - mean) + SLACK * fabs(value);
    }
    return distance / variation;
}

static bool is_taken(const mapping *found, int column) {
    return column == found->x || column == found->column_of[0] || column == found->column_of[1] ||
           column == found->column_of[2];
}

/* Adds the best fit that is left. A derived field loses a close race to a primitive one. */
static void assign_best(const samples *exact, const riemann_problem *problem, mapping *found) {
    double best = WORST_FIT;
    int best_column = NO_COLUMN;
    size_t best_candidate = 0;
    for (size_t i = 0; i < COUNT_OF(CANDIDATES); i++) {
        const field_id field = CANDIDATES[i].field;
        if (!is_in_model(field, problem)) {
            continue;
        }
        const double handicap =
            field == primitive_fields(problem).ids[CANDIDATES[i].supplies] ? 0 : SLACK;
        for (int column = 0;
             column < exact->columns && found->column_of[CANDIDATES[i].supplies] == NO_COLUMN;
             column++) {
            const double fit =
                is_taken(found, column) ? INFINITY : distance(exact, column, field) + handicap;
            if (fit < best) {
                best = fit;
                best_column = column;
                best_candidate = i;
            }
        }
    }

    if (best_column != NO_COLUMN) {
        found->column_of[CANDIDATES[best_candidate].supplies] = best_column;
        found->field_of[CANDIDATES[best_candidate].supplies] = CANDIDATES[best_candidate].field;
        found->score += WORST_FIT - best;
    }
}

static mapping mapping_with_x(samples *exact, const reference *solution, const double domain[2],
                              int x) {
    mapping found = {x, {NO_COLUMN, NO_COLUMN, NO_COLUMN}};
    const raw_table *raw = exact->raw;
    for (size_t i = 0; i < exact->count; i++) {
        const size_t row = i * exact->step;
        const double at = x == NO_COLUMN ? uniform_position(domain, raw->row_count, 2 * row + 1)
                                         : raw->columns[x][row];
        if (!isfinite(at) || (x != NO_COLUMN && row > 0 && at == raw->columns[x][row - 1])) {
            return found;
        }
        exact->states[i] = reference_at(solution, at);
    }

    for (int i = 0; i < 3; i++) {
        assign_best(exact, &solution->solution.problem, &found);
    }

    /* A column that serves as x is a better explanation than uniform cells that happen to match it.
     */
    found.score *= x == NO_COLUMN ? 1 - 10 * SLACK : 1;
    return found;
}

static const char *name_of_column(const mapping *found, int column) {
    for (int i = 0; i < 3; i++) {
        if (found->column_of[i] == column) {
            return choice_at(&FIELDS, found->field_of[i])->name;
        }
    }
    return column == found->x ? "x" : "-";
}

bool guess_columns(const raw_table *raw, const reference *exact, const double domain[2],
                   char *columns, size_t size) {
    samples sampled = {raw, raw->column_count < MOST_TRIED_COLUMNS ? (int)raw->column_count
                                                                   : MOST_TRIED_COLUMNS};
    sampled.step = raw->row_count / MOST_SAMPLES + 1;
    sampled.count = (raw->row_count + sampled.step - 1) / sampled.step;

    mapping best = {0};
    for (int x = domain[0] < domain[1] ? NO_COLUMN : 0; x < sampled.columns; x++) {
        const mapping tried = mapping_with_x(&sampled, exact, domain, x);
        best = tried.score > best.score ? tried : best;
    }

    size_t used = 0;
    for (size_t i = 0; i < raw->column_count && used < size; i++) {
        used += (size_t)snprintf(columns + used, size - used, "%s%s", i ? "," : "",
                                 name_of_column(&best, (int)i));
    }
    return best.score > 0 && used < size;
}
