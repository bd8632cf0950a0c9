/* Where the panels go on the sheet, and the text around their frames. */
#include "plot/sheet.h"

#include "text/characters.h"

#include <string.h>

/* In inches. */
#define EDGE 0.04
#define TICK_LABEL_GAP 0.08
#define BELOW_FRAME (2.15 * LINE_HEIGHT)
#define ROW_GAP 0.11
#define COLUMN_GAP 0.1
#define SMALLEST_PANEL 0.55
#define NARROWEST_COLUMN 2.0
#define TALLEST_PANEL 3.6
#define LONGEST_AXIS_LABEL 3.0
#define WIDEST_UPRIGHT_NAME (1.3 * FONT_SIZE)

/* Stacked panels share an axis, and are read best when flat. */
#define STACKED_ASPECT 0.45
#define TERMINAL_ASPECT 0.3
#define LONE_ASPECT 0.85

/* Of two grids that are about as good, the one with wider panels is chosen. */
#define WIDE_BIAS 0.25

enum { MOST_COLUMNS = 3, MOST_TITLE_LINES = 4, LAYOUT_PASSES = 4 };

/* The room that goes to text, and what is left for each frame. */
typedef struct {
    size_t columns, rows;
    double left[FIELD_COUNT], right; /* beside each column */
    double top, above, below;        /* over all panels, over each, and under the lowest */
    double width, height;
} panel_grid;

panel *add_panel(sheet *out, axis x, axis y) {
    const bool wide = out->panel_count > 0 || out->language == DIALECT_TERMINAL;
    out->size = out->request->size;
    if (out->size.width == 0) {
        out->size.width = wide ? PAGE_WIDTH : COLUMN_WIDTH;
    }

    panel *frame = &out->panels[out->panel_count++];
    const double *zoom = out->request->zoom;
    *frame =
        (panel){out, out->panel_count,
                out->request->has_zoom ? axis_over((interval){zoom[0], zoom[1]}, x.name) : x, y};
    return frame;
}

static size_t column_count(const sheet *out) {
    const size_t count = out->panel_count;
    const figure_size size = out->size;
    size_t columns = (size_t)clamp(size.width / NARROWEST_COLUMN, 1, MOST_COLUMNS);
    if (out->language == DIALECT_TERMINAL) {
        columns = 1;
    } else if (size.height > 0) {
        const double square_panels = sqrt(count * size.width / size.height);
        columns = (size_t)clamp(round(square_panels - WIDE_BIAS), 1, columns);
    }

    const size_t rows = (count + columns - 1) / columns;
    return (count + rows - 1) / rows;
}

/* A terminal has whole lines only. */
static double whole_lines(const sheet *out, double height) {
    return out->language == DIALECT_TERMINAL ? round(height / LINE_HEIGHT) * LINE_HEIGHT : height;
}

/* Returns the height of the title, which can be written only when that of the sheet is known. */
static double set_title(const sheet *out, bool written) {
    const char *rest = out->request->title ? out->request->title : "";
    const double room = out->size.width - 2 * EDGE;

    int lines = 0;
    while (*rest && lines < MOST_TITLE_LINES) {
        const caption line = ++lines < MOST_TITLE_LINES
                                 ? caption_next_line(&rest, out->language, room)
                                 : caption_tail(rest, out->language, room);
        const spot at = {out->size.width / 2,
                         out->size.height - EDGE - (lines - 0.5) * LINE_HEIGHT};
        if (written) {
            put_text(out, &line, at, "center");
        }
    }
    return lines > 0 ? lines * LINE_HEIGHT + EDGE : 0;
}

static double title_length(const sheet *out, const axis *line) {
    const caption title = axis_title(line);
    return caption_width(&title, out->language);
}

static double name_width(const sheet *out, const axis *line) {
    return out->language == DIALECT_TERMINAL ? title_length(out, line) + 2 * CELL_WIDTH
                                             : LINE_HEIGHT;
}

