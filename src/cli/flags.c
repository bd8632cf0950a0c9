#include "cli/flags.h"

#include "plot/figure.h"
#include "report/method_names.h"
#include "report/output_formats.h"

enum {
    ONE_PROBLEM = MODE_SAMPLE | MODE_WAVES,
    DRAWING = ONE_PROBLEM | MODE_STUDY | MODE_COMPARE,
    STATING = DRAWING | MODE_DESIGN,
    RUNNING = MODE_STUDY | MODE_STRESS,
    MEASURING = MODE_STUDY | MODE_COMPARE,
    JUDGING = MEASURING | MODE_STRESS,
    ANY_MODE = RPEXACT_MODES | RPVERIFY_MODES,
};

/* The names and summaries of the problem's flags are those of PROBLEM_KEYS. */
static const flag_row ROWS[ALL_FLAGS] = {
    [KEY_LEFT] = {.modes = STATING, .heading = "The problem; flags override a preset or a file"},
    [KEY_RIGHT] = {.modes = DRAWING},
    [KEY_SOURCE] = {.modes = STATING | MODE_BATCH},
    [KEY_GAMMA] = {.modes = STATING | MODE_BATCH | MODE_STRESS},
    [KEY_PINF] = {.modes = STATING | MODE_BATCH},
    [KEY_GAS_CONSTANT] = {.modes = DRAWING},
    [KEY_PULSE] = {.modes = DRAWING},
    [KEY_TIME] = {.modes = STATING},
    [KEY_X0] = {.modes = STATING},
    [KEY_DOMAIN] = {.modes = STATING},
    [KEY_TOLERANCE] = {.modes = STATING | MODE_BATCH},
    [KEY_DIRECTION] = {.modes = DRAWING | MODE_BATCH},
    [KEY_H] = {.modes = ONE_PROBLEM | RUNNING | MODE_PAPER},
    [KEY_CELLS] = {.modes = ONE_PROBLEM | RUNNING},
    [KEY_TITLE] = {.modes = DRAWING},

    [FLAG_WAVES] = {{"waves", "\tthe structure, the waves and the states, instead of samples"},
                    MODE_WAVES | MODE_BATCH,
                    NULL,
                    "What to compute"},
    [FLAG_FIELDS] = {{"fields", "LIST\tthe columns after x (rho,u,p)"}, ONE_PROBLEM, &FIELDS},
    [FLAG_CELL_MEANS] = {{"average", "\texact cell means instead of point values"}, MODE_SAMPLE},
    [FLAG_AT] = {{"at", "FILE\tsample at the positions in a file; - is standard input"},
                 MODE_SAMPLE},
    [FLAG_BATCH] = {{"batch", "FILE\tsolve each row of a table with rho_l,u_l,p_l,rho_r,u_r,p_r"},
                    MODE_BATCH},
    [FLAG_DESIGN] = {{"design",
                      "TYPE\twrite a problem: Type1..Type7, stationary, blocked, classical"},
                     MODE_DESIGN},

    [FLAG_SCHEME] = {{"scheme", "LIST\tthe treatments of the source (splitting,kt,solver)"},
                     RUNNING,
                     &SCHEMES,
                     "The method; --h or --cells gives the coarsest grid"},
    [FLAG_PLUGIN] = {{"plugin", "FILE.so\tyour own scheme; alone, or after those of --scheme"},
                     RUNNING},
    [FLAG_LEVELS] = {{"levels", "L\thow many grids, each twice as fine (4)"}, RUNNING | MODE_PAPER},
    [FLAG_DEGREE] = {{"degree", "D\tof the polynomials, 0 to 3 (2)"}, RUNNING},
    [FLAG_CFL] = {{"cfl", "C\tthe CFL number (by degree: 0.9, 0.3, 0.18, 0.115)"}, RUNNING},
    [FLAG_FIXED_STEP] = {{"fixed-step", "\tkeep the first time step, as the paper does"}, RUNNING},
    [FLAG_FLUX] = {{"flux", "F\tat the other faces (llf)"}, RUNNING, &FLUXES},
    [FLAG_LIMITER] = {{"limiter", "L\tafter every stage (tvd)"}, RUNNING, &LIMITERS},
    [FLAG_SAVE] = {{"save", "DIR\tkeep each run's cell means"}, MODE_STUDY},

    [FLAG_PROBLEM] = {{"problem", "NAME\tthe preset or problem file"},
                      MODE_COMPARE,
                      NULL,
                      "For compare"},
    [FLAG_COLUMNS] = {{"columns",
                       "LIST\tp=NAME,rho=NAME,...; or all columns in order, - skips one"},
                      MODE_COMPARE},
    [FLAG_AXIS] = {{"axis", "AXIS\tthe tube's direction: x, y, z or NX,NY[,NZ] (from the data)"},
                   MODE_COMPARE},
    [FLAG_WINDOW] = {{"window", "A,B\tmeasure only this range of the axis"}, MODE_COMPARE},
    [FLAG_LABEL] = {{"label", "A,B,...\tthe runs' names in tables and legends (their files)"},
                    MODE_COMPARE},
    [FLAG_AVERAGE] = {{"average", "\tthe files hold cell means; the same as --error mean"},
                      MEASURING},

    [FLAG_NORM] = {{"norm", "LIST\tthe norms; gates and figures take the first (l1)"},
                   JUDGING,
                   &NORMS,
                   "Errors and gates"},
    [FLAG_ERROR] = {{"error", "KIND\twhat is compared (mean; for compare, point)"},
                    JUDGING,
                    &ERROR_KINDS},
    [FLAG_BY_WAVE] = {{"by-wave", "\talso the errors in each wave and plateau, and of U- and U+"},
                      MEASURING},
    [FLAG_EXCLUDE] = {{"exclude", "N\tleave out N cells on each side of every jump"}, JUDGING},
    [FLAG_MIN_ORDER] = {{"min-order", "X\tfail if the order fitted over all grids is lower"},
                        JUDGING},
    [FLAG_MAX_ERROR] = {{"max-error", "X\tfail if the error on the finest grid is larger"},
                        JUDGING},
    [FLAG_GATE_FIELD] = {{"gate-field",
                          "F\tthe field of the gates and of stress: rho, u or p (rho)"},
                         JUDGING},
    [FLAG_COUNT] = {{"count", "N\thow many problems, over all ten structures (100)"},
                    MODE_STRESS,
                    NULL,
                    "For stress"},
    [FLAG_SEED] = {{"seed", "N\twhich of the random problems (1)"}, MODE_DESIGN | MODE_STRESS},

    [FLAG_DATA_FORMAT] = {{"format", "F\ttext, csv or json (text)"},
                          ONE_PROBLEM | MODE_BATCH,
                          NULL,
                          "Output"},
    [FLAG_TABLE_FORMAT] = {{"format", "F\ttext, csv, json, markdown or latex (text)"},
                           JUDGING,
                           NULL,
                           "Output"},
    [FLAG_OUTPUT] = {{"output", "FILE\tinstead of standard output"}, RPEXACT_MODES | JUDGING},
    [FLAG_PLOT] = {{"plot", "FILE\ta figure: .pdf, .svg, .png, .eps, .tex, .gp, or - for here"},
                   DRAWING},
    [FLAG_FIGURE] = {{"figure", "KIND\twhat it shows (profile)"}, DRAWING, &FIGURE_KINDS},
    [FLAG_SIZE] = {{"size", "SIZE\tcolumn, page, or a width and height such as 12x8cm"},
                   DRAWING | MODE_PAPER},
    [FLAG_ZOOM] = {{"zoom", "A,B\ta close-up of this interval"}, DRAWING},
    [FLAG_FIGURE_TYPE] = {{"figure-type", "EXT\tfor paper: the extension of its figures (pdf)"},
                          MODE_PAPER},

    [FLAG_THREADS] = {{"threads", "N\thow many threads (one on each core)"},
                      ANY_MODE,
                      NULL,
                      "Other"},
    [FLAG_LIST] = {{"list", "\tshow the presets"}, ANY_MODE},
    [FLAG_HELP] = {{"help", "\tshow this text"}, ANY_MODE},
    [FLAG_VERSION] = {{"version", "\tshow the version"}, ANY_MODE},
};

flag_row flag_at(flag id) {
    flag_row row = ROWS[id];
    if (id < KEY_COUNT) {
        row.choice = *choice_at(&PROBLEM_KEYS, (size_t)id);
    }
    return row;
}
