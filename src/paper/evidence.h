/* The paper's words as numbers. Each is of the density; those of one grid take the coarsest, as the
 * paper's figures do. The runs must have kept their profiles. */
#ifndef PAPER_EVIDENCE_H
#define PAPER_EVIDENCE_H

#include "io/comparison.h"

typedef enum {
    LARGEST_ERROR,
    ERROR_PERSISTENCE,
    FITTED_ORDER,
    RELATIVE_ERROR,
    OVERSHOOT,
    OSCILLATION,
    OSCILLATION_AT_CONTACT,
    OSCILLATION_DOWNSTREAM,
    SMEARING,
    FAN_ERROR,
    CORRECTIONS_USED,
} evidence;

/* Indexed by evidence: a name for the report, and the definition. */
extern const choice_list EVIDENCE_KINDS;

/* NaN if a run that it needs has failed. */
double measure_evidence(evidence kind, const comparison *compared, size_t scheme);

#endif
