/* Each thread copies a piece of the cells, with a margin, and takes the whole step on its copy.
 * What the margin lacks travels two cells in a stage, and so never reaches the piece. Threads then
 * meet once a step instead of six times. */
#include "dg/stepper.h"

#include "base/arithmetic.h"

#include <string.h>

enum {
    /* With fewer cells, a part takes hardly longer than handing it over. */
    FEWEST_CELLS = 32 * BLOCK,
    /* The two copies of a piece take 100 kB of stack. */
    PIECE_CELLS = 64 * BLOCK,
    /* A block that is advanced, and one that is only read. */
    MARGIN = 2 * BLOCK,
    PIECE_STRIDE = PIECE_CELLS + 2 * MARGIN,
};

typedef struct {
    _Alignas(CACHE_LINE) bool has_failed;
    double top_speed;
    evolution_counts counts;
} part_outcome;

typedef struct {
    const stepper *run;
    double dt;
    size_t parts;
    part_outcome outcomes[MOST_HELPERS + 1];
} shared_step;

/* One of `parts` nearly equal runs of whole blocks. */
static slot_range part_of(slot_range whole, size_t part, size_t parts) {
    const size_t blocks = (whole.end - whole.begin) / BLOCK;
    return (slot_range){whole.begin + blocks * part / parts * BLOCK,
                        whole.begin + blocks * (part + 1) / parts * BLOCK};
}

static slot_range with_margins(slot_range range, bool left, bool right) {
    return (slot_range){range.begin - (left ? BLOCK : 0), range.end + (right ? BLOCK : 0)};
}

static void copy_slots(double *to, size_t to_stride, const double *from, size_t from_stride,
                       int modes, size_t count) {
    for (size_t array = 0; array < (size_t)modes * VARIABLES; array++) {
        memcpy(to + array * to_stride, from + array * from_stride, count * sizeof *to);
    }
}

/* The same run on a copy whose slot 0 is the original's `origin`. */
static stepper stepper_on_copy(const stepper *run, cell_store *copy, slot_range advanced,
                               size_t origin) {
    const size_t source = run->substep.source_face;
    const bool has_source = source > advanced.begin && source < advanced.end;

    stepper local = *run;
    local.store = copy;
    local.active = (slot_range){advanced.begin - origin, advanced.end - origin};
    local.source_fluxes = has_source ? run->source_fluxes : NULL;
    local.substep.stride = copy->stride;
    local.substep.source_face = has_source ? source - origin : 0;
    local.substep.first = run->substep.first > origin ? run->substep.first - origin : 0;
    local.substep.last = run->substep.last - origin;
    return local;
}

static bool step_piece(const shared_step *step, slot_range piece, part_outcome *outcome) {
    const stepper *run = step->run;
    const cell_store *store = run->store;
    const bool is_first = piece.begin == run->active.begin, is_last = piece.end == run->active.end;
    const slot_range advanced = with_margins(piece, !is_first, !is_last);
    const slot_range read = with_margins(advanced, true, true);
    const slot_range written = with_margins(piece, is_first, is_last); /* with the ghost cells */

    _Alignas(CACHE_LINE) double arrays[2][MAX_MODES * VARIABLES * PIECE_STRIDE];
    cell_store copy = {.grid.h = store->grid.h,
                       .modes = store->modes,
                       .stride = PIECE_STRIDE,
                       .now = arrays[0],
                       .next = arrays[1]};
    copy_slots(copy.now, PIECE_STRIDE, store->now + read.begin, store->stride, store->modes,
               read.end - read.begin);
    for (size_t edge = 0, slot = 0; edge < 2; edge++, slot = advanced.end - read.begin) {
        copy_slots(copy.next + slot, PIECE_STRIDE, copy.now + slot, PIECE_STRIDE, store->modes,
                   BLOCK);
    }

    /* A neighbour may have the source in its margin, and must not count its corrections again. */
    evolution_counts uncounted = {0};
    const size_t source = run->substep.source_face;
    stepper local = stepper_on_copy(run, &copy, advanced, read.begin);
    local.counts = source >= piece.begin && source < piece.end ? &outcome->counts : &uncounted;
    local.substep.timed_begin = piece.begin - read.begin;
    local.substep.timed_end = piece.end - read.begin;
    if (runge_kutta_step(&local, step->dt, NULL) != RP_OK) {
        return false;
    }

    outcome->top_speed = greater(outcome->top_speed, local.top_speed);
    copy_slots(store->next + written.begin, store->stride, copy.now + (written.begin - read.begin),
               PIECE_STRIDE, store->modes, written.end - written.begin);
    return true;
}

static void step_part(void *context, int part) {
    shared_step *step = context;
    const slot_range range = part_of(step->run->active, (size_t)part, step->parts);
    const size_t pieces = (range.end - range.begin + PIECE_CELLS - 1) / PIECE_CELLS;

    part_outcome *outcome = &step->outcomes[part];
    *outcome = (part_outcome){0};
    for (size_t i = 0; i < pieces && !outcome->has_failed; i++) {
        outcome->has_failed = !step_piece(step, part_of(range, i, pieces), outcome);
    }
}

bool try_shared_step(stepper *run, double dt) {
    const size_t most = (run->active.end - run->active.begin) / FEWEST_CELLS;
    const size_t threads = most > 1 ? (size_t)pool_size(run->setup->pool) : 1;
    if (threads == 1) {
        return false;
    }

    shared_step step;
    step.run = run;
    step.dt = dt;
    step.parts = threads < most ? threads : most;
    pool_run(run->setup->pool, (int)step.parts, step_part, &step);
    for (size_t part = 0; part < step.parts; part++) {
        if (step.outcomes[part].has_failed) {
            run->counts->repeated_steps++;
            return false;
        }
    }

    run->top_speed = 0;
    for (size_t part = 0; part < step.parts; part++) {
        run->top_speed = greater(run->top_speed, step.outcomes[part].top_speed);
        for (int i = 0; i < RP_CORRECTION_SLOTS; i++) {
            run->counts->corrections[i] += step.outcomes[part].counts.corrections[i];
        }
    }
    store_swap(run->store);
    return true;
}
