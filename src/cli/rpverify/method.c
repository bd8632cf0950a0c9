/* The flags that choose the DG runs. */
#include "cli/rpverify/study_plan.h"

#include "text/escape.h"
#include "text/file_guard.h"

#include <dlfcn.h>
#include <string.h>
#include <strings.h>

static rp_status read_limiter(const char *text, rp_dg_options *dg, rp_error *error) {
    char name[RP_MESSAGE_SIZE];
    size_t limiter;
    const char *colon = strchr(text, ':');
    snprintf(name, sizeof name, "%.*s", (int)strcspn(text, ":"), text);
    TRY(choice_find(&LIMITERS, name, &limiter, error));

    dg->limiter = (rp_limiter)limiter;
    if ((limiter == RP_LIMITER_TVB) != (colon != NULL)) {
        return FAIL(error, RP_INVALID, "tvb, and only tvb, takes a constant, as in tvb:50");
    }
    TRY(colon ? number_parse(colon + 1, &dg->tvb_constant, error) : RP_OK);
    return dg->tvb_constant >= 0 ? RP_OK : FAIL(error, RP_INVALID, "M must not be negative");
}

static rp_status read_dg_options(const arguments *args, rp_dg_options *dg, rp_error *error) {
    size_t degree = (size_t)dg->degree, flux = dg->flux;
    TRY(get_whole(args, FLAG_DEGREE, 0, RP_MAX_DEGREE, &degree, error));
    TRY(get_choice(args, FLAG_FLUX, &FLUXES, &flux, error));
    TRY(get_number(args, FLAG_CFL, &dg->cfl, error));
    if (args->values[FLAG_CFL] && dg->cfl <= 0) {
        return FAIL(error, RP_INVALID, "--cfl: it must be positive, not %g", dg->cfl);
    }

    dg->degree = (int)degree;
    dg->flux = (rp_flux)flux;
    dg->fixed_step = args->values[FLAG_FIXED_STEP] != NULL;
    const char *limiter = args->values[FLAG_LIMITER];
    return limiter ? blame_flag(FLAG_LIMITER, read_limiter(limiter, dg, error), error) : RP_OK;
}

const char *scheme_name(const method *chosen, rp_scheme scheme) {
    return scheme == RP_SCHEME_CUSTOM ? chosen->plugin_name : choice_at(&SCHEMES, scheme)->name;
}

enum { LONGEST_NAME = 40 };

/* The name goes into lists between commas and into file names. A pointer that was defined in place
 * of the array fails this test too. */
static bool is_plain_name(const char *name) {
    const size_t length =
        strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_+.() ");
    return length > 0 && length <= LONGEST_NAME && name[length] == '\0';
}

/* It stays loaded until the program ends. */
static rp_status read_plugin(const char *path, method *chosen, rp_error *error) {
    FILE *file;
    TRY(input_open(path, &file, error));
    input_close(&file);

    /* Without a slash, dlopen would search the system's libraries instead. */
    char local[PATH_MAX];
    snprintf(local, sizeof local, "%s%s", strchr(path, '/') ? "" : "./", path);
    void *library = dlopen(local, RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        return FAIL(error, RP_INVALID, "%.900s", dlerror());
    }

    const char *name = dlsym(library, "rp_plugin_name");
    void *symbol = dlsym(library, "rp_plugin_fluxes");
    if (!symbol) {
        return FAIL(error, RP_INVALID,
                    "%.500s does not define rp_plugin_fluxes; see <rpkit/schemes.h>", path);
    }
    if (name && !is_plain_name(name)) {
        return FAIL(
            error, RP_INVALID,
            "%.500s: rp_plugin_name must be an array of 1 to %d letters, digits, blanks and -_+.()",
            path, LONGEST_NAME);
    }

    chosen->plugin_path = path;
    chosen->plugin_name = name ? name : "plugin";
    memcpy((void *)&chosen->dg.source_fluxes, (const void *)&symbol, sizeof symbol);
    size_t same;
    if (choice_find(&SCHEMES, chosen->plugin_name, &same, NULL) == RP_OK) {
        return FAIL(error, RP_INVALID,
                    "'%s' is the name of a built-in scheme; give rp_plugin_name another",
                    chosen->plugin_name);
    }
    return RP_OK;
}

static rp_scheme scheme_at(size_t index) {
    return index < BUILT_IN_SCHEMES ? (rp_scheme)index : RP_SCHEME_CUSTOM;
}

/* A plugin may be named in the list; otherwise it comes last. */
static rp_status read_schemes(const arguments *args, method *chosen, rp_error *error) {
    const bool has_plugin = chosen->plugin_path != NULL;
    choice names[MAX_SERIES];
    const choice_list known = {"scheme", names, SCHEMES.count + has_plugin, sizeof names[0]};
    for (size_t i = 0; i < known.count; i++) {
        names[i] = (choice){scheme_name(chosen, scheme_at(i))};
    }

    const char *list = args->values[FLAG_SCHEME];
    const bool only_dg = list && strcasecmp(list, "dg") == 0;
    size_t schemes[MAX_SERIES] = {RP_SCHEME_SPLITTING, RP_SCHEME_KT, RP_SCHEME_SOLVER};
    size_t count = has_plugin || only_dg ? 0 : 3;
    TRY(only_dg ? RP_OK : get_choices(args, FLAG_SCHEME, &known, schemes, &count, error));

    chosen->is_usual = !list && !has_plugin;
    bool plugin_is_due = has_plugin;
    for (size_t i = 0; i < count; i++) {
        chosen->schemes[chosen->scheme_count++] = scheme_at(schemes[i]);
        plugin_is_due &= scheme_at(schemes[i]) != RP_SCHEME_CUSTOM;
    }
    if (plugin_is_due) {
        chosen->schemes[chosen->scheme_count++] = RP_SCHEME_CUSTOM;
    }
    return RP_OK;
}

rp_status read_method(const arguments *args, method *chosen, rp_error *error) {
    const char *plugin = args->values[FLAG_PLUGIN];
    *chosen = (method){rp_dg_defaults(), (size_t)rp_study_defaults().levels};
    TRY(read_dg_options(args, &chosen->dg, error));
    TRY(get_whole(args, FLAG_LEVELS, 1, RP_MAX_LEVELS, &chosen->levels, error));
    TRY(plugin ? blame_flag(FLAG_PLUGIN, read_plugin(plugin, chosen, error), error) : RP_OK);
    return read_schemes(args, chosen, error);
}

method method_for(const method *chosen, const riemann_problem *problem) {
    method suited = *chosen;
    if (chosen->is_usual && is_duct(problem)) {
        suited.schemes[0] = RP_SCHEME_KT;
        suited.schemes[1] = RP_SCHEME_EXACT;
        suited.scheme_count = 2;
    }
    return suited;
}

void write_scheme_flags(FILE *stream, const method *chosen) {
    const char *before = " --scheme ";
    bool uses_plugin = false;
    for (size_t i = 0; i < chosen->scheme_count; i++) {
        if (chosen->schemes[i] == RP_SCHEME_CUSTOM) {
            uses_plugin = true;
        } else {
            fprintf(stream, "%s%s", before, scheme_name(chosen, chosen->schemes[i]));
            before = ",";
        }
    }
    if (uses_plugin) {
        print_escaped(stream, write_shell_word, " --plugin %s", chosen->plugin_path);
    }
}
