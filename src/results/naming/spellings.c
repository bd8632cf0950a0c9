#include "results/naming/spellings.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/column_names.h"

#include <string.h>

/* As name_reduce() spells them. */
static const char *const spellings[QUANTITY_UNKNOWN] = {
    [QUANTITY_X] =
        "x x1 x1v xc xi xx xcc xcell xcenter xcentre xmid xpos xcoord xcoordinate coordx "
        "coordinatex coordinatesx coordinates0 points0 pointsx pos posx position "
        "positionx xposition location cellcenter cellcentre cellcenters0 coordinates coords "
        "positions",
    [QUANTITY_DENSITY] = "rho density dens den d ro rh densities massdensity gasdensity",
    [QUANTITY_VELOCITY] = "u ux u0 vx vx1 v0 v1 vel vel0 vel1 velx xvel uvel velo velocity "
                          "velocity0 velocityx xvelocity uvelocity velocities",
    [QUANTITY_PRESSURE] =
        "p pr pre pres prs press pressure pressures pgas gaspressure staticpressure",
    [QUANTITY_MOMENTUM] = "momentum mom mom1 momx xmom mx m1 momentum0 momentumx xmomentum rhou "
                          "rhou0 rhoux rhovx rou densityu momentumdensity xgasmomentum rhov1",
    [QUANTITY_Y] =
        "y x2 x2v yc yy ycc ycell ycenter ycentre ymid ypos ycoord ycoordinate coordy coordinatey "
        "coordinatesy coordinates1 points1 pointsy posy positiony yposition cellcenters1",
    [QUANTITY_VELOCITY_Y] = "uy vy vx2 v2 vel2 vely yvel vvel velocityy yvelocity vvelocity",
    [QUANTITY_MOMENTUM_Y] =
        "mom2 momy ymom my m2 momentumy ymomentum rhov rhouy rhovy rov densityv ygasmomentum rhov2",
    [QUANTITY_Z] =
        "z x3 x3v zc zz zcc zcell zcenter zcentre zmid zpos zcoord zcoordinate coordz coordinatez "
        "coordinatesz coordinates2 points2 pointsz posz positionz zposition cellcenters2",
    [QUANTITY_VELOCITY_Z] = "w uz vz vx3 v3 vel3 velz zvel wvel velocityz zvelocity wvelocity",
    [QUANTITY_MOMENTUM_Z] =
        "mom3 momz zmom mz m3 momentumz zmomentum rhow rhouz rhovz row densityw zgasmomentum rhov3",
    [QUANTITY_TEMPERATURE] = "temp temperature temperatures tgas gastemperature statictemperature",
    [QUANTITY_TOTAL_ENERGY] = "rhoet rhoetot rhoetotal eden totalenergydensity",
    [QUANTITY_INTERNAL_ENERGY] = "sie specificinternalenergy",
    [QUANTITY_SPECIFIC_TOTAL] = "specifictotalenergy",
    [QUANTITY_INTERNAL_DENSITY] = "rhoeint internalenergydensity",
    [QUANTITY_SOME_TOTAL] = "etot et etotal totalenergy totenergy gasenergy",
    [QUANTITY_SOME_INTERNAL] = "eint ei ie eps internalenergy intenergy gasinternalenergy",
    [QUANTITY_SOME_ENERGY] = "e en ene ener eng energy rhoe roe energydensity",
    [QUANTITY_LEVEL] = "",
    [QUANTITY_V] = "v",
    [QUANTITY_TIME] = "t time",
    [QUANTITY_MASK] = "vtkghosttype vtkghostlevels avtghostzones vtkvalidpointmask",
    [QUANTITY_INDEX] = "i idx index cell zone izone",
    [QUANTITY_UNUSED] =
        "j k n id row unnamed0 mach machnumber c cs sound "
        "soundspeed s entropy h enthalpy gamma u1 u2 velocity1 velocity2 velocitymagnitude "
        "totalpressure kineticenergy specificenergy",
};

