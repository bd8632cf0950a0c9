#include "cli/program.h"

#include <string.h>

static const command SUBCOMMANDS[] = {
    {MODE_RUN, "run", run_command},
    {MODE_COMPARE, "compare", compare_command},
    {MODE_STRESS, "stress", stress_command, "stress makes its own problems, and does not take"},
    {MODE_PAPER, "paper", paper_command},
};

static command pick(arguments *args) {
    for (size_t i = 0; args->operand_count > 0 && i < COUNT_OF(SUBCOMMANDS); i++) {
        if (strcmp(args->operands[0], SUBCOMMANDS[i].name) == 0) {
            args->operands++;
            args->operand_count--;
            return SUBCOMMANDS[i];
        }
    }
    return (command){MODE_STUDY, "a study of the built-in schemes", study_command};
}

static const program RPVERIFY = {
    .name = "rpverify",
    .modes = RPVERIFY_MODES,
    .usage =
        "Usage: rpverify [PRESET | PROBLEM_FILE]... [FLAG...]   run the DG schemes\n"
        "       rpverify run [PROBLEM...] [FLAG...] -- COMMAND  judge your own code\n"
        "       rpverify compare FILE... [FLAG...]              measure your own results\n"
        "       rpverify stress [FLAG...]                       try random problems\n"
        "       rpverify paper DIR                              redo the paper's tests\n"
        "Errors and orders of convergence against exact Riemann solutions with a point source.\n",
    .examples =
        "  rpverify test4 --plot test4.pdf\n"
        "  rpverify test6 test7 --scheme kt,solver --h 0.05 --levels 3 --format latex\n"
        "  rpverify smooth --scheme solver --limiter none --error integral\n"
        "  rpverify run -- ./solver {cells} {time} {gamma} {rho_l} {u_l} {p_l} {rho_r} {u_r} "
        "{p_r}\n"
        "  rpverify run --template case --results 'out*.vtu' -- ./solver input.txt\n"
        "  rpverify compare --problem sod --time 0.25 run100.csv run200.csv --min-order 0.8\n"
        "  rpverify stress --plugin my_flux.so --count 200 --seed 1\n"
        "  rpverify paper out\n",
    .pick = pick,
};

int main(int argc, char **argv) {
    return run_program(&RPVERIFY, argc, argv);
}
