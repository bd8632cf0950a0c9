#include "problem/problem_keys.h"

#include "base/quoted.h"
#include "exact/media/media.h"
#include "text/number.h"

#include <string.h>

static rp_status require(bool holds, const char *rule, double value, rp_error *error) {
    return holds ? RP_OK : FAIL(error, RP_INVALID, "%s, not %s", rule, QUOTED(value));
}

static rp_status test_source(const double *k, rp_error *error) {
    return validate_source((rp_source){k[0], k[1], k[2]}, error);
}

static rp_status test_gamma(const double *gamma, rp_error *error) {
    return validate_any_gas(ideal_gas(lesser(gamma[0], gamma[1])), error);
}

static rp_status test_pinf(const double *pinf, rp_error *error) {
    return validate_any_gas((rp_gas){DEFAULT_GAMMA, lesser(pinf[0], pinf[1])}, error);
}

static rp_status test_positive(const double *v, rp_error *error) {
    return require(v[0] > 0 && v[1] > 0, "it must be positive", lesser(v[0], v[1]), error);
}

static rp_status test_accuracy(const double *v, rp_error *error) {
    const double worst = lesser(v[0], v[1]) < 0 ? lesser(v[0], v[1]) : greater(v[0], v[1]);
    return require(worst >= 0 && worst <= WORST_ACCURACY, "it must be from 0 to 0.01", worst,
                   error);
}

static rp_status test_gravity(const double *g, rp_error *error) {
    medium water;
    make_water(&water, *g);
    return water.kind->validate(&water, (rp_state){0, 0, 0}, error);
}

static rp_status test_pulse(const double *v, rp_error *error) {
    TRY(require(v[0] > -1, "the amplitude must be above -1", v[0], error));
    return require(v[2] > 0, "the width must be positive", v[2], error);
}

static rp_status test_time(const double *t, rp_error *error) {
    return require(*t >= 0, "the time must be zero or positive; it is never negative", *t, error);
}

static rp_status test_x0(const double *x, rp_error *error) {
    return require(fabs(*x) <= FARTHEST, "x0 must be within 1e290 of zero", *x, error);
}

static rp_status test_domain(const double *x, rp_error *error) {
    const double far = fabs(x[0]) > FARTHEST ? x[0] : x[1];
    if (!(x[0] < x[1])) {
        return FAIL(error, RP_INVALID, "the domain %s,%s is reversed or empty; A must be below B",
                    QUOTED(x[0]), QUOTED(x[1]));
    }
    return require(fabs(far) <= FARTHEST, "the ends must be within 1e290 of zero", far, error);
}

static rp_status test_tolerance(const double *v, rp_error *error) {
    return require(*v >= 0 && *v < 1, "it must be at least 0 and below 1", *v, error);
}

static rp_status test_width(const double *h, rp_error *error) {
    return require(*h > 0, "the width must be positive", *h, error);
}

static rp_status test_cells(const double *n, rp_error *error) {
    return require(*n >= 1 && *n <= MOST_CELLS && *n == floor(*n),
                   "the number of cells must be a whole number from 1 to 1e9", *n, error);
}

static rp_status test_solution(const double *n, rp_error *error) {
    return require(*n >= 1 && *n <= RP_MAX_SOLUTIONS && *n == floor(*n), "it must be 1, 2 or 3", *n,
                   error);
}

static const choice EQUATION_ROWS[] = {{"euler"}, {"shallow-water"}};

static rp_status parse_equations(problem_spec *spec, problem_key key, const char *text,
                                 rp_error *error) {
    (void)key;
    const choice_list equations = CHOICE_LIST("equations", EQUATION_ROWS);
    size_t index = 0;
    TRY(choice_find(&equations, text, &index, error));
    spec->names_water = index == 1;
    return RP_OK;
}

static void format_equations(const problem_spec *spec, problem_key key,
                             char text[MATERIAL_TEXT_SIZE]) {
    (void)key;
    snprintf(text, MATERIAL_TEXT_SIZE, "%s", is_water(&spec->problem) ? EQUATION_ROWS[1].name : "");
}

