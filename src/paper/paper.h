/* What the paper says of its numerical tests, each as a bound on a measured number. */
#ifndef PAPER_PAPER_H
#define PAPER_PAPER_H

#include "plot/figure.h"

/* evidence.c: the paper's words as numbers. All but the overshoot are of the density; those of one
 * grid take the coarsest, as the paper's figures do. The runs must have kept their profiles. */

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

/* claims.c */

#define PAPER_CFL 0.5

/* The eight tests, and Test 1 with every digit of its stationary wave. */
enum { TEST1, TEST2, TEST3, TEST4, TEST5, TEST6, TEST7, TEST8, TEST1_EXACT, PAPER_PROBLEM_COUNT };

/* Their presets. */
extern const char *const PAPER_PROBLEMS[PAPER_PROBLEM_COUNT];

typedef struct {
    evidence kind;
    enum { BELOW, ABOVE } side;
    double bound;
} criterion;

typedef struct {
    int problem;
    rp_scheme scheme;
    const char *words;
    criterion test;
} claim;

enum { CLAIM_COUNT = 39 };

extern const claim CLAIMS[];

/* False for NaN. */
bool claim_holds(const claim *made, double measured);

/* From runs of the paper's three schemes. A claim about a problem that is not among them gets NaN.
 */
void measure_claims(const comparison *all, size_t count, double measured[CLAIM_COUNT]);

/* Marks the problems that have a claim that does not hold. */
void find_doubtful_problems(const double measured[CLAIM_COUNT], bool doubtful[PAPER_PROBLEM_COUNT]);

/* claims_report.c: the report of `rpverify paper`, and the figures that it lists. */

/* Each claim's number with the usual time step, and with the paper's. */
typedef struct {
    double usual[CLAIM_COUNT], retried[CLAIM_COUNT];
} findings;

typedef struct {
    const char *stem; /* of the file's name */
    int problem;
    int scheme; /* -1 for all three */
    bool all_grids;
    figure_kind kind;
} paper_figure;

enum { PAPER_FIGURE_COUNT = 18 };

extern const paper_figure PAPER_FIGURES[PAPER_FIGURE_COUNT];

/* As Markdown. `example` is any of the comparisons, for the method and the grids. */
void write_report(FILE *stream, const findings *found, const comparison *example,
                  const char *figure_type);

/* One line. */
void write_verdict_counts(FILE *stream, const findings *found);

#endif
