#include "cli/program.h"

static command pick(arguments *args) {
    if (args->values[FLAG_DESIGN]) {
        return (command){MODE_DESIGN, "--design", design_command,
                         "--design makes a new problem, and does not take"};
    }
    if (args->values[FLAG_BATCH]) {
        return (command){MODE_BATCH, "--batch", batch_command,
                         "--batch takes its problems from one file, and not"};
    }
    return args->values[FLAG_WAVES] ? (command){MODE_WAVES, "--waves", solve_command}
                                    : (command){MODE_SAMPLE, "sampling", solve_command};
}

static const program RPEXACT = {
    .name = "rpexact",
    .modes = RPEXACT_MODES,
    .usage =
        "Usage: rpexact [PRESET | PROBLEM_FILE] [FLAG...]\n"
        "Exact solutions of the Riemann problem for the 1D Euler equations, with a point source\n"
        "or in a duct, and for shallow water over a step.\n",
    .examples =
        "  rpexact test4 --waves\n"
        "  rpexact sod --cells 400 --average --fields rho,momentum,energy --format csv\n"
        "  rpexact --left 1,1,1 --right .4,2,.5 --source .1,-.2,.2 --plot mine.pdf\n"
        "  rpexact --left p=1e5,T=348.4,u=100 --right wall --gas-constant 287 --waves\n"
        "  rpexact --eos nasg:gamma=1.3,b=0.001 --left 100,0,1e8 --right 1,0,1e5 --waves\n"
        "  rpexact --left 1,0,1 --right 0.125,0,0.1 --area 1,0.5 --waves\n"
        "  rpexact --equations shallow-water --left 4,0 --right 1,0 --bed 0,1 --plot step.pdf\n"
        "  rpexact --batch problems.csv --format json\n"
        "  rpexact --design Type6 --seed 7 > mine.ini\n",
    .pick = pick,
};

int main(int argc, char **argv) {
    return run_program(&RPEXACT, argc, argv);
}
