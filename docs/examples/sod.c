/* Sod's shock tube: prints rho, u and p between the contact and the shock. */
#include <rpkit/rpkit.h>
#include <stdio.h>
int main(void) {
    rp_problem sod = rp_problem_defaults();
    sod.left = (rp_state){.rho = 1, .u = 0, .p = 1};
    sod.right = (rp_state){.rho = 0.125, .u = 0, .p = 0.1};
    rp_solution solution;
    if (rp_solve(&sod, &solution, NULL) != RP_OK) {
        return 1;
    }
    const rp_state state = rp_sample(&solution, /*x=*/0.25, /*time=*/0.2);
    printf("%.15g %.15g %.15g\n", state.rho, state.u, state.p);
}
