// Links a function of each header from C++, and prints Sod's state behind the shock.
#include <rpkit/rpkit.h>

#include <cstdio>

int main() {
    rp_problem sod = rp_problem_defaults();
    sod.left = {1, 0, 1};
    sod.right = rp_to_state({0.125, 0, 0.25}, sod.right_gas);

    rp_solution solution;
    rp_critical_mach mach;
    if (rp_solve(&sod, &solution, nullptr) != RP_OK ||
        rp_critical_mach_numbers(sod.source, 1.4, &mach, nullptr) != RP_OK ||
        rp_study_defaults().dg.degree != rp_dg_defaults().degree || !*rp_version()) {
        return 1;
    }

    const rp_state state = rp_sample(&solution, 0.25, 0.2);
    std::printf("%.15g %.15g %.15g\n", state.rho, state.u, state.p);
}
