/* Legends. They stand outside the panels, so that they can never cover data. */
#ifndef PLOT_LEGEND_H
#define PLOT_LEGEND_H

#include "plot/axis.h"
#include "plot/script.h"

/* The most profiles or series in a figure; plots/style.gp has a style for each. */
enum { MOST_ENTRIES = MOST_RUNS + 6, STYLE_SIZE = 32 };

typedef enum {
    SAMPLE_NONE,
    SAMPLE_LINE,
    SAMPLE_MARKER,
    SAMPLE_MARKED_LINE,
    SAMPLE_SWATCH
} sample_kind;

typedef struct {
    sample_kind sample;
    char style[STYLE_SIZE];
    caption words;
} legend_entry;

typedef struct {
    size_t count;
    legend_entry entries[MOST_ENTRIES];
} legend;

/* An entry that is there already is not repeated. */
void legend_add(legend *key, sample_kind sample, const char *style, caption words);

/* For the profile or series with this index. */
void legend_add_run(legend *key, sample_kind sample, size_t index, caption words);

/* In inches, when it is set in this width. */
double legend_height(const legend *key, dialect language, double width);

/* Centred in `across`, from `top` down. */
void legend_write(const script *out, const legend *key, interval across, double top);

#endif
