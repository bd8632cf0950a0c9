/* Materials for --eos plugin:FILE. The build makes one for each PLUGIN_ macro. */
#include <rpkit/material.h>

#include <math.h>

double rp_plugin_pressure(double rho, double e) {
#if defined(PLUGIN_SHYUE)
    const double x = 1.84 / rho;
    return 8.545 * (1 - 0.25 / (4.6 * x)) * exp(-4.6 * x) +
           0.205 * (1 - 0.25 / (1.35 * x)) * exp(-1.35 * x) + 0.25 * rho * e;
#elif defined(PLUGIN_NAN)
    return rho > 0.2 && rho < 0.8 ? NAN : 0.4 * rho * e;
#elif defined(PLUGIN_FALLING)
    return rho * (10 - e);
#elif defined(PLUGIN_WAVY)
    return 0.4 * rho * (e + sin(3 * e));
#else
    return 0.4 * rho * e;
#endif
}

#if defined(PLUGIN_WITH_SOUND)
double rp_plugin_sound_squared(double rho, double e) {
    return 1.4 * rp_plugin_pressure(rho, e) / rho;
}
#elif defined(PLUGIN_WRONG_SOUND)
double rp_plugin_sound_squared(double rho, double e) {
    return rp_plugin_pressure(rho, e) / rho;
}
#endif