/* What a model adds to those, or reads otherwise. */
typedef struct {
    flow_model model;
    quantity meaning;
    bool holds_level;
    const char *role, *spellings;
} model_spelling;

static const model_spelling model_spellings[] = {
    {MODEL_DUCT, QUANTITY_DENSITY, true, "rho A", "rhoa arho"},
    {MODEL_DUCT, QUANTITY_MOMENTUM, true, "rho u A", "rhoua rhoau arhou arhov arhov1 rhova"},
    {MODEL_DUCT, QUANTITY_TOTAL_ENERGY, true, "total energy per length",
     "rhoea rhoae arhoe ae ea aetotal"},
    {MODEL_DUCT, QUANTITY_LEVEL, false, "area", "a area"},
    {MODEL_WATER, QUANTITY_DENSITY, true, "surface",
     "surface eta stage freesurface watersurface waterlevel surfaceelevation wse"},
    {MODEL_WATER, QUANTITY_DENSITY, false, "h", "h d depth waterdepth height waterheight"},
    {MODEL_WATER, QUANTITY_VELOCITY, false, "u", "velocityu"},
    {MODEL_WATER, QUANTITY_VELOCITY_Y, false, "v", "velocityv"},
    {MODEL_WATER, QUANTITY_MOMENTUM, false, "q",
     "q qx hu uh hux hvx hv1 discharge dischargex xdischarge unitdischarge"},
    {MODEL_WATER, QUANTITY_MOMENTUM_Y, false, "y discharge",
     "qy hv vh huy hvy hv2 dischargey ydischarge"},
    {MODEL_WATER, QUANTITY_LEVEL, false, "bed", "b zb bed topo topography bottom bathymetry"},
    /* The first two are also a coordinate and a surface, so the problem's bed is the safer. */
    {MODEL_WATER, QUANTITY_UNUSED, false, NULL, "z elevation celerity froude fr head"},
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

static quantity quantity_in_gas(const char *name) {
    /* Letter case matters twice: T is no time, and rhoE is the total energy. */
    const name_key key = without_result_suffix(name_reduce(name, false));
    if (strcmp(key.text, "t") == 0 && *name_skip_number(name) == 'T') {
        return QUANTITY_TEMPERATURE;
    }

    if (strcmp(key.text, "rhoe") == 0 && strchr(name, 'E') && strstr(name, "ho")) {
        return QUANTITY_TOTAL_ENERGY;
    }

    /* OpenFOAM and ParaView count components from 0. */
    if (name[0] == 'U' && name[1] && strchr("_:", name[1]) && text_among(name + 2, "1 2")) {
        return name[2] == '1' ? QUANTITY_VELOCITY_Y : QUANTITY_VELOCITY_Z;
    }

    /* A digit in brackets is a component in "Velocity[1]", but the column's number in "x(2)". */
    const quantity component = look_up(name_reduce(name, true)), plain = look_up(key);
    return component == QUANTITY_UNKNOWN || plain == QUANTITY_X ? plain : component;
}

/* Trixi's H is the surface. */
static const model_spelling *find_in_model(flow_model model, const char *name) {
    const name_key key = without_result_suffix(name_reduce(name, false));
    const bool is_big_h = strcmp(key.text, "h") == 0 && *name_skip_number(name) == 'H';
    for (size_t i = 0; i < COUNT_OF(model_spellings); i++) {
        const model_spelling *row = &model_spellings[i];
        if (row->model == model && text_among(is_big_h ? "surface" : key.text, row->spellings)) {
            return row;
        }
    }
    return NULL;
}

quantity quantity_named(flow_model model, const char *name) {
    for (size_t i = 0; i < COUNT_OF(companions); i++) {
        if (text_contains(name, companions[i])) {
            return QUANTITY_UNKNOWN;
        }
    }

    const model_spelling *own = find_in_model(model, name);
    const quantity meaning = own ? own->meaning : quantity_in_gas(name);
    const bool is_of_gas = meaning == QUANTITY_DENSITY || meaning == QUANTITY_PRESSURE ||
                           is_stand_in(meaning) || text_contains(name, "rho");
    return model == MODEL_WATER && !own && is_of_gas ? QUANTITY_UNKNOWN : meaning;
}

bool name_holds_level(flow_model model, const char *name) {
    const model_spelling *own = find_in_model(model, name);
    return own && own->holds_level;
}

quantity quantity_in_any_model(const char *name) {
    quantity meaning = quantity_named(MODEL_GAS, name);
    for (flow_model model = MODEL_DUCT; model <= MODEL_WATER; model++) {
        const quantity other = meaning >= QUANTITY_UNUSED ? quantity_named(model, name) : meaning;
        meaning = is_of_flow(other) && other != QUANTITY_LEVEL ? other : meaning;
    }
    return meaning;
}

bool quantity_is_known(const char *name) {
    return quantity_in_any_model(name) != QUANTITY_UNKNOWN;
}

quantity quantity_after_prefix(flow_model model, const char *name) {
    static const char *const prefixes[] = {"element", "elem",     "cell",  "zone",
                                           "zonal",   "node",     "nodal", "point",
                                           "vertex",  "particle", "gas",   "fluid"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        const char *rest = text_starts(name, prefixes[i]) ? name + strlen(prefixes[i]) : "";
        const bool is_parted = *rest && strchr("_-. :", *rest);
        if (is_parted || (*rest && *rest != lower_case(*rest))) {
            const quantity meaning = quantity_named(model, rest + is_parted);
            return is_of_flow(meaning) && !name_holds_level(model, rest + is_parted)
                       ? meaning
                       : QUANTITY_UNKNOWN;
        }
    }
    return QUANTITY_UNKNOWN;
}

quantity own_energy(const char *name, quantity otherwise) {
    if (strcmp(name, "e") == 0) {
        return QUANTITY_INTERNAL_ENERGY;
    }
    return strcmp(name, "energy") == 0 ? QUANTITY_TOTAL_ENERGY : otherwise;
}

bool names_no_direction(const char *name) {
    return text_among(name_reduce(name, true).text,
                      "vel velo velocity velocities mom momentum momentumdensity q discharge");
}

static const char *const role_names[QUANTITY_UNKNOWN] = {
    [QUANTITY_X] = "x",
    [QUANTITY_Y] = "y",
    [QUANTITY_Z] = "z",
    [QUANTITY_DENSITY] = "rho",
    [QUANTITY_VELOCITY] = "u",
    [QUANTITY_VELOCITY_Y] = "v",
    [QUANTITY_VELOCITY_Z] = "w",
    [QUANTITY_PRESSURE] = "p",
    [QUANTITY_MOMENTUM] = "momentum",
    [QUANTITY_MOMENTUM_Y] = "y momentum",
    [QUANTITY_MOMENTUM_Z] = "z momentum",
    [QUANTITY_TEMPERATURE] = "T",
    [QUANTITY_TOTAL_ENERGY] = "total energy per volume",
    [QUANTITY_INTERNAL_ENERGY] = "specific internal energy",
    [QUANTITY_SPECIFIC_TOTAL] = "specific total energy",
    [QUANTITY_INTERNAL_DENSITY] = "internal energy per volume",
    [QUANTITY_TIME] = "time",
};

const char *quantity_role(flow_model model, quantity meaning, bool holds_level) {
    for (size_t i = 0; i < COUNT_OF(model_spellings); i++) {
        const model_spelling *row = &model_spellings[i];
        if (row->model == model && row->meaning == meaning && row->holds_level == holds_level) {
            return row->role;
        }
    }
    return role_names[meaning];
}

const model_words *words_of(flow_model model) {
    static const model_words gas = {"density, velocity or pressure", "rho, u or p",
                                    "rho=NAME,p=NAME",
                                    "x, y, z, rho, u, v, w, p, momentum, energy, e, rho_eint, "
                                    "specific_total_energy, T, t"},
                             water = {"depth, surface, velocity or discharge", "h, surface, u or q",
                                      "h=NAME,q=NAME", "x, y, h, surface, bed, u, v, q, qy, t"};
    return model == MODEL_WATER ? &water : &gas;
}
