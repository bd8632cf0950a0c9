/* The public calls of verify.h that compute. */
#include "api/encoding.h"
#include "base/float_mode.h"
#include "verify/measure.h"
#include "verify/series.h"
#include "verify/study.h"

rp_status rp_measure(const rp_solution *exact, double time, const rp_profile *numerical,
                     rp_error_kind kind, rp_norms *errors, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    reference against = {.time = time};
    decode_solution(exact, &against.solution);
    fill_fan_table(&against.fans, view_of(&against.solution));
    return measure_arrays(&against, numerical, kind, errors, error);
}

double rp_fit_order(const double *h, const double *errors, size_t count) {
    USE_USUAL_FLOAT_MODE;
    return fit_order(h, errors, count);
}

rp_status rp_run_study(const rp_solution *exact, const rp_study *request, rp_run *runs,
                       rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    riemann_solution decoded;
    decode_solution(exact, &decoded);
    return run_public_study(&decoded, request, runs, error);
}
