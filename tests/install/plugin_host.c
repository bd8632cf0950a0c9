/* Prints the fitted L1 order in density of a plugin that is linked in, on one problem.
 * Usage: plugin_host RHO,U,P RHO,U,P K1,K2,K3 */
#include <rpkit/rpkit.h>

#include <stdio.h>
#include <stdlib.h>

enum { LEVELS = 3 };

static void read_triple(char *text, double *first, double *second, double *third) {
    *first = strtod(text, &text);
    *second = strtod(text + 1, &text);
    *third = strtod(text + 1, NULL);
}

int main(int argc, char **argv) {
    if (argc != 4) {
        return 2;
    }
    rp_problem problem = rp_problem_defaults();
    read_triple(argv[1], &problem.left.rho, &problem.left.u, &problem.left.p);
    read_triple(argv[2], &problem.right.rho, &problem.right.u, &problem.right.p);
    read_triple(argv[3], &problem.source.k1, &problem.source.k2, &problem.source.k3);

    rp_study study = rp_study_defaults();
    study.dg.scheme = RP_SCHEME_CUSTOM;
    study.dg.source_fluxes = rp_plugin_fluxes;
    study.time = 3;
    study.h = 0.05;
    study.levels = LEVELS;

    rp_solution exact;
    rp_run runs[LEVELS];
    rp_error error;
    if (rp_solve(&problem, &exact, &error) != RP_OK ||
        rp_run_study(&exact, &study, runs, &error) != RP_OK) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }

    double h[LEVELS], errors[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
        h[level] = runs[level].h;
        errors[level] = runs[level].errors.value[RP_L1][RP_RHO];
    }
    printf("%g\n", rp_fit_order(h, errors, LEVELS));
}
