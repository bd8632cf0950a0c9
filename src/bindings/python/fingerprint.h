/* A solution samples its fans from its material's function, which in Python can change after the
 * solve. Its values at some states of the solution are kept, to notice that. */
#ifndef BINDINGS_PYTHON_FINGERPRINT_H
#define BINDINGS_PYTHON_FINGERPRINT_H

#include "verify/reference.h"

enum { PROBES_PER_WAVE = 5 };

typedef struct {
    int count;
    struct {
        rp_side side;
        double rho, p, e, slack;
    } probes[RP_MAX_WAVES * PROBES_PER_WAVE];
} fingerprint;

void take_fingerprint(const reference *exact, fingerprint *print);
rp_status match_fingerprint(const reference *exact, const fingerprint *print, rp_error *error);

#endif