static rp_side side_of_key(problem_key key) {
    return key == KEY_RIGHT || key == KEY_RIGHT_EOS ? RP_RIGHT : RP_LEFT;
}

static rp_status parse_state(problem_spec *spec, problem_key key, const char *text,
                             rp_error *error) {
    return state_parse(text, &spec->states[side_of_key(key)], error);
}

static void format_wall(const problem_spec *spec, problem_key key, char text[MATERIAL_TEXT_SIZE]) {
    const double speed = wall_speed(&spec->problem, side_of_key(key));
    if (is_wall(&spec->problem, side_of_key(key))) {
        char number[NUMBER_TEXT_SIZE + 1];
        number[format_number(speed, number)] = '\0';
        snprintf(text, MATERIAL_TEXT_SIZE, speed == 0 ? "wall" : "wall:%s", number);
    }
}

/* Only a flag may load code. */
static rp_status parse_eos(problem_spec *spec, problem_key key, const char *text, rp_error *error) {
    return material_parse(text, spec->line[key] == 0, &spec->materials[key - KEY_EOS], error);
}

/* A flag beats the file. At one level, a side's own key beats that of both. */
const stated_material *spec_material(const problem_spec *spec, rp_side side) {
    const problem_key own = side == RP_LEFT ? KEY_LEFT_EOS : KEY_RIGHT_EOS;
    const problem_key key = origin_of(spec, own) >= origin_of(spec, KEY_EOS) ? own : KEY_EOS;
    const key_origin origin = origin_of(spec, key);
    return origin > origin_of(spec, KEY_GAMMA) && origin > origin_of(spec, KEY_PINF)
               ? &spec->materials[key - KEY_EOS]
               : NULL;
}

/* A wall has the material of the side that it faces. */
void format_side_material(const problem_spec *spec, rp_side side, char text[MATERIAL_TEXT_SIZE]) {
    const riemann_problem *problem = &spec->problem;
    side = is_wall(problem, side) ? other_side(side) : side;
    const stated_material gas = {material_from_gas(gas_of_side(problem, side))};
    material_format(material_of(problem, side) ? spec_material(spec, side) : &gas, text);
}

static void format_eos(const problem_spec *spec, problem_key key, char text[MATERIAL_TEXT_SIZE]) {
    char other[MATERIAL_TEXT_SIZE];
    format_side_material(spec, side_of_key(key), text);
    format_side_material(spec, other_side(side_of_key(key)), other);
    if (!has_material(&spec->problem) || (strcmp(text, other) == 0) != (key == KEY_EOS)) {
        *text = '\0';
    }
}

static rp_status parse_direction(problem_spec *spec, problem_key key, const char *text,
                                 rp_error *error) {
    (void)key;
    const choice rows[] = {{rp_direction_name(RP_FLOW_NONE)},
                           {rp_direction_name(RP_FLOW_RIGHT)},
                           {rp_direction_name(RP_FLOW_LEFT)}};
    const choice_list directions = CHOICE_LIST("direction", rows);
    size_t index = 0;
    TRY(choice_find(&directions, text, &index, error));
    spec->direction = (rp_direction)index;
    return RP_OK;
}

static void format_direction(const problem_spec *spec, problem_key key,
                             char text[MATERIAL_TEXT_SIZE]) {
    snprintf(text, MATERIAL_TEXT_SIZE, "%s",
             spec->given[key] ? rp_direction_name(spec->direction) : "");
}

static rp_status parse_title(problem_spec *spec, problem_key key, const char *text,
                             rp_error *error) {
    (void)key;
    const int length = snprintf(spec->title, sizeof spec->title, "%s", text);
    return require(length < SPEC_TEXT_SIZE, "a title has at most 511 bytes", length, error);
}

#define AT(member) offsetof(problem_spec, member)
#define ON_EACH_SIDE(member)                                                                       \
    { AT(problem.side[0].member), AT(problem.side[1].member) }
#define LEVELS                                                                                     \
    { AT(problem.jump.levels[0]), AT(problem.jump.levels[1]) }
