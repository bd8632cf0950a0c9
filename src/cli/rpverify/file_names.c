#include "cli/rpverify/file_names.h"

#include <string.h>

enum { ROOM_FOR_NUMBER = 24 };

static void plain_stem(const char *name, char stem[STEM_SIZE]) {
    const char *slash = strrchr(name, '/'), *base = slash ? slash + 1 : name;
    const char *dot = strrchr(base, '.');
    const size_t length = dot && dot > base ? (size_t)(dot - base) : strlen(base);
    snprintf(stem, STEM_SIZE - ROOM_FOR_NUMBER, "%.*s", (int)length,
             strcmp(base, "-") ? base : "_");
}

void problem_stem(const comparison *all, size_t index, char stem[STEM_SIZE]) {
    plain_stem(all[index].spec.name, stem);
    for (size_t i = 0; i < index; i++) {
        char earlier[STEM_SIZE];
        plain_stem(all[i].spec.name, earlier);
        if (strcmp(earlier, stem) == 0) {
            snprintf(stem + strlen(stem), ROOM_FOR_NUMBER, "~%zu", index + 1);
            return;
        }
    }
}
