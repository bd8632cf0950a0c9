#include "results/quantity.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/column_names.h"

#include <string.h>

/* As name_reduce() spells them. */
static const char *const spellings[QUANTITY_UNKNOWN] = {
    [QUANTITY_X] =
        "x x1 x1v xc xi xx xcc xcell xcenter xcentre xmid xpos xcoord xcoordinate coordx "
        "coordinatex coordinatesx coordinates0 points0 pointsx pos posx position "
        "positionx xposition location cellcenter cellcentre cellcenters0",
    [QUANTITY_DENSITY] = "rho density dens den d ro rh massdensity gasdensity",
    [QUANTITY_VELOCITY] = "u ux u0 vx vx1 v0 v1 vel vel0 vel1 velx xvel uvel velo velocity "
                          "velocity0 velocityx xvelocity uvelocity",
    [QUANTITY_PRESSURE] = "p pr pre pres prs press pressure pgas gaspressure staticpressure",
    [QUANTITY_MOMENTUM] = "momentum mom mom1 momx xmom mx m1 momentum0 momentumx xmomentum rhou "
                          "rhou0 rhoux rhovx rou densityu momentumdensity xgasmomentum",
    [QUANTITY_TOTAL_ENERGY] = "rhoet rhoetot eden totalenergydensity",
    [QUANTITY_INTERNAL_ENERGY] = "sie specificinternalenergy",
    [QUANTITY_SPECIFIC_TOTAL] = "specifictotalenergy",
    [QUANTITY_INTERNAL_DENSITY] = "rhoeint internalenergydensity",
    [QUANTITY_SOME_TOTAL] = "etot et etotal totalenergy totenergy gasenergy",
    [QUANTITY_SOME_INTERNAL] = "eint ei ie eps internalenergy intenergy",
    [QUANTITY_SOME_ENERGY] = "e en ene ener eng energy rhoe roe energydensity",
    [QUANTITY_V] = "v",
    [QUANTITY_TIME] = "t time",
    [QUANTITY_OTHER_AXIS] = "y z x2 x3 x2v x3v yc zc points1 points2 pointsy pointsz coordinatey "
                            "coordinatez ycoordinate zcoordinate",
    [QUANTITY_CROSS_FLOW] = "w uy uz vy vz vx2 vx3 v2 v3 vel2 vel3 vely velz yvel zvel velocityy "
                            "velocityz yvelocity zvelocity mom2 mom3 momy momz ymom zmom my mz "
                            "rhov rhow momentumy momentumz ymomentum zmomentum",
    [QUANTITY_INDEX] = "i idx index cell zone izone",
    [QUANTITY_UNUSED] =
        "j k n id row unnamed0 temp temperature mach machnumber c cs sound "
        "soundspeed s entropy h enthalpy gamma u1 u2 velocity1 velocity2 velocitymagnitude "
        "totalpressure kineticenergy specificenergy",
};

/* Columns that stand beside the result: "Density (exact)". */
static const char *const companions[] = {"exact", "analyt", "theor", "ref", "err", "init"};

static quantity look_up(name_key key) {
    quantity meaning = 0;
    while (meaning < QUANTITY_UNKNOWN && !text_among(key.text, spellings[meaning])) {
        meaning++;
    }
    return meaning;
}

/* "rho_num" and "Density numerical" are the result itself. */
static name_key without_result_suffix(name_key key) {
    static const char suffixes[] = "num numerical numeric sim computed approx";
    for (char *at = key.text; *at; at++) {
        if (at > key.text && text_among(at, suffixes)) {
            *at = '\0';
            break;
        }
    }
    return key;
}

quantity quantity_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(companions); i++) {
        if (strcasestr(name, companions[i])) {
            return QUANTITY_UNKNOWN;
        }
    }

    /* Letter case matters twice: T is no time, and rhoE is the total energy. */
    const name_key key = without_result_suffix(name_reduce(name, false));
    if (strcmp(key.text, "t") == 0 && *name_skip_number(name) == 'T') {
        return QUANTITY_UNUSED;
    }

    if (strcmp(key.text, "rhoe") == 0 && strchr(name, 'E') && strstr(name, "ho")) {
        return QUANTITY_TOTAL_ENERGY;
    }

    /* A digit in brackets is a component in "Velocity[1]", but the column's number in "x(2)". */
    const quantity component = look_up(name_reduce(name, true)), plain = look_up(key);
    return component == QUANTITY_UNKNOWN || plain == QUANTITY_X ? plain : component;
}

bool quantity_is_known(const char *name) {
    return quantity_named(name) != QUANTITY_UNKNOWN;
}
