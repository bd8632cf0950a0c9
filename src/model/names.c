#include "base/array.h"

#include <rpkit/exact.h>

static const char *name_at(const char *const *names, size_t count, size_t index) {
    return index < count ? names[index] : "unknown";
}

const char *rp_structure_name(rp_structure structure) {
    static const char *const names[] = {
        "classical", "Type1", "Type2",      "Type3",   "Type4",       "Type5",
        "Type6",     "Type7", "stationary", "blocked", "inner-shock", "inner-shock-choked"};
    return name_at(names, COUNT_OF(names), structure);
}

const char *rp_direction_name(rp_direction direction) {
    static const char *const names[] = {"none", "right", "left"};
    return name_at(names, COUNT_OF(names), direction);
}

const char *rp_wave_kind_name(rp_wave_kind kind) {
    static const char *const names[] = {"shock",  "rarefaction", "contact", "stationary",
                                        "vacuum", "compression", "wall"};
    return name_at(names, COUNT_OF(names), kind);
}
