/* Exact solutions of the Riemann problem with a point source, in a duct or over a step. Nothing
 * here needs to be freed. */
#ifndef RPKIT_EXACT_H
#define RPKIT_EXACT_H

#include <rpkit/gas.h>

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Start from rp_problem_defaults(). Members named `reserved` are the library's: copy them with the
 * rest, and leave them alone. A problem with a material holds a pointer there, and so do its
 * solutions: neither can be stored or sent to another process. Any other can. */
typedef struct {
    rp_state left, right;
    rp_gas left_gas, right_gas; /* with a source, one ideal gas */
    rp_source source;
    double x0;        /* the place of the jump and of the source */
    double tolerance; /* how near a border earns the label stationary, Type4 or Type6 */
    double reserved[3];
} rp_problem;

typedef enum { RP_LEFT = 0, RP_RIGHT = 1 } rp_side;

typedef enum {
    RP_CLASSICAL = 0, /* no source, or nothing crosses it */
    RP_TYPE1 = 1,
    RP_TYPE2 = 2,
    RP_TYPE3 = 3,
    RP_TYPE4 = 4,
    RP_TYPE5 = 5,
    RP_TYPE6 = 6,
    RP_TYPE7 = 7,
    RP_STATIONARY = 8, /* the stationary wave alone */
    RP_BLOCKED = 9,    /* both sides at rest; the source or the step holds the difference */
    RP_INNER_SHOCK =
        10, /* a shock stands in a duct's jump or on a step, between two stationary waves */
    RP_INNER_SHOCK_CHOKED = 11 /* the same, and the flow leaves at Mach 1 */
} rp_structure;

/* Of the flow through the source. */
typedef enum { RP_FLOW_NONE = 0, RP_FLOW_RIGHT = 1, RP_FLOW_LEFT = 2 } rp_direction;

typedef enum {
    RP_WAVE_SHOCK = 0,
    RP_WAVE_RAREFACTION = 1,
    RP_WAVE_CONTACT = 2,
    RP_WAVE_STATIONARY = 3,
    RP_WAVE_VACUUM = 4,      /* a gap between two gases; of no width at a free surface */
    RP_WAVE_COMPRESSION = 5, /* a fan in which the pressure rises; only with rp_set_material() */
    RP_WAVE_WALL = 6 /* between the gas on it and a state of zeros; only with rp_set_wall() */
} rp_wave_kind;

typedef struct {
    rp_wave_kind kind;
    int family;       /* 1 or 3; 2 for the contact; 0 for the stationary wave, vacuum and a wall */
    double speeds[2]; /* of the left and right edges */
    rp_state left, right;
    double sounds[2]; /* the sound speeds left and right, which outlast an underflow of rho and p */
} rp_wave;

#define RP_MAX_WAVES 8
#define RP_MAX_SOLUTIONS 3

typedef struct {
    rp_problem problem;
    rp_structure structure;
    rp_structure strict_structure; /* what it is before a near border's label is applied */
    rp_direction direction;
    int wave_count;
    double border_distance; /* relative, from the border that `structure` names; otherwise 0 */
    double reserved[3];
    rp_wave waves[RP_MAX_WAVES]; /* left to right, without those of zero strength */
} rp_solution;

typedef struct {
    int count;
    rp_solution solutions[RP_MAX_SOLUTIONS]; /* the default comes first */
} rp_solution_set;

/* Vacuum on both sides, gamma = 1.4, no source, x0 = 0 and a tolerance of 1e-5. */
RP_API rp_problem rp_problem_defaults(void);

/* Puts a wall in place of one side's gas. It starts at x0 and moves at `speed`, which becomes the u
 * of that side's state; its rho and p become 0, and must stay so. */
RP_API void rp_set_wall(rp_problem *problem, rp_side side, double speed);

/* Whether rp_set_wall() has been called for this side. */
RP_API int rp_is_wall(const rp_problem *problem, rp_side side);

/* Makes the problem one in a duct whose cross-section jumps at x0. A cell's mean is then weighted
 * by the area. Returns RP_OK, or RP_INVALID, also for a problem with a material or with water. */
RP_API rp_status rp_set_area(rp_problem *problem, double left, double right, rp_error *error);

/* Makes it one of shallow water, over a bed that may have a step at x0. Each state then has the
 * depth h as rho. Its p is ignored in the problem, and g h^2/2 in a solution. A mean has h as its
 * mass, the discharge as its momentum, and NaN as its energy. The two gases become the library's,
 * as `reserved` is. Returns RP_OK, or RP_INVALID, also for a problem with a material or a duct. */
RP_API rp_status rp_set_shallow_water(rp_problem *problem, double gravity, double left_bed,
                                      double right_bed, rp_error *error);

/* What those two have set; NaN for a problem of another kind. */
RP_API double rp_get_area(const rp_problem *problem, rp_side side);
RP_API double rp_get_bed(const rp_problem *problem, rp_side side);
RP_API double rp_get_gravity(const rp_problem *problem);

/* The area or the bed on one side of a wave, which beside an inner shock lies between the problem's
 * two. NaN for a problem of another kind, or if there is no such wave. */
RP_API double rp_wave_level(const rp_solution *solution, int wave, rp_side side);

/* The default solution. Returns RP_OK, RP_INVALID, RP_NO_SOLUTION or RP_OVERFLOW. */
RP_API rp_status rp_solve(const rp_problem *problem, rp_solution *solution, rp_error *error);

/* Every admissible solution, with the statuses of rp_solve(). On failure the count is 0. */
RP_API rp_status rp_solve_all(const rp_problem *problem, rp_solution_set *set, rp_error *error);

/* rp_solve() for `count` problems, with a status for each unless `statuses` is NULL. Returns how
 * many are not RP_OK. */
RP_API size_t rp_solve_array(const rp_problem *problems, size_t count, rp_solution *solutions,
                             rp_status *statuses);

/* Tests a solution against the equations, from its states and speeds alone. Returns RP_OK or
 * RP_CHECK_FAILED. `residual`, unless NULL, receives the largest relative residual. */
RP_API rp_status rp_check(const rp_solution *solution, double *residual, rp_error *error);

/* The state at x, for a time >= 0. A point on a jump takes the right-hand state, and one on
 * a wall the gas's. A negative time or an argument that is not a number gives NaN. */
RP_API rp_state rp_sample(const rp_solution *solution, double x, double time);

/* rp_sample() at `count` positions. */
RP_API void rp_sample_array(const rp_solution *solution, const double *x, size_t count, double time,
                            rp_state *states);

/* The exact mean of the conserved variables over [a, b]. As rp_sample(); b < a gives NaN too.
 * An isothermal gas has no energy, which is then NaN. */
RP_API rp_conserved rp_average(const rp_solution *solution, double a, double b, double time);

/* The names used in the programs' output, such as "Type3", "right" and "shock". */
RP_API const char *rp_structure_name(rp_structure structure);
RP_API const char *rp_direction_name(rp_direction direction);
RP_API const char *rp_wave_kind_name(rp_wave_kind kind);

#ifdef __cplusplus
}
#endif

#endif
