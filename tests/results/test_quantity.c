#include "results/naming/spellings.h"

#include "support/scratch.h"

TEST(knows_the_usual_names) {
    static const struct {
        quantity meaning;
        const char *names[8];
    } cases[] = {
        {QUANTITY_X, {"X", "x1v", "Points:0", "x / m", "x_m", "[2]=x1", "x(2)", "CoordinateX"}},
        {QUANTITY_DENSITY, {"dens", "Density (kg/m3)", "2:rho", "\u03C1", "rho_num", "$\\rho$"}},
        {QUANTITY_VELOCITY, {"vx", "vel1", "U_0", "Velocity[0]", "x-velocity", "u(x,t)"}},
        {QUANTITY_PRESSURE, {"PRS", "press", "p_Pa", "Pressure [Pa]"}},
        {QUANTITY_MOMENTUM, {"rhou", "rho*u", "mom", "xmom", "\u03C1u"}},
        {QUANTITY_TOTAL_ENERGY, {"rho_E"}},
        {QUANTITY_TIME, {"t", "Time", "t (s)"}},
        {QUANTITY_TEMPERATURE, {"T", "T [K]", "Temperature"}},
        {QUANTITY_Y, {"y", "x2v", "Points:1", "CoordinateY"}},
        {QUANTITY_VELOCITY_Y, {"U_1", "vel2", "vy", "y-velocity"}},
        {QUANTITY_MOMENTUM_Z, {"mom3", "rhow", "zmom"}},
        {QUANTITY_UNUSED, {"Mach", "Total Pressure"}},
        {QUANTITY_UNKNOWN,
         {"rho_exact", "Density (analytic)", "|u|", "p/p0", "log(rho)", "u=0", ""}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (size_t k = 0; k < COUNT_OF(cases[i].names) && cases[i].names[k]; k++) {
            assert_int_equal(quantity_named(MODEL_GAS, cases[i].names[k]), cases[i].meaning);
        }
    }
}

RUN_TESTS(cmocka_unit_test(knows_the_usual_names))