#define STATE_ON(i)                                                                                \
    { AT(problem.side[i].state.rho), AT(problem.side[i].state.u), AT(problem.side[i].state.p) }

/* clang-format off */
const key_row KEY_ROWS[KEY_COUNT] = {
    [KEY_LEFT] = {
        {"left", "RHO,U,P\tthe state left of x0; 0,0,0 is vacuum, and p = 0 a cold gas"},
        3, 3, STATE_ON(RP_LEFT), .parse = parse_state, format_wall, ALWAYS},
    [KEY_RIGHT] = {
        {"right", "RHO,U,P\tright of x0; either may be like p=1e5,T=300,u=2, or wall[:U]"},
        3, 3, STATE_ON(RP_RIGHT), .parse = parse_state, format_wall, ALWAYS,
        .hidden_by = FEATURE_PULSE},
    [KEY_SOURCE] = {
        {"source", "K1,K2,K3\tthe source's coefficients (0,0,0)"},
        3, 3, {AT(problem.jump.source.k1), AT(problem.jump.source.k2), AT(problem.jump.source.k3)},
        test_source, .written = ALWAYS, FEATURE_SOURCE, FEATURE_WATER | FEATURE_DUCT,
        .column = "k"},
    [KEY_AREA] = {
        {"area", "AL,AR\tinstead, a duct whose cross-section jumps at x0"},
        2, 2, LEVELS, test_positive, .written = IF_CHANGED, FEATURE_DUCT, FEATURE_WATER,
        .column = "area"},
    [KEY_EQUATIONS] = {
        {"equations", "NAME\teuler, or shallow-water with states like H,U or surface=2,q=1"},
        .parse = parse_equations, format_equations},
    [KEY_BED] = {
        {"bed", "ZL,ZR\tthe bed under shallow water, which may step at x0 (0,0)"},
        2, 2, LEVELS, .written = ALWAYS, FEATURE_STEP, .column = "bed", .is_of_water = true},
    [KEY_GRAVITY] = {
        {"gravity", "G\ton shallow water (9.81)"},
        1, 1, ON_EACH_SIDE(medium.gravity), test_gravity, .written = ALWAYS, .column = "gravity",
        .is_of_water = true},
    [KEY_GAMMA] = {
        {"gamma", "G|GL,GR\tthe ratio of specific heats; 1 is isothermal (1.4)"},
        1, 2, ON_EACH_SIDE(medium.gas.gamma), test_gamma, .written = ALWAYS,
        .hidden_by = FEATURE_MATERIAL | FEATURE_WATER, .column = "gamma", .has_joint_column = true},
    [KEY_PINF] = {
        {"pinf", "PL,PR\tthe stiffening pressures (0,0)"},
        1, 2, ON_EACH_SIDE(medium.gas.pinf), test_pinf, .written = IF_CHANGED_OR_GIVEN,
        .hidden_by = FEATURE_MATERIAL | FEATURE_WATER, .column = "pinf"},
    [KEY_EOS] = {
        {"eos", "SPEC\tthe material instead, as KIND:KEY=VALUE,...; see --list"},
        .parse = parse_eos, format_eos, .hidden_by = FEATURE_WATER},
    [KEY_LEFT_EOS] = {
        {"left-eos", "SPEC\tthat of the left side alone"},
        .parse = parse_eos, format_eos, .hidden_by = FEATURE_WATER},
    [KEY_RIGHT_EOS] = {
        {"right-eos", "SPEC\tthat of the right side alone"},
        .parse = parse_eos, format_eos, .hidden_by = FEATURE_WATER},
    [KEY_EOS_ACCURACY] = {
        {"eos-accuracy", "E\tor EL,ER; how far a plugin can be trusted (to rounding)"},
        1, 2, {AT(eos_accuracies[0]), AT(eos_accuracies[1])}, test_accuracy, .written = IF_CHANGED,
        .hidden_by = FEATURE_WATER},
    [KEY_EOS_GUESS] = {
        {"eos-guess", "V\tor VL,VR; an e, or in thermal form a T, within a plugin's range"},
        1, 2, {AT(eos_guesses[0]), AT(eos_guesses[1])}, .written = IF_CHANGED,
        .hidden_by = FEATURE_WATER},
    [KEY_GAS_CONSTANT] = {
        {"gas-constant", "R\tor RL,RR; in p = rho R T, for temperatures"},
        1, 2, {AT(gas_constants[0]), AT(gas_constants[1])}, test_positive, .written = IF_CHANGED,
        .hidden_by = FEATURE_WATER, .has_joint_column = true, "gas_constant", "r"},
    [KEY_PULSE] = {
        {"pulse", "A,X,W\ta density pulse: amplitude, centre and width"},
        3, 3, {AT(pulse.amplitude), AT(pulse.centre), AT(pulse.width)}, test_pulse,
        .written = IF_CHANGED, FEATURE_PULSE},
    [KEY_TIME] = {{"time", "T\tthe time (1)"}, 1, 1, {AT(time)}, test_time, .written = ALWAYS},
    [KEY_X0] = {
        {"x0", "X\tthe place of the jump and the source (0)"},
        1, 1, {AT(problem.x0)}, test_x0, .written = ALWAYS},
    [KEY_DOMAIN] = {
        {"domain", "A,B\tthe interval (round numbers that hold every wave)"},
        2, 2, {AT(domain[0]), AT(domain[1])}, test_domain, .written = IF_CHANGED},
    [KEY_TOLERANCE] = {
        {"tolerance", "E\thow near a border earns its label (1e-5)"},
        1, 1, {AT(problem.tolerance)}, test_tolerance, .written = IF_CHANGED},
    [KEY_DIRECTION] = {
        {"direction", "WAY\tright, left or none: which of several solutions"},
        .parse = parse_direction, format_direction},
    [KEY_SOLUTION] = {
        {"solution", "N\twhich of several solutions, by its number (1)"},
        1, 1, {AT(solution)}, test_solution, .written = IF_CHANGED},
    [KEY_H] = {{"h", "H\tthe width of a cell"}, 1, 1, {AT(h)}, test_width},
    [KEY_CELLS] = {{"cells", "N\tthe number of cells"}, 1, 1, {AT(cells)}, test_cells},
    [KEY_TITLE] = {{"title", "TEXT\tthe figure's title"}, .parse = parse_title},
};
/* clang-format on */

