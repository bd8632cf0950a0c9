/* The names of the choices that make up a method. */
#include "compare/comparison.h"

#include "text/number.h"

#include <string.h>

/* The second name is for print. */
static const struct {
    choice choice;
    const char *title;
} SCHEME_ROWS[BUILT_IN_SCHEMES] = {
    [RP_SCHEME_SPLITTING] = {{"splitting", "a step without the source, then an upwind source step"},
                             "splitting"},
    [RP_SCHEME_KT] = {{"kt", "Kroener and Thanh's well-balanced fluxes"}, "Kröner-Thanh"},
    [RP_SCHEME_SOLVER] = {{"solver", "the paper's structure-based Riemann solver"}, "solver-based"},
    [RP_SCHEME_EXACT] = {{"exact", "the fluxes of the exact solution"}, "exact-solver-based"},
};

static const choice FLUX_ROWS[] = {
    [RP_FLUX_LLF] = {"llf", "local Lax-Friedrichs"},
    [RP_FLUX_HLLC] = {"hllc", "HLLC with Einfeldt's speeds"},
    [RP_FLUX_GODUNOV] = {"godunov", "the exact Riemann solver"},
};

static const choice LIMITER_ROWS[] = {
    [RP_LIMITER_TVD] = {"tvd", "characteristic minmod, and positivity"},
    [RP_LIMITER_TVB] = {"tvb", "as tvb:M; the same, sparing deviations up to M h^2"},
    [RP_LIMITER_NONE] = {"none", "neither"},
};

static const choice NORM_ROWS[] = {
    [RP_L1] = {"l1", "the sum of width times |difference|"},
    [RP_L2] = {"l2", "the root of the sum of width times difference squared"},
    [RP_LINF] = {"linf", "the largest |difference|"},
};

static const choice ERROR_KIND_ROWS[] = {
    [RP_ERROR_MEAN] = {"mean", "of the cell means"},
    [RP_ERROR_POINT] = {"point", "at the cell centres"},
    [RP_ERROR_INTEGRAL] = {"integral", "integrated over the cells"},
};

static const choice CORRECTION_ROWS[] = {
    [RP_CORRECTION_ZERO_ROOT] = {"zero_root", "made a choked state sonic (I = 0)"},
    [RP_CORRECTION_OTHER_BRANCH] = {"other_branch", "took the other branch"},
    [RP_CORRECTION_NO_SOLUTION] = {"no_solution", "met states without a solution"},
};

const choice_list SCHEMES = CHOICE_LIST("scheme", SCHEME_ROWS);
const choice_list FLUXES = CHOICE_LIST("flux", FLUX_ROWS);
const choice_list LIMITERS = CHOICE_LIST("limiter", LIMITER_ROWS);
const choice_list NORMS = CHOICE_LIST("norm", NORM_ROWS);
const choice_list ERROR_KINDS = CHOICE_LIST("kind of error", ERROR_KIND_ROWS);
const choice_list CORRECTIONS = CHOICE_LIST("correction", CORRECTION_ROWS);

const char *scheme_title(const char *name) {
    size_t scheme;
    if (choice_find(&SCHEMES, name, &scheme, NULL) == RP_OK) {
        return SCHEME_ROWS[scheme].title;
    }
    return strcmp(name, "dg") == 0 ? "DG" : name;
}

static void write_limiter(FILE *stream, const rp_dg_options *dg) {
    fputs(choice_at(&LIMITERS, dg->limiter)->name, stream);
    if (dg->limiter == RP_LIMITER_TVB) {
        fputc(':', stream);
        write_number(stream, dg->tvb_constant);
    }
}

void write_method(FILE *stream, const rp_dg_options *dg) {
    fprintf(stream, "degree %d, flux %s, limiter ", dg->degree, choice_at(&FLUXES, dg->flux)->name);
    write_limiter(stream, dg);
    fprintf(stream, ", CFL %g%s", cfl_in_use(dg), dg->fixed_step ? " with a fixed step" : "");
}

void write_method_flags(FILE *stream, const rp_dg_options *dg) {
    fprintf(stream, " --degree %d --flux %s --limiter ", dg->degree,
            choice_at(&FLUXES, dg->flux)->name);
    write_limiter(stream, dg);
    fputs(" --cfl ", stream);
    write_number(stream, cfl_in_use(dg));
    fputs(dg->fixed_step ? " --fixed-step" : "", stream);
}
