#include "bindings/python/fingerprint.h"

#include "base/error.h"
#include "exact/regions.h"
#include "material/material.h"

/* Of rho c^2. A library that starts each search from its last result repeats itself to this. */
#define REPEATABLE 1e-10

static void add_probe(const reference *exact, rp_side side, rp_state state, fingerprint *print) {
    const rp_material *material = material_of(&exact->solution.problem, side);
    material_state found;
    if (material && is_callback(material) &&
        material_at(material, state.rho, state.p, &found) == STATE_FOUND) {
        print->probes[print->count].side = side;
        print->probes[print->count].rho = state.rho;
        print->probes[print->count].p = state.p;
        print->probes[print->count].e = found.e;
        print->probes[print->count++].slack = REPEATABLE * fabs(found.bulk) + found.bulk_error;
    }
}

void take_fingerprint(const reference *exact, fingerprint *print) {
    const riemann_solution *solution = &exact->solution;
    const solution_view view = reference_view(exact);
    print->count = 0;
    for (int i = 0; i < solution->wave_count && has_material(&solution->problem); i++) {
        const rp_wave *wave = &solution->waves[i];
        add_probe(exact, side_of_region(solution, i), wave->left, print);
        add_probe(exact, side_of_region(solution, i + 1), wave->right, print);
        for (int j = 1; j <= PROBES_PER_WAVE - 2 && is_fan(wave->kind); j++) {
            const double share = j / (PROBES_PER_WAVE - 1.0);
            const double speed = (1 - share) * wave->speeds[0] + share * wave->speeds[1];
            add_probe(exact, side_of_region(solution, i),
                      state_at(&view, solution->problem.x0 + speed, 1), print);
        }
    }
}

rp_status match_fingerprint(const reference *exact, const fingerprint *print, rp_error *error) {
    for (int i = 0; i < print->count; i++) {
        const double rho = print->probes[i].rho, e = print->probes[i].e, p = print->probes[i].p;
        const double now =
            material_pressure(material_of(&exact->solution.problem, print->probes[i].side), rho, e);
        if (!(fabs(now - p) <= print->probes[i].slack)) {
            return FAIL(error, RP_INVALID,
                        "the material's function has changed since the problem was solved: at rho "
                        "= %.9g and e = %.9g its pressure was %.12g, and is %.12g; solve it again",
                        rho, e, p, now);
        }
    }
    return RP_OK;
}
