/* The entries of a legend, and their rows and columns. */
#include "plot/sheet.h"

#include <string.h>

#define SAMPLE_GAP (0.35 * FONT_SIZE)
#define ENTRY_GAP (0.8 * FONT_SIZE)
#define SWATCH_HEIGHT (0.75 * FONT_SIZE)

static const double SAMPLE_WIDTHS[] = {[SAMPLE_NONE] = 0,
                                       [SAMPLE_LINE] = 1.9 * FONT_SIZE,
                                       [SAMPLE_MARKER] = 0.6 * FONT_SIZE,
                                       [SAMPLE_MARKED_LINE] = 1.9 * FONT_SIZE,
                                       [SAMPLE_SWATCH] = 1.2 * FONT_SIZE};

/* The entries, row by row, in columns that are each as wide as their widest. */
typedef struct {
    size_t columns, rows;
    double sample_widths[MOST_ENTRIES], text_widths[MOST_ENTRIES];
    double width;
} legend_table;

static void add_entry(legend *key, sample_kind sample, const char *style, caption words) {
    for (size_t i = 0; i < key->count; i++) {
        const legend_entry *old = &key->entries[i];
        if (strcmp(old->style, style) == 0 && strcmp(old->words.text, words.text) == 0) {
            return;
        }
    }

    if (key->count < MOST_ENTRIES) {
        legend_entry *entry = &key->entries[key->count++];
        *entry = (legend_entry){.sample = sample, .words = words};
        snprintf(entry->style, sizeof entry->style, "%.*s", STYLE_SIZE - 1, style);
    }
}

void legend_add(legend *key, sample_kind sample, const char *style, const char *words) {
    add_entry(key, sample, style, caption_of("%s", words));
}

void legend_add_run(legend *key, sample_kind sample, size_t index, caption words) {
    add_entry(key, sample, caption_of("run(%zu)", index + 1).text, words);
}

static double sample_gap(dialect language) {
    return language == DIALECT_TERMINAL ? 2 * CELL_WIDTH : SAMPLE_GAP;
}

static double entry_gap(dialect language) {
    return language == DIALECT_TERMINAL ? 3 * CELL_WIDTH : ENTRY_GAP;
}

static legend_table table_of(const legend *key, dialect language, size_t rows) {
    legend_table table = {.columns = (key->count + rows - 1) / rows, .width = -entry_gap(language)};
    table.rows = (key->count + table.columns - 1) / table.columns;

    for (size_t i = 0; i < key->count; i++) {
        const legend_entry *entry = &key->entries[i];
        const double gap = sample_gap(language);
        const double sample = entry->sample == SAMPLE_NONE ? 0 : SAMPLE_WIDTHS[entry->sample] + gap;
        double *samples = &table.sample_widths[i % table.columns];
        double *texts = &table.text_widths[i % table.columns];
        *samples = greater(*samples, sample);
        *texts = greater(*texts, caption_width(&entry->words, language));
    }
    for (size_t i = 0; i < table.columns; i++) {
        table.width += table.sample_widths[i] + table.text_widths[i] + entry_gap(language);
    }
    return table;
}

static legend_table flattest_table(const legend *key, dialect language, double width) {
    legend_table table = {.columns = 1};
    for (size_t rows = 1; rows <= key->count; rows++) {
        table = table_of(key, language, rows);
        if (table.width <= width) {
            break;
        }
    }
    return table;
}

double legend_height(const legend *key, dialect language, double width) {
    return flattest_table(key, language, width).rows * LINE_HEIGHT;
}

static void write_sample(const sheet *out, const legend_entry *entry, spot middle) {
    const double reach = SAMPLE_WIDTHS[entry->sample] / 2;
    const double left = middle.x - reach, right = middle.x + reach;
    const char *style = entry->style;
    const bool has_line = entry->sample == SAMPLE_LINE || entry->sample == SAMPLE_MARKED_LINE;

    if (has_line && out->language == DIALECT_TERMINAL) {
        fprintf(out->commands, "set label pen(%s) . pen(%s) . pen(%s)", style, style, style);
        put_place(out, " at", (spot){left, middle.y});
        fputs(" front\n", out->commands);
    } else if (has_line) {
        put_line(out, (spot){left, middle.y}, (spot){right, middle.y}, style);
    }
    if (entry->sample == SAMPLE_MARKER || entry->sample == SAMPLE_MARKED_LINE) {
        put_place(out, "set label \"\" at", middle);
        fprintf(out->commands, " front point linestyle %s\n", style);
    }
    if (entry->sample == SAMPLE_SWATCH) {
        put_place(out, "set object rectangle from", (spot){left, middle.y - SWATCH_HEIGHT / 2});
        put_place(out, " to", (spot){right, middle.y + SWATCH_HEIGHT / 2});
        fprintf(out->commands,
                " noclip linewidth 0.5 fillcolor rgb %s fillstyle solid border lc black\n", style);
    }
}

void legend_write(const sheet *out, const legend *key, interval across, double top) {
    const legend_table table = flattest_table(key, out->language, across.high - across.low);
    spot at = {0, top + LINE_HEIGHT / 2};

    for (size_t i = 0; i < key->count; i++) {
        const size_t column = i % table.columns;
        if (column == 0) {
            at = (spot){(across.low + across.high - table.width) / 2, at.y - LINE_HEIGHT};
        }

        const legend_entry *entry = &key->entries[i];
        const double sample = table.sample_widths[column];
        const double indent = entry->sample == SAMPLE_NONE ? 0 : sample;
        write_sample(out, entry, (spot){at.x + (sample - sample_gap(out->language)) / 2, at.y});
        put_text(out, &entry->words, (spot){at.x + indent, at.y}, "left");
        at.x += sample + table.text_widths[column] + entry_gap(out->language);
    }
}
