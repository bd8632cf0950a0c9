#include "results/dataset/mesh.h"

#include "base/array.h"

#define LINE                                                                                       \
    { FORM_LINE, 1, 2 }
#define TRIANGLE                                                                                   \
    { FORM_POLYGON, 2, 3 }
#define QUAD                                                                                       \
    { FORM_POLYGON, 2, 4 }
#define TETRAHEDRON                                                                                \
    { FORM_SOLID, 3, 4, "abd bcd cad acb " }
#define HEXAHEDRON                                                                                 \
    { FORM_SOLID, 3, 8, "aehd bcgf abfe dhgc adcb efgh " }
#define WEDGE                                                                                      \
    { FORM_SOLID, 3, 6, "abc dfe adeb befc cfda " }
#define PYRAMID                                                                                    \
    { FORM_SOLID, 3, 5, "adcb abe bce cde dae " }

static const cell_type TYPES[] = {
    [0] = {FORM_EMPTY, -1},
    [1] = {FORM_POINTS, 0},
    [2] = {FORM_POINTS, 0},
    [3] = LINE,
    [4] = {FORM_LINE, 1},
    [5] = TRIANGLE,
    [6] = {FORM_STRIP, 2},
    [7] = {FORM_POLYGON, 2},
    [8] = {FORM_PIXEL, 2, 4},
    [9] = QUAD,
    [10] = TETRAHEDRON,
    [11] = {FORM_SOLID, 3, 8, "aegc bdhf abfe cghd acdb efhg "},
    [12] = HEXAHEDRON,
    [13] = WEDGE,
    [14] = PYRAMID,
    [15] = {FORM_SOLID, 3, 10, "aedcb fghij abgf bchg cdih deji eafj "},
    [16] = {FORM_SOLID, 3, 12, "afedcb ghijkl abhg bcih cdji dekj eflk fagl "},

    /* Quadratic and cubic. */
    [21] = LINE,
    [22] = TRIANGLE,
    [23] = QUAD,
    [24] = TETRAHEDRON,
    [25] = HEXAHEDRON,
    [26] = WEDGE,
    [27] = PYRAMID,
    [28] = QUAD,
    [29] = HEXAHEDRON,
    [30] = QUAD,
    [31] = WEDGE,
    [32] = WEDGE,
    [33] = HEXAHEDRON,
    [34] = TRIANGLE,
    [35] = LINE,
    [37] = PYRAMID,

    [42] = {FORM_POLYHEDRON, 3},

    /* Lagrange, and then Bezier. */
    [68] = LINE,
    [69] = TRIANGLE,
    [70] = QUAD,
    [71] = TETRAHEDRON,
    [72] = HEXAHEDRON,
    [73] = WEDGE,
    [74] = PYRAMID,
    [75] = LINE,
    [76] = TRIANGLE,
    [77] = QUAD,
    [78] = TETRAHEDRON,
    [79] = HEXAHEDRON,
    [80] = WEDGE,
    [81] = PYRAMID,
};

const cell_type *cell_type_of(double number) {
    static const cell_type unknown = {FORM_UNKNOWN};
    const size_t count = COUNT_OF(TYPES);
    return number >= 0 && number < count ? &TYPES[(size_t)number] : &unknown;
}
