/* The table of the paper's claims. */
#include "paper/paper.h"

#include <string.h>

const char *const PAPER_PROBLEMS[] = {"test1", "test2", "test3", "test4",      "test5",
                                      "test6", "test7", "test8", "test1-exact"};

/* The paper judges by eye, so a word gets one bound wherever it is used. 1% is what a figure shows
 * plainly, and 0.1% is the least that it can show. */
/* clang-format off */
#define BALANCED           {LARGEST_ERROR, BELOW, 1e-13}
#define UNBALANCED         {LARGEST_ERROR, ABOVE, 1e-13}
#define PERSISTS           {ERROR_PERSISTENCE, ABOVE, 0.5}
#define AGREES             {RELATIVE_ERROR, BELOW, 0.01}
#define CONVERGES          {FITTED_ORDER, ABOVE, CONVERGENT_ORDER}
#define STAYS_WRONG        {FITTED_ORDER, BELOW, CONVERGENT_ORDER}
#define VISIBLE(kind)      {kind, ABOVE, 0.001}
#define FREE_OF(kind)      {kind, BELOW, 0.001}
#define VERY_LARGE(kind)   {kind, ABOVE, 0.25}
#define LEAST(kind)        {kind, BELOW, 1}
#define MOST(kind)         {kind, ABOVE, 1}
/* clang-format on */

#define SPLITTING RP_SCHEME_SPLITTING
#define KT RP_SCHEME_KT
#define SOLVER RP_SCHEME_SOLVER

const claim CLAIMS[] = {
    {TEST1_EXACT, SPLITTING, "is not well-balanced", UNBALANCED},
    {TEST1_EXACT, KT, "is well-balanced", BALANCED},
    {TEST1_EXACT, SOLVER, "is well-balanced", BALANCED},
    {TEST1, SPLITTING, "overshoots at the source", VISIBLE(OVERSHOOT)},
    {TEST1, SPLITTING, "keeps its errors on finer grids", PERSISTS},

    {TEST2, SPLITTING, "agrees with the exact solution", AGREES},
    {TEST2, KT, "agrees with the exact solution", AGREES},
    {TEST2, SOLVER, "agrees with the exact solution", AGREES},
    {TEST2, SPLITTING, "overshoots at the source", VISIBLE(OVERSHOOT)},
    {TEST2, KT, "oscillates slightly at the contact", VISIBLE(OSCILLATION_AT_CONTACT)},
    {TEST2, SOLVER, "does not overshoot", FREE_OF(OVERSHOOT)},
    {TEST2, SOLVER, "does not oscillate at the contact", FREE_OF(OSCILLATION_AT_CONTACT)},

    {TEST3, SPLITTING, "agrees with the exact solution", AGREES},
    {TEST3, KT, "agrees with the exact solution", AGREES},
    {TEST3, SOLVER, "agrees with the exact solution", AGREES},
    {TEST3, SPLITTING, "overshoots at the source", VISIBLE(OVERSHOOT)},
    {TEST3, SOLVER, "does not overshoot", FREE_OF(OVERSHOOT)},

    {TEST4, SPLITTING, "is fairly accurate", AGREES},
    {TEST4, SPLITTING, "overshoots at the source", VISIBLE(OVERSHOOT)},
    {TEST4, KT, "needs its corrections", {CORRECTIONS_USED, ABOVE, 0}},
    {TEST4, KT, "still oscillates", VISIBLE(OSCILLATION)},
    {TEST4, SOLVER, "smears the waves least", LEAST(SMEARING)},

    {TEST5, SPLITTING, "converges", CONVERGES},
    {TEST5, SPLITTING, "overshoots at the source", VISIBLE(OVERSHOOT)},
    {TEST5, KT, "has very large oscillations", VERY_LARGE(OSCILLATION)},
    {TEST5, SOLVER, "agrees with the exact solution", AGREES},

    {TEST6, SPLITTING, "smears the waves most", MOST(SMEARING)},
    {TEST6, KT, "is wrong", STAYS_WRONG},
    {TEST6, SOLVER, "agrees with the exact solution", AGREES},
    {TEST6, SOLVER, "converges", CONVERGES},

    {TEST7, SPLITTING, "smears the waves most", MOST(SMEARING)},
    {TEST7, SPLITTING, "oscillates right of the source", VISIBLE(OSCILLATION_DOWNSTREAM)},
    {TEST7, KT, "is wrong", STAYS_WRONG},
    {TEST7, SOLVER, "agrees with the exact solution", AGREES},
    {TEST7, SOLVER, "converges", CONVERGES},

    {TEST8, SPLITTING, "approximates the exact solution", AGREES},
    {TEST8, KT, "approximates the exact solution", AGREES},
    {TEST8, SOLVER, "approximates the exact solution", AGREES},
    {TEST8, SOLVER, "has the best rarefactions", LEAST(FAN_ERROR)},
};

_Static_assert(COUNT_OF(CLAIMS) == CLAIM_COUNT, "CLAIM_COUNT is out of date");

bool claim_holds(const claim *made, double measured) {
    return made->test.side == BELOW ? measured < made->test.bound : measured > made->test.bound;
}

void measure_claims(const comparison *all, size_t count, double measured[CLAIM_COUNT]) {
    for (size_t i = 0; i < CLAIM_COUNT; i++) {
        const claim *made = &CLAIMS[i];
        measured[i] = NAN;
        for (const comparison *compared = all; compared < all + count; compared++) {
            if (strcmp(compared->spec.name, PAPER_PROBLEMS[made->problem]) == 0) {
                measured[i] = measure_evidence(made->test.kind, compared, made->scheme);
            }
        }
    }
}

void find_doubtful_problems(const double measured[CLAIM_COUNT],
                            bool doubtful[PAPER_PROBLEM_COUNT]) {
    for (size_t i = 0; i < CLAIM_COUNT; i++) {
        doubtful[CLAIMS[i].problem] |= !claim_holds(&CLAIMS[i], measured[i]);
    }
}