const choice_list PROBLEM_KEYS = CHOICE_LIST("key", KEY_ROWS);

size_t key_numbers(const problem_spec *spec, problem_key key, double numbers[MOST_KEY_NUMBERS]) {
    size_t count = 0;
    for (; count < MOST_KEY_NUMBERS && KEY_ROWS[key].places[count]; count++) {
        memcpy(&numbers[count], (const char *)spec + KEY_ROWS[key].places[count], sizeof *numbers);
    }
    return count;
}

/* A flag that picks a solution replaces a file's way of picking one. */
static void forget_files_choice(problem_spec *spec, problem_key key) {
    const problem_key other = key == KEY_DIRECTION ? KEY_SOLUTION : KEY_DIRECTION;
    if (origin_of(spec, other) < origin_of(spec, key)) {
        spec->given[other] = false;
        spec->solution = 0;
    }
}

rp_status key_store(problem_spec *spec, problem_key key, const char *value, rp_error *error) {
    const key_row *row = &KEY_ROWS[key];
    spec->given[key] = true;
    if (key == KEY_DIRECTION || key == KEY_SOLUTION) {
        forget_files_choice(spec, key);
    }
    if (row->parse) {
        return row->parse(spec, key, value, error);
    }

    double numbers[MOST_KEY_NUMBERS];
    size_t count = 0;
    TRY(number_list_parse(value, row->fewest, row->most, numbers, &count, error));
    if (key == KEY_H || key == KEY_CELLS) {
        spec->h = spec->cells = 0;
    }
    for (size_t i = 0; i < MOST_KEY_NUMBERS; i++) {
        numbers[i] = numbers[i < count ? i : 0];
        if (row->places[i]) {
            *number_in(spec, row->places[i]) = numbers[i];
        }
    }
    return row->test ? row->test(numbers, error) : RP_OK;
}
