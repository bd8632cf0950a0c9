/* What makes a problem valid, and its mirror image. */
#ifndef MODEL_VALIDATE_H
#define MODEL_VALIDATE_H

#include <rpkit/exact.h>

/* Each returns RP_OK, or RP_INVALID with the cause. The first admits only ideal and stiffened gases
 * with a sound speed, or vacuum, and does not look for materials and walls. */
rp_status validate_problem(const rp_problem *problem, rp_error *error);
rp_status validate_any_problem(const rp_problem *problem, rp_error *error);

/* Parts of the second test: a gas that may be isothermal, one side, whose message does not name it,
 * and the source together with the sides. */
rp_status validate_any_gas(rp_gas gas, rp_error *error);
rp_status validate_side(const rp_problem *problem, rp_side side, rp_error *error);
rp_status validate_source_in_gas(const rp_problem *problem, rp_error *error);

/* What the problem has beyond warm ideal or stiffened gases, such as "a wall"; or NULL. */
const char *special_feature(const rp_problem *problem);

/* The image under x - x0 -> x0 - x. */
rp_problem mirror_problem(const rp_problem *problem);

#endif
