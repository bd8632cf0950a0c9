/* What the paper says of its numerical tests, each as a bound on a measured number. */
#ifndef PAPER_CLAIMS_H
#define PAPER_CLAIMS_H

#include "paper/evidence.h"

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

#endif
