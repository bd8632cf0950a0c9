#include "problem/fields.h"

typedef struct {
    choice choice;
    double (*value)(const local_state *local);
} field_row;

static double density(const local_state *local) {
    return local->flow.state.rho;
}

static double velocity(const local_state *local) {
    return local->flow.state.u;
}

static double pressure(const local_state *local) {
    return local->flow.state.p;
}

/* Where p has underflowed, this and the entropy come from c. */
static double internal_energy(const local_state *local) {
    const rp_state state = local->flow.state;
    const rp_gas gas = local->gas;
    const double sound = local->flow.sound;
    if (state.rho == 0) {
        return square(sound) / (gas.gamma * (gas.gamma - 1));
    }

    const bool underflowed = state.p == 0 && gas.pinf == 0;
    const double work =
        underflowed ? square(sound) / gas.gamma : (state.p + gas.gamma * gas.pinf) / state.rho;
    return work / (gas.gamma - 1);
}

static double momentum(const local_state *local) {
    return rp_to_conserved(local->flow.state, local->gas).momentum;
}

static double energy(const local_state *local) {
    return rp_to_conserved(local->flow.state, local->gas).energy;
}

static double sound(const local_state *local) {
    return local->flow.sound;
}

static double mach(const local_state *local) {
    return local->flow.sound > 0 ? fabs(mach_number(local->flow)) : 0;
}

static double entropy(const local_state *local) {
    const rp_state state = local->flow.state;
    const double gamma = local->gas.gamma, c = local->flow.sound;
    if (state.rho == 0 || c == 0) {
        return 0;
    }
    if (state.p > 0) {
        return log(state.p + local->gas.pinf) - gamma * log(state.rho);
    }
    return 2 * log(c) - log(gamma) - (gamma - 1) * log(state.rho);
}

static const field_row FIELD_ROWS[] = {
    [FIELD_RHO] = {{"rho", "density"}, density},
    [FIELD_U] = {{"u", "velocity"}, velocity},
    [FIELD_P] = {{"p", "pressure"}, pressure},
    [FIELD_E] = {{"e", "specific internal energy"}, internal_energy},
    [FIELD_MOMENTUM] = {{"momentum", "rho u"}, momentum},
    [FIELD_ENERGY] = {{"energy", "total energy per volume"}, energy},
    [FIELD_SOUND] = {{"sound", "sound speed c"}, sound},
    [FIELD_MACH] = {{"mach", "|u|/c"}, mach},
    [FIELD_ENTROPY] = {{"entropy", "ln((p + pinf)/rho^gamma)"}, entropy},
};

const choice_list FIELDS = CHOICE_LIST("field", FIELD_ROWS);

double field_value(field_id field, const local_state *local) {
    return FIELD_ROWS[field].value(local);
}
