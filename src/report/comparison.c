#include "report/comparison.h"

#include "compare/method_names.h"
#include "dg/evolution.h"
#include "text/number.h"

const char *part_name(const comparison *compared, const wave_intervals *intervals, int part) {
    if (part == PART_ALL || !compared->against.by_wave) {
        return part == PART_ALL ? "all" : NULL;
    }
    if (part < PART_FIRST_INTERVAL) {
        return intervals->source < 0 ? NULL : part == PART_MINUS ? "U-" : "U+";
    }
    const size_t span = (size_t)(part - PART_FIRST_INTERVAL);
    return span < intervals->count ? intervals->intervals[span].name : NULL;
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
