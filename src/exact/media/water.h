/* Water's wave curve in the celerity, which a step in the bed needs too. */
#ifndef EXACT_MEDIA_WATER_H
#define EXACT_MEDIA_WATER_H

#include "numerics/roots.h"

/* The jump of u across a wave that leaves the celerity c, and two derivatives in c. With r = c/c0,
 * a bore has c0 (r - 1/r) sqrt((r^2 + 1)/2). The root and the quotients do not wait for each other.
 */
static inline taylor_terms jump_to_celerity(double ahead, double c) {
    if (c <= ahead) {
        return (taylor_terms){2 * (c - ahead), 2};
    }
    const double per_ahead = 1 / ahead, r = c * per_ahead, inverse = ahead / c;
    const double mean = (r * r + 1) / 2, per_mean = 1 / mean, root = sqrt(mean),
                 loss = 1 - inverse * inverse;
    return (taylor_terms){(c - ahead) * (1 + inverse) * root, (2 - loss * per_mean / 2) * root,
                          (r - inverse * inverse * inverse + loss * r * per_mean / 4) * per_mean *
                              per_ahead * root};
}

#endif
