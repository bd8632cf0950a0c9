/* The report of `rpverify paper`, and the figures that it lists. */
#ifndef PAPER_CLAIMS_REPORT_H
#define PAPER_CLAIMS_REPORT_H

#include "paper/claims.h"
#include "plot/figure.h"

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
