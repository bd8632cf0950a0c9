#include "cli/program.h"
#include "exact/design/design.h"
#include "exact/solve.h"
#include "problem/problem_writer.h"
#include "text/output_file.h"

rp_status design_command(const arguments *args, rp_error *error) {
    choice names[RP_INNER_SHOCK_CHOKED + 1];
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        names[i] = (choice){rp_structure_name((rp_structure)i)};
    }
    const choice_list structures = CHOICE_LIST("structure", names);
    problem_spec spec;
    size_t structure = 0, seed = 1;
    TRY(get_choice(args, FLAG_DESIGN, &structures, &structure, error));
    TRY(get_whole(args, FLAG_SEED, 0, UINT32_MAX, &seed, error));
    TRY(spec_read(NULL, args->values, &spec, error));

    const design_request request = {structure, (uint32_t)seed, spec.problem, spec.given[KEY_LEFT],
                                    level_name(&spec.problem)
                                        ? spec.given[KEY_AREA] || spec.given[KEY_BED]
                                        : spec.given[KEY_SOURCE]};
    TRY(blame_flag(FLAG_DESIGN, design_problem(&request, &spec.problem, error), error));

    solution_set set;
    TRY(solve_all(&spec.problem, &set, error));
    spec.solution = designed_solution(&set, structure) > 1 ? designed_solution(&set, structure) : 0;

    output_file output;
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    fprintf(output.stream, "# A problem designed to be %s, from seed %zu\n",
            rp_structure_name(structure), seed);
    spec_write_keys(output.stream, &spec, "");
    return output_commit(&output, error);
}
