#include "exact/jumps/source/stationary_wave.h"

#include "base/error.h"

/* A numerator of k within this many roundings of zero is zero: the solution varies as sqrt(k). */
#define ZERO_K_ROUNDINGS 4

/* The same for I^2, so that a choked state that was rounded to doubles is still choked. */
#define ZERO_DISCRIMINANT (16 * DBL_EPSILON)

stationary_wave stationary_wave_of(rp_source source, double gamma) {
    const double k1 = source.k1, k2 = source.k2, k3 = source.k3;
    const rp_conserved factor = {1 + k1, 1 + k2, 1 + k3};
    const double one_plus_k = factor.mass / factor.momentum * (factor.energy / factor.momentum);

    /* The expanded numerator keeps the digits of a weak source, the product those of one near -1.
     */
    const double numerator = k1 + k3 + k1 * k3 - 2 * k2 - k2 * k2;
    const double size = fabs(k1) + fabs(k3) + fabs(k1 * k3) + 2 * fabs(k2) + k2 * k2;
    const double denominator = square(factor.momentum);
    const double k =
        size < denominator * (1 + one_plus_k) ? numerator / denominator : one_plus_k - 1;

    const bool vanishes =
        fabs(numerator) <= ZERO_K_ROUNDINGS * DBL_EPSILON * size && fabs(k) < sqrt(DBL_EPSILON);
    return (stationary_wave){gamma, factor, vanishes ? 0 : k, vanishes ? 1 : one_plus_k};
}

stationary_wave stationary_wave_inverse(const stationary_wave *wave) {
    const rp_conserved factor = wave->factor;
    return (stationary_wave){wave->gamma,
                             {1 / factor.mass, 1 / factor.momentum, 1 / factor.energy},
                             0 - wave->k / wave->one_plus_k,
                             1 / wave->one_plus_k};
}

/* M1*^2 = (1 - q)/(1 + gamma q) with q^2 = k/(1 + k), where 1 - q = 1/((1 + k)(1 + q)). */
double choking_mach(const stationary_wave *wave) {
    if (wave->k <= 0) {
        return 1;
    }
    const double q = sqrt(wave->k / wave->one_plus_k);
    return 1 / sqrt(wave->one_plus_k * (1 + q) * (1 + wave->gamma * q));
}

/* M2*^2 = (1 + q)/(1 - gamma q). */
static double supersonic_choking_mach(const stationary_wave *wave) {
    const double q = sqrt(greater(wave->k, 0) / wave->one_plus_k);
    return wave->gamma * q < 1 ? sqrt((1 + q) / (1 - wave->gamma * q)) : INFINITY;
}

/* M3*^2 = (gamma + r)/(gamma (1 - r)) with r^2 = 1 - k (gamma^2 - 1): the outflow of cold gas. */
static double limiting_outflow_mach(const stationary_wave *wave) {
    const double gamma = wave->gamma, deficit = wave->k * (gamma - 1) * (gamma + 1);
    if (deficit <= 0 || deficit >= 1) {
        return INFINITY;
    }
    const double r = sqrt(1 - deficit);
    return sqrt((gamma + r) * (1 + r) / (gamma * deficit));
}

/* The bounds for k < 0 are those of the inverse wave, for which k > 0. */
rp_critical_mach critical_mach(const stationary_wave *wave) {
    const stationary_wave inverse = stationary_wave_inverse(wave);
    const double m2_double_star = supersonic_choking_mach(&inverse);
    return (rp_critical_mach){.k = wave->k,
                              .m1_star = choking_mach(wave),
                              .m2_star = supersonic_choking_mach(wave),
                              .m3_star = limiting_outflow_mach(wave),
                              .m1_double_star = choking_mach(&inverse),
                              .m2_double_star = m2_double_star,
                              .m3_double_star =
                                  isinf(m2_double_star) ? 1 : limiting_outflow_mach(&inverse)};
}

/* Shares of the momentum flux P = p + rho u^2, which stay of order one at any Mach number. */
typedef struct {
    double pressure; /* p/P = 1/(gamma M^2 + 1) */
    double inertia;  /* M^2/(gamma M^2 + 1) */
    double enthalpy; /* ((gamma - 1) M^2 + 2)/(gamma M^2 + 1) */
} flux_shares;

static flux_shares shares_at(double gamma, double mach) {
    const double pressure = 1 / (gamma * square(mach) + 1), inertia = square(mach) * pressure;
    return (flux_shares){pressure, inertia, (gamma - 1) * inertia + 2 * pressure};
}

