#include "support/testing.h"

#include <math.h>
#include <string.h>

void check_near(double got, double want, double absolute, double relative, const char *file,
                int line) {
    const double allowed = absolute + relative * fabs(want);
    if (got != want && !(fabs(got - want) <= allowed && isfinite(want))) {
        print_error("%.17g is not within %.3g of %.17g\n", got, allowed, want);
        _fail(file, line);
    }
}

void check_between(double got, double low, double high, const char *file, int line) {
    if (!(got >= low && got <= high)) {
        print_error("%.17g is not between %.17g and %.17g\n", got, low, high);
        _fail(file, line);
    }
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (!text || !strstr(text, part)) {
        print_error("\"%s\" is not in \"%s\"\n", part, text ? text : "(null)");
        _fail(file, line);
    }
}

void check_state(rp_state got, rp_state want, double relative, const char *file, int line) {
    const double thermal_speed = want.rho > 0 ? sqrt(fabs(want.p)) / sqrt(want.rho) : 0;
    check_near(got.rho, want.rho, 0, relative, file, line);
    check_near(got.u, want.u, relative * thermal_speed, relative, file, line);
    check_near(got.p, want.p, 0, relative, file, line);
}
