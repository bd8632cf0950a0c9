/* An ideal gas in thermal form, with gamma = 1.4 and R = 2, which knows only 0.1 < T < 5. */
#include <rpkit/material.h>

#include <math.h>

void rp_plugin_thermal(double rho, double temperature, double *p, double *e) {
    *p = temperature > 0.1 && temperature < 5 ? 2 * rho * temperature : NAN;
    *e = 5 * temperature;
}