/* Ticks depend on the frames' size and that on the ticks' labels, so this is repeated. */
static void measure_grid(sheet *out, double aspect, panel_grid *grid) {
    panel *panels = out->panels;
    const size_t count = out->panel_count;
    grid->above = 0;
    for (size_t i = 0; i < count; i++) {
        panel *frame = &panels[i];
        frame->x.length = greater(grid->width, SMALLEST_PANEL);
        frame->y.length = greater(grid->height, SMALLEST_PANEL);
        axis_fit_horizontal(&frame->x, out->language);
        axis_fit_vertical(&frame->y);

        const double ticks = axis_widest_tick(&frame->y, out->language) + TICK_LABEL_GAP;
        double *left = &grid->left[i % grid->columns];
        *left = greater(i < grid->columns ? 0 : *left, EDGE + name_width(out, &frame->y) + ticks);
    }
    grid->right = EDGE + axis_widest_tick(&panels[0].x, out->language) / 2;

    double free_width = out->size.width - grid->right - (grid->columns - 1) * COLUMN_GAP;
    for (size_t i = 0; i < grid->columns; i++) {
        free_width -= grid->left[i];
    }
    grid->width = free_width / grid->columns;

    for (size_t i = 0; i < count; i++) {
        const legend *heading = panels[i].heading;
        const double room = grid->left[i % grid->columns] + grid->width;
        const double lines = heading ? legend_height(heading, out->language, room) : 0;
        grid->above = greater(grid->above, whole_lines(out, ROW_GAP + lines + panels[i].headroom));
    }

    const double free_height = out->size.height - grid->top - grid->below;
    const bool stacked = grid->rows > 1 && grid->columns == 1;
    const double flat = out->language == DIALECT_TERMINAL ? TERMINAL_ASPECT : STACKED_ASPECT;
    const double usual = count == 1 ? lesser(aspect, LONE_ASPECT) : aspect;
    const double best = lesser((stacked ? flat : usual) * grid->width, TALLEST_PANEL);
    grid->height =
        out->size.height > 0 ? free_height / grid->rows - grid->above : whole_lines(out, best);
}

/* If one panel has room for powers of ten only, all use that notation. Each axis gets two labels.
 */
static void settle_labels(sheet *out) {
    const panel *end = out->panels + out->panel_count;
    bool powers_only = false;
    for (const panel *frame = out->panels; frame < end; frame++) {
        powers_only = powers_only || (frame->y.logarithmic && frame->y.step >= 1);
    }

    for (panel *frame = out->panels; frame < end; frame++) {
        frame->y.powers_only = powers_only;
        axis_fit_vertical(&frame->y);
        axis_show_two_labels(&frame->y);
        if (frame->x.logarithmic) {
            axis_show_two_labels(&frame->x);
        }
    }
}

/* On their sides, rho and p are hard to tell apart. */
static bool names_fit_upright(const sheet *out) {
    bool fit = true;
    for (size_t i = 0; i < out->panel_count; i++) {
        fit = fit && title_length(out, &out->panels[i].y) < WIDEST_UPRIGHT_NAME;
    }
    return fit || out->language == DIALECT_TERMINAL;
}

static void place(const sheet *out, const panel_grid *grid, panel *frame) {
    const size_t column = (frame->number - 1) % grid->columns,
                 row = (frame->number - 1) / grid->columns;
    frame->left_edge = column == 0 ? 0 : frame[-1].x.start + grid->width + COLUMN_GAP;
    frame->x.start = frame->left_edge + grid->left[column];
    frame->y.start = out->size.height - grid->top - (row + 1) * (grid->above + grid->height);
    frame->x.length = grid->width;
    frame->y.length = grid->height;
    if (frame->y.ends_on_label) {
        axis_end_on_label(&frame->y);
    }
}

/* The length of a label: up to the next comma that stands in no brackets. */
static size_t label_length(const char *text) {
    size_t length = 0;
    for (int depth = 0; text[length] && (text[length] != ',' || depth > 0); length++) {
        depth += (strchr("([{", text[length]) != NULL) - (strchr(")]}", text[length]) != NULL);
    }
    return length;
}

/* The first is for the horizontal axis, and the others for each panel. An empty one is passed over.
 */
static rp_status take_axis_labels(sheet *out, rp_error *error) {
    const size_t count = out->panel_count;
    const char *rest = out->request->axis_labels;
    for (size_t index = 0; rest; index++) {
        if (index > count) {
            return FAIL(error, RP_INVALID,
                        "--axis-labels: this figure takes at most %zu, one for its horizontal axis "
                        "and one for each panel",
                        count + 1);
        }
        char text[CAPTION_SIZE];
        const size_t length = label_length(rest);
        snprintf(text, sizeof text, "%.*s", (int)length, rest);
        const caption name = caption_tail(text_trim(text), out->language, LONGEST_AXIS_LABEL);
        for (panel *frame = out->panels; frame < out->panels + count && *name.text; frame++) {
            frame->x.name = index == 0 ? name : frame->x.name;
            frame->y.name = index == frame->number ? name : frame->y.name;
        }
        rest = rest[length] ? rest + length + 1 : NULL;
    }
    return RP_OK;
}

