/* Materials and problems that several tests use. */
#ifndef MATERIAL_MATERIALS_H
#define MATERIAL_MATERIALS_H

#include "exact/solving.h"

#include <rpkit/material.h>

static const rp_material SHYUE = {RP_MATERIAL_JWL, {8.545, 0.205, 4.6, 1.35, 0.25, 1.84}};
static const rp_material DENSE_GAS = {RP_MATERIAL_VDW, {1.0125, 3, 1.0 / 3}};
static const rp_material COPPER = {RP_MATERIAL_MIE_GRUNEISEN, {8924, 3910, 1.51, 1.96, 0}};
static const rp_material WATER = {RP_MATERIAL_NASG, {1.19, 7.028e8, 6.61e-4, -1177788}};
static const rp_material NITROMETHANE = {RP_MATERIAL_COCHRAN_CHAN,
                                         {1134, 0.819181e9, 1.50835e9, 4.52969, 1.42144, 1.19}};

static inline rp_problem between(const rp_material *left_material, rp_state left,
                                 const rp_material *right_material, rp_state right) {
    rp_problem problem = in_air(left, right, NO_SOURCE);
    assert_int_equal(rp_set_material(&problem, RP_LEFT, left_material, NULL), RP_OK);
    assert_int_equal(rp_set_material(&problem, RP_RIGHT, right_material, NULL), RP_OK);
    return problem;
}

static inline rp_problem in_material(const rp_material *material, rp_state left, rp_state right) {
    return between(material, left, material, right);
}

static inline void assert_fails(rp_problem problem, rp_status status, const char *cause) {
    rp_solution solution;
    rp_error error;
    assert_int_equal(rp_solve(&problem, &solution, &error), status);
    assert_contains(error.message, cause);
}

/* The same waves, and the same samples and means across them. */
static inline void assert_same_solution(const rp_solution *got, const rp_solution *want,
                                        double tolerance) {
    const double speed = top_speed(want);
    const double rho = fmax(want->problem.left.rho, want->problem.right.rho);
    assert_int_equal(got->wave_count, want->wave_count);
    for (int i = 0; i < want->wave_count; i++) {
        const double *speeds = want->waves[i].speeds;
        assert_int_equal(got->waves[i].kind, want->waves[i].kind);
        assert_near(got->waves[i].speeds[0], speeds[0], tolerance * speed);
        assert_near(got->waves[i].speeds[1], speeds[1], tolerance * speed);
        assert_near(got->waves[i].right.p, want->waves[i].right.p, tolerance * rho * speed * speed);
        assert_near(got->waves[i].right.rho, want->waves[i].right.rho, 10 * tolerance * rho);

        const double x = speeds[0] * 0.7 + speeds[1] * 0.3;
        if (speeds[1] > speeds[0]) {
            assert_near(rp_sample(got, x, 1).rho, rp_sample(want, x, 1).rho, 10 * tolerance * rho);
        }
        const rp_conserved a = rp_average(got, x - speed / 3, x + speed / 5, 1);
        const rp_conserved b = rp_average(want, x - speed / 3, x + speed / 5, 1);
        assert_near(a.mass, b.mass, 10 * tolerance * rho);
        assert_near(a.momentum, b.momentum, 10 * tolerance * rho * speed);
        if (!isnan(a.energy)) {
            assert_near(a.energy, b.energy,
                        10 * tolerance * (fabs(b.energy) + rho * speed * speed));
        }
    }
}

#endif
