#include "exact/media/general/hugoniot.h"

#include "base/array.h"

/* Below this strength dp/dv loses more digits than a mean along the chord does. */
#define WEAK_SHOCK 0.02

/* Where the chord leaves a callback's range, dp/dv still serves down to this strength. */
#define WEAKEST_SECANT 1e-4

/* The chord is cut so that rho c^2 changes by about this share on each part. */
#define GENTLE_STIFFENING 0.05

/* After a Newton step of this relative size the error is its square. */
#define LAST_STEP 1e-8

/* After NOISY_STEPS, an inexact function's own error is near enough. */
enum { MOST_STEPS = 12, NOISY_STEPS = 3, MOST_PARTS = 256 };

/* Gauss and Legendre's rule of four points on [0, 1]. */
static const struct {
    double place, weight;
} CHORD_POINTS[] = {{0.069431844202973712, 0.17392742256872693},
                    {0.33000947820757187, 0.32607257743127307},
                    {0.66999052179242813, 0.32607257743127307},
                    {0.93056815579702629, 0.17392742256872693}};

static double volume_loss(const material_state *ahead, const material_state *behind) {
    return (behind->rho - ahead->rho) / behind->rho / ahead->rho;
}

static double hugoniot_excess(const material_state *ahead, const material_state *behind) {
    return (behind->e - ahead->e) - (behind->p + ahead->p) / 2 * volume_loss(ahead, behind);
}

material_shock weakest_shock(const material_state *ahead) {
    return (material_shock){*ahead, *ahead, impedance_squared(ahead), -1 / impedance_squared(ahead),
                            1};
}

double shock_strength_of(const material_shock *shock) {
    const material_state *a = &shock->ahead, *b = &shock->behind;
    return greater(fabs(b->rho - a->rho) / a->rho, fabs(b->p - a->p) / a->bulk);
}

static bool is_weak_shock(const rp_material *material, const material_shock *shock) {
    return shock_strength_of(shock) < (stated_accuracy(material) > 0
                                           ? greater(WEAK_SHOCK, 4 * difference_step(material))
                                           : WEAK_SHOCK);
}

/* Without a stated accuracy the differences shrink until they fit beside the kink. */
double share_near_kink(const rp_material *material, const material_shock *shock) {
    const double strength = shock_strength_of(shock);
    if (!is_weak_shock(material, shock)) {
        return 0;
    }
    return stated_accuracy(material) > 0 ? lesser(difference_step(material) / (2 * strength), 1)
                                         : strength < WEAKEST_SECANT;
}

/* H = 0 along the chord gives m^2 = mean(e_p (rho c)^2)/mean(e_p). */
static state_fault flux_along_chord(const rp_material *material, material_shock *shock) {
    const material_state *a = &shock->ahead, *b = &shock->behind;
    const double stiffening = fabs(b->bulk - a->bulk) / lesser(a->bulk, fabs(b->bulk));
    const size_t parts = 1 + (size_t)lesser(MOST_PARTS, stiffening / GENTLE_STIFFENING);
    double weighted = 0, total = 0;
    material_state state = *a;
    for (size_t point = 0; point < parts * COUNT_OF(CHORD_POINTS); point++) {
        const size_t part = point / COUNT_OF(CHORD_POINTS), i = point % COUNT_OF(CHORD_POINTS);
        const double place = (part + CHORD_POINTS[i].place) / parts;
        const state_fault fault =
            material_near(material, &state, 1 / (1 / a->rho - place * volume_loss(a, b)),
                          a->p + place * (b->p - a->p), &state);
        if (fault != STATE_FOUND) {
            return fault;
        }
        weighted += CHORD_POINTS[i].weight * state.e_p * impedance_squared(&state);
        total += CHORD_POINTS[i].weight * state.e_p;
    }
    shock->flux_squared = weighted / total;
    return STATE_FOUND;
}

static double volume_derivative(const material_state *ahead, const material_state *behind) {
    return behind->e_p * impedance_squared(behind) - (behind->p - ahead->p) / 2;
}

static curve_end complete_shock(const rp_material *material, material_shock *shock) {
    const material_state *a = &shock->ahead, *b = &shock->behind;
    const double loss = volume_loss(a, b), by_volume = volume_derivative(a, b);
    shock->slope = (loss / 2 - b->e_p) / by_volume;
    shock->transversality = by_volume / (b->e_p * impedance_squared(b));
    shock->flux_squared = (b->p - a->p) / loss;
    if (!(b->bulk > 0)) {
        return (curve_end){END_NO_SOUND};
    }

    const state_fault fault =
        is_weak_shock(material, shock) ? flux_along_chord(material, shock) : STATE_FOUND;
    if (fault != STATE_FOUND && shock_strength_of(shock) < WEAKEST_SECANT) {
        return (curve_end){END_FAULT, fault};
    }
    if (!isnormal(shock->flux_squared) || !isfinite(by_volume)) {
        return (curve_end){END_FAULT, STATE_OVERFLOWS};
    }
    return (curve_end){shock->flux_squared > 0 ? END_NONE : END_ROUGH};
}

curve_end shock_at_pressure(const rp_material *material, const material_state *ahead, double p,
                            double volume, material_shock *shock) {
    material_state *behind = &shock->behind;
    shock->ahead = *ahead;

    bool close = false;
    for (int i = 0; i < MOST_STEPS; i++) {
        const state_fault fault = material_near(material, behind, 1 / volume, p, behind);
        if (fault != STATE_FOUND) {
            return (curve_end){END_FAULT, fault};
        }

        const double excess = hugoniot_excess(ahead, behind);
        const double by_volume = volume_derivative(ahead, behind), step = -excess / by_volume;
        const double scale = behind->e_p * fabs(behind->bulk);
        if (close || fabs(excess) <= DBL_EPSILON * (fabs(behind->e) + scale)) {
            return complete_shock(material, shock);
        }
        if (!(fabs(step) < volume / 2)) {
            const curve_end overflow = {END_FAULT, STATE_OVERFLOWS};
            return isfinite(by_volume) ? (curve_end){END_ROUGH} : overflow;
        }

        const double room = volume * lesser(fabs(by_volume) * volume / scale, 1);
        const double last_step =
            LAST_STEP + (i >= NOISY_STEPS ? 16 * stated_accuracy(material) : 0);
        close = fabs(step) * (1 + fabs(behind->bulk_p)) < last_step * room;
        volume += step;
    }
    return (curve_end){END_ROUGH};
}
