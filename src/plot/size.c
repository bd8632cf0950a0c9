/* Reading the size of a figure. */
#include "base/quoted.h"
#include "plot/caption.h"
#include "plot/figure.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* In inches. */
#define SMALLEST_SIDE 1.5
#define LARGEST_SIDE 20.0

typedef struct {
    const char *name;
    double per_inch;
} length_unit;

static const length_unit UNITS[] = {{"in", 1}, {"cm", 2.54}, {"mm", 25.4}};

typedef struct {
    double number;
    double per_inch; /* 0 if no unit is given */
} side_length;

/* Only digits and a point are read, since strtod() would take "0x3" for one number. */
static side_length read_side(const char **text) {
    *text += strspn(*text, " ");
    const int length = (int)strspn(*text, "0123456789.");
    const caption digits = caption_of("%.*s", length, *text);
    char *end = NULL;
    side_length found = {strtod(digits.text, &end), 0};
    if (length == 0 || end != digits.text + length) {
        return (side_length){NAN, 0};
    }

    *text += length + strspn(*text + length, " ");
    for (size_t i = 0; i < COUNT_OF(UNITS) && found.per_inch == 0; i++) {
        if (strncasecmp(*text, UNITS[i].name, strlen(UNITS[i].name)) == 0) {
            found.per_inch = UNITS[i].per_inch;
            *text += strlen(UNITS[i].name);
        }
    }
    *text += strspn(*text, " ");
    return found;
}

/* A unit on one side alone holds for both. */
static double in_inches(side_length own, side_length other) {
    const double per_inch = own.per_inch > 0 ? own.per_inch : other.per_inch;
    return per_inch > 0 ? own.number / per_inch : own.number;
}

rp_status figure_size_parse(const char *text, figure_size *size, rp_error *error) {
    const bool column = strcasecmp(text, "column") == 0;
    if (column || strcasecmp(text, "page") == 0) {
        *size = (figure_size){column ? COLUMN_WIDTH : PAGE_WIDTH, 0};
        return RP_OK;
    }

    const char *rest = text;
    const side_length width = read_side(&rest);
    const bool separated = *rest && strchr(",xX", *rest);
    rest += separated;
    const side_length height = read_side(&rest);
    if (!separated || *rest || isnan(width.number) || isnan(height.number)) {
        return FAIL(error, RP_INVALID,
                    "'%.100s' is not a size: give column, page, or a width and a height such as "
                    "5,3 (inches) or 12x8cm",
                    text);
    }

    const figure_size found = {in_inches(width, height), in_inches(height, width)};
    if (fmin(found.width, found.height) < SMALLEST_SIDE ||
        fmax(found.width, found.height) > LARGEST_SIDE) {
        return FAIL(error, RP_INVALID,
                    "the width and the height must be from %g to %g inches, not %s and %s",
                    SMALLEST_SIDE, LARGEST_SIDE, QUOTED(found.width), QUOTED(found.height));
    }
    *size = found;
    return RP_OK;
}
