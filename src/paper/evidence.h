/* The paper's words as numbers. All but the overshoot are of the density; those of one grid take
 * the coarsest, as the paper's figures do. The runs must have kept their profiles. */
#ifndef PAPER_EVIDENCE_H
#define PAPER_EVIDENCE_H

#include "report/comparison.h"

/* At this order, three halvings of h halve the error. */
#define CONVERGENT_ORDER (1.0 / 3)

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

/* NaN if a run that it needs has failed, or a ratio has no rival. */
double measure_evidence(evidence kind, const comparison *compared, size_t scheme);

#endif
