/* One Runge-Kutta stage over a range of cells. stage.c is compiled once for each vector width. */
#ifndef DG_STAGE_H
#define DG_STAGE_H

#include "base/vector_width.h"

#include <rpkit/schemes.h>

#include <stdbool.h>
#include <stddef.h>

/* Ranges of cells start and end on multiples of this, the widest vector, whatever the width used.
 */
enum { BLOCK = WIDEST_VECTOR };

/* to = limit(start + weight (from - start + dt L(from))). `to` may be `from`. */
typedef struct {
    const double *start, *from;
    double *to;
    double weight, dt_over_h;

    size_t stride;
    size_t begin, end;             /* the slots to advance */
    size_t timed_begin, timed_end; /* those of them whose speeds count, in whole blocks */
    size_t first, last; /* the slots of the domain's end cells; the others are ghost cells */
    size_t source_face; /* the slot right of it, or 0 if its flux is the ordinary one */
    rp_flux_pair source_fluxes;
    bool walls[2]; /* whether the left and the right end reflect */

    int modes;
    double gamma;
    rp_flux flux;
    bool limits_slopes, keeps_positive;
    double tvb_allowance;
} stage;

/* Both return the largest |u| + c of the new means, or infinity if one is not physical. */
typedef struct {
    double (*advance)(const stage *substep);
    double (*limit)(const stage *substep); /* the limiters alone, on `to` */
} stage_kernels;

DECLARE_FOR_EACH_WIDTH(stage_kernels, stage_kernels);

/* The kernels of a vector width, or NULL if this processor lacks it. 0 asks for the widest. */
static inline const stage_kernels *kernels_for(int lanes) {
    const int width = usable_width(lanes);
    return FOR_WIDTH(stage_kernels, width);
}

#endif