/* `top` is the room over all panels. */
static panel_grid fit_grid(sheet *out, double top, double aspect) {
    panel_grid grid = {.columns = column_count(out), .top = top, .width = 1, .height = 1};
    grid.rows = (out->panel_count + grid.columns - 1) / grid.columns;
    grid.below = out->language == DIALECT_TERMINAL ? 3 * LINE_HEIGHT : BELOW_FRAME + EDGE;
    for (int pass = 0; pass < LAYOUT_PASSES; pass++) {
        if (pass == LAYOUT_PASSES / 2) {
            settle_labels(out);
        }
        measure_grid(out, aspect, &grid);
    }
    return grid;
}

double frame_width(const sheet *out) {
    sheet copy = *out;
    return fit_grid(&copy, LINE_HEIGHT, 1).width;
}

/* Centred over the frame, unless it needs the room beside the frame too. */
static void write_heading(const sheet *out, const panel *frame) {
    const axis *x = &frame->x, *y = &frame->y;
    const double right = x->start + x->length;
    const double lines = legend_height(frame->heading, out->language, right - frame->left_edge);
    const bool narrow = legend_height(frame->heading, out->language, x->length) == lines;
    legend_write(out, frame->heading, (interval){narrow ? x->start : frame->left_edge, right},
                 y->start + y->length + lines +
                     (out->language == DIALECT_TERMINAL ? LINE_HEIGHT : EDGE));
}

/* The lowest panel in a column labels the x axis that they share. */
static void write_axes(const sheet *out, const panel *frame, bool is_lowest) {
    const axis *x = &frame->x, *y = &frame->y;
    const bool terminal = out->language == DIALECT_TERMINAL;

    /* A terminal rounds down, so the frame is put a little inside its line. */
    const double bottom = y->start + (terminal ? LINE_HEIGHT / 4 : 0);
    fprintf(out->commands,
            "set lmargin at screen %.4f; set rmargin at screen %.4f\n"
            "set bmargin at screen %.4f; set tmargin at screen %.4f\n",
            x->start / out->size.width, (x->start + x->length) / out->size.width,
            bottom / out->size.height, (bottom + y->length) / out->size.height);
    axis_write(out->commands, x, 'x', is_lowest, out->language);
    axis_write(out->commands, y, 'y', true, out->language);

    const caption x_title = axis_title(x), y_title = axis_title(y);
    const bool upright = names_fit_upright(out);
    const double name_place = frame->left_edge + EDGE + name_width(out, y) / 2;
    put_text(out, &y_title, (spot){name_place, y->start + y->length / 2},
             upright ? "center" : "center rotate by 90");
    if (is_lowest) {
        const double drop = terminal ? 2 * LINE_HEIGHT : BELOW_FRAME - LINE_HEIGHT / 2;
        put_text(out, &x_title, (spot){x->start + x->length / 2, y->start - drop}, "center");
    }
    if (out->panel_count > 1 && !terminal) {
        const caption letter = caption_of("(%c)", (char)('a' + frame->number - 1));
        const double taken = upright ? LINE_HEIGHT : title_length(out, y);
        const double drop =
            y->length - taken > 2 * LINE_HEIGHT ? LINE_HEIGHT / 3 : -LINE_HEIGHT / 3;
        put_text(out, &letter, (spot){name_place, y->start + y->length - drop}, "center");
    }
}

rp_status draw_panels(sheet *out, double aspect, panel_painter *paint, const void *subject,
                      rp_error *error) {
    TRY(take_axis_labels(out, error));
    const interval across = {EDGE, out->size.width - EDGE};
    const double title = whole_lines(out, EDGE + set_title(out, false));
    const double key = legend_height(&out->key, out->language, across.high - across.low);
    const panel_grid grid = fit_grid(out, title + key, aspect);
    if (grid.width < SMALLEST_PANEL || (out->size.height > 0 && grid.height < SMALLEST_PANEL)) {
        return FAIL(error, RP_INVALID,
                    "the figure is too small for its panels and its text: give a larger size");
    }
    out->size.height = grid.top + grid.rows * (grid.above + grid.height) + grid.below;

    fputs("\n# The title and the legend\n", out->commands);
    set_title(out, true);
    legend_write(out, &out->key, across, out->size.height - title);

    for (panel *frame = out->panels; frame < out->panels + out->panel_count; frame++) {
        place(out, &grid, frame);
        fprintf(out->commands, "\npanel = %zu\n", frame->number);
        write_axes(out, frame, frame->number + grid.columns > out->panel_count);
        if (frame->heading) {
            write_heading(out, frame);
        }
        paint(frame, subject);
        fprintf(out->commands, "%sunset label; unset arrow; unset object; unset logscale\n",
                out->template);
    }
    block_end(out);
    return RP_OK;
}