/* I^2 (gamma M^2 + 1)^2 = (M^2 - 1)^2 - k (gamma + 1) M^2 ((gamma - 1) M^2 + 2) */
double stationary_discriminant(const stationary_wave *wave, double mach) {
    const flux_shares share = shares_at(wave->gamma, mach);
    return square((mach - 1) * (mach + 1) * share.pressure) -
           wave->k * (wave->gamma + 1) * share.inertia * share.enthalpy;
}

/* (1 - gamma^2 I^2) (gamma M^2 + 1)/(gamma + 1), which has the sign of the supersonic pressure. */
static double supersonic_margin(const stationary_wave *wave, double mach) {
    const double gamma = wave->gamma;
    const flux_shares share = shares_at(gamma, mach);
    return 2 * gamma * share.inertia - (gamma - 1) * share.pressure +
           square(gamma) * wave->k * square(mach) * share.enthalpy;
}

bool supersonic_branch_exists(const stationary_wave *wave, double mach) {
    return supersonic_margin(wave, mach) > 0;
}

stationary_end stationary_wave_forward(const stationary_wave *wave, flow_state inflow, double root,
                                       rp_branch branch) {
    const double gamma = wave->gamma, mach = mach_number(inflow);
    const rp_conserved factor = wave->factor;
    const flux_shares share = shares_at(gamma, mach);

    /* Each branch takes the form of the quadratic's root in which nothing cancels. */
    double u_ratio, p_ratio;
    if (branch == RP_SUBSONIC) {
        u_ratio = factor.energy / factor.momentum * share.enthalpy / (1 + root);
        p_ratio = factor.momentum * (1 + gamma * root) / ((gamma + 1) * share.pressure);
    } else {
        u_ratio = factor.momentum / factor.mass * (1 + root) / ((gamma + 1) * share.inertia);
        p_ratio = factor.momentum * supersonic_margin(wave, mach) / (1 + gamma * root);
    }

    const double rho_ratio = factor.mass / u_ratio;
    const rp_state in = inflow.state;
    flow_state outflow = {{in.rho * rho_ratio, in.u * u_ratio, in.p * p_ratio},
                          inflow.sound * sqrt(p_ratio / rho_ratio)};
    settle_underflow(&outflow, ideal_gas(gamma));
    return (stationary_end){outflow, p_ratio};
}

static rp_status validate_wave(rp_source source, double gamma, rp_error *error) {
    TRY(validate_gas(ideal_gas(gamma), error));
    return validate_source(source, error);
}

rp_status checked_critical_mach(rp_source source, double gamma, rp_critical_mach *mach,
                                rp_error *error) {
    TRY(validate_wave(source, gamma, error));
    const stationary_wave wave = stationary_wave_of(source, gamma);
    *mach = critical_mach(&wave);
    return RP_OK;
}

static rp_status cross_either_way(const stationary_wave *wave, rp_state given, rp_branch branch,
                                  rp_state *found, rp_error *error) {
    const rp_gas gas = ideal_gas(wave->gamma);
    TRY(validate_state(given, gas, error));
    if (given.rho == 0 || given.u == 0) {
        return FAIL(error, RP_INVALID, "a stationary wave needs gas that flows through it");
    }

    const flow_state flow = flow_state_of(given.u < 0 ? mirror_state(given) : given, gas);
    const double mach = mach_number(flow);
    if (stationary_discriminant(wave, mach) < -ZERO_DISCRIMINANT) {
        return FAIL(error, RP_NO_SOLUTION, "the source chokes a flow of Mach number %g", mach);
    }
    if (branch != RP_SUBSONIC && !supersonic_branch_exists(wave, mach)) {
        return FAIL(error, RP_NO_SOLUTION,
                    "at Mach number %g the supersonic branch has no positive pressure", mach);
    }

    const rp_state other =
        stationary_wave_forward(wave, flow, stationary_root(wave, mach), branch).outflow.state;
    *found = given.u < 0 ? mirror_state(other) : other;
    return is_finite_state(other) ? RP_OK : FAIL(error, RP_OVERFLOW, "the state overflows");
}

rp_status carry_through_source(rp_state given, rp_source source, double gamma, bool is_backward,
                               rp_branch branch, rp_state *found, rp_error *error) {
    TRY(validate_wave(source, gamma, error));
    const stationary_wave forward = stationary_wave_of(source, gamma);
    const stationary_wave wave = is_backward ? stationary_wave_inverse(&forward) : forward;
    return cross_either_way(&wave, given, branch, found, error);
}
