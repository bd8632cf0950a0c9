/* The range and the ticks of an axis. They are chosen here, since the layout needs to know them. */
#ifndef PLOT_AXIS_H
#define PLOT_AXIS_H

#include "base/arithmetic.h"
#include "plot/caption.h"

typedef struct {
    double low, high;
} interval;

#define EMPTY_INTERVAL ((interval){INFINITY, -INFINITY})

typedef struct {
    interval range;
    bool logarithmic;
    bool powers_only;   /* of ten are labelled, however short a logarithmic axis is */
    bool ends_on_label; /* see axis_end_on_label() */
    int exponent;       /* the script has the values divided by this power of ten */
    caption name;
    double start, length; /* on the sheet, in inches */
    double step;          /* between ticks; in decades if logarithmic */
} axis;

/* Leaves out a value that is not finite. */
void interval_include(interval *range, double value);

/* With a margin of this share of its length on each side. */
interval interval_padded(interval range, double share);

/* Whether values are positive and so far apart that a linear axis would hide the small ones. */
bool spans_decades(interval values);

/* Exactly this range, unless it is too narrow for doubles to resolve. */
axis axis_over(interval range, caption name);

/* Room for the values, with a margin. They count as constant if they differ by next to nothing,
 * compared with themselves or with `scale`. */
axis axis_around(interval values, double scale, caption name);

/* The same on a logarithmic scale, for positive values. */
axis axis_logarithmic(interval values, caption name);

/* Its name, with the power of ten that its values are divided by. */
caption axis_title(const axis *line);

/* Each chooses as many ticks as have room on the axis's length. */
void axis_fit_horizontal(axis *line, dialect language);
void axis_fit_vertical(axis *line);

/* Widens a fitted axis that has fewer than two labels, and so no scale. */
void axis_show_two_labels(axis *line);

/* Raises the top of a fitted logarithmic axis to the next label, so that no value lies above the
 * last. */
void axis_end_on_label(axis *line);

double axis_widest_tick(const axis *line, dialect language);

/* From a value to inches on the sheet, and back. */
double axis_place(const axis *line, double value);
double axis_value(const axis *line, double place);

/* A value as the script has it, with the digits that can be seen. */
void axis_write_value(FILE *stream, const axis *line, double value);

/* The commands that set up axis 'x' or 'y'. */
void axis_write(FILE *stream, const axis *line, char letter, bool labelled, dialect language);

#endif
