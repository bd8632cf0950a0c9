/* The report of `rpverify paper`. */
#include "paper/paper.h"

#include "compare/comparison.h"
#include "text/number.h"

const paper_figure PAPER_FIGURES[] = {
    {"test1-splitting", TEST1, RP_SCHEME_SPLITTING, true, FIGURE_PROFILE},
    {"test1-kt", TEST1, RP_SCHEME_KT, false, FIGURE_PROFILE},
    {"test1-solver", TEST1, RP_SCHEME_SOLVER, false, FIGURE_PROFILE},
    {"test2", TEST2, -1, false, FIGURE_PROFILE},
    {"test3", TEST3, -1, false, FIGURE_PROFILE},
    {"test4", TEST4, -1, false, FIGURE_PROFILE},
    {"test5", TEST5, -1, false, FIGURE_PROFILE},
    {"test6", TEST6, -1, false, FIGURE_PROFILE},
    {"test7", TEST7, -1, false, FIGURE_PROFILE},
    {"test8", TEST8, -1, false, FIGURE_PROFILE},
    {"test1-convergence", TEST1, -1, true, FIGURE_CONVERGENCE},
    {"test2-convergence", TEST2, -1, true, FIGURE_CONVERGENCE},
    {"test3-convergence", TEST3, -1, true, FIGURE_CONVERGENCE},
    {"test4-convergence", TEST4, -1, true, FIGURE_CONVERGENCE},
    {"test5-convergence", TEST5, -1, true, FIGURE_CONVERGENCE},
    {"test6-convergence", TEST6, -1, true, FIGURE_CONVERGENCE},
    {"test7-convergence", TEST7, -1, true, FIGURE_CONVERGENCE},
    {"test8-convergence", TEST8, -1, true, FIGURE_CONVERGENCE},
};

typedef enum { REPRODUCED, WITH_PAPER_STEP, NOT_REPRODUCED, VERDICT_COUNT } claim_verdict;

static const char *const VERDICTS[] = {"reproduced", "reproduced with the paper's step",
                                       "**not reproduced**"};

static claim_verdict verdict_on(const findings *found, size_t index) {
    if (claim_holds(&CLAIMS[index], found->usual[index])) {
        return REPRODUCED;
    }
    return claim_holds(&CLAIMS[index], found->retried[index]) ? WITH_PAPER_STEP : NOT_REPRODUCED;
}

void write_verdict_counts(FILE *stream, const findings *found) {
    int counts[VERDICT_COUNT] = {0};
    for (size_t i = 0; i < CLAIM_COUNT; i++) {
        counts[verdict_on(found, i)]++;
    }
    fprintf(stream,
            "Of %d claims, %d are reproduced, %d more with the paper's own step, and %d are not "
            "reproduced.\n",
            CLAIM_COUNT, counts[REPRODUCED], counts[WITH_PAPER_STEP], counts[NOT_REPRODUCED]);
}

static void write_measured(FILE *stream, double value) {
    if (isnan(value)) {
        fputs("not measurable", stream);
    } else {
        fprintf(stream, "%.3g", value);
    }
}

static void write_claims(FILE *stream, const findings *found) {
    fputs("\n| problem | the paper's claim | holds if | measured | with the paper's step | verdict "
          "|\n"
          "|---|---|---|--:|--:|---|\n",
          stream);
    for (size_t i = 0; i < CLAIM_COUNT; i++) {
        const claim *made = &CLAIMS[i];
        const claim_verdict reached = verdict_on(found, i);
        fprintf(stream, "| %s | `%s` %s | %s %s %.2g | ", PAPER_PROBLEMS[made->problem],
                choice_at(&SCHEMES, made->scheme)->name, made->words,
                choice_at(&EVIDENCE_KINDS, made->test.kind)->name,
                made->test.side == BELOW ? "<" : ">", made->test.bound);
        write_measured(stream, found->usual[i]);
        fputs(" | ", stream);
        if (reached != REPRODUCED) {
            write_measured(stream, found->retried[i]);
        }
        fprintf(stream, " | %s |\n", VERDICTS[reached]);
    }
}

static void write_definitions(FILE *stream) {
    fputs("\n## The measures\n\nThe paper judges by eye; the measures and their bounds are "
          "rpkit's. All are of the\n"
          "density's cell means on the coarsest grid, unless they say otherwise.\n"
          "One that needs a failed run is not measurable.\n`test1-exact` is Test 1 with every "
          "digit of its stationary wave.\n\n",
          stream);
    for (size_t i = 0; i < EVIDENCE_KINDS.count; i++) {
        const choice *kind = choice_at(&EVIDENCE_KINDS, i);
        fprintf(stream, "- *%s*: %s.\n", kind->name, kind->summary);
    }
}

static void write_file_list(FILE *stream, const char *figure_type) {
    fputs("\n## Files\n\nThe tables are in [errors.md](errors.md), and as `.txt`, `.csv`, `.json` "
          "and `.tex`. Problems that were\n"
          "tried again are in `errors-paper-step.*`.\n",
          stream);
    for (size_t i = 0; i < PAPER_FIGURE_COUNT; i++) {
        const paper_figure *figure = &PAPER_FIGURES[i];
        if (i == 0 || figure->kind != figure[-1].kind) {
            fputs(figure->kind == FIGURE_PROFILE ? "\nThe counterparts of the paper's figures:\n"
                                                 : "\nConvergence:\n",
                  stream);
        }
        fprintf(stream, "[%s](%s.%s)\n", figure->stem, figure->stem, figure_type);
    }
}

void write_report(FILE *stream, const findings *found, const comparison *example,
                  const char *figure_type) {
    fputs("# The paper's claims, measured\n\n"
          "Yu, Liu and Feng, \"A well-balanced scheme for Euler equations with singular "
          "sources\",\narXiv:2203.05868. ",
          stream);
    write_verdict_counts(stream, found);

    fprintf(stream, "\nMade by rpkit %s with `rpverify paper DIR --levels %zu --h ", rp_version(),
            example->results[0].count);
    write_number(stream, example->results[0].runs[0].h);
    fputs("`:\n", stream);
    write_method(stream, &example->dg);
    fprintf(
        stream,
        ".\nA claim that does not hold is tried again with the paper's fixed step, at CFL %g.\n",
        PAPER_CFL);

    write_claims(stream, found);
    write_definitions(stream);
    write_file_list(stream, figure_type);
}
